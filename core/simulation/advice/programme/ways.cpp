#include "core/simulation/advice/programme/ways.h"

#include "core/evaluation/planned_stock.h"
#include "core/evaluation/sampling.h"
#include "core/model/rules/arrangement_rules.h"
#include "core/simulation/plans/move_planning.h"

namespace reslot {

namespace {

constexpr std::array changesOfTours{Action::Batching, Action::Zoning};

bool mayBeChanged(Action action, const Setup& today) {
    const WayOfWorking way = WayOfWorking::from(today.settings());
    const Wanted wanted = today.settings()[settingFor(action)];
    return changedBy(action, way, today) != way && hardRuleAgainst(action, today) == nullptr &&
           (wanted == Wanted::Yes || (wanted == Wanted::IfItPays && !restsOnAGuess(action, today)));
}

/// As many of the orders that report savings as there is time for, under the slowest way.
Periods periodsToPriceOn(const Setup& today, const std::stop_token& stop) {
    constexpr double shareOfTime = 0.016;
    const Seconds seconds = today.settings()[setting::seconds] * shareOfTime;
    const WayOfWorking way = WayOfWorking::from(today.settings());
    const WayOfWorking slowest = changedBy(Action::Routing, changedBy(Action::Batching, way, today), today);
    return Periods::even(
        ordersThatReport(firstHeldBack(today), today.orders->size()),
        sampleMeasurableIn(seconds, comparingModelOf(today).working(slowest, today.settings()), today, stop));
}

} // namespace

WayOfWorking changedBy(Action action, WayOfWorking way, const Setup& today) {
    // Where there are no carts yet, a small one is tried.
    constexpr int smallCart = 4;
    if (action == Action::Batching && !dependsOnSlots(way.batching)) {
        if (way.batching == Batching::Single) {
            way.cartOrders = smallCart;
        }
        way.batching = Batching::BySavings;
    } else if (action == Action::Routing) {
        way.routing = Routing::Optimal;
    } else if (action == Action::Zoning && today.zoned) {
        way.zonePicking =
            splitsByZone(today.settings()[setting::zonePicking]) ? ZonePicking::Off : ZonePicking::Parallel;
    }
    return way;
}

std::optional<Assumption> assumptionBehind(Action action) {
    switch (action) {
    case Action::Batching:
        return Assumption::Carts;
    case Action::Routing:
        return Assumption::Routing;
    case Action::Zoning:
        return Assumption::UseOfZones;
    default:
        return std::nullopt;
    }
}

bool restsOnAGuess(Action action, const Setup& today) {
    return std::ranges::count(guessesIn(today), assumptionBehind(action)) > 0;
}

const Setting* hardRuleAgainst(Action action, const Setup& today) {
    for (const Arranging rule : allArrangings) {
        // The shortest tour passes the aisles in any order, and pickers who move stock heed none of these
        // rules.
        const bool isBroken =
            action == Action::InRoute || (action == Action::Routing && rule == Arranging::HeavyFirst);
        if (isBroken && today.rules.arrangement().strictness.at(indexOf(rule)) == Strictness::Hard) {
            return &settingFor(rule);
        }
    }
    return nullptr;
}

bool mayChangeWay(const Setup& today) {
    return std::ranges::any_of(changesOfTours, [&](Action action) { return mayBeChanged(action, today); });
}

std::shared_ptr<const Setup> setupWorking(const WayOfWorking& way, const std::shared_ptr<const Setup>& today,
                                          const std::stop_token& stop) {
    const WayOfWorking now = WayOfWorking::from(today->settings());
    if (way == now) {
        return today;
    }
    Scenario scenario = today->scenario;
    scenario.settings.overrideWith(way.asSettings());
    // Only zones change the floor, by the benches that tours start from.
    Setup working = way.zonePicking == now.zonePicking ? *today : *prepare(scenario, stop);
    working.scenario = std::move(scenario);
    if (!working.todaysSlots) {
        // Slots that Reslot proposes would follow the way of working.
        working.startingStock.policy = stockAfter(MadePlan::of(today->startingStock.policy), working);
    }
    return std::make_shared<const Setup>(std::move(working));
}

WayPricer::WayPricer(const Setup& today, AdviceMemory& memory, std::stop_token stop)
    : today_(today), memory_(memory), stop_(std::move(stop)), periods_(periodsToPriceOn(today, stop_)) {}

std::shared_ptr<const WayTrial> WayPricer::trialOf(const WayOfWorking& way,
                                                   const std::shared_ptr<const Backtest>& after) const {
    return memory_.ways.resultFor(
        {way, periods_.ordersMeasured(), after}, today_, stop_,
        [&](const std::shared_ptr<const Setup>& setup) {
            setup->settings().countAsRead({&setting::holdBack});
            const WorkModel model = comparingModelOf(*setup).working(way, setup->settings());
            const Stock stock =
                after ? withoutNewcomers(after->stockAtTheEnd, *setup) : uncountedStockOf(*setup);
            return WayTrial{measure(model, stock, *setup->orders, periods_, {stop_}),
                            after || way == WayOfWorking::from(setup->settings())
                                ? std::nullopt
                                : CrewDay::under(model, *setup, stop_)};
        });
}

Saving WayPricer::savingBy(Action action, const WayOfWorking& way,
                           const std::shared_ptr<const Backtest>& after) const {
    return savingBetween(trialOf(way, after)->measured,
                         trialOf(changedBy(action, way, today_), after)->measured);
}

bool WayPricer::isWorthIt(Action action, const WayOfWorking& way,
                          const std::shared_ptr<const Backtest>& after) const {
    constexpr double leastPercentOfWork = 1;
    if (!mayBeChanged(action, today_)) {
        return false;
    }
    if (today_.settings()[settingFor(action)] == Wanted::Yes) {
        return true;
    }
    const Saving saved = savingBy(action, way, after);
    return saved.isBeyondChance() && saved.hoursPercent().mean >= leastPercentOfWork &&
           !finishesLater(changedBy(action, way, today_));
}

WayOfWorking WayPricer::bestWay() const {
    WayOfWorking best = WayOfWorking::from(today_.settings());
    for (const Action action : changesOfTours) {
        if (isWorthIt(action, best, nullptr)) {
            best = changedBy(action, best, today_);
        }
    }
    return best;
}

Saving WayPricer::savingOf(const WayOfWorking& way) const {
    return savingBetween(trialOf(WayOfWorking::from(today_.settings()))->measured, trialOf(way)->measured);
}

Range WayPricer::over(const Horizon& horizon, const Saving& saved) const {
    Estimate measured = saved.hours();
    // The orders to come have a chance of their own.
    measured.margin *= std::sqrt(1 + 1 / scaleTo(horizon));
    return measured.range().times(scaleTo(horizon));
}

Range WayPricer::hoursSavedOver(const Horizon& horizon, const WayOfWorking& way) const {
    const Range hours = over(horizon, savingOf(way));
    const std::optional<CrewDay> day = trialOf(way)->day;
    return day ? day->withWaiting(hours, horizon.orders) : hours;
}

bool WayPricer::finishesLater(const WayOfWorking& way) const {
    const std::optional<CrewDay> day = CrewDay::canDiffer(today_) ? trialOf(way)->day : std::nullopt;
    return day && day->finishesLater();
}

Range WayPricer::hoursAddedOver(const Horizon& horizon, Action action, const WayOfWorking& way,
                                const std::shared_ptr<const Backtest>& after) const {
    const auto lessWaiting = [&](const WayOfWorking& one) {
        const std::optional<CrewDay> day = CrewDay::canDiffer(today_) ? trialOf(one)->day : std::nullopt;
        return day ? day->withWaiting({}, horizon.orders).likely : 0;
    };
    return over(horizon, savingBy(action, way, after))
        .less(lessWaiting(way) - lessWaiting(changedBy(action, way, today_)));
}

} // namespace reslot
