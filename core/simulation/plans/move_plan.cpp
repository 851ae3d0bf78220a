#include "core/simulation/plans/move_plan.h"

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

#include <set>

namespace reslot {
namespace {

std::string wordsOnCrew(const Setup& setup) {
    const Settings& settings = setup.settings();
    if (!setup.rules.haveSizes() || settings[setting::moveCost] == MoveCost::Flat) {
        return say("A step takes %1 s and the walk between its slots.", settings[setting::moveSeconds]);
    }
    return !areUnitsKnown(setup)
               ? say("The stock in the slots is not known, so a step takes %1 s and the walk between its "
                     "slots.",
                     settings[setting::unknownLoadSeconds])
               : say("A step takes %1 s, %2 s for each case, and the walk between its slots.",
                     settings[setting::stepSeconds], settings[setting::caseSeconds]);
}

std::string refillTimesOf(const Fit& fit) {
    std::set<Seconds> times;
    for (const SlotKind& kind : fit.kinds()) {
        if (kind.size.isKnown()) {
            times.insert(kind.refill);
        }
    }
    return times.size() > 1 ? say("%1 to %2", *times.begin(), *times.rbegin()) : message(*times.begin());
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
    return counts + ' ' +
           say("A refill takes %1 s, and a pick from reserve %2 s more.", refillTimesOf(setup.rules.fit()),
               setup.labour().perReservePick);
}

std::string wordsOnMeasuring(const MovePlan& plan) {
    const Orders& orders = *plan.setup->orders;
    const std::string measured =
        message(counted(plan.measuredOn.size(), "order"), " ", datesOf(plan.measuredOn, orders));
    if (plan.trial.empty()) {
        return say("The saving is measured on the last %1, which the plan is taken not to have seen.",
                   measured);
    }
    return say("The moves are chosen on all %1 orders %2. The saving is that of a trial: as many moves, "
               "chosen on the first "
               "%3 orders, and measured on the last %4. The number of moves was chosen on separate orders, "
               "so the saving is not overstated.",
               orders.size(), datesOf({0, orders.size()}, orders), plan.earlierOrders, measured);
}

std::string wordsOnRange(const MovePlan& plan) {
    const std::size_t trials = plan.forecast.trials().size();
    return trials == 0 ? say("The ranges cover chance alone.")
                       : say("The ranges are for %1. They cover chance, and how fast the saving faded in %2 "
                             "on your own orders.",
                             plan.horizon.inWords(), counted(trials, "trial"));
}

} // namespace

const StopValue& MovePlan::at(std::size_t moves) const {
    return *(std::ranges::upper_bound(curve, moves, {}, &StopValue::moves) - 1);
}

const StopValue& MovePlan::chosenBy(const Settings& settings) const {
    const auto moves = static_cast<std::size_t>(settings[setting::sheetMoves]);
    return moves > 0 ? at(std::max(moves, mustMove)) : suggested();
}

const StopValue& MovePlan::candidate() const {
    // The curve flattens, so the last tenth of the saving takes many of the moves.
    constexpr double suggestedShareOfSaving = 0.9;
    const auto end = std::ranges::upper_bound(curve, mostMovesInTime, {}, &StopValue::moves);
    const auto first =
        std::ranges::lower_bound(curve, std::max<std::size_t>(mustMove, 1), {}, &StopValue::moves);
    if (first >= end) {
        return curve.back();
    }
    const auto worthOf = [this](const StopValue& point) {
        return point.hoursToChooseBy * horizon.orders - (horizon.days ? point.crewHours : 0);
    };
    const double most = worthOf(*std::ranges::max_element(first, end, {}, worthOf));
    if (most <= 0) { // None pays in time. This one pays soonest.
        return *std::ranges::max_element(first, end, {}, [](const StopValue& point) {
            return point.hoursToChooseBy / std::max(point.crewHours, 1e-9);
        });
    }
    const auto nearlyAll = std::find_if(
        first, end, [&](const StopValue& point) { return worthOf(point) >= suggestedShareOfSaving * most; });
    // In a very busy warehouse even those moves repay their work many times over, and are not left out.
    constexpr double timesOver = 5;
    return *std::ranges::max_element(nearlyAll, end, {}, [&](const StopValue& point) {
        return point.hoursToChooseBy * horizon.orders - timesOver * point.crewHours;
    });
}

const StopValue& MovePlan::suggested() const {
    if (kind == SheetKind::PutAway) {
        return curve.back();
    }
    return candidate().saved.isBeyondChance() && !(crewDay && crewDay->finishesLater()) ? candidate()
                                                                                        : at(mustMove);
}

Range MovePlan::hoursSavedOver(double orders, const StopValue& point) const {
    const Range hours = forecast.hoursOver(orders, point.saved, measuredOn.size());
    if (!crewDay) {
        return hours;
    }
    // The day was played with one number of moves. Others are taken to change the waiting as much as they
    // change the work.
    const double played = candidate().saved.hours().mean;
    return crewDay->withWaiting(hours,
                                orders * (played > 0 ? std::max(point.saved.hours().mean / played, 0.0) : 0));
}

Promise MovePlan::promiseAt(const StopValue& point) const {
    const Range hours = hoursSavedOver(horizon.orders, point);
    return {forecast.over(horizon.orders, point.saved.walkingPercent()), hours, hours.less(point.crewHours),
            forecast.over(horizon.orders, percentOf(point.saved))};
}

std::optional<Range> MovePlan::ordersToPayBackAt(const StopValue& point) const {
    constexpr int halvings = 40;
    const double longest = 10 * horizon.orders;
    const auto hasPaid = [&](double orders, double Range::*end) {
        return hoursSavedOver(orders, point).*end > point.crewHours;
    };
    const auto ordersBy = [&](double Range::*end) {
        double tooFew = 0;
        double enough = longest;
        for (int halving = 0; halving < halvings; ++halving) {
            const double middle = (tooFew + enough) / 2;
            (hasPaid(middle, end) ? enough : tooFew) = middle;
        }
        return enough;
    };
    return hasPaid(longest, &Range::low)
               ? std::optional(Range{ordersBy(&Range::high), ordersBy(&Range::likely), ordersBy(&Range::low)})
               : std::nullopt;
}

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
        say("Moving %1 should save %2 h over %3, after %4 h of the crew's work is taken off.",
            whatMovesAt(point), roughly(promise.netHours), horizon.inWords(), roughly(point.crewHours));
    return promise.netHours.low > 0 ? saves : saves + ' ' + say("It may not pay back in that time.");
}

