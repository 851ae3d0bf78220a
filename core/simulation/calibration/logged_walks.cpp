#include "core/simulation/calibration/logged_walks.h"

#include "core/base/estimate.h"
#include "core/methods/routing/passings.h"
#include "core/scenario/moves_made.h"

#include <algorithm>
#include <functional>

namespace reslot {
namespace {

/// One tour along a route.
struct Progress {
    /// To each pick, and last to the end.
    std::vector<Metres> legs;
    std::size_t steps = 0;
    std::size_t stepsInSequence = 0;
};

Progress progressAlong(const Route& route, std::span<const SpotId> spots, const Floor& floor) {
    const Passings passings(floor, route);
    Progress progress;
    Metres walked = 0;
    // A rule that passes a shelf twice must not get two chances to fit. Pickers pick on the way in, or else
    // on the way out.
    std::size_t onTheWayIn = 0;
    std::size_t onTheWayOut = 0;
    Passing before;
    for (std::size_t pick = 0; pick < spots.size(); ++pick) {
        const Passing passing = passings.at(spots[pick]).value_or(Passing());
        const Metres here = passing.first >= walked ? passing.first : passing.last;
        const bool isAhead = here >= walked;
        progress.legs.push_back(isAhead ? here - walked : floor.distance(spots[pick - 1], spots[pick]));
        walked = isAhead ? here : passing.first;
        if (pick > 0 && spots[pick] != spots[pick - 1]) {
            ++progress.steps;
            onTheWayIn += passing.first >= before.first ? 1 : 0;
            onTheWayOut += passing.last >= before.last ? 1 : 0;
        }
        before = passing;
    }
    progress.stepsInSequence = std::max(onTheWayIn, onTheWayOut);
    progress.legs.push_back(route.length - walked);
    return progress;
}

/// A line that was picked in several goes is shared out evenly.
double unitsOf(const PickLog::Entry& pick, const OrderSource& source) {
    const OrderLines lines = source.orders.lines(pick.order);
    const auto line = std::ranges::find(lines, pick.sku, &OrderLine::sku);
    const auto goes =
        std::ranges::count(source.log->entriesOf(pick.order, pick.order + 1), pick.sku, &PickLog::Entry::sku);
    return line == lines.end() ? 1 : line->units / static_cast<double>(goes);
}

bool tellsOnlyMinutes(std::span<const LoggedWalk> walks) {
    return std::ranges::all_of(walks, [](const LoggedWalk& walk) {
        return std::ranges::all_of(walk.times, [](Timestamp time) { return time % 60 == 0; });
    });
}

Seconds timeFrom(Timestamp earlier, Timestamp later) {
    return static_cast<double>(later - earlier);
}

/// How far each time between two tours is from the usual, once the walk by way of a depot is taken off.
std::vector<double> errorsWithDepotAt(Point depot, std::span<const LoggedWalk> walks, MetresPerSecond speed,
                                      const Floor& floor) {
    // Beyond this it is a break, wherever the depot is.
    const Seconds cap =
        2 * (floor.grid().aisleX(floor.aisleCount() - 1) + floor.grid().crossAisleY(floor.blockCount())) /
        speed;
    const auto walkTo = [&](SlotId slot) {
        return shortestWalk(floor.aislePointOf(floor.spotOf(slot)), depot);
    };
    std::vector<double> rests;
    for (std::size_t at = 1; at < walks.size(); ++at) {
        if (walks[at].followsOn) {
            const Metres length = walkTo(walks[at - 1].slots.back()) + walkTo(walks[at].slots.front());
            rests.push_back(
                (timeFrom(walks[at - 1].times.back(), walks[at].times.front()) - length / speed).value());
        }
    }
    std::vector<double> sorted = rests;
    std::ranges::sort(sorted);
    for (double& rest : rests) {
        rest = std::min(std::abs(rest - sorted[sorted.size() / 2]), cap.value());
    }
    return rests;
}

} // namespace

std::vector<LoggedWalk> walksIn(const OrderSource& source, const Floor& floor) {
    const PickLog& log = *source.log;
    constexpr Timestamp longestBreak = 7200;
    const std::vector<SlotId> slots = slotsOfLog(log, floor);
    std::vector<LoggedWalk> walks;
    bool wasKept = false;
    for (const LoggedTour& tour : toursIn(log)) {
        LoggedWalk walk{log.stamps[tour.front()].picker, {}, {}};
        for (const std::uint32_t pick : tour) {
            const std::uint32_t location = log.entries[pick].location;
            walk.slots.push_back(location == PickLog::noLocation ? noSlot : slots[location]);
            walk.times.push_back(log.stamps[pick].time);
            walk.units.push_back(unitsOf(log.entries[pick], source));
            walk.orders.push_back(log.entries[pick].order);
        }
        walk.followsOn = wasKept && walk.picker != PickLog::unnamed && walks.back().picker == walk.picker &&
                         walk.times.front() - walks.back().times.back() < longestBreak;
        wasKept = std::ranges::count(walk.slots, noSlot) == 0;
        if (wasKept) {
            walks.push_back(std::move(walk));
        }
    }
    return walks;
}

RuledWalks walkedBy(Routing rule, std::span<const LoggedWalk> walks, const Floor& floor) {
    const std::unique_ptr<Router> router = forSearching(makeRouter(rule, floor));
    const bool isByTours = tellsOnlyMinutes(walks);
    RuledWalks ruled;
    std::size_t steps = 0;
    std::size_t stepsInSequence = 0;
    Metres wayBack = 0;
    for (std::size_t at = 0; at < walks.size(); ++at) {
        const std::vector<Timestamp>& times = walks[at].times;
        std::vector<SpotId> spots;
        std::ranges::transform(walks[at].slots, std::back_inserter(spots),
                               [&](SlotId slot) { return floor.spotOf(slot); });
        const Route route = router->route(spots);
        const Progress progress = std::ranges::max(
            progressAlong(route, spots, floor),
            progressAlong(route.walked(Direction::Backward), spots, floor), {}, &Progress::stepsInSequence);
        steps += progress.steps;
        stepsInSequence += progress.stepsInSequence;
        for (std::size_t pick = 1; pick < spots.size(); ++pick) {
            const TimedLeg leg{timeFrom(times[pick - 1], times[pick]), progress.legs[pick], 1,
                               walks[at].units[pick]};
            if (isByTours && pick > 1) {
                TimedLeg& whole = ruled.withinTours.back();
                whole = {whole.time + leg.time, whole.length + leg.length, whole.picks + 1,
                         whole.units + leg.units};
            } else {
                ruled.withinTours.push_back(leg);
            }
        }
        if (at > 0 && walks[at].followsOn) {
            ruled.betweenTours.push_back({timeFrom(walks[at - 1].times.back(), times.front()),
                                          wayBack + progress.legs.front(), 1, walks[at].units.front()});
        }
        wayBack = progress.legs.back();
    }
    ruled.shareInSequence =
        steps == 0 ? 1 : static_cast<double>(stepsInSequence) / static_cast<double>(steps);
    return ruled;
}

std::optional<std::pair<int, int>> betterDepotFor(std::span<const LoggedWalk> walks, MetresPerSecond speed,
                                                  const Floor& floor) {
    constexpr int mostAislesTried = 60;
    constexpr std::size_t fewestToTell = 20;
    // The best of many places leads by chance alone.
    constexpr double marginsToLeadBy = 2;
    const std::vector<double> today = errorsWithDepotAt(floor.depot(), walks, speed, floor);
    std::optional<std::pair<int, int>> best;
    double greatestLead = 0;
    for (int crossAisle = 0; crossAisle <= floor.blockCount() && today.size() >= fewestToTell; ++crossAisle) {
        for (int aisle = 0; aisle < floor.aisleCount(); aisle += floor.aisleCount() / mostAislesTried + 1) {
            std::vector<double> leads = errorsWithDepotAt(
                {floor.grid().aisleX(aisle), floor.grid().crossAisleY(crossAisle)}, walks, speed, floor);
            std::ranges::transform(today, leads, leads.begin(), std::minus());
            if (const Estimate lead = estimateFrom(leads);
                lead.mean > std::max(marginsToLeadBy * lead.margin + 1e-6, greatestLead)) {
                greatestLead = lead.mean;
                best = {aisle, crossAisle};
            }
        }
    }
    return best;
}

} // namespace reslot
