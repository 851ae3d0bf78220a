#include "core/scenario/scenario_zones.h"

#include "core/base/errors.h"
#include "core/base/natural_order.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/building/building.h"
#include "core/model/rules/crew_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/scenario_building.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {

namespace {

void nameZonesByAisles(const Settings& settings, const Floor& floor,
                       IdVector<SlotId, std::string_view>& named) {
    for (const auto& [zone, aisles] : namedValuesIn(settings, setting::zoneAisles, "North=1..6")) {
        const std::size_t dots = aisles.find("..");
        const std::string first = naturalKeyOf(trimmed(aisles.substr(0, dots)));
        const std::string last =
            dots == std::string_view::npos ? first : naturalKeyOf(trimmed(aisles.substr(dots + 2)));
        bool isFound = false;
        for (const LaneId lane : floor.lanes()) {
            if (const std::string aisle = naturalKeyOf(floor.aisleName(floor.aisleOf(lane)));
                aisle >= first && aisle <= last) {
                isFound = true;
                std::ranges::for_each(floor.slotsOf(lane).toVector(),
                                      [&, zone = zone](SlotId slot) { named[slot] = zone; });
            }
        }
        if (!isFound) {
            throw InputError(say("%1: there is no aisle %2. The first is called %3.",
                                 setting::zoneAisles.fullName(), inQuotes(aisles),
                                 inQuotes(floor.aisleName(0))));
        }
    }
}

/// Where on the plan each zone has a bench of its own.
std::map<PickZoneId, Point> benchesOf(const Settings& settings, const Floor& floor, const PickZones& zones,
                                      std::vector<std::string>& notes) {
    std::map<PickZoneId, Point> benches;
    const auto add = [&](std::string_view name, Point bench) {
        if (const std::optional<PickZoneId> zone = zones.find(name)) {
            benches[*zone] = bench;
        } else {
            notes.push_back(say("A bench is for the zone %1, but no location is in a zone of that name.",
                                inQuotes(name)));
        }
    };
    for (const Part& one : floor.isGrid() ? std::span<const Part>() : floor.site()->building->parts) {
        if (const auto* bench = one.as<part::Bench>()) {
            std::ranges::for_each(bench->zones, [&](const std::string& name) {
                add(name, floor.site()->onPlan({one.points.front(), one.storey}));
            });
        }
    }
    for (const auto& [name, location] : namedValuesIn(settings, setting::zoneBenches, "South=09-01-L1")) {
        const std::optional<SlotId> slot = floor.find(location);
        if (!slot) {
            throw InputError(say("%1: location %2 is not on the floor.", setting::zoneBenches.fullName(),
                                 inQuotes(location)));
        }
        add(name, floor.pointOf(*slot));
    }
    return benches;
}

/// Returns the bench's place among the floors.
std::size_t addBench(Point bench, PickZoneId zone, ZonedFloor& zoned) {
    auto floor = std::make_shared<const Floor>(zoned.whole().withDepotAt(bench));
    if (!std::isfinite(floor->distanceFromDepot(SlotId{0}).value())) {
        throw InputError(say("No way leads from the bench of the zone %1 to the racks and back.",
                             inQuotes(zoned.zones.labelOf(zone))));
    }
    const auto same = std::find_if(zoned.floors.begin() + 1, zoned.floors.end(),
                                   [&](const auto& other) { return other->depot() == floor->depot(); });
    const std::size_t place = same - zoned.floors.begin();
    if (same == zoned.floors.end()) {
        zoned.floors.push_back(std::move(floor));
    }
    return place;
}

} // namespace

PickZones pickZonesOf(const Scenario& scenario, const Floor& floor) {
    std::set<std::string> classes;
    if (scenario.items) {
        std::ranges::for_each(scenario.items->items,
                              [&](const Item& item) { classes.insert(lowerCase(item.itemClass)); });
    }
    IdVector<SlotId, std::string_view> named(floor.allSlots().size());
    const LocationList* list = knownLocationsOf(scenario);
    for (const LocationList::Row& row :
         list != nullptr ? std::span(list->rows) : std::span<const LocationList::Row>()) {
        const bool isClass = classes.contains(lowerCase(row.zone));
        if (const std::optional<SlotId> slot = floor.find(row.code)) {
            named[*slot] = isClass || !row.pickZone.empty() ? row.pickZone : row.zone;
        }
    }
    for (const OwnLocation& own : floor.layout().ownLocations) {
        if (!own.zone.empty()) {
            named[floor.slotAt(own.location)] = own.zone;
        }
    }

    nameZonesByAisles(scenario.settings, floor, named);

    std::map<std::string_view, std::uint32_t> numbers;
    std::map<std::string_view, Metres> nearest;
    for (const SlotId slot : floor.allSlots()) {
        if (floor.has(slot)) {
            numbers.emplace(named[slot], 0);
            Metres& least = nearest.try_emplace(named[slot], floor.distanceFromDepot(slot)).first->second;
            least = std::min(least, floor.distanceFromDepot(slot));
        }
    }
    PickZones zones{{}, IdVector<SlotId, std::uint32_t>(named.size())};
    if (numbers.empty() || numbers.rbegin()->first.empty()) {
        return zones;
    }
    std::ranges::for_each(numbers, [&](const auto& entry) { zones.names.emplace_back(entry.first); });
    std::ranges::sort(zones.names, comesNaturallyBefore);
    std::ranges::stable_sort(zones.names, {}, [&](const std::string& name) { return nearest.at(name); });
    for (std::uint32_t zone = 0; zone < zones.names.size(); ++zone) {
        numbers[zones.names[zone]] = zone;
    }
    for (const SlotId slot : floor.allSlots()) {
        zones.ofSlot[slot] = floor.has(slot) ? numbers[named[slot]] : 0;
    }
    return zones;
}

std::shared_ptr<const ZonedFloor> zonedFloorOf(const Scenario& scenario,
                                               const std::shared_ptr<const Floor>& floor,
                                               const PickZones& zones, std::vector<std::string>& notes) {
    if (zones.names.size() < 2) {
        return nullptr;
    }
    ZonedFloor zoned{zones,
                     {floor},
                     std::vector<std::size_t>(zones.names.size()),
                     IdVector<SpotId, PickZoneId>(floor->spots().size())};
    std::set<PickZoneId> withPickSlots;
    // Backwards, so that the first slot of a spot has the last word.
    for (std::size_t index = floor->allSlots().size(); index-- > 0;) {
        const auto slot = idAt<SlotId>(index);
        if (floor->has(slot) && !floor->isReserve(slot)) {
            withPickSlots.insert(zoned.ofSpot[floor->spotOf(slot)] = zones.ofSlot[slot]);
        }
    }
    if (withPickSlots.size() < 2) {
        return nullptr;
    }
    const Settings& settings = scenario.settings;
    for (const auto& [zone, bench] : benchesOf(settings, *floor, zones, notes)) {
        zoned.floorOfZone[zone] = addBench(bench, zone, zoned);
    }
    if (splitsByZone(settings[setting::zonePicking])) {
        zoned.perTour = settings[setting::depotSeconds] * settings[setting::walkingSpeed];
    }
    return std::make_shared<const ZonedFloor>(std::move(zoned));
}

} // namespace reslot
