#pragma once

#include "core/project/experiments/experiment.h"

#include <optional>
#include <string>

namespace reslot {

/// The combination of all factors' levels with the best mean.
struct BestCombination {
    /// The first run that has those levels.
    std::size_t run = 0;
    double mean = 0;
    /// How many other combinations cannot be told from it.
    std::size_t asGood = 0;
};

/// None until one replication is complete, and for a figure of which neither more nor less is better.
std::optional<BestCombination> bestCombinationOf(const Experiment& experiment, std::size_t measure);

/// In sentences: which setting moves the figure most, which act together, which cannot be told from chance,
/// and which combination is best. Empty until one replication is complete.
std::string verdictOn(const Experiment& experiment, std::size_t measure);

} // namespace reslot
