#pragma once

#include "core/simulation/plans/move_plan.h"

namespace reslot {

/// The steps of a sheet as the crew takes them: shared among evenings and people, and in walking order.
struct CrewSheet {
    /// One person's work at a stretch. No part waits for another.
    struct Part {
        /// Both count from 0, and are 0 where the sheet is not split by evenings.
        int evening = 0;
        int person = 0;
        Seconds time = 0;
        std::size_t steps = 0;
        /// Its pick zones or its aisles, in words.
        std::string area = {};
    };
    struct Step {
        CrewStep step;
        std::size_t part = 0;
        /// Steps of one group only work together.
        std::size_t group = 0;
        /// Null unless the crew may stop after it. It is the last of the plan's stops whose moves are all
        /// made by then, so the steps so far save at least that.
        const StopValue* stop = nullptr;
    };

    std::vector<Step> steps;
    std::vector<Part> parts;
    /// 0 where the sheet is not split by evenings.
    int evenings = 0;
    /// For a sheet that is, in a sentence or two.
    std::optional<std::string> noteOnEvenings;
};

/// The plan must outlive it. The parts' times add up to the stop's crew hours.
CrewSheet crewSheetOf(const MovePlan& plan, const StopValue& upTo);
} // namespace reslot
