// What a MovePlan says about itself, in sentences.
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/rules/arrangement.h"
#include "core/scenario/crew/crew_handling.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/scenario/guesses.h"
#include "core/scenario/scenario_sizes.h"
#include "core/simulation/plans/move_plan.h"

#include <set>

namespace reslot {

namespace {

std::string wordsOnCrew(const Setup& setup) {
    const bool isLoadUnknown =
        settingsBehind(Assumption::MoveTime, setup).front() == &setting::unknownLoadSeconds;
    return (isLoadUnknown ? say("The stock in the slots is not known.") + ' ' : "") +
           say("The crew takes %1, and the walk between the slots.", crewsStepInWords(setup));
}

std::string wordsOnFit(const Setup& setup) {
    if (!setup.rules.haveSizes()) {
        return warningOfUncheckedFit();
    }
    const std::string counts = say("Hours are those of walking, picking, refills and reserve picks.");
    if (setup.rules.timeReserveByTrips()) {
        return counts + ' ' +
               say("A refill takes the trip from its reserve slot, %1 s to get at the stock, and %2 s for "
                   "each case. A pick from reserve takes the trip there and the same %1 s.",
                   setup.settings()[setting::reserveReachSeconds], setup.settings()[setting::caseSeconds]);
    }
    return counts + ' ' + say("They count %1.", answerTo(Assumption::RefillTime, setup));
}

std::string wordsOnMeasuring(const MovePlan& plan) {
    const Orders& orders = *plan.setup->orders;
    const std::string measured =
        message(counted(plan.measuredOn.size(), "order"), " ", datesOf(plan.measuredOn, orders));
    if (plan.forecastOrders) {
        return say("The saving takes your forecast to be right. It is that of a trial on your %1 %2, with "
                   "picks added and taken away to match the forecast: "
                   "the moves were chosen on the first %3, and measured on the last %4.",
                   counted(orders.size(), "order"), datesOf({0, orders.size()}, orders), plan.earlierOrders,
                   plan.measuredOn.size());
    }
    if (plan.trial.empty()) {
        return say("The saving is measured on the last %1, which the plan is taken not to have seen.",
                   measured);
    }
    return say("The moves are chosen on all %1 orders %2. The saving is that of a trial: as many moves, "
               "chosen on the first %3 orders, and measured on the last %4.",
               orders.size(), datesOf({0, orders.size()}, orders), plan.earlierOrders, measured) +
           (plan.movesByBacktest ? ""
                                 : ' ' + say("The number of moves was chosen on separate orders, so the "
                                             "saving is not overstated."));
}

std::string wordsOnRange(const MovePlan& plan) {
    const std::size_t trials = plan.forecast.trials().size();
    return say("The ranges are for %1, and should hold about nine times in ten.", plan.horizon.inWords()) +
           ' ' +
           (trials == 0 ? say("They cover chance, and changes in the orders.")
                        : say("They cover chance, changes in the orders, and how fast the saving faded in %1 "
                              "on your own history.",
                              counted(trials, "trial")));
}

} // namespace

std::string MovePlan::whatMovesAt(const StopValue& point) const {
    std::set<SkuId> skus;
    std::ranges::for_each(stepsTo(point), [&skus](const CrewStep& step) { skus.insert(step.move.sku); });
    return skus.size() == point.moves
               ? counted(skus.size(), "SKU")
               : say("%1 in %2", counted(skus.size(), "SKU"), counted(point.moves, "move"));
}

std::string MovePlan::verdictOn(const StopValue& point) const {
    if (kind == SheetKind::PutAway) {
        return say("This sheet gives a pick slot to %1. It takes about %2 h.",
                   counted(point.moves, "new SKU"), roughly(point.crewHours));
    }
    if (crewDay && crewDay->finishesLater() && point.moves <= mustMove) {
        return say("The best moves would walk less but finish later, so they are not advised.") + ' ' +
               crewDay->inWords();
    }
    if (point.moves == 0 && wasRushed && suggested().moves == 0) {
        return say("Time ran out before a saving was found. Give the search more time.");
    }
    if (point.moves == 0) {
        return suggested().moves > 0
                   ? say("Nothing is moved.")
                   : say("On these orders no saving can be told from chance, so no move is advised.");
    }
    if (!point.saved.isBeyondChance()) {
        return point.moves <= mustMove ? say("These moves only put right what breaks a rule or has no slot.")
                                       : say("What these moves save cannot be told from chance.");
    }
    const Promise promise = promiseAt(point);
    const std::string saves =
        say("Moving %1 should save about %2 over %3, after %4 h of the crew's work is taken off.",
            whatMovesAt(point), likeliestAndRange(promise.netHours, say("h")), horizon.inWords(),
            roughly(point.crewHours));
    return promise.netHours.low > 0 ? saves : saves + ' ' + say("It may not pay back in that time.");
}

std::optional<std::string> MovePlan::noteOnShortHistory() const {
    const long long days =
        std::max(std::llround(static_cast<double>(setup->orders->size()) / ordersPerDay.value_or(1)), 1LL);
    if (!horizon.days || *horizon.days <= days) {
        return std::nullopt;
    }
    return say("The orders cover only %1, so a figure for %2 or a year is a projection. It knows nothing of "
               "seasons.",
               counted(days, "day"), counted(*horizon.days, "day"));
}

std::optional<std::string> MovePlan::noteOnReplacedMoves() const {
    const auto skusOf = [](std::span<const IssuedMove> moves) {
        constexpr std::size_t named = 20;
        std::vector<std::string_view> skus;
        std::ranges::for_each(moves, [&skus](const IssuedMove& move) { skus.push_back(move.sku); });
        return someOf(skus, named);
    };
    const auto& [open, unsettled] = setup->movesLeft;
    std::string words;
    if (!open.empty()) {
        words = say("This sheet replaces %1 of the sheet before. Do not make those any more. On the old "
                    "sheet, cross out %2.",
                    counted(open.size(), "open move"), skusOf(open));
    }
    if (!unsettled.empty()) {
        words += (words.empty() ? "" : " ") +
                 say("No pick tells yet of %1 of the sheet before, so this one leaves them alone: %2.",
                     counted(unsettled.size(), "move"), skusOf(unsettled));
    }
    return words.empty() || kind == SheetKind::PutAway ? std::nullopt : std::optional(words);
}

std::optional<std::string> MovePlan::noteOnMissingAddresses(const StopValue& point) const {
    const std::size_t count = std::ranges::count_if(stepsTo(point), [](const CrewStep& step) {
        return step.from.kind == Address::Kind::SomeReserve || step.to.kind == Address::Kind::SomeReserve;
    });
    if (count == 0 || !setup->reserve.hasAddresses()) {
        return std::nullopt;
    }
    return setup->reserve.isStockKnown()
               ? say("No reserve location that suits the SKU is free for %1, so the sheet says RESERVE "
                     "there.",
                     counted(count, "step"))
               : say("The list of stock names no reserve location, so the sheet says RESERVE in %1.",
                     counted(count, "step"));
}

std::optional<std::string> MovePlan::noteOnUnknownTargets(const StopValue& point) const {
    std::set<std::string> targets;
    for (const CrewStep& step : stepsTo(point)) {
        if (mayFindTargetFull(step)) {
            targets.insert(step.to.code(*setup));
        }
    }
    const std::size_t count = targets.size();
    if (count == 0) {
        return std::nullopt;
    }
    return say(
        "Steps to a location that your files show no stock in: %1. See that each is empty before you start.",
        count);
}

std::vector<std::string> MovePlan::notesOnArrangementAt(const StopValue& point) const {
    std::vector<std::string> all;
    if (setup->rules.arrangement().isAnyInForce()) {
        all = notesOnArrangement(setup->rules, stockAt(point).homes(),
                                 countPicks(*setup->orders, 0, setup->orders->size(), today.skus().size()));
    }
    if (const std::optional<std::string> shifted =
            setup->zoned && kind != SheetKind::PutAway ? zoneShiftAt(point).inWords(*setup) : std::nullopt) {
        all.insert(all.begin(), *shifted);
    }
    return all;
}

std::optional<std::string> MovePlan::noteOnTime() const {
    std::optional<std::string> sampled = noteOnSample(periodsMeasured());
    if (!wasRushed) {
        return sampled;
    }
    return say("Time ran out long before the search had made its usual effort. With more time it may find "
               "more moves, and better ones.") +
           (sampled ? ' ' + *sampled : "");
}

std::vector<std::string> MovePlan::assumptions() const {
    if (kind == SheetKind::PutAway) {
        std::vector<std::string> all = notes;
        all.insert(all.end(), {wordsOnCrew(*setup), wordsOnFit(*setup)});
        return all;
    }
    std::vector<std::string> all = assumptionsOfTheMoves();
    if (const std::optional<std::string> basis = noteOnBasis(*setup, guessesIn(*setup))) {
        all.insert(all.begin(), *basis);
    }
    return all;
}

std::vector<std::string> MovePlan::assumptionsOfTheMoves() const {
    const Settings& settings = setup->settings();
    std::vector<std::string> all{
        wordsOnMeasuring(*this), wordsOnRange(*this),
        say("Routing: %1. Batching: %2. Pickers walk at %3 m/s.",
            labelOn(*setup->floor, settings[setting::routing]),
            lowerCase(setting::batching.labelOf(settings[setting::batching])), setup->labour().walkingSpeed),
        wordsOnCrew(*setup) + ' ' + say("Work costs %1.", answerTo(Assumption::Wage, *setup)),
        horizon.volumeInWords()};
    if (const std::optional<std::string> projection = noteOnShortHistory()) {
        all.push_back(*projection);
    }
    if (movesByBacktest) {
        all.push_back(say("If you moved only once, %1 would be advised. With the later moves of the "
                          "programme, %2 did better in the backtest.",
                          counted(candidate().moves, "move"), *movesByBacktest));
    }
    if (crewDay) {
        all.push_back(
            say("The crew's day was played with %1.", counted(candidate().moves, "move")) + ' ' +
            crewDay->inWords() +
            (crewDay->countsWaiting ? ' ' + say("That change of waiting is part of the hours saved.") : ""));
    }
    if (mostMovesInTime < curve.back().moves) {
        all.push_back(say("More than %1 would walk less but finish later, so they are not advised.",
                          counted(mostMovesInTime, "move")));
    }
    if (mostCrewHours < curve.back().crewHours) {
        all.push_back(
            say("No sheet is advised that takes the crew more than the %1 h that it has in two weeks.",
                roughly(mostCrewHours)));
    }
    all.push_back(wordsOnFit(*setup));
    if (const Scenario& scenario = setup->scenario; scenario.orders && !scenario.ownFloor) {
        all.push_back(scenario.locations ? say("The floor is inferred from the locations. All distances "
                                               "depend on its scale and its depot being right.")
                                         : say("The floor is a proposal, and has not been measured."));
    }
    if (areUnitsKnown(*setup) && !setup->scenario.sheetsUnderWay().empty()) {
        all.push_back(say("The units are those of %1, with the moves made since. Picks and refills have "
                          "changed them, so open a fresh list of stock if you can.",
                          setup->todaysSlots->list.fileName));
    }
    std::ranges::copy(notes, std::back_inserter(all));
    if (noteOnUnknownTargets(curve.back())) {
        all.push_back(say("Locations that the orders show no stock in are taken to be empty. The sheet marks "
                          "each step to one."));
    }
    if (const std::optional<std::string> rushed = noteOnTime()) {
        all.push_back(*rushed);
    }
    if (mustMove > 0) {
        all.push_back(say("It begins with %1 to put right what breaks a rule or has no slot.",
                          counted(mustMove, "move")));
    }
    return all;
}

} // namespace reslot
