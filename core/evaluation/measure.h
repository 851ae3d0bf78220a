#pragma once

#include "core/evaluation/periods.h"
#include "core/evaluation/picking_run.h"

namespace reslot {

/// The work that some orders take.
struct Measurement {
    Labour labour;
    /// One for each period.
    std::vector<Work> work;

    Work total() const;
    double hours() const { return labour.hoursFor(total()); }
    /// Of so many periods from `first` on.
    Measurement part(std::size_t first, std::size_t count) const;
};

struct MeasureOptions {
    std::stop_token stop = {};
    /// For stock that changes while the orders are picked.
    std::function<void(OrderRange wave, Warehouse&)> beforeWave = {};
    /// Gets every tour in full, in the order walked.
    OnTour onTour = {};
    /// Gets the stock as moves in route have left it.
    std::function<void(const Stock&)> atTheEnd = {};
};

/// The source of every figure of work that Reslot reports. A policy for moves in route first learns from all
/// the orders before the periods. Throws Cancelled if it is asked to stop.
Measurement measure(const WorkModel& model, const Stock& stock, const Orders& orders, const Periods& periods,
                    const MeasureOptions& options = {});

/// The work of the scenario's orders after the warm-up, with no moves.
Work evaluate(const Setup& setup, const OnTour& onTour = {});

} // namespace reslot
