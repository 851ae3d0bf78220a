#include "core/scenario/proposal.h"

#include "core/model/errors.h"
#include "core/model/location_code.h"
#include "core/model/text.h"
#include "core/scenario/stock_settings.h"
#include "core/settings/floor_settings.h"
#include "core/settings/run_settings.h"

#include <map>

namespace reslot {
namespace {

void resetFloor(Settings& settings) {
    for (const Setting* floorSetting : floorSettings()) {
        settings.reset(*floorSetting);
    }
}

/// Shelving at hand height, a little wider than it is deep, with a fifth of the slots free to move into.
void fitFloorToSkus(Settings& settings, std::size_t skuCount) {
    resetFloor(settings);
    const double slotCount = std::max(1.25 * static_cast<double>(skuCount), 24.0);
    const double levels = std::clamp(std::round(std::sqrt(slotCount) / 12), 1.0, 5.0);
    const double baysPerAisle = settings[setting::aislePitch] / settings[setting::bayWidth] / 1.2;
    const double aisles = std::max(2.0, std::round(std::sqrt(slotCount / (2 * levels * baysPerAisle))));
    settings.set(setting::levels, levels)
        .set(setting::aisles, aisles)
        .set(setting::bays, std::ceil(slotCount / (2 * levels * aisles)));
}

std::size_t skuCountOf(const Scenario& scenario) {
    const Catalog& ordered = scenario.orders->orders.catalog();
    std::size_t count = ordered.size();
    for (const SkuId sku : IdRange<SkuId>(scenario.items ? scenario.items->catalog.size() : 0)) {
        count += ordered.find(scenario.items->catalog.key(sku)) ? 0 : 1;
    }
    return count;
}

void fitFloorToSlots(Settings& settings, const SlotList& list) {
    resetFloor(settings);
    Location farthest;
    std::map<std::string, int> rowsPerSlot;
    int mostRows = 1;
    for (const SlotList::Row& row : list.rows) {
        farthest.aisle = std::max(farthest.aisle, row.location.aisle);
        farthest.bay = std::max(farthest.bay, row.location.bay);
        farthest.level = std::max(farthest.level, row.location.level);
        mostRows = std::max(mostRows, ++rowsPerSlot[locationCode(row.location)]);
    }
    try {
        settings.set(setting::aisles, farthest.aisle + 1)
            .set(setting::bays, farthest.bay + 1)
            .set(setting::levels, farthest.level + 1)
            .set(setting::skusPerSlot, mostRows);
    } catch (const InputError& error) {
        throw InputError(message(list.fileName, ": no floor can have all these locations. ", error.what()));
    }
}

} // namespace

Scenario withOrders(Scenario scenario, std::shared_ptr<const OrderSource> orders) {
    if (!scenario
             .orders) { // Stock levels that suit generated orders of one unit a line would starve real ones.
        scenario.settings.reset(setting::startingUnits);
    }
    scenario.plans = {};
    scenario.orders = std::move(orders);
    const Orders& loaded = scenario.orders->orders;
    scenario.settings.reset(setting::warmup);
    if (!scenario.slotSource) {
        scenario.settings.set(setting::warmup, static_cast<int>(loaded.size() / 4));
        scenario.settings.reset(setting::startingSlots);
        if (!scenario.ownFloor) {
            fitFloorToSkus(scenario.settings, skuCountOf(scenario));
        }
    }
    return scenario;
}

Scenario withSlots(Scenario scenario, std::shared_ptr<const SlotSource> slotSource) {
    scenario.plans = {};
    scenario.slotSource = std::move(slotSource);
    if (!scenario.ownFloor) {
        fitFloorToSlots(scenario.settings, scenario.slotSource->list);
    }
    return scenario;
}

Scenario withItems(Scenario scenario, std::shared_ptr<const ItemSource> items) {
    scenario.items = std::move(items);
    if (scenario.orders && !scenario.slotSource && !scenario.ownFloor) {
        fitFloorToSkus(scenario.settings, skuCountOf(scenario));
    }
    return scenario;
}

Scenario withoutPlans(Scenario scenario) {
    scenario.plans = {};
    return scenario;
}

Scenario withSettings(Scenario scenario, const Settings& changes) {
    scenario.settings.overrideWith(changes);
    const auto isChanged = [&](const Setting* setting) { return changes.isGiven(*setting); };
    scenario.ownFloor =
        scenario.ownFloor || (scenario.orders && std::ranges::any_of(floorSettings(), isChanged));
    return scenario;
}

Scenario withFloor(Scenario scenario, const Settings& floor) {
    resetFloor(scenario.settings);
    scenario.settings.overrideWith(floor);
    scenario.ownFloor = true;
    return scenario;
}

} // namespace reslot
