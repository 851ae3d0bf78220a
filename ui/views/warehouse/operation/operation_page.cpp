#include "ui/views/warehouse/operation/operation_page.h"

#include "core/io/files/files.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/scenario/floor_edits.h"
#include "core/scenario/proposal.h"
#include "core/simulation/calibration/findings.h"
#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/plain_floor.h"
#include "ui/parts/floor/tour_painter.h"
#include "ui/views/warehouse/operation/assumption_card.h"
#include "ui/views/warehouse/operation/calibration_card.h"
#include "ui/views/warehouse/operation/cart_picture.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace reslot::ui {

OperationPage::OperationPage(Document& document, QWidget* parent)
    : Page(parent), document_(document), lead_(paragraphLabel("operationLead")), cart_(new CartPicture),
      calibration_(new CalibrationCard(document)) {
    using enum Assumption;
    makeFloors();
    QWidget* cards = columnOf(
        {makeCard(Slots),
         rowOf({makeCard(Depot, depotFloor_), makeCard(Carts, cart_),
                makeCard(Assumption::Routing, routeFloor_)}),
         rowOf({makeCard(Scale), makeCard(Assumption::Pace), makeCard(MoveTime), makeCard(Wage)}),
         rowOf({makeCard(Assumption::Volume), makeCard(RefillTime), makeCard(UseOfZones)}), calibration_},
        1);
    cardColumn_ = qobject_cast<QBoxLayout*>(cards->layout());
    auto* scrolling = new QScrollArea;
    scrolling->setAccessibleName(tr("How your warehouse works"));
    scrolling->setWidget(cards);
    scrolling->setWidgetResizable(true);
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* onward = new QPushButton(tr("Go on to the summary"));
    onward->setObjectName("toSummary");
    fill(*this, {barOf({lead_, onward}, 0), scrolling}, 1);
    connect(onward, &QPushButton::clicked, this, [this] { Q_EMIT viewRequested("summary", {}); });
    connect(&document, &Document::settled, this, &OperationPage::followDocument);
}

OperationPage::~OperationPage() {
    deleteChildWidgets(*this);
}

void OperationPage::makeFloors() {
    depotFloor_ = new PlainFloor(tr("Where tours start"), viewport_, [](QPainter&, TourPainter&) {});
    depotFloor_->setObjectName("depotFloor");
    connect(depotFloor_, &PlainFloor::clicked, this, [this](CellId cell) {
        if (const Floor& floor = *shown_->floor; floor.isGrid()) {
            cards_.at(Assumption::Depot)
                ->answer(withDepotNear(floor, floor.pointOf(FloorShapes(floor).slotIn(cell, 0))));
        }
    });
    routeFloor_ = new PlainFloor(tr("A tour by that rule"), viewport_, [this](QPainter&, TourPainter& marks) {
        if (!stops_.empty()) {
            marks.drawRoute(route_, route_.length);
        }
        std::ranges::for_each(stops_,
                              [&](SlotId slot) { marks.outline(slot, Colours::of(palette()).policy); });
    });
}

QWidget* OperationPage::makeCard(Assumption assumption, QWidget* picture) {
    return cards_[assumption] = new AssumptionCard(assumption, document_, picture);
}

void OperationPage::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

void OperationPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && isBusy_) {
        stop();
    }
}

void OperationPage::stop() {
    job_.cancel();
    isBusy_ = false;
    Q_EMIT idle();
}

void OperationPage::followDocument() {
    if (!isVisible() || !document_.setup() || document_.isBusy()) {
        return;
    }
    shown_ = document_.setup();
    const Scenario& scenario = shown_->scenario;
    for (const auto& [assumption, card] : cards_) {
        card->showAnswer(*shown_);
    }
    const std::vector<Assumption> guesses = guessesIn(*shown_);
    cards_.at(Assumption::Slots)->setVisible(std::ranges::count(guesses, Assumption::Slots) > 0);
    if (!scenario.orders) {
        lead_->setText(tr("These few things decide the answer. Drop an order export on the window, and say "
                          "here how your warehouse works."));
    } else {
        lead_->setText(guesses.empty()
                           ? tr("These few things decide the answer, and none of them is a guess any more.")
                           : tr("These few things decide the answer. Correct each guess, or confirm it. "
                                "Guess 1 matters the most."));
    }
    cardColumn_->removeWidget(calibration_);
    cardColumn_->insertWidget(hasPickLog(scenario) ? 0 : cardColumn_->count(), calibration_);
    calibration_->showWaiting(scenario);
    showPictures();
    startWeighing();
}

void OperationPage::showPictures() {
    constexpr std::size_t stopsShown = 7;
    const Floor& floor = *shown_->floor;
    const Plan today = todaysPlan(*shown_);
    const Settings& settings = shown_->settings();
    cart_->setOrders(settings[setting::batching] == Batching::Single ? 1 : settings[setting::cartOrders]);
    // Spread over the floor, since the rules differ little on picks that lie close together.
    stops_.assign(today.begin(), today.end());
    std::erase(stops_, noSlot);
    Random(1, RandomStream::Orders).shuffle(stops_);
    stops_.resize(std::min(stops_.size(), stopsShown));
    std::vector<SpotId> spots;
    std::ranges::transform(stops_, std::back_inserter(spots),
                           [&](SlotId slot) { return floor.spotOf(slot); });
    route_ = makeRouter(settings[setting::routing], floor)->route(spots);
    depotFloor_->setPlan(shown_, today, countPicks(*shown_->orders, 0, shown_->orders->size(), today.size()));
    routeFloor_->setPlan(shown_, today, IdVector<SkuId, int>(today.size()));
    viewport_.setFloorBounds(FloorShapes(floor).bounds());
}

void OperationPage::startWeighing() {
    isBusy_ = true;
    Q_EMIT progressed(tr("Finding which guesses matter"), 0, 0);
    const auto work = [this,
                       scenario = withoutPlans(shown_->scenario)](const BackgroundJob::Context& context) {
        const std::shared_ptr<const Setup> setup = prepare(scenario, context.stop());
        try {
            context.post([this, found = calibrate(scenario, context.stop())] {
                calibration_->showCalibration(found);
            });
        } catch (const InputError& error) {
            const QString words =
                toQt(wordsOnHoursWorked(modelledHours(*setup, context.stop()), *setup)) + u'\n' +
                (hasPickLog(scenario)
                     ? toQt(error.what())
                     : tr("An export with the picker, the location and the time of each pick lets Reslot fit "
                          "the pace, the carts and the routing by itself."));
            context.post([this, words] { calibration_->showWords(words); });
        }
        context.post([this, guesses = weighGuesses(scenario, context.stop())] {
            std::ranges::for_each(cards_, [&](const auto& card) { card.second->showWeight(guesses); });
            stop();
        });
    };
    // Too few orders, or too little room, to weigh anything. The views that need a plan say so.
    job_.start(work, [this](const std::exception&) { stop(); });
}

} // namespace reslot::ui
