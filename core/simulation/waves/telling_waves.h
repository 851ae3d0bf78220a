#pragma once

#include "core/simulation/waves/trace.h"

namespace reslot {

/// One of the last quarter that is of a usual length, and saves as much of its walking as the whole run does.
/// It is a fair picture of the result, and not the best one.
std::size_t typicalLateWave(const Trace& trace);

/// A move of the right floor, from the later half of the run, that brings its SKU far towards the depot and
/// soon pays back. It is a clear example, and not a typical one. None if there are no moves.
std::optional<std::size_t> tellingMove(const Trace& trace);

} // namespace reslot
