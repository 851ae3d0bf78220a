#include "ui/views/floor/paired_floors.h"

#include "ui/kit/widgets/menu_button.h"
#include "ui/views/floor/floor_card.h"
#include "ui/views/floor/floor_chooser.h"

#include <QBoxLayout>

namespace reslot::ui {

PairedFloors::PairedFloors(Playback& playback, Viewport& viewport, FloorOptions& options,
                           FloorChooser& chooser, QWidget* parent)
    : QWidget(parent), viewport_(viewport), row_(new QBoxLayout(QBoxLayout::LeftToRight, this)) {
    row_->setContentsMargins(0, 0, 0, 0);
    viewport.allowTurning();
    for (const ComparedRun comparedRun : bothRuns) {
        cards_[comparedRun] = new FloorCard(comparedRun, playback, viewport, options,
                                            [this, &chooser, comparedRun](QMenu& menu) {
                                                chooser.fill(menu, comparedRun);
                                                offerToFillTheWindow(menu, comparedRun);
                                            });
        row_->addWidget(cards_[comparedRun], 1);
    }
    setFocusProxy(cards_.policy);
    connect(&playback, &Playback::restarted, this, [this, &playback] {
        // Another scenario, such as a lesson's, speaks of both floors.
        if (const std::string& name = playback.setup().scenario.name;
            std::exchange(scenarioName_, name) != name) {
            cards_.baseline->show();
            cards_.policy->show();
        }
        viewport_.setFloorBounds(FloorShapes(*playback.setup().floor).bounds());
        arrange();
    });
    connect(&viewport, &Viewport::solidChanged, this, &PairedFloors::arrange);
}

void PairedFloors::offerToFillTheWindow(QMenu& menu, ComparedRun comparedRun) {
    QWidget* other = comparedRun == ComparedRun::Policy ? cards_.baseline : cards_.policy;
    menu.addSeparator();
    addChoice(menu, tr("Show only this floor"), other->isHidden(),
              [other] { other->setVisible(other->isHidden()); });
}

void PairedFloors::arrange() {
    // "Left" and "right" are what the floors are called, so it takes a large gain to stack them.
    constexpr double gainNeeded = 1.6;
    const double line = fontMetrics().height();
    const QSizeF titleAndRulers(3 * line, 5 * line);
    const bool stacks =
        !viewport_.isSolid() &&
        viewport_.scaleToFill(QSizeF(width(), height() / 2.0) - titleAndRulers) >
            gainNeeded * viewport_.scaleToFill(QSizeF(width() / 2.0, height()) - titleAndRulers);
    row_->setDirection(stacks ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void PairedFloors::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

} // namespace reslot::ui
