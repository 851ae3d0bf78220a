#pragma once

#include "core/project/experiments/experiment.h"

#include <string>

namespace reslot {

/// Whether runs that were made earlier may be put together with new ones. An update of Reslot can change a
/// method.
struct KeptRunsCheck {
    bool areOutdated = false;
    /// Empty if they are known to be as good as new.
    std::string remark = {};
};

/// Makes some of the finished runs again, enough to have each method among the levels once, and compares
/// their figures.
KeptRunsCheck checkKeptRuns(const Experiment& experiment, std::size_t threads,
                            const std::stop_token& stop = {});

} // namespace reslot
