#pragma once

#include "core/evaluation/work_model.h"
#include "core/simulation/shifts/work_day.h"

#include <vector>

namespace reslot {

/// How a crew is shared among the pick zones. Without zones there is one team.
struct Teams {
    /// For each post, in ascending order. A team is numbered as its own zone is.
    std::vector<PickZoneId> ofPost;
    /// For each zone, the team that picks there: its own, unless it has no picker.
    std::vector<PickZoneId> ofZone;

    /// As the user has said, if that adds up to this crew. Otherwise each picker in turn goes to the zone
    /// that has the most work for each of its pickers.
    static Teams of(int pickers, const WorkModel& model, const Stock& stock, const WorkDay& day,
                    const Settings& settings);
};

} // namespace reslot
