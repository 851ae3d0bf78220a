#include "core/scenario/floor_edits.h"

#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/rules/rule_settings.h"
#include "core/scenario/slot_types.h"

#include <set>

namespace reslot {
namespace {

/// Dragging is no more exact than this.
Metres toTenCentimetres(Metres length, Metres least) {
    return std::clamp<Metres>(std::round(length.value() * 10) / 10, least, 1000.0);
}

} // namespace

Settings withBlockingToggled(const Setup& setup, std::span<const SlotId> slotsChosen) {
    const Floor& floor = *setup.floor;
    const bool freeing =
        std::ranges::all_of(slotsChosen, [&](SlotId slot) { return setup.rules.of(slot).isBlocked; });
    std::string list;
    const auto add = [&](std::string_view code) { list += message(list.empty() ? "" : ", ", code); };
    for (const std::string_view part : partsOf(setup.settings()[setting::blocked])) {
        const auto covers = [&](SlotId slot) {
            return floor.has(slot) && (floor.find(part) == slot || matches(part, floor.codeOf(slot)));
        };
        if (!freeing || std::ranges::none_of(slotsChosen, covers)) {
            add(part);
            continue;
        }
        // A pattern that also covers other slots is spelt out.
        for (const SlotId slot :
             part.find('*') == std::string_view::npos ? IdRange<SlotId>(0) : floor.allSlots()) {
            if (covers(slot) && std::ranges::count(slotsChosen, slot) == 0) {
                add(floor.codeOf(slot));
            }
        }
    }
    for (const SlotId slot : slotsChosen) {
        if (!setup.rules.of(slot).isBlocked) {
            add(floor.codeOf(slot));
        }
    }
    return Settings().set(setting::blocked, list);
}

Settings withPinToggled(const Settings& settings, std::string_view sku) {
    std::string entry(sku);
    std::ranges::replace(entry, ',', '*'); // A comma would end the entry.
    std::vector<std::string_view> entries = partsOf(settings[setting::pinned]);
    if (std::erase(entries, entry) == 0) {
        entries.emplace_back(entry);
    }
    std::string list;
    for (const std::string_view one : entries) {
        list += message(list.empty() ? "" : ", ", one);
    }
    return Settings().set(setting::pinned, list);
}

Settings withTypePainted(const Setup& setup, std::span<const SlotId> slotsChosen, std::string_view type) {
    const std::set<SlotId> chosen(slotsChosen.begin(), slotsChosen.end());
    std::string list;
    for (const std::string_view entry : partsOf(setup.settings()[setting::slotTypes])) {
        if (!chosen.contains(setup.floor->find(TypeAssignment::from(entry).where).value_or(noSlot))) {
            list += message(list.empty() ? "" : ", ", entry);
        }
    }
    for (const SlotId slot : chosen) {
        list += message(list.empty() ? "" : ", ", type, "=", setup.floor->codeOf(slot));
    }
    return Settings().set(setting::slotTypes, list);
}

int crossAisleNearest(const Floor& floor, Metres y) {
    int nearest = 0;
    while (nearest < floor.blockCount() &&
           y > (floor.grid().crossAisleY(nearest) + floor.grid().crossAisleY(nearest + 1)) / 2) {
        ++nearest;
    }
    return nearest;
}

Settings withDepotNear(const Floor& floor, Point point) {
    return Settings()
        .set(setting::depotAisle, floor.grid().aisleNearest(point.x) + 1)
        .set(setting::depotCrossAisle, crossAisleNearest(floor, point.y));
}

Settings withAisleShifted(const Floor& floor, int aisle, Metres by) {
    std::vector<Metres> gaps;
    for (int next = 1; next < floor.aisleCount(); ++next) {
        const Metres gap = floor.grid().aisleX(next) - floor.grid().aisleX(next - 1);
        // The first aisle has no gap before it, so moving it changes the one behind.
        gaps.push_back(next == std::max(aisle, 1) ? toTenCentimetres(gap + (aisle == 0 ? -by : by), 0.5)
                                                  : std::max<Metres>(gap, setting::aisleGaps.least));
    }
    return Settings().set(setting::aisleGaps, toText(gaps));
}

Settings withCrossAisleWidened(const Floor& floor, int crossAisle, Metres by) {
    std::vector<Metres> widths = floor.layout().crossAisleWidths;
    widths.resize(floor.blockCount() + 1);
    widths[crossAisle] = toTenCentimetres(floor.grid().crossAisleWidth(crossAisle) + by, 0.1);
    return Settings().set(setting::crossAisleWidths, toText(widths));
}

Settings withAisleEndingNear(const Floor& floor, Point point) {
    const int aisle = floor.grid().aisleNearest(point.x);
    const auto offBy = [&](int bay) {
        return magnitude(floor.pointOf(floor.slotAt({aisle, bay})).y - point.y);
    };
    int last = 0;
    for (int bay = 1; bay < floor.baysPerAisle(); ++bay) {
        if (offBy(bay) < offBy(last)) {
            last = bay;
        }
    }
    std::vector<double> bays(floor.layout().aisleBays.begin(), floor.layout().aisleBays.end());
    bays.resize(floor.aisleCount());
    bays[aisle] = bays[aisle] == last + 1 || last + 1 == floor.baysPerAisle() ? 0 : last + 1;
    return Settings().set(setting::aisleBays,
                          std::ranges::count(bays, 0) == std::ssize(bays) ? "" : toText(bays));
}

} // namespace reslot
