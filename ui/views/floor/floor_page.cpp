#include "ui/views/floor/floor_page.h"

#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/parts/results/headline.h"
#include "ui/session/playback/transport_bar.h"
#include "ui/views/floor/moves_page.h"
#include "ui/views/floor/paired_floors.h"
#include "ui/views/floor/slot_page.h"
#include "ui/views/floor/trace_charts.h"

#include <QTabWidget>
#include <QToolButton>

namespace reslot::ui {

FloorPage::FloorPage(const Run& run, QWidget* parent)
    : Page(parent), playback_(run), inspector_(new QTabWidget) {
    // First, so that no view ever sees a slot or a move of the run before.
    connect(&playback_, &Playback::restarted, this, [this] { options_.select({}); });
    connect(&playback_, &Playback::moveSought, this, [this](std::size_t move, ComparedRun comparedRun) {
        const Move& made = playback_.trace().moves(comparedRun)[move];
        options_.select({.comparedRun = comparedRun, .slot = made.to, .sku = made.sku, .move = move});
        viewport_.reveal(toPointF(playback_.setup().floor->pointOf(made.from)));
    });
    connect(&options_, &FloorOptions::selectionChanged, this, &FloorPage::showSelection);

    tools_ = new FloorTools(playback_, viewport_, options_);
    auto* transport = makeTransportBar(playback_);
    transport->addJump("box-seam", tr("Next &move"), [this] { playback_.seekNextMove(); });
    addShows(*transport);
    inspector_->setObjectName("inspector");
    inspector_->addTab(new MovesPage(run, playback_, options_), tr("Moves"));
    inspector_->addTab(new SlotPage(playback_, options_), tr("Slot"));

    floors_ = new PairedFloors(playback_, viewport_, options_);
    QSplitter* floors = split(Qt::Horizontal, columnOf({tools_, floors_}, 1), inspector_,
                              fontMetrics().horizontalAdvance(u'0') * 35);
    QSplitter* rows = split(Qt::Vertical, columnOf({floors, transport}, 0), new TraceCharts(run, playback_),
                            fontMetrics().height() * 13);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    auto* headline = new Headline(run);
    headline->setObjectName("headline");
    connect(headline, &Headline::sheetRequested, this, [this] { Q_EMIT viewRequested("moves", {}); });
    column->addWidget(headline);
    column->addWidget(rows, 1);
}

void FloorPage::addShows(TransportBar& transport) {
    QToolButton* difference = transport.addCommand("eye", tr("Show me the &difference"), Qt::Key_F6, [this] {
        playback_.showDifference(Playback::Showing::Played);
    });
    difference->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    difference->defaultAction()->setIconText(tr("Difference"));
    QToolButton* race = transport.addCommand("stopwatch", tr("&Race"), Qt::Key_F7, [this] {
        playback_.setRacing(!playback_.isRacing());
        playback_.setPlaying(playback_.isPlaying() || playback_.isRacing());
    });
    race->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    race->defaultAction()->setCheckable(true);
    connect(&playback_, &Playback::racingChanged, race,
            [this, race] { race->defaultAction()->setChecked(playback_.isRacing()); });
    transport.addCommand("fast-forward", tr("&Time-lapse"), Qt::Key_F8, [this] {
        options_.setColourMode(ColourMode::Picks);
        playback_.playTimeLapse();
    });
}

FloorPage::~FloorPage() {
    deleteChildWidgets(*this);
}

void FloorPage::focusPolicyFloor() {
    floors_->focusPolicyFloor();
}

void FloorPage::showSelection() {
    const Selection& selection = options_.selection();
    if (selection.move) {
        inspector_->setCurrentIndex(0);
    } else if (selection.slot != noSlot || selection.sku != noSku) {
        inspector_->setCurrentIndex(1);
    }
}

} // namespace reslot::ui
