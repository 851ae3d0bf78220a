#pragma once

#include "core/base/estimate.h"
#include "core/project/experiments/experiment.h"

#include <map>

namespace reslot {

/// The finished runs that have certain levels.
struct Effect {
    /// Over the replications' means, since the runs of one replication share their random numbers.
    Estimate estimate;
    std::size_t runs = 0;
    /// The one whose value is nearest to the mean.
    std::size_t typicalRun = 0;
    /// The mean in each replication that counts.
    std::map<std::size_t, double> byReplication = {};

    /// This less the other, replication by replication. The luck of a seed moves both alike, and drops out.
    Estimate differenceFrom(const Effect& other) const;
};

/// For each combination of the levels of some factors, the last of them changing fastest. The effect of a
/// single factor leaves out the runs in which it does nothing, such as a cart's size with no batching, unless
/// that is so in all.
std::vector<Effect> effectsOf(const Experiment& experiment, std::size_t measure,
                              std::span<const std::size_t> factors);

/// A row of an analysis of variance.
struct AnovaRow {
    /// "Order size x Policy", "Replication", "Error".
    std::string source;
    double sumOfSquares = 0;
    std::size_t freedom = 0;
    /// None for the error, and where there is no error to hold it against.
    std::optional<double> f = std::nullopt;
    std::optional<double> p = std::nullopt;
    /// Empty for the blocks and the error.
    std::vector<std::size_t> factors = {};
};

enum class Replications : std::uint8_t {
    /// They share nothing, as a textbook's do.
    Independent,
    /// Each is a block, which takes the luck of its seed out of the error.
    Blocked
};

/// Main effects, then all interactions, then any blocks and the error, over the replications that are
/// complete. With only one of those, the highest interaction serves as the error. Empty if there is none.
std::vector<AnovaRow> anovaOf(const Experiment& experiment, std::size_t measure,
                              Replications replications = Replications::Blocked);

} // namespace reslot
