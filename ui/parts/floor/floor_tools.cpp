#include "ui/parts/floor/floor_tools.h"

#include "ui/kit/widgets/action_button.h"
#include "ui/parts/floor/sku_search.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

namespace reslot::ui {

FloorTools::FloorTools(const Playback& playback, Viewport& viewport, FloorOptions& options, QWidget* parent)
    : QWidget(parent), playback_(playback), viewport_(viewport), options_(options), mode_(new QComboBox),
      levels_(new QComboBox), search_(new SkuSearch) {
    setObjectName("floorTools");
    mode_->setObjectName("colourMode");
    mode_->addItems({tr("Picks"), tr("Zone"), tr("Fill"), tr("Aisle traffic"), tr("What has moved"),
                     tr("Where they walk")});
    mode_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* modeLabel = new QLabel(tr("&Colour by"));
    modeLabel->setBuddy(mode_);
    levels_->setObjectName("level");
    levels_->setAccessibleName(tr("Level"));
    levels_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    search_->setObjectName("floorSearch");
    search_->setMaximumWidth(260);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(modeLabel);
    row->addWidget(mode_);
    row->addWidget(levels_);
    addZoomButtons(*this, viewport);
    row->addStretch();
    row->addWidget(search_, 4);
    addAction(tr("Find a &SKU"), QKeySequence::Find, this, [this] {
        Q_EMIT searchWanted();
        search_->setFocus();
        search_->selectAll();
    });

    connect(mode_, &QComboBox::currentIndexChanged, this,
            [this](int index) { options_.setColourMode(static_cast<ColourMode>(index)); });
    connect(levels_, &QComboBox::currentIndexChanged, this,
            [this](int index) { options_.setLevel(index > 0 ? std::optional(index - 1) : std::nullopt); });
    connect(&options, &FloorOptions::colouringChanged, this, [this] {
        const QSignalBlocker blocker(mode_);
        mode_->setCurrentIndex(static_cast<int>(options_.colourMode()));
    });
    connect(search_, &SkuSearch::found, this, &FloorTools::selectSku);
    connect(&playback, &Playback::restarted, this, &FloorTools::followRun);
}

void FloorTools::followRun() {
    search_->setCatalog(&playback_.setup().catalog);
    const int count = playback_.setup().floor->levelCount();
    if (levels_->count() != count + 1) {
        levels_->clear();
        levels_->addItem(tr("All levels"));
        for (int level = 1; level <= count; ++level) {
            levels_->addItem(tr("Level %1").arg(level));
        }
    }
    levels_->setVisible(count > 1);
    const int plainModes = static_cast<int>(ColourMode::Supply);
    if (playback_.setup().rules.haveSizes() && mode_->count() == plainModes) {
        mode_->addItems({tr("Days of supply"), tr("Refills")});
    }
    while (!playback_.setup().rules.haveSizes() && mode_->count() > plainModes) {
        mode_->removeItem(mode_->count() - 1);
    }
}

void FloorTools::selectSku(SkuId sku) {
    const std::vector<Holding>& holdings = playback_.holdings(ComparedRun::Policy);
    const auto holding = std::ranges::find(holdings, sku, &Holding::sku);
    const SlotId home = holding == holdings.end() ? noSlot : holding->slot;
    options_.select({.slot = home, .sku = sku});
    if (home != noSlot) {
        viewport_.reveal(toPointF(playback_.setup().floor->pointOf(home)));
    }
}

QList<QAction*> addZoomActions(QWidget& owner, Viewport& viewport) {
    QAction* solid = addDressedAction(owner, "badge-3d", FloorTools::tr("&3D"), Qt::Key_F3,
                                      [&viewport] { viewport.setSolid(!viewport.isSolid()); });
    solid->setCheckable(true);
    QObject::connect(&viewport, &Viewport::solidChanged, solid,
                     [solid, &viewport] { solid->setChecked(viewport.isSolid()); });
    return {addDressedAction(owner, "zoom-in", FloorTools::tr("Zoom &in"), QKeySequence::ZoomIn,
                             [&viewport] { viewport.zoomBy(1.5); }),
            addDressedAction(owner, "zoom-out", FloorTools::tr("Zoom &out"), QKeySequence::ZoomOut,
                             [&viewport] { viewport.zoomBy(1 / 1.5); }),
            addDressedAction(owner, "arrows-fullscreen", FloorTools::tr("&Fit the floor"),
                             Qt::CTRL | Qt::Key_0, [&viewport] { viewport.fit(); }),
            solid};
}

void addZoomButtons(QWidget& bar, Viewport& viewport) {
    for (QAction* action : addZoomActions(bar, viewport)) {
        addButtonFor(bar, *action);
    }
}

} // namespace reslot::ui
