#pragma once

#include "core/base/estimate.h"
#include "core/scenario/setup.h"
#include "core/simulation/waves/trace.h"

#include <span>
#include <string>
#include <vector>

namespace reslot {

/// All the work of the right floor in each of several scenarios. Their savings cannot be compared, since each
/// has its own baseline.
class ScenarioComparison {
public:
    /// The traces are complete, and the others are held against the first.
    explicit ScenarioComparison(std::span<const Trace> traces);

    struct Column {
        std::string name;
        /// With the work of changing to a plan that is played.
        TimeByTask time;
        std::size_t orders = 0;
        bool hasOrdersOfFirst = true;
        /// Its hours less those of the first. With other orders, it is for as many as the first has.
        Estimate hoursMore = {};
    };

    const std::vector<Column>& columns() const { return columns_; }
    /// In sentences: which takes the least work, and by how much.
    std::string verdict() const;

private:
    Estimate hoursMore(std::size_t one, std::size_t other) const;

    std::vector<Column> columns_;
    /// For each scenario, the hours of its orders in equal blocks.
    std::vector<std::vector<double>> blocks_;
};

} // namespace reslot
