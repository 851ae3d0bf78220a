#include "core/scenario/proposal.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/building/building.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor/location_code.h"
#include "core/model/floor_inference/code_pattern.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/floor_inference/inferred_floor.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/later_orders.h"
#include "core/scenario/scenario_floor.h"
#include "core/scenario/stock_settings.h"

#include <set>
#include <utility>

namespace reslot {
namespace {

void resetFloor(Settings& settings) {
    for (const Setting* floorSetting : floorSettings()) {
        settings.reset(*floorSetting);
    }
    for (const Setting* inferenceSetting : inferenceSettings()) {
        settings.reset(*inferenceSetting);
    }
}

/// Shelving at hand height, a little wider than it is deep, with a fifth of the slots free to move into.
void fitFloorToSkus(Settings& settings, std::size_t skuCount) {
    resetFloor(settings);
    constexpr double slotsPerSku = 1.25;
    constexpr double fewestSlots = 24;
    constexpr double mostLevelsByHand = 5;
    constexpr double widthPerDepth = 1.2;
    // A small floor stays flat, so that its picture shows every slot.
    constexpr double rootOfSlotsPerLevel = 12;
    const double slotCount = std::max(slotsPerSku * static_cast<double>(skuCount), fewestSlots);
    const double levels =
        std::clamp(std::round(std::sqrt(slotCount) / rootOfSlotsPerLevel), 1.0, mostLevelsByHand);
    const double baysPerAisle = settings[setting::aislePitch] / settings[setting::bayWidth] / widthPerDepth;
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

/// For Reslot's own codes. A floor for any others is inferred when the scenario is prepared.
void fitFloorToLocations(Settings& settings, const LocationList& list) {
    Location farthest;
    for (const LocationList::Row& row : list.rows) {
        const Location at = parseLocationCode(row.code).value();
        farthest = {.aisle = std::max(farthest.aisle, at.aisle),
                    .bay = std::max(farthest.bay, at.bay),
                    .level = std::max(farthest.level, at.level)};
    }
    try {
        settings.set(setting::aisles, farthest.aisle + 1)
            .set(setting::bays, farthest.bay + 1)
            .set(setting::levels, farthest.level + 1);
    } catch (const InputError& error) {
        throw InputError(say("%1: no floor can have all these locations. %2", list.fileName, error.what()));
    }
}

/// The depot, the spacing and the rest that the user has put right hold for as long as the locations are
/// those of one warehouse.
Scenario withCorrectionsOf(const Scenario& before, Scenario after) {
    if (!isFloorInferred(before) || !isFloorInferred(after) || before.locations == after.locations) {
        return after;
    }
    std::set<std::string> known;
    for (const LocationList::Row& row : before.locations->rows) {
        known.insert(lowerCase(row.code));
    }
    const std::size_t shared =
        std::ranges::count_if(after.locations->rows, [&](const LocationList::Row& row) {
            return known.contains(lowerCase(row.code));
        });
    // A short export names only some of the locations, and other ones each time.
    constexpr std::size_t locationsPerSharedOne = 5;
    if (locationsPerSharedOne * shared < std::min(known.size(), after.locations->rows.size())) {
        return after;
    }
    for (const SettingList& group : {floorSettings(), inferenceSettings()}) {
        for (const Setting* one : group) {
            if (before.settings.isGiven(*one)) {
                after.settings.set(*one, before.settings.value(*one));
            }
        }
    }
    if (const int depot = before.settings[setting::depotAisle];
        depot > 1) { // Aisles before it may have come or gone.
        const std::vector<std::string> namesBefore =
            inferFloor(*before.locations, before.settings).layout.aisleNames;
        const std::string& name = namesBefore[std::min<std::size_t>(depot, namesBefore.size()) - 1];
        const std::vector<std::string> names = inferFloor(*after.locations, after.settings).layout.aisleNames;
        const auto place = std::ranges::lower_bound(names, name, comesNaturallyBefore) - names.begin();
        after.settings.set(setting::depotAisle, static_cast<int>(std::min(place + 1, std::ssize(names))));
    }
    return after;
}

/// Generated orders should not keep a floor from being looked at.
void fitGeneratedOrdersTo(std::size_t slotCount, Scenario& scenario) {
    const int comfortable = std::max(static_cast<int>(slotCount * 4 / 5), 2);
    if (!scenario.orders && scenario.settings[setting::products] > comfortable) {
        scenario.settings.set(setting::products, comfortable)
            .set(setting::orderSize, std::min<double>(scenario.settings[setting::orderSize], comfortable));
    }
}

Settings spacingOf(const Settings& settings) {
    Settings spacing;
    for (const Setting* one : floorSettings()) {
        if (settings.isGiven(*one) && std::ranges::count(gridSettings(), one) == 0) {
            spacing.set(*one, settings.value(*one));
        }
    }
    return spacing;
}

int warmupToProposeFrom(const Orders& orders) {
    return static_cast<int>(orders.size() / 4);
}

bool hasOwnLocations(const Scenario& scenario) {
    return scenario.locations && !scenario.locations->path.empty();
}

/// A list that names only the locations with stock says nothing against those of the list before it.
void keepFloorOfEarlierStock(Scenario& scenario, const SlotSource& later) {
    const std::shared_ptr<const SlotSource>& earlier = scenario.slotSource;
    if (!earlier || earlier->path.empty() || later.path.empty() || earlier->path == later.path ||
        !isFloorInferred(scenario) || hasOwnLocations(scenario)) {
        return;
    }
    std::set<std::string> known;
    std::ranges::for_each(scenario.locations->rows,
                          [&](const LocationList::Row& row) { known.insert(lowerCase(row.code)); });
    if (std::ranges::all_of(later.locations->rows, [&](const LocationList::Row& row) {
            return known.contains(lowerCase(row.code));
        })) {
        LocationList kept = *scenario.locations;
        kept.path = earlier->path;
        scenario.locations = std::make_shared<const LocationList>(std::move(kept));
    }
}

/// A plain list of slots must not cost the floor the coordinates that the orders have.
Scenario withCoordinatesOfOrders(Scenario scenario) {
    const auto hasPositions = [](const std::shared_ptr<const SlotSource>& source) {
        return source && source->locations && !source->locations->rows.empty() &&
               source->locations->rows.front().position;
    };
    if (!scenario.orders || !hasPositions(scenario.orders->pickedFrom) || !scenario.slotSource ||
        hasPositions(scenario.slotSource) || !scenario.locations ||
        scenario.locations != scenario.slotSource->locations || scenario.building) {
        return scenario;
    }
    const std::shared_ptr<const LocationList>& measured = scenario.orders->pickedFrom->locations;
    std::set<std::string> known;
    std::ranges::for_each(measured->rows,
                          [&](const LocationList::Row& row) { known.insert(lowerCase(row.code)); });
    const std::size_t unmeasured =
        std::ranges::count_if(scenario.locations->rows, [&](const LocationList::Row& row) {
            return !known.contains(lowerCase(row.code));
        });
    SlotSource source = *scenario.slotSource;
    if (unmeasured == 0) {
        source.locations = scenario.locations = measured;
    } else {
        source.notes.push_back(
            say("The orders have coordinates, but not for %1 of %2, so none are used and the floor is a "
                "guess. A list of locations with coordinates gives the true one.",
                counted(unmeasured, "location"), source.list.fileName));
    }
    scenario.slotSource = std::make_shared<const SlotSource>(std::move(source));
    return scenario;
}

} // namespace

Scenario withOrders(Scenario scenario, std::shared_ptr<const OrderSource> orders) {
    if (!scenario
             .orders) { // Stock levels that suit generated orders of one unit a line would starve real ones.
        scenario.settings.reset(setting::startingUnits);
    }
    scenario = withoutPlans(std::move(scenario));
    scenario.orders = std::move(orders);

    if (scenario.slotSource && scenario.slotSource->path.empty()) { // They came with the orders before these.
        scenario = withoutSlots(scenario);
    }
    if (const std::shared_ptr<const SlotSource>& picked = scenario.orders->pickedFrom;
        picked && !scenario.slotSource) {
        // On the user's own grid, codes of another kind would name nothing.
        if (const Scenario slotted = withSlots(scenario, picked);
            slotted.locations || slotted.building || !isFloorInferred({.locations = picked->locations})) {
            scenario = slotted;
        }
    }
    scenario.settings.reset(setting::warmup);
    if (!scenario.slotSource) {
        scenario.settings.set(setting::warmup, warmupToProposeFrom(scenario.orders->orders));
        scenario.settings.reset(setting::startingSlots);
        if (!scenario.ownFloor && !scenario.locations) {
            fitFloorToSkus(scenario.settings, skuCountOf(scenario));
        }
    }
    return scenario;
}

Scenario withLaterOrders(const Scenario& before, const OrderSource& later) {
    Scenario scenario = withoutPlans(before);
    scenario.orders = std::make_shared<const OrderSource>(joinedOrders(
        before.orders
            ? *before.orders
            : throw InputError(say("These orders are generated, so there is no history to add to.")),
        later));
    const std::shared_ptr<const SlotSource>& picked = scenario.orders->pickedFrom;
    if (!scenario.slotSource && scenario.sheets.empty()) {
        return withOrders(scenario, scenario.orders);
    }
    if (scenario.slotSource && scenario.slotSource->path.empty() && picked) {
        scenario = withCorrectionsOf(before, withSlots(scenario, picked));
        scenario.settings.overrideWith(isFloorInferred(scenario) ? Settings() : spacingOf(before.settings));
    }
    return scenario;
}

Scenario withSlots(Scenario scenario, std::shared_ptr<const SlotSource> slotSource) {
    scenario = withoutPlans(std::move(scenario));
    // The warm-up that slots were proposed from goes with them.
    if (scenario.orders && !scenario.slotSource &&
        scenario.settings[setting::warmup] == warmupToProposeFrom(scenario.orders->orders)) {
        scenario.settings.reset(setting::warmup);
    }
    keepFloorOfEarlierStock(scenario, *slotSource);
    scenario.slotSource = std::move(slotSource);
    const bool knowsFloor = scenario.ownFloor || scenario.building || hasOwnLocations(scenario);
    if (!knowsFloor) {
        resetFloor(scenario.settings);
        scenario.locations = scenario.slotSource->locations;
        if (!isFloorInferred(scenario)) {
            fitFloorToLocations(scenario.settings, *std::exchange(scenario.locations, nullptr));
        }
    }

    return scenario;
}

Scenario withoutSlots(Scenario scenario) {
    scenario.slotSource = nullptr;
    if (scenario.locations && !hasOwnLocations(scenario)) {
        scenario.locations = nullptr;
        if (!scenario.building) {
            scenario.ownFloor = false;
            resetFloor(scenario.settings);
        }
    }
    return scenario;
}

Scenario withLocations(Scenario scenario, std::shared_ptr<const LocationList> locations) {
    scenario = withoutPlans(std::move(scenario));
    scenario.locations = std::move(locations);
    if (!scenario.building && (isFloorInferred(scenario) || !scenario.ownFloor)) {
        resetFloor(scenario.settings);
        scenario.ownFloor = false;
        if (!isFloorInferred(scenario)) {
            fitFloorToLocations(scenario.settings, *scenario.locations);
        }
    }
    if (isFloorInferred(scenario) || scenario.building) {
        fitGeneratedOrdersTo(
            std::ranges::count(scenario.locations->rows, false, &LocationList::Row::isReserve), scenario);
    }
    return scenario;
}

Scenario withItems(Scenario scenario, std::shared_ptr<const ItemSource> items) {
    scenario.items = std::move(items);
    if (scenario.orders && !scenario.slotSource && !scenario.ownFloor && !scenario.locations) {
        fitFloorToSkus(scenario.settings, skuCountOf(scenario));
    }
    return scenario;
}

Scenario withForecast(Scenario scenario, const std::shared_ptr<const Forecast>& forecast) {
    std::erase_if(scenario.forecasts, [&](const auto& one) { return one->kind == forecast->kind; });
    scenario.forecasts.push_back(forecast);
    std::ranges::sort(scenario.forecasts, {}, &Forecast::kind);
    return scenario;
}

Scenario playingPlans(Scenario scenario, const Pair<std::shared_ptr<const SlotList>>& plans, int learntFrom) {
    scenario = withoutPlans(std::move(scenario));
    scenario.plans = plans;
    const auto takeOver = [&](const Setting& one, const SettingValue& value) {
        scenario.beforePlans.set(one, scenario.settings.value(one));
        scenario.settings.set(one, value);
    };
    takeOver(setting::warmup, learntFrom);
    takeOver(setting::policy, setting::policy.keyOf(Policy::NoMoves));
    takeOver(setting::baselinePolicy, setting::baselinePolicy.keyOf(Policy::NoMoves));
    return scenario;
}

Scenario withoutPlans(Scenario scenario) {
    scenario.settings.overrideWith(std::exchange(scenario.beforePlans, {}));
    scenario.settings.reset(setting::policyRouting);
    scenario.settings.reset(setting::policyBatching);
    scenario.settings.reset(setting::policyZonePicking);
    scenario.plans = {};
    return scenario;
}

Scenario withSettings(Scenario scenario, const Settings& changes) {
    scenario.settings.overrideWith(changes);
    const auto isChanged = [&](const Setting* setting) { return changes.isGiven(*setting); };
    scenario.ownFloor = scenario.ownFloor || (scenario.orders && !isFloorInferred(scenario) &&
                                              std::ranges::any_of(floorSettings(), isChanged));
    return scenario;
}

Scenario withFloor(Scenario scenario, const Settings& floor) {
    resetFloor(scenario.settings);
    scenario.building = nullptr;
    scenario.locations = nullptr;
    scenario.settings.overrideWith(floor);
    scenario.ownFloor = true;
    return scenario;
}

Scenario withBuilding(Scenario scenario, std::shared_ptr<const Building> building) {
    scenario = withoutPlans(std::move(scenario));
    scenario.building = std::move(building);
    scenario.ownFloor = true;
    std::size_t slotCount = 0;
    for (const Part& one : scenario.building->parts) {
        const auto* rack = one.as<part::Rack>();
        slotCount += rack != nullptr && !rack->codes.empty()
                         ? static_cast<std::size_t>(rack->bays) * rack->places * rack->levels
                         : 0;
        slotCount += rack != nullptr ? rack->listed.size() - std::ranges::count(rack->listed, "") : 0;
    }
    if (slotCount > 0) {
        fitGeneratedOrdersTo(
            std::min<std::size_t>(slotCount * scenario.settings[setting::skusPerSlot], 2 * Floor::maxSlots),
            scenario);
    }
    return scenario;
}

Scenario withData(Scenario scenario, const GivenData& data) {
    const Scenario before = scenario;
    if (data.floor && data.floor->building) {
        scenario = withBuilding(withSettings(scenario, data.floor->settings), data.floor->building);
    } else if (data.floor) {
        scenario = withFloor(scenario, data.floor->settings);
    }
    if (data.locations) {
        scenario = withLocations(scenario, data.locations);
    }
    if (data.slots) {
        scenario = withSlots(scenario, data.slots);
    }
    if (data.orders) {
        scenario = withOrders(scenario, data.orders);
    }
    if (data.orders || data.slots) {
        scenario = withCoordinatesOfOrders(scenario);
    }
    for (const std::shared_ptr<const Forecast>& forecast : data.forecasts) {
        scenario = withForecast(std::move(scenario), forecast);
    }
    return withCorrectionsOf(before, data.items ? withItems(scenario, data.items) : scenario);
}

} // namespace reslot