std::optional<std::string> MovePlan::noteOnShortHistory() const {
    const auto known = static_cast<double>(setup->orders->size());
    if (!horizon.days || horizon.orders <= known) {
        return std::nullopt;
    }
    return say("The orders cover only %1, so a figure for %2 or a year is a projection. It knows nothing of "
               "seasons.",
               counted(std::max(std::llround(known / horizon.orders * *horizon.days), 1LL), "day"),
               counted(*horizon.days, "day"));
}

Stock MovePlan::stockAt(const StopValue& point) const {
    Stock stock = today;
    for (const SheetStage& stage : std::span(sheets[point.sheet].stages).first(point.stages)) {
        carryOut(stage, stock);
    }
    return stock;
}

Stock MovePlan::trialStockWith(std::size_t moves) const {
    const auto sizeOf = [](const std::shared_ptr<const MoveBudget>& budget) { return budget->mostMoves; };
    const std::vector<SheetStage>& stages =
        (*std::ranges::lower_bound(trial.begin(), trial.end() - 1, moves, {}, sizeOf))->stages;
    Stock stock = today;
    std::size_t made = 0;
    for (auto stage = stages.begin(); stage != stages.end() && made < moves; made += stage++->size()) {
        carryOut(*stage, stock);
    }
    return stock;
}

std::optional<double> MovePlan::ordersToPayBack(const StopValue& point) const {
    const double hours = point.saved.hours().mean;
    return hours > 0 ? std::optional(point.crewHours / hours * static_cast<double>(measuredOn.size()))
                     : std::nullopt;
}

std::optional<double> MovePlan::daysToPayBack(const StopValue& point) const {
    const std::optional<double> orders = ordersToPayBack(point);
    return orders && ordersPerDay ? std::optional(*orders / *ordersPerDay) : std::nullopt;
}

std::optional<double> MovePlan::hoursSavedPerYear(const StopValue& point) const {
    return ordersPerDay ? std::optional(point.saved.hours().mean / static_cast<double>(measuredOn.size()) *
                                        *ordersPerDay * 365)
                        : std::nullopt;
}

std::vector<SkuSlot> MovePlan::firstSlotsAt(const StopValue& point) const {
    std::vector<SkuSlot> given;
    for (const CrewStep& step : stepsTo(point)) {
        if (step.task == CrewStep::Task::Fill && today.homeOf(step.move.sku) == noSlot) {
            given.push_back({step.move.sku, step.move.to});
        }
    }
    return given;
}

bool MovePlan::mayFindTargetFull(const CrewStep& step) const {
    return step.to.kind == Address::Kind::ReserveLocation
               ? !setup->reserve.isStockKnown()
               : step.to.isLocation() && setup->mayHoldUnknownStock(step.to.slot);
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
        words = say("This sheet replaces %1 of the sheet before. Do not make those any more: %2.",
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
    const Settings& settings = setup->settings();
    std::vector<std::string> all{
        wordsOnMeasuring(*this), wordsOnRange(*this),
        say("Routing: %1. Batching: %2. Pickers walk at %3 m/s.",
            labelOn(*setup->floor, settings[setting::routing]),
            lowerCase(setting::batching.labelOf(settings[setting::batching])), setup->labour().walkingSpeed),
        wordsOnCrew(*setup) + ' ' + say("Work costs %1.", answerTo(Assumption::Wage, *setup)),
        ordersPerDay ? say("Reslot assumes %1 orders a calendar day, as before.", fixed(*ordersPerDay, 0))
                     : say("The orders have no dates, so payback is counted in orders. Give the orders a day "
                           "to see it in days.")};
    if (const std::optional<std::string> projection = noteOnShortHistory()) {
        all.push_back(*projection);
    }
    if (const std::optional<std::string> basis = setup->scenario.orders
                                                     ? noteOnGuesses(*setup, guessesIn(setup->scenario))
                                                     : noteOnGeneratedOrders()) {
        all.insert(all.begin(), *basis);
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
