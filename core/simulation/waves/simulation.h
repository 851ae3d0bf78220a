#pragma once

#include "core/simulation/waves/picker.h"
#include "core/simulation/waves/trace.h"

namespace reslot {

/// Runs the scenario's policy beside the same orders with no moves. `report` is called early and then at
/// short intervals, on the calling thread. Throws Cancelled if it is asked to stop.
void simulate(const Setup& setup, const std::function<void(TraceChunk)>& report, const std::stop_token& stop);

/// The whole run in one go.
Trace simulate(const std::shared_ptr<const Setup>& setup);

/// Only the totals of the whole run.
Pair<Work> totalsOf(const Setup& setup, const std::stop_token& stop = {});

/// The right-hand floor's part of those, without simulating the other.
Work workWithMoves(const Setup& setup, const std::stop_token& stop = {});

/// The work of picking every order after the warm-up with no moves. Paths are only worked out for `onTour`.
Work evaluate(const Setup& setup, const std::function<void(const Tour&)>& onTour = {});

} // namespace reslot
