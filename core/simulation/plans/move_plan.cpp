#include "core/simulation/plans/move_plan.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/rules/arrangement.h"
#include "core/scenario/crew_times.h"
#include "core/scenario/scenario_sizes.h"

#include <set>

namespace reslot {
namespace {

std::string wordsOnCrew(const Setup& setup) {
    const Settings& settings = setup.settings();
    if (!setup.rules.haveSizes() || settings[setting::moveCost] == MoveCost::Flat) {
        return say("A move takes %1 s and the walk between its slots.", setup.labour.perMove);
    }
    return unitsToday(setup).size() == 0
               ? say("The stock in the slots is not known, so a step takes %1 s and the walk between its "
                     "slots.",
                     settings[setting::unknownLoadSeconds])
               : say("A step takes %1 s, %2 s for each case, and the walk between its slots.",
                     settings[setting::stepSeconds], settings[setting::caseSeconds]);
}

std::string wordsOnFit(const Setup& setup) {
    if (!setup.rules.haveSizes()) {
        return warningOfUncheckedFit();
    }
    return say("Hours are those of walking, picking, refills and reserve picks. A refill takes %1 s unless "
               "the type of slot has a time of its own, and a pick from reserve %2 s more.",
               setup.settings()[setting::refillSeconds], setup.labour.perReservePick) +
           (setup.facings.empty() ? "" : ' ' + say("SKUs with several facings stay where they are."));
}

} // namespace

const Worth& MovePlan::at(std::size_t moves) const {
    return *(std::ranges::upper_bound(curve, moves, {}, &Worth::moves) - 1);
}

const Worth& MovePlan::chosenBy(const Settings& settings) const {
    const auto moves = static_cast<std::size_t>(settings[setting::sheetMoves]);
    return moves > 0 ? at(std::max(moves, mustMove)) : suggested();
}

const Worth& MovePlan::suggested() const {
    // The curve flattens, so the last tenth of the saving takes many of the moves.
    constexpr double suggestedShareOfSaving = 0.9;
    const double most =
        std::ranges::max_element(curve.begin() + (mustMove > 0 ? 1 : 0), curve.end(), {}, &Worth::hoursSaved)
            ->hoursSaved;
    return *std::ranges::find_if(curve, [&](const Worth& point) {
        return point.moves >= mustMove && point.hoursSaved >= std::min(suggestedShareOfSaving * most, most);
    });
}

Plan MovePlan::planAt(const Worth& point) const {
    Plan plan = today;
    for (const Stage& stage : std::span(sheets[point.sheet].stages).first(point.stages)) {
        carryOut(stage, plan);
    }
    return plan;
}

std::optional<double> MovePlan::daysToPayBack(const Worth& point) const {
    return point.ordersToPayBack && ordersPerDay ? std::optional(*point.ordersToPayBack / *ordersPerDay)
                                                 : std::nullopt;
}

std::optional<double> MovePlan::hoursSavedPerYear(const Worth& point) const {
    return ordersPerDay
               ? std::optional(point.hoursSaved / static_cast<double>(laterOrders) * *ordersPerDay * 365)
               : std::nullopt;
}

std::vector<bool> MovePlan::stepsToUnknownSlots(const Worth& point) const {
    std::set<SlotId> seen;
    std::vector<bool> marks;
    for (const SheetStep& step : stepsTo(point)) {
        marks.push_back(step.to != noSlot && setup->mayHoldUnknownStock(step.to) &&
                        seen.insert(step.to).second);
    }
    return marks;
}

std::optional<std::string> MovePlan::noteOnUnknownTargets(const Worth& point) const {
    const std::vector<bool> marks = stepsToUnknownSlots(point);
    const std::size_t count = std::count(marks.begin(), marks.end(), true);
    if (count == 0) {
        return std::nullopt;
    }
    return say(
        "Steps to a location that the orders show no stock in: %1. See that each is empty before you start.",
        count);
}

std::vector<std::string> MovePlan::notesOnArrangementAt(const Worth& point) const {
    if (!setup->rules.arrangement().isAnyInForce()) {
        return {};
    }
    return notesOnArrangement(setup->rules, planAt(point),
                              countPicks(*setup->orders, 0, setup->orders->size(), today.size()));
}

std::optional<std::string> MovePlan::noteOnTime() const {
    if (!wasRushed) {
        return std::nullopt;
    }
    return say("Time ran out long before the search had made its usual effort. With more time it may find "
               "more moves, and better ones.");
}

std::vector<std::string> MovePlan::assumptions() const {
    const Settings& settings = setup->settings();
    std::vector<std::string> all{
        isEstimatedByTrial
            ? say("The moves are chosen on all %1 orders. The saving is that of a trial: as many moves, "
                  "chosen in the same way on the first %2 orders, and measured on the next %3.",
                  setup->orders->size(), earlierOrders, laterOrders)
            : say("The saving is measured on the last %1, which the plan is taken not to have seen.",
                  counted(laterOrders, "order")),
        say("Routing: %1. Batching: %2. Pickers walk at %3 m/s.",
            labelOn(*setup->floor, settings[setting::routing]),
            lowerCase(setting::batching.labelOf(settings[setting::batching])), setup->labour.walkingSpeed),
        wordsOnCrew(*setup) + ' ' + say("An hour costs %1.", settings[setting::hourlyWage]),
        ordersPerDay ? say("There are %1 orders a calendar day. A year's figure assumes that demand stays as "
                           "it is; as it changes, the saving fades.",
                           fixed(*ordersPerDay, 0))
                     : say("The orders have no dates, so payback is counted in orders. Give the orders a day "
                           "to see it in days.")};
    all.push_back(wordsOnFit(*setup));
    if (const Scenario& scenario = setup->scenario; scenario.orders && !scenario.ownFloor) {
        all.push_back(scenario.locations ? say("The floor is inferred from the locations. Every metre rests "
                                               "on its scale and its depot.")
                                         : say("The floor is a proposal, and has not been measured."));
    }
    if (const std::optional<std::string> breaches = noteOnFurtherHoldings(*setup)) {
        all.push_back(*breaches);
    }
    if (noteOnUnknownTargets(curve.back())) {
        all.push_back(say("Locations that the orders show no stock in are taken to be empty. The sheet marks "
                          "each step to one."));
    }
    if (const std::optional<std::string> rushed = noteOnTime()) {
        all.push_back(*rushed);
    }
    if (mustMove > 0) {
        all.push_back(
            say("The first %1 put right what breaks a rule or has no slot.", counted(mustMove, "move")));
    }
    return all;
}

} // namespace reslot
