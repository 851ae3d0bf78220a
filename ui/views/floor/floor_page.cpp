#include "ui/views/floor/floor_page.h"

#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/lead_sentence.h"
#include "ui/kit/widgets/menu_button.h"
#include "ui/kit/widgets/two_way_switch.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/parts/settings/pinned_settings.h"
#include "ui/session/playback/transport_bar.h"
#include "ui/views/floor/figures_page.h"
#include "ui/views/floor/moves_page.h"
#include "ui/views/floor/paired_floors.h"
#include "ui/views/floor/race_bar.h"
#include "ui/views/floor/run_words.h"
#include "ui/views/floor/savings_scrubber.h"
#include "ui/views/floor/slot_page.h"
#include "ui/views/floor/trace_charts.h"

#include <QEvent>
#include <QPushButton>
#include <QTabWidget>

namespace reslot::ui {
namespace {

constexpr int movesTab = 1;
constexpr int slotTab = 2;

} // namespace

FloorPage::FloorPage(Document& document, const Run& run, QWidget* parent)
    : Page(parent), playback_(run), chooser_(document), showsCharts_(addAction(tr("C&harts"))),
      showsDetails_(addAction(tr("&Details"))), inspector_(new QTabWidget) {
    // First, so that no view ever sees a slot or a move of the run before.
    connect(&playback_, &Playback::restarted, this, [this] { options_.select({}); });
    connect(&playback_, &Playback::moveSought, this, [this](std::size_t move, ComparedRun comparedRun) {
        const Move& made = playback_.trace().moves(comparedRun)[move];
        options_.select({.comparedRun = comparedRun, .slot = made.to, .sku = made.sku, .move = move});
        viewport_.reveal(toPointF(playback_.setup().floor->pointOf(made.from)));
    });
    connect(&options_, &FloorOptions::selectionChanged, this, &FloorPage::showSelection);
    connect(&chooser_, &FloorChooser::working, this,
            [this](const QString& doing) { Q_EMIT progressed(doing, 0, 0); });
    connect(&chooser_, &FloorChooser::idle, this, &Page::idle);
    connect(&chooser_, &FloorChooser::failed, this, &Page::failed);

    tools_ = new FloorTools(playback_, viewport_, options_);
    connect(tools_, &FloorTools::searchWanted, this, [this] { showsDetails_->setChecked(true); });
    inspector_->setObjectName("inspector");
    inspector_->addTab(new FiguresPage(run), tr("Figures"));
    inspector_->addTab(new MovesPage(run, playback_, options_), tr("Moves"));
    inspector_->addTab(new SlotPage(playback_, options_), tr("Slot"));
    auto* floors = new PairedFloors(playback_, viewport_, options_, chooser_);
    setFocusProxy(floors);
    heading_ = makeHeading(run);
    QWidget* key = makeKeyAndButtons();
    transport_ = makeTransport(document, run);
    charts_ = new TraceCharts(run, playback_);

    QWidget* picture = columnOf({tools_, new RaceBar(playback_), floors, key}, 2);
    picture->layout()->setSpacing(spacing::tight);
    QSplitter* columns =
        split(Qt::Horizontal, picture, inspector_, fontMetrics().horizontalAdvance(u'0') * 38);
    fill(*this,
         {heading_,
          split(Qt::Vertical, columnOf({columns, transport_}, 0), charts_, fontMetrics().height() * 10)},
         1);
    showPanels();
}

FloorPage::~FloorPage() {
    deleteChildWidgets(*this);
}

QWidget* FloorPage::makeHeading(const Run& run) {
    auto* lead = new LeadSentence("headline");
    auto* toSheet = new QPushButton(tr("Watch the move sheet"));
    toSheet->setObjectName("toSheet");
    connect(toSheet, &QPushButton::clicked, this, [this] { chooser_.playSheet(ComparedRun::Policy); });
    connect(&run, &Run::grew, lead, [lead, toSheet, &run] {
        const RunWords::Lead words = RunWords::leadFor(*run.trace());
        lead->say(words.sentence, words.hours, words.isLoss ? &Colours::trouble : &Colours::policy);
        toSheet->setVisible(words.offersTheSheet);
    });

    auto* solid = new TwoWaySwitch(tr("2D"), tr("3D"));
    solid->setObjectName("solidSwitch");
    connect(solid, &TwoWaySwitch::clicked, &viewport_, &Viewport::setSolid);
    connect(&viewport_, &Viewport::solidChanged, solid,
            [this, solid] { solid->setChecked(viewport_.isSolid()); });
    auto* who = new TwoWaySwitch(tr("One picker"), tr("Whole crew"));
    who->setObjectName("toCrew");
    connect(who, &TwoWaySwitch::clicked, this, [this, who] {
        who->setChecked(false);
        Q_EMIT viewRequested("crew", {});
    });
    QWidget* heading = barOf({lead, toSheet, who, solid}, 0);
    toSheet->hide();
    return heading;
}

QWidget* FloorPage::makeKeyAndButtons() {
    auto* legend = new Legend(
        [this] {
            return playback_.isReady() ? options_.key(playback_, palette(), viewport_.isSolid())
                                       : LegendKey();
        },
        Legend::Marks::Shown);
    legend->setObjectName("floorLegend");
    const auto redraw = [legend] { legend->update(); };
    connect(&playback_, &Playback::waveChanged, legend, redraw);
    connect(&playback_, &Playback::playingChanged, legend, redraw);
    connect(&playback_, &Playback::speedChanged, legend, redraw);
    connect(&viewport_, &Viewport::solidChanged, legend, redraw);
    connect(&options_, &FloorOptions::colouringChanged, legend, redraw);

    auto* showMe = new MenuButton([this](QMenu& menu) { menu.addActions(shows_); });
    showMe->setObjectName("showMe");
    showMe->setHeading(tr("Show me"));
    showMe->setFont(styled(font(), TextStyle::Body));
    buttons_ = barOf({showMe}, 0);
    showsCharts_->setObjectName("showCharts");
    showsCharts_->setToolTip(tr("Walking, refills and the length of tours"));
    showsDetails_->setObjectName("showDetails");
    showsDetails_->setToolTip(tr("All figures, the list of moves, colours, levels and finding a SKU"));
    for (QAction* panel : {showsCharts_, showsDetails_}) {
        panel->setCheckable(true);
        connect(panel, &QAction::toggled, this, &FloorPage::showPanels);
        addButtonFor(*buttons_, *panel)->setAutoRaise(false);
    }
    return barOf({legend, buttons_}, 0);
}

QWidget* FloorPage::makeTransport(Document& document, const Run& run) {
    bar_ = makeTransportBar(playback_, new SavingsScrubber(run, playback_), makeSavedSoFar(playback_));
    shows_ = addShows(*bar_, run);
    auto* pins = new PinnedSettings(document, PinnedSettings::Shape::Columns);
    pins->setUse(use());
    pins_ = pins;
    QWidget* row = barOf({bar_, pins}, 0);
    row->layout()->setSpacing(2 * spacing::roomy);
    QWidget* card = cardOf({row}, 0);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // The pins give way instead.
    pins->installEventFilter(this);
    return card;
}

QList<QAction*> FloorPage::addShows(QWidget& owner, const Run& run) {
    QAction* timeLapse =
        addDressedAction(owner, "fast-forward", tr("The whole run as a &time-lapse"), Qt::Key_F8, [this] {
            options_.setColourMode(ColourMode::Picks);
            playback_.playTimeLapse();
        });
    QAction* difference = addDressedAction(owner, "eye", tr("The &difference in a typical wave"), Qt::Key_F6,
                                           [this] { playback_.showDifference(Playback::Showing::Played); });
    QAction* race =
        addDressedAction(owner, "stopwatch", tr("A &race between the two pickers"), Qt::Key_F7, [this] {
            playback_.setRacing(!playback_.isRacing());
            playback_.setPlaying(playback_.isPlaying() || playback_.isRacing());
        });
    race->setCheckable(true);
    connect(&playback_, &Playback::racingChanged, race,
            [this, race] { race->setChecked(playback_.isRacing()); });

    QAction* story = addDressedAction(owner, "arrows-move", tr("The story of &one move"), {},
                                      [this] { playback_.playAMove(); });
    story->setObjectName("tellAMove");
    QAction* next = addDressedAction(owner, "box-seam", tr("The next &move"), Qt::CTRL | Qt::Key_M,
                                     [this] { playback_.seekNextMove(); });
    connect(&run, &Run::grew, story, [this, story, next] {
        story->setEnabled(!playback_.trace().moves().empty());
        next->setEnabled(story->isEnabled() || !playback_.trace().moves(ComparedRun::Baseline).empty());
    });
    QAction* slows = owner.addAction(tr("Slow down at each mo&ve"));
    slows->setObjectName("slowAtMoves");
    slows->setCheckable(true);
    slows->setChecked(playback_.slowsAtMoves());
    connect(slows, &QAction::toggled, &playback_, &Playback::setSlowsAtMoves);
    return {timeLapse, difference, race, story, next, slows};
}

QList<QAction*> FloorPage::viewActions() const {
    return actions() + tools_->actions();
}

void FloorPage::fold(bool isInLesson, bool isPresented) {
    isFolded_ = isPresented;
    heading_->setVisible(!isInLesson); // The lesson says what is shown.
    buttons_->setVisible(!isPresented);

    bar_->setLow(isPresented);
    transport_->setVisible(!isInLesson || !isPresented);
    showPanels();
}

void FloorPage::resizeEvent(QResizeEvent* /*event*/) {
    showPinsIfTheyFit();
}

bool FloorPage::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) {
        showPinsIfTheyFit();
    }
    return false;
}

