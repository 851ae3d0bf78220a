#pragma once

#include "core/scenario/scenario.h"

namespace reslot {

/// The scenario with other orders. Unless they or the user give slots, the first quarter of the orders
/// becomes the warm-up that the SKUs are slotted on. Unless they have given a floor, it gets one that fits.
Scenario withOrders(Scenario scenario, std::shared_ptr<const OrderSource> orders);

/// The scenario with a further export added to its own orders, on the same floor. Throws InputError if the
/// two cannot be joined.
Scenario withLaterOrders(const Scenario& before, const OrderSource& later);
/// The scenario with the user's slots. Unless they have given a floor, it gets one that has all their
/// locations.
Scenario withSlots(Scenario scenario, std::shared_ptr<const SlotSource> slotSource);

/// The scenario without its slots, or a floor that was inferred from them.
Scenario withoutSlots(Scenario scenario);

/// The scenario on a floor that has these locations.
Scenario withLocations(Scenario scenario, std::shared_ptr<const LocationList> locations);

/// The scenario with a list of items, which all need a slot.
Scenario withItems(Scenario scenario, std::shared_ptr<const ItemSource> items);

/// The scenario with that in place of any earlier one of its kind.
Scenario withForecast(Scenario scenario, const std::shared_ptr<const Forecast>& forecast);

/// The scenario with two plans side by side, on the orders after the first `learntFrom` and with no moves.
Scenario playingPlans(Scenario scenario, const Pair<std::shared_ptr<const SlotList>>& plans, int learntFrom);

/// The scenario back on its starting slots, with the settings that it had before it played plans, and
/// without the routing or batching that the right floor was trying.
Scenario withoutPlans(Scenario scenario);

/// The scenario with some settings changed. A proposed floor that the user has changed is their own.
Scenario withSettings(Scenario scenario, const Settings& changes);

/// The scenario on the user's own floor.
Scenario withFloor(Scenario scenario, const Settings& floor);

/// The scenario in the user's own building.
Scenario withBuilding(Scenario scenario, std::shared_ptr<const Building> building);

/// What a layout file holds.
struct GivenLayout {
    Settings settings;
    /// Null for a grid.
    std::shared_ptr<const Building> building = {};
};

/// What the user has given at one time. Any part may be missing.
struct GivenData {
    std::optional<GivenLayout> floor;
    std::shared_ptr<const LocationList> locations;
    std::shared_ptr<const SlotSource> slots;
    std::shared_ptr<const OrderSource> orders;
    std::shared_ptr<const ItemSource> items;
    std::vector<std::shared_ptr<const Forecast>> forecasts = {};
};

/// The scenario with each part, in the order above: nothing is then proposed in place of what was given.
/// Corrections to an inferred floor stay, if the new locations are those of the same warehouse.
Scenario withData(Scenario scenario, const GivenData& data);

} // namespace reslot
