#pragma once

#include "core/simulation/stations/station_demand.h"
#include "core/simulation/stations/station_design.h"
#include "core/simulation/stations/station_figures.h"
#include "core/simulation/stations/station_trace.h"

#include <stop_token>

namespace reslot {

struct StationTrial {
    /// The mean time between orders. With 0 there is always work, which measures what the design can carry.
    Seconds interval = 0;
    Seconds warmup = 0;
    /// After the warm-up.
    Seconds span = 0;
    /// It also ends once so many orders are done.
    std::size_t mostOrders = std::numeric_limits<std::size_t>::max();
    int seed = 1;
    std::size_t replication = 0;
};

struct StationOutcome {
    StationFigures figures;
    /// The time after the warm-up over the orders finished in it.
    Seconds perOrder = 0;
};

/// One run by discrete events, which uses nothing of the model. It ends at its time however far behind it is.
/// Throws Cancelled if it is asked to stop.
StationOutcome simulateStations(const StationDesign& design, const StationDemand& demand,
                                const StationTrial& trial, StationTrace* trace = nullptr,
                                const std::stop_token& stop = {});

} // namespace reslot
