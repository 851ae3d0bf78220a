#pragma once

#include "core/scenario/dependencies.h"
#include "core/simulation/plans/move_planning.h"

#include <mutex>

namespace reslot::ui {

/// Keeps the latest search for the best moves, so that all views show the same figures and only the first
/// waits. Any thread may ask.
class MovePlans {
public:
    /// With the scenario's own wage, names and other settings that have no bearing on the search.
    std::shared_ptr<const MovePlan> planFor(const Scenario& scenario, const std::stop_token& stop,
                                            const OnSheet& onSheet = {});

private:
    struct Kept {
        Dependencies dependencies;
        MovePlan plan;
    };

    std::shared_ptr<const Kept> latest();

    std::mutex mutex_;
    std::shared_ptr<const Kept> latest_;
};

} // namespace reslot::ui
