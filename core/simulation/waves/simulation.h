#pragma once

#include "core/simulation/waves/trace.h"

namespace reslot {

/// Runs the scenario's policy beside the same orders with no moves. `report` is called early and then at
/// short intervals, on the calling thread. Throws Cancelled if it is asked to stop.
void simulate(const Setup& setup, const std::function<void(TraceChunk)>& report, const std::stop_token& stop);

/// The whole run in one go.
Trace simulate(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop = {});

/// Only the totals of the whole run.
Pair<Work> totalsOf(const Setup& setup, const std::stop_token& stop = {});

} // namespace reslot
