#pragma once

#include "core/methods/batching/waves.h"
#include "core/model/floor/zones.h"
#include "core/model/labour.h"
#include "core/model/rules/pick_faces.h"
#include "core/model/rules/rules.h"
#include "core/model/stock/stock.h"
#include "core/scenario/moves_made.h"
#include "core/scenario/scenario.h"
#include "core/scenario/scenario_zones.h"

#include <stop_token>

namespace reslot {

/// A scenario that has been checked and made ready to run. It never changes, so threads can share it.
struct Setup {
    Scenario scenario;
    std::shared_ptr<const Floor> floor;
    std::shared_ptr<const Orders> orders;
    /// The SKUs of the orders under the same ids, and then those that are only in stock or among the items.
    Catalog catalog;
    Pair<Stock> startingStock;

    Rules rules;
    /// For drawing.
    Zones zones;
    /// Those of the paired run. The orders before the first are the warm-up, and are only observed.
    Waves waves;
    /// What was assumed or is amiss, in sentences for the user. Those that change the answer most come first.
    std::vector<std::string> notes;
    /// The one of them that says how missing slots were made up; empty if they were not.
    std::string slotsNote;
    /// Empty without sizes.
    IdVector<SkuId, UnitRate> unitRates = {};
    /// The scenario's, with the moves that have been made since. Null if the slots are proposed.
    std::shared_ptr<const SlotSource> todaysSlots = {};

    PickZones pickZones = {};
    /// Null unless the floor could be picked in zones, whether it is or not.
    std::shared_ptr<const ZonedFloor> zoned = {};
    Reserve reserve = {};
    MovesLeft movesLeft = {};
    /// Null unless the orders say where they were picked.
    std::shared_ptr<const PickShares> loggedShares = {};
    /// The calendar days of the orders, without any gap of over four weeks between two exports. 0 if they
    /// have no dates.
    std::int64_t daysOfOrders = 0;
    /// Those that preparing it has read.
    SettingList dependsOn = {};

    const Settings& settings() const { return scenario.settings; }
    Labour labour() const;
    const PickShares& shares() const {
        static const PickShares none;
        return loggedShares ? *loggedShares : none;
    }
    /// How many places a plan needs: one for each SKU, and one for each further slot that it has today.
    std::size_t placesNeeded() const { return catalog.size() + startingStock.policy.furtherSlots().size(); }
    /// Whether the slot is only empty as far as the orders tell.
    bool mayHoldUnknownStock(SlotId slot) const;
    /// By the setting, or else for each calendar day of the orders. None if they have no dates.
    std::optional<double> ordersPerDay() const;
    std::size_t waveCount() const { return waves.size(); }
    std::size_t warmup() const { return waves.orders().first; }
};

/// Whether the list of stock says how much is in each slot.
inline bool areUnitsKnown(const Setup& setup) {
    return setup.todaysSlots && setup.todaysSlots->list.hasUnits;
}

/// Throws InputError if the scenario cannot run.
std::shared_ptr<const Setup> prepare(const Scenario& given, const std::stop_token& stop = {});

} // namespace reslot
