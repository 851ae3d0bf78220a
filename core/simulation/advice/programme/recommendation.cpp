#include "core/simulation/advice/programme/recommendation.h"

#include "core/base/words.h"
#include "core/evaluation/planned_stock.h"
#include "core/scenario/floor_choices.h"
#include "core/scenario/guesses.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_sizes.h"
#include "core/simulation/advice/programme/ways.h"

#include <algorithm>

namespace reslot {

namespace {

std::string wordsOnBacktest(const Recommendation& advice, const PastSaving& past) {
    const std::string played =
        say("The backtest begins with today's slots, and plays %1 %2. Each of its sheets is made from "
            "the orders before it alone, by a shorter run of the search that makes the real sheet.",
            counted(past.span.orders.size(), "order"), datesOf(past.span.orders, *advice.today->orders));
    return advice.schedule.goesOn() ? played + ' ' +
                                          say("The parts and their sizes were chosen on those same orders, "
                                              "which flatters them a little.")
                                    : played;
}

} // namespace

std::vector<ProgrammePart> Recommendation::partsThatAreOn() const {
    std::vector<ProgrammePart> on;
    std::ranges::copy_if(parts, std::back_inserter(on), &ProgrammePart::isOn);
    return on;
}

const ProgrammePart* Recommendation::find(Action action) const {
    const auto found = std::ranges::find(parts, action, &ProgrammePart::action);
    return found != parts.end() ? &*found : nullptr;
}

PromisedProgramme Recommendation::promise() const {
    return {WayOfWorking::from(today->settings()),
            way,
            schedule.topUps,
            schedule.hasMovesInRoute,
            {worth.hours, horizon.orders, worth.movingHours},
            netHours()};
}

std::string Recommendation::netHoursInWords() const {
    return likeliestAndRange(netHours(), say("h"));
}

std::string Recommendation::headline() const {
    const std::vector<ProgrammePart> on = partsThatAreOn();
    if (on.empty()) {
        const bool wouldPay = std::ranges::any_of(parts, [](const ProgrammePart& part) {
            return !part.restsOnAGuess && part.hoursSaved > part.movingHours;
        });
        return wouldPay && std::ranges::any_of(allActions,
                                               [this](Action action) {
                                                   return today->settings()[settingFor(action)] == Wanted::No;
                                               })
                   ? say("Nothing is switched on, so the work stays at about %1 h in %2.",
                         roughly(todaysHours()), horizon.inWords())
                   : say("Change nothing for now: no option is sure to save more than it costs over %1.",
                         horizon.inWords());
    }
    const std::string what =
        on.size() == 1 ? say("%1: that", on.front().title) : say("%1 together", counted(on.size(), "change"));
    if (netHours().likely <= 0) {
        return say("%1 would not pay in %2. Expect a saving of %3.", what, horizon.inWords(),
                   netHoursInWords());
    }
    const std::string saves =
        say("%1 should save about %2 in %3, which is %4 % of today's work.", what, netHoursInWords(),
            horizon.inWords(), roughly(100 * netHours().likely / todaysHours()));
    return finishesLater ? saves + ' ' + say("But orders would be done later.") : saves;
}

std::optional<std::string> Recommendation::hint() const {
    const ProgrammePart* best = nullptr;
    for (const ProgrammePart& part : parts) {
        if (!part.isOn && part.restsOnAGuess && part.hoursSaved > (best != nullptr ? best->hoursSaved : 0)) {
            best = &part;
        }
    }
    if (best == nullptr) {
        return std::nullopt;
    }
    const Assumption guess = assumptionBehind(best->action).value_or(Assumption::Carts);
    return say("If the guess about %1 is right (%2), another change would save about %3 h more: %4.",
               kindOf(guess).topic, answerTo(guess, *today), roughly(best->hoursSaved),
               lowerCase(best->title));
}

std::string Recommendation::backtestInWords() const {
    if (!backtest) {
        return {};
    }
    const Timestamp start = today->orders->time(backtest->span.orders.first).value_or(0);
    const std::string when = hasRealDate(start)
                                 ? say("on %1", calendarDay(start))
                                 : say("%1 ago", counted(backtest->span.orders.size(), "order"));
    const double hours = backtest->saved.hours().mean;
    return hours >= 0
               ? say("Had you started %1, you would have saved %2 h by now.", when, roughly(hours))
               : say("Had you started %1, the moving would not have paid yet: %2 h would still be open.",
                     when, roughly(-hours));
}

std::vector<std::string> Recommendation::assumptions() const {
    std::vector<std::string> all;
    if (const std::optional<std::string> basis = noteOnBasis(*today, guessesIn(*today))) {
        all.push_back(*basis);
    }
    all.push_back(say("Each part is priced on top of those before it, so the parts add up. What carts, "
                      "sorting or software cost is not counted."));
    if (backtest) {
        all.push_back(wordsOnBacktest(*this, *backtest));
        if (schedule.goesOn() && static_cast<double>(backtest->span.orders.size()) < 0.9 * horizon.orders) {
            all.push_back(say("The history is too short for a backtest as long as %1. Beyond its length, the "
                              "saving is assumed to go on as at its end.",
                              horizon.inWords()));
        }
    }
    if (noteOnSample) {
        all.push_back(*noteOnSample);
    }
    if (plan && schedule.firstMoves > 0) {
        std::ranges::copy(plan->assumptionsOfTheMoves(), std::back_inserter(all));
    } else {
        all.push_back(
            say("The ranges are for %1, and should hold about nine times in ten.", horizon.inWords()) + ' ' +
            horizon.volumeInWords());
        if (const std::optional<std::string> rushed = plan ? plan->noteOnTime() : std::nullopt) {
            all.push_back(*rushed);
        }
        if (!today->scenario.forecasts.empty()) {
            all.push_back(
                say("Only a move sheet can follow a forecast, and this programme begins with none."));
        }
        if (!today->rules.haveSizes()) {
            all.push_back(warningOfUncheckedFit());
        }
    }
    if (netHoursAYear && today->daysOfOrders < 365) {
        all.push_back(say("The figure for a year is a projection from less than a year of orders. It knows "
                          "no season that they do not show."));
    }
    return all;
}

Scenario scenarioToWatch(Action action, const Recommendation& advice, const Scenario& scenario) {
    const Setup& today = *advice.today;
    Pair<WayOfWorking> ways{advice.way, advice.way};
    if (assumptionBehind(action)) {
        ways.baseline = WayOfWorking::from(today.settings());
        ways.policy = changedBy(action, ways.baseline, today);
    }
    const Policy own = today.settings()[setting::policy];
    const Policy inRoute = own == Policy::NoMoves ? Policy::Payback : own;
    Scenario played = withPolicyOn(ComparedRun::Baseline, Policy::NoMoves, withoutPlans(scenario));
    const auto playSlots = [&](const Stock& stock, std::size_t from) {
        SlotList list = slotListOf(stock, today);
        list.fileName = advice.find(action)->title;
        played = withPlanOn(ComparedRun::Policy, std::make_shared<const SlotList>(std::move(list)),
                            static_cast<int>(from), played);
    };
    if (action == Action::Moves) {
        playSlots(advice.plan->trialStockWith(advice.plan->chosenBy(today.settings()).moves),
                  advice.plan->measuredOn.first);
    } else if (action == Action::TopUps) {
        playSlots(advice.toppedUp->stockAtTheEnd,
                  std::min(advice.toppedUp->topUps.back().beforeOrder, today.orders->size() - 1));
    } else {
        played =
            withPolicyOn(ComparedRun::Policy, action == Action::InRoute ? inRoute : Policy::NoMoves, played);
    }
    if (ways.policy.cartOrders != played.settings[setting::cartOrders]) {
        played.settings.set(setting::cartOrders, ways.policy.cartOrders);
    }
    for (const ComparedRun floor : bothRuns) {
        played = withZonePickingOn(
            floor, ways[floor].zonePicking,
            withRoutingOn(floor, ways[floor].routing, withBatchingOn(floor, ways[floor].batching, played)));
    }
    return played;
}

std::vector<MovingDay> calendarOf(const Recommendation& advice) {
    const Orders& orders = *advice.today->orders;
    const Timestamp last = orders.time(orders.size() - 1).value_or(0);
    const auto dateOf = [last](int day) {
        return hasRealDate(last) ? calendarDay(last + (day + 1) * secondsPerDay) : std::string();
    };
    std::vector<MovingDay> calendar;
    if (advice.schedule.firstMoves > 0) {
        calendar.push_back({0, dateOf(0), false, advice.point().moves, advice.point().crewHours});
    }
    for (const int day : topUpDaysIn(advice.horizon, advice.schedule.topUps)) {
        calendar.push_back({day, dateOf(day), true, advice.schedule.topUps.moves, advice.hoursOfATopUp});
    }
    return calendar;
}

} // namespace reslot
