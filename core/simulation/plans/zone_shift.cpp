#include "core/simulation/plans/zone_shift.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/rules/crew_settings.h"
#include "core/model/rules/facings.h"

namespace reslot {

ZoneShift ZoneShift::between(const Stock& today, const Stock& planned, const Setup& setup) {
    if (!setup.zoned) {
        return {};
    }
    std::vector<Zone> zones;
    for (PickZoneId zone = 0; zone < setup.pickZones.names.size(); ++zone) {
        zones.push_back({zone});
    }
    const IdVector<SkuId, int> picks =
        countPicks(*setup.orders, 0, setup.orders->size(), today.skus().size());
    for (const ComparedRun side : bothRuns) {
        for (const SkuId sku : today.skus()) {
            for (const Face& face : facesOf(sku, side == ComparedRun::Policy ? planned : today,
                                            setup.rules.fitIfAny(), setup.shares())) {
                zones[setup.pickZones.ofSlot[face.slot()]].picks[side] += face.share * picks[sku];
            }
        }
    }
    std::erase_if(zones, [](const Zone& zone) { return zone.picks.baseline + zone.picks.policy == 0; });
    return {std::move(zones)};
}

std::optional<std::string> ZoneShift::inWords(const Setup& setup) const {
    constexpr double noticeable = 5;
    constexpr std::size_t mostNamed = 6;
    const auto percentOf = [](const Zone& zone) {
        return 100 * (zone.picks.policy - zone.picks.baseline) / std::max(zone.picks.baseline, 1.0);
    };
    std::vector<Zone> changed;
    std::ranges::copy_if(zones, std::back_inserter(changed),
                         [&](const Zone& zone) { return std::abs(percentOf(zone)) >= noticeable; });
    if (changed.empty()) {
        return std::nullopt;
    }
    std::ranges::stable_sort(changed, std::greater(), percentOf);
    std::string parts;
    for (const Zone& zone : std::span(changed).first(std::min(changed.size(), mostNamed))) {
        const std::string name = setup.pickZones.labelOf(zone.id);
        parts += parts.empty() ? "" : ", ";
        if (zone.picks.baseline == 0) {
            parts += say("%1 gets its first picks", name);
        } else {
            parts += percentOf(zone) > 0 ? say("%1 gets %2 % more picks", name, fixed(percentOf(zone), 0))
                                         : say("%1 gets %2 % fewer picks", name, fixed(-percentOf(zone), 0));
        }
    }
    const bool areLimited =
        setup.floor->zoning() != nullptr && !setup.settings()[setting::zonePickers].empty();
    return say("This shifts work between the zones: %1.", parts) +
           (areLimited ? ""
                       : ' ' + say("If each zone has its own pickers, set the zone picking and give their "
                                   "numbers (zone_pickers). No zone then gets more than they can do."));
}

} // namespace reslot
