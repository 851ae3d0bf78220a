#pragma once

#include "core/model/labour.h"
#include "core/model/stock.h"
#include "core/model/zones.h"
#include "core/scenario/scenario.h"

#include <stop_token>

namespace reslot {

/// A scenario that has been checked and made ready to run. It never changes, so threads can share it.
struct Setup {
    Scenario scenario;
    std::shared_ptr<const Floor> floor;
    std::shared_ptr<const Orders> orders;
    /// The SKUs of the orders under the same ids, and then those that are only in stock.
    Catalog catalog;
    Stock startingStock;
    Zones zones;
    Labour labour;
    /// The orders before this one are only observed.
    std::size_t warmup = 0;
    /// What was assumed or is amiss, in sentences for the user.
    std::vector<std::string> notes;

    const Settings& settings() const { return scenario.settings; }
    /// A wave is one order after the warm-up.
    std::size_t waveCount() const { return orders->size() - warmup; }
    std::size_t orderOf(std::size_t wave) const { return warmup + wave; }
};

/// Throws InputError if the scenario cannot run.
std::shared_ptr<const Setup> prepare(const Scenario& scenario, const std::stop_token& stop = {});

} // namespace reslot
