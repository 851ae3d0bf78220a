#include "core/simulation/advice/programme/part_words.h"

#include "core/base/words.h"
#include "core/simulation/advice/programme/ways.h"

namespace reslot {

namespace {

std::pair<std::string, std::string> titlesOf(Action action, const WayOfWorking& way,
                                             const MoveSchedule& schedule, const MovePlan* plan) {
    switch (action) {
    case Action::Batching:
        return {way.cartOrders > 0 ? say("Batch nearby orders, %1 to a cart", way.cartOrders)
                                   : say("Batch nearby orders"),
                say("Batching")};
    case Action::Routing:
        return {say("Give pickers the shortest tours"), say("Routing")};
    case Action::Zoning:
        return splitsByZone(way.zonePicking) ? std::pair(say("Pick in zones"), say("Zones"))
                                             : std::pair(say("Stop picking in zones"), say("No zones"));
    case Action::Moves:
        return {schedule.firstMoves > 0 && plan != nullptr
                    ? say("Move %1 now", plan->whatMovesAt(plan->at(schedule.firstMoves)))
                    : say("Move SKUs now"),
                say("Moves now")};
    case Action::TopUps:
        return {schedule.topUps.areMade()
                    ? say("Top up with %1 every %2", counted(schedule.topUps.moves, "move"),
                          counted(schedule.topUps.everyDays, "day"))
                    : say("Top up regularly"),
                say("Top-ups")};
    case Action::InRoute:
        break;
    }
    return {say("Let pickers move SKUs on their way"), say("Moves on the way")};
}

std::string whatRulesOut(Action action, const Setup& today) {
    const WayOfWorking way = WayOfWorking::from(today.settings());
    if (const Setting* rule = hardRuleAgainst(action, today)) {
        return say("It would break a hard rule: %1.", lowerCase(translate(rule->label)));
    }
    if (action == Action::Batching && changedBy(action, way, today) == way) {
        return say("Orders are batched by their slots already.");
    }
    if (action == Action::Routing && changedBy(action, way, today) == way) {
        return say("Tours are the shortest already.");
    }
    if (action == Action::InRoute && CrewDay::canDiffer(today)) {
        return say("It is not judged, since it ignores crowded aisles and busy zones.");
    }
    return {};
}

} // namespace

ProgrammePart partFor(Action action, const WayOfWorking& way, const MoveSchedule& schedule,
                      const MovePlan* plan, const Setup& today) {
    auto [title, shortTitle] = titlesOf(action, way, schedule, plan);
    ProgrammePart part{action, std::move(title), std::move(shortTitle), whatRulesOut(action, today)};
    part.isPossible = part.detail.empty();
    part.restsOnAGuess = part.isPossible && restsOnAGuess(action, today);
    return part;
}

std::string whatItTakes(const ProgrammePart& part, const Recommendation& advice) {
    switch (part.action) {
    case Action::Batching:
        return say(
            "Set your system to fill each cart with orders that lie close together, from waves of %1 min.",
            advice.today->settings()[setting::waveMinutes]);
    case Action::Routing:
        return say("Set your system to sort each pick list by the shortest tour.");
    case Action::Zoning:
        return splitsByZone(advice.way.zonePicking)
                   ? say("Set your system to split each cart by zone. Joining the shares is not counted.")
                   : say("Set your system to give one picker the whole cart.");
    case Action::Moves:
        return say("One move sheet, which takes the crew about %1 h.", roughly(part.movingHours));
    case Action::TopUps:
        return say("A small sheet from the latest orders, which takes about %1 h each time.",
                   roughly(advice.hoursOfATopUp));
    case Action::InRoute:
        break;
    }
    return say("Your system has to put the moves on the pick lists. They take about %1 h in all.",
               roughly(part.movingHours));
}

std::string whatItWouldAdd(const ProgrammePart& part, const Recommendation& advice) {
    const double net = part.hoursSaved - part.movingHours;
    // Less is lost in the rounding of the whole.
    if (net < 0.002 * advice.todaysHours()) {
        return advice.partsThatAreOn().empty() ? say("It would save nothing.")
                                               : say("It would add nothing to the rest.");
    }
    const std::optional<Assumption> guess = part.restsOnAGuess ? assumptionBehind(part.action) : std::nullopt;
    if (guess) {
        return say("It would add about %1 h, if the guess about %2 is right.", roughly(net),
                   kindOf(*guess).topic);
    }
    return advice.today->settings()[settingFor(part.action)] == Wanted::No
               ? say("It would add about %1 h.", roughly(net))
               : say("It might add %1 h: too little or too unsure to advise.", roughly(net));
}

} // namespace reslot