void FloorPage::showPinsIfTheyFit() {
    const int forTheChart = 64 * fontMetrics().horizontalAdvance(u'0');
    pins_->setVisible(!isFolded_ && pins_->sizeHint().width() + forTheChart <= width());
}

void FloorPage::showPanels() {
    showPinsIfTheyFit();
    charts_->setVisible(showsCharts_->isChecked() && !isFolded_);
    tools_->setVisible(showsDetails_->isChecked() && !isFolded_);
    inspector_->setVisible(showsDetails_->isChecked() && !isFolded_);
}

void FloorPage::uncover(const QWidget& part) {
    if (charts_->isAncestorOf(&part)) {
        showsCharts_->setChecked(true);
    } else if (tools_->isAncestorOf(&part) || inspector_->isAncestorOf(&part)) {
        showsDetails_->setChecked(true);
    }
    for (int tab = 0; tab < inspector_->count(); ++tab) {
        if (inspector_->widget(tab)->isAncestorOf(&part)) {
            inspector_->setCurrentIndex(tab);
        }
    }
}

/// The floors go to the wave that is like the figure, since one at random might contradict it.
void FloorPage::illustrate(const LessonStep& step, LessonPhase phase) {
    const auto showing =
        phase == LessonPhase::Watching ? Playback::Showing::Played : Playback::Showing::Finished;
    if (phase == LessonPhase::Predicting) {
        options_.setColourMode(ColourMode::Picks);
    } else if (step.tellsOneMove()) {
        playback_.playAMove(showing);
    } else {
        playback_.showDifference(showing);
    }
}

void FloorPage::showSelection() {
    const Selection& selection = options_.selection();
    if (selection.move) {
        inspector_->setCurrentIndex(movesTab);
    } else if (selection.slot != noSlot || selection.sku != noSku) {
        inspector_->setCurrentIndex(slotTab);
        showsDetails_->setChecked(showsDetails_->isChecked() || selection.slot != noSlot);
    }
}

} // namespace reslot::ui
