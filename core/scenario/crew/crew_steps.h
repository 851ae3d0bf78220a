#pragma once

#include "core/scenario/crew/crew_step.h"
#include "core/scenario/setup.h"

namespace reslot {

enum class SheetKind : std::uint8_t {
    Moves,
    /// Its SKUs are new, and come from receiving.
    PutAway,
    /// It is only costed, and its two ends need not obey any rules.
    Estimate
};

/// The steps that carry out the stages, with their quantities, their addresses in the reserve and their
/// times. After no step does a slot hold more than fits, and no unit is lost. The first steps do not depend
/// on the later ones, so the crew may stop after any stage.
std::vector<CrewStep> crewStepsFor(std::span<const SheetStage> stages, const Stock& today, const Setup& setup,
                                   SheetKind kind = SheetKind::Moves);

/// What the crew takes to change the one arrangement of the stock into the other.
Seconds crewTimeBetween(const Stock& from, const Stock& to, const Setup& setup);

} // namespace reslot
