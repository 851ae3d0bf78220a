#pragma once

#include "core/methods/batching/waves.h"
#include "core/model/floor/zones.h"
#include "core/model/labour.h"
#include "core/model/rules/pick_faces.h"
#include "core/model/rules/rules.h"
#include "core/model/stock/stock.h"
#include "core/scenario/pick_zones.h"
#include "core/scenario/scenario.h"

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
    /// Those of the policy's starting stock.
    std::vector<Facing> facings;
    Rules rules;
    /// The same for whole plans, which leave a SKU's further holdings where they are.
    Rules planRules;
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
    /// Those that preparing it has read.
    SettingList dependsOn = {};

    const Settings& settings() const { return scenario.settings; }
    Labour labour() const;
    /// Whether the slot is only empty as far as the orders tell.
    bool mayHoldUnknownStock(SlotId slot) const;
    /// By the setting, or else for each calendar day of the orders. None if they have no dates.
    std::optional<double> ordersPerDay() const;
    std::size_t waveCount() const { return waves.size(); }
    std::size_t warmup() const { return waves.orders().first; }
};

/// If a SKU breaks a rule in a slot that no plan moves.
std::optional<std::string> noteOnFurtherHoldings(const Setup& setup);

/// Throws InputError if the scenario cannot run.
std::shared_ptr<const Setup> prepare(const Scenario& given, const std::stop_token& stop = {});

} // namespace reslot
