#include "core/simulation/advice/programme_progress.h"

#include "core/base/words.h"
#include "core/scenario/moves_made.h"
#include "core/simulation/advice/picks_since.h"
#include "core/simulation/plans/saving_forecast.h"

namespace reslot {

namespace {

/// Only a change that the programme has asked for is put down to it. Any other may be the correction of a
/// guess.
WayOfWorking wayWithoutTheProgramme(WayOfWorking now, const PromisedProgramme& promised) {
    const auto& [before, after] = std::tie(promised.before, promised.after);
    if (now.batching == after.batching && after.batching != before.batching) {
        now.batching = before.batching;
    }
    if (now.routing == after.routing) {
        now.routing = before.routing;
    }
    if (now.zonePicking == after.zonePicking) {
        now.zonePicking = before.zonePicking;
    }
    return now;
}

void append(const Measurement& more, Measurement& all) {
    all.labour = more.labour;
    std::ranges::copy(more.work, std::back_inserter(all.work));
}

} // namespace

std::string ProgrammeProgress::verdict() const {
    std::string words =
        say("The whole programme was promised to save %1.", likeliestAndRange(promised.netHours, say("h")));
    const auto add = [&words](const std::string& sentence) { words += ' ' + sentence; };
    if (orders.size() > 0) {
        add(say("For the %1 since, that is %2 before the work of moving, and it has saved %3 h.",
                counted(orders.size(), "order"), likeliestAndRange(promiseSoFar(), say("h")),
                roughly(saved.hours().mean)));
    }
    if (!isWayChanged) {
        add(say(
            "Its changes to batching, routing or zones are not counted until you say that they are made."));
    }
    if (promised.hasMovesInRoute && !isAsPicked && orders.size() > 0) {
        add(say(
            "What pickers have moved on their way cannot be seen, since these orders name no locations."));
    }
    if (!nextTopUp.empty()) {
        add(say("The next top-up, of up to %1, is due on %2.", counted(promised.topUps.moves, "move"),
                nextTopUp));
    }
    return words;
}

std::optional<ProgrammeProgress> progressOfProgramme(const Setup& setup, std::size_t sheet,
                                                     const OrderSample& sample, const std::stop_token& stop) {
    const Scenario& scenario = setup.scenario;
    const std::optional<std::size_t> first = scenario.latestSheetWithAProgramme(sheet + 1);
    if (!first) {
        return std::nullopt;
    }
    // As if the top-ups were further moves of the first sheet.
    IssuedSheet soFar = *scenario.sheets[*first];
    soFar.moves.clear();
    ProgrammeProgress progress{soFar.programme.value_or(PromisedProgramme()),
                               {ordersUnder(*first, scenario).first, ordersUnder(sheet, scenario).end}};
    const PromisedProgramme& promised = progress.promised;
    if (promised.before == promised.after && !promised.topUps.areMade() && !promised.hasMovesInRoute) {
        return std::nullopt;
    }
    const WayOfWorking now = WayOfWorking::from(setup.settings());
    const Pair<WayOfWorking> ways{wayWithoutTheProgramme(now, promised), now};
    progress.isWayChanged =
        promised.before == promised.after ||
        (now.batching == promised.after.batching && now.routing == promised.after.routing &&
         now.zonePicking == promised.after.zonePicking);

    std::vector<MoveProgress> moves;
    Pair<Measurement> measured;
    for (std::size_t number = *first; number <= sheet; ++number) {
        std::ranges::copy(scenario.sheets[number]->moves, std::back_inserter(soFar.moves));
        std::ranges::copy(progressOf(number, scenario, *setup.floor), std::back_inserter(moves));
        if (const OrderRange orders = ordersUnder(number, scenario); orders.size() > 0) {
            const PicksSince picks(soFar, moves, orders, setup);
            progress.isAsPicked = progress.isAsPicked || picks.nameLocations();
            for (const ComparedRun run : bothRuns) {
                append(picks.measured(run, ways[run], Periods::even({0, orders.size()}, sample), stop),
                       measured[run]);
            }
        }
    }
    progress.saved = savingBetween(measured.baseline, measured.policy);
    if (const Timestamp last = scenario.sheets[sheet]->lastOrderTime.value_or(0);
        promised.topUps.areMade() && hasRealDate(last)) {
        progress.nextTopUp = calendarDay(last + (promised.topUps.everyDays + 1) * secondsPerDay);
    }
    return progress;
}

} // namespace reslot
