#include "core/scenario/pick_zones.h"

#include "core/base/natural_order.h"
#include "core/base/text.h"
#include "core/scenario/scenario_building.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {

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

    std::map<std::string_view, std::uint32_t> numbers;
    for (const SlotId slot : floor.allSlots()) {
        if (floor.has(slot)) {
            numbers.emplace(named[slot], 0);
        }
    }
    PickZones zones{{}, IdVector<SlotId, std::uint32_t>(named.size())};
    if (numbers.empty() || numbers.rbegin()->first.empty()) {
        return zones;
    }
    std::ranges::for_each(numbers, [&](const auto& entry) { zones.names.emplace_back(entry.first); });
    std::ranges::sort(zones.names, comesNaturallyBefore);
    for (std::uint32_t zone = 0; zone < zones.names.size(); ++zone) {
        numbers[zones.names[zone]] = zone;
    }
    for (const SlotId slot : floor.allSlots()) {
        zones.ofSlot[slot] = floor.has(slot) ? numbers[named[slot]] : 0;
    }
    return zones;
}

} // namespace reslot
