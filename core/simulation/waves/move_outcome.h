#pragma once

#include "core/simulation/waves/trace.h"

namespace reslot {

/// What came of one move. The later tours with its SKU are walked again with that SKU in its old slot, and
/// with all others where they then stood. That ends when the SKU is moved again.
struct MoveOutcome {
    /// The wave in which the walking saved first covers the move's handling. None if it never does.
    std::optional<std::size_t> paidBackIn;

    /// Of the first tours that are shorter for it, the one that gains most.
    struct Gain {
        std::size_t wave = 0;
        Metres metres = 0;
    };
    std::optional<Gain> clearestGain;
};

/// `afterItsWave` is the run's stock at the end of the move's wave.
MoveOutcome outcomeOf(std::size_t move, ComparedRun comparedRun, const Trace& trace,
                      const Stock& afterItsWave);

} // namespace reslot
