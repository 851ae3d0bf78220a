#pragma once

#include "core/base/range.h"
#include "core/simulation/waves/trace.h"

namespace reslot {

/// What a policy has been worth over a number of waves. Savings are negative where it has cost more.
struct Summary {
    std::size_t waves = 0;
    Pair<Work> work;
    Pair<double> hours{};
    Metres walkingSaved = 0;
    double walkingSavedPercent = 0;
    double hoursMoving = 0;
    /// Net of the time spent on moves.
    double hoursSaved = 0;
    double hoursSavedPercent = 0;
    /// The longest that a move could take for the walking saved to still cover the moves beyond the
    /// baseline's.
    std::optional<Seconds> breakEvenMoveTime;
};

Summary summarise(const Pair<Work>& work, const Labour& labour);
Summary summarise(const Trace& trace, std::size_t waves);
inline Summary summarise(const Trace& trace) {
    return summarise(trace, trace.waveCount());
}

/// The savings of a run so far, with how far chance alone could have moved them.
struct SummaryRanges {
    Range walkingSavedPercent;
    Range hoursSaved;
};

SummaryRanges rangesOf(const Trace& trace);

} // namespace reslot
