#include "core/simulation/calibration/logged_zones.h"

#include "core/base/natural_order.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/rules/crew_settings.h"
#include "core/scenario/scenario_zones.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace reslot {

namespace {

/// The zone that most of its picks are in.
PickZoneId zoneOf(const LoggedWalk& walk, const PickZones& zones) {
    std::map<PickZoneId, int> picks;
    std::ranges::for_each(walk.slots, [&](SlotId slot) { ++picks[zones.ofSlot[slot]]; });
    return std::ranges::max_element(picks, {}, [](const auto& entry) { return entry.second; })->first;
}

bool keepTo(const PickZones& zones, std::span<const LoggedWalk> walks) {
    constexpr double mostToursThatStray = 0.05;
    constexpr double fewestOrdersSplit = 0.05;
    double straying = 0;
    std::map<std::uint32_t, std::set<PickZoneId>> zonesOfOrders;
    for (const LoggedWalk& walk : walks) {
        const PickZoneId zone = zoneOf(walk, zones);
        straying +=
            std::ranges::any_of(walk.slots, [&](SlotId slot) { return zones.ofSlot[slot] != zone; }) ? 1 : 0;
        std::ranges::for_each(walk.orders, [&](std::uint32_t order) { zonesOfOrders[order].insert(zone); });
    }
    const auto split =
        std::ranges::count_if(zonesOfOrders, [](const auto& entry) { return entry.second.size() > 1; });
    return straying <= mostToursThatStray * static_cast<double>(walks.size()) &&
           static_cast<double>(split) >= fewestOrdersSplit * static_cast<double>(zonesOfOrders.size());
}

/// Each once, in their natural order.
std::vector<std::string> aisleNamesOf(const Floor& floor) {
    std::vector<std::string> aisles(floor.aisleCount());
    for (int aisle = 0; aisle < floor.aisleCount(); ++aisle) {
        aisles[aisle] = floor.aisleName(aisle);
    }
    std::ranges::sort(aisles, comesNaturallyBefore);
    aisles.erase(std::unique(aisles.begin(), aisles.end()), aisles.end());
    return aisles;
}

/// A value for `zone_aisles`. Two aisles are in one zone if more than a few tours go from the one to the
/// other.
std::string aislesThatToursJoin(std::span<const LoggedWalk> walks, const Floor& floor) {
    constexpr double rarely = 0.02;
    const std::vector<std::string> aisles = aisleNamesOf(floor);
    IdVector<LaneId, std::size_t> aisleOf;
    for (const LaneId lane : floor.lanes()) {
        aisleOf.append(std::ranges::find(aisles, floor.aisleName(floor.aisleOf(lane))) - aisles.begin());
    }
    std::map<std::pair<std::size_t, std::size_t>, double> steps;
    std::vector<double> stepsAt(aisles.size());
    std::vector<bool> isPicked(aisles.size());
    for (const LoggedWalk& walk : walks) {
        for (std::size_t pick = 0; pick < walk.slots.size(); ++pick) {
            const std::size_t here = aisleOf[floor.laneOf(walk.slots[pick])];
            isPicked[here] = true;
            if (const std::size_t before =
                    aisleOf[floor.laneOf(walk.slots[pick - std::min<std::size_t>(pick, 1)])];
                before != here) {
                ++steps[std::minmax(before, here)];
                ++stepsAt[before];
                ++stepsAt[here];
            }
        }
    }
    std::vector<std::size_t> groups(aisles.size());
    std::iota(groups.begin(), groups.end(), 0);
    const auto join = [&groups](std::size_t one, std::size_t other) {
        std::ranges::replace(groups, std::size_t{std::max(groups[one], groups[other])},
                             std::size_t{std::min(groups[one], groups[other])});
    };
    for (const auto& [between, count] : steps) {
        if (count > rarely * std::min(stepsAt[between.first], stepsAt[between.second])) {
            join(between.first, between.second);
        }
    }
    const std::size_t firstPicked = std::find(isPicked.begin(), isPicked.end(), true) - isPicked.begin();
    // An aisle with no pick goes with the one before it, or the first with the next.
    for (std::size_t aisle = 0; aisle < aisles.size(); ++aisle) {
        if (!isPicked[aisle]) {
            join(aisle, aisle < firstPicked ? std::min(aisle + 1, aisles.size() - 1) : aisle - 1);
        }
    }

    std::map<std::size_t, std::size_t> numbers;
    std::string text;
    for (std::size_t first = 0, end = 0; first < aisles.size(); first = end) {
        while (end < aisles.size() && groups[end] == groups[first]) {
            ++end;
        }
        const std::size_t number = numbers.emplace(groups[first], numbers.size() + 1).first->second;
        text += message(text.empty() ? "" : ",", "Z", number, "=", aisles[first],
                        end - first > 1 ? ".." + aisles[end - 1] : "");
    }
    return numbers.size() > 1 ? text : std::string();
}

/// A value for `zone_pickers`: on a busy day, how many work in each zone in its busiest hour. Empty if the
/// log names no pickers.
std::string crewsIn(const PickZones& zones, std::span<const LoggedWalk> walks) {
    constexpr Timestamp hour = 3600;
    std::map<std::pair<PickZoneId, Timestamp>, std::set<std::uint32_t>> atWork;
    for (const LoggedWalk& walk : walks) {
        if (walk.picker != PickLog::unnamed) {
            atWork[{zoneOf(walk, zones), walk.times.front() / hour}].insert(walk.picker);
        }
    }
    std::map<PickZoneId, std::map<Timestamp, std::size_t>> mostByDay;
    for (const auto& [when, pickers] : atWork) {
        std::size_t& most = mostByDay[when.first][when.second * hour / secondsPerDay];
        most = std::max(most, pickers.size());
    }
    std::string text;
    for (const auto& [zone, days] : mostByDay) {
        std::vector<std::size_t> counts;
        std::ranges::transform(days, std::back_inserter(counts), [](const auto& day) { return day.second; });
        std::ranges::sort(counts);
        text += message(text.empty() ? "" : ",", zones.labelOf(zone), "=", counts[counts.size() * 9 / 10]);
    }
    return text;
}

/// From the last pick of one tour to the first of the same picker's next.
struct Change {
    SpotId from{};
    SpotId to{};
    TimedLeg leg;
};

template <class WalkOf>
std::vector<TimedLeg> legsOf(std::span<const Change> changes, const WalkOf& walkOf) {
    std::vector<TimedLeg> legs;
    for (const Change& change : changes) {
        legs.push_back(change.leg);
        legs.back().length = walkOf(change);
    }
    return legs;
}

/// The end of one of the zone's lanes by which those changes are shortest. Of several that are about as good,
/// the nearest to the depot.
SlotId likeliestBench(PickZoneId zone, std::span<const Change> changes, const Floor& floor) {
    constexpr Metres aboutAsGood = 1;
    const ZonedFloor& zoned = *floor.zoning();
    std::vector<std::pair<Metres, SlotId>> places;
    for (const SlotId slot : floor.allSlots()) {
        const SpotId spot = floor.spotOf(slot);
        const IdRange<SpotId> spots = floor.spotsOf(floor.laneOf(spot));
        const bool isNew = places.empty() || floor.spotOf(places.back().second) != spot;
        if (floor.has(slot) && isNew && zoned.zones.ofSlot[slot] == zone &&
            (spot == spots[0] || spot == spots[spots.size() - 1])) {
            Metres walk = 0;
            std::ranges::for_each(changes, [&](const Change& change) {
                walk += floor.distance(change.from, spot) + floor.distance(spot, change.to);
            });
            places.emplace_back(walk / static_cast<double>(changes.size()), slot);
        }
    }
    if (places.empty()) {
        return noSlot;
    }
    const Metres least = std::ranges::min(places).first;
    return std::ranges::min(places, {},
                            [&](const auto& place) {
                                return std::pair(place.first > least + aboutAsGood,
                                                 zoned.whole().distanceFromDepot(place.second));
                            })
        .second;
}

} // namespace

Settings zonePickingIn(std::span<const LoggedWalk> walks, const Setup& setup) {
    Settings found;
    PickZones zones = setup.pickZones;
    if (!setup.zoned || !keepTo(zones, walks)) {
        Scenario byAisles = setup.scenario;
        found.set(setting::zoneAisles, aislesThatToursJoin(walks, *setup.floor));
        byAisles.settings.overrideWith(found);
        zones = pickZonesOf(byAisles, *setup.floor);
        if (found[setting::zoneAisles].empty() || !keepTo(zones, walks)) {
            return {};
        }
    }
    // The log does not tell whether carts are passed on, and the user may have said so.
    const ZonePicking given = setup.settings()[setting::zonePicking];
    return found.set(setting::zonePicking, splitsByZone(given) ? given : ZonePicking::Parallel)
        .set(setting::zonePickers, crewsIn(zones, walks));
}

std::string benchesIn(std::span<const LoggedWalk> walks, const PaceFit& pace, const Floor& floor) {
    constexpr std::size_t fewestToTell = 20;
    const ZonedFloor& zoned = *floor.zoning();
    std::map<PickZoneId, std::vector<Change>> changes;
    for (std::size_t at = 1; at < walks.size(); ++at) {
        const LoggedWalk& before = walks[at - 1];
        if (const PickZoneId zone = zoneOf(walks[at], zoned.zones);
            walks[at].followsOn && zoneOf(before, zoned.zones) == zone) {
            changes[zone].push_back({floor.spotOf(before.slots.back()),
                                     floor.spotOf(walks[at].slots.front()),
                                     {static_cast<double>(walks[at].times.front() - before.times.back()), 0,
                                      1, walks[at].units.front()}});
        }
    }
    struct Tried {
        PickZoneId zone;
        SlotId bench;
        Seconds byOwnBench;
        Seconds byTodays;
    };
    std::vector<Tried> tried;
    for (const auto& [zone, some] : changes) {
        const SlotId bench = some.size() >= fewestToTell ? likeliestBench(zone, some, floor) : noSlot;
        if (bench == noSlot) {
            continue;
        }
        const Floor own = zoned.whole().withDepotAt(floor.pointOf(bench));
        const auto restBy = [&, &some = some](const Floor& one) {
            return timeBetweenTours(pace, legsOf(some, [&one](const Change& change) {
                                        return one.toEnd(change.from) + one.fromStart(change.to);
                                    }));
        };
        tried.push_back({zone, bench, restBy(own), restBy(zoned.floorOf(zone))});
    }
    std::string text;
    for (const Tried& one : tried) {
        constexpr Seconds clearly = 15;
        const bool hasOne = zoned.floorOfZone[one.zone] != 0;
        if (!hasOne && one.byTodays + clearly < std::ranges::min(tried, {}, &Tried::byOwnBench).byOwnBench) {
            text +=
                message(text.empty() ? "" : ",", zoned.zones.labelOf(one.zone), "=", floor.codeOf(one.bench));
        }
    }
    return text;
}

} // namespace reslot
