#pragma once

#include "core/model/floor/floor.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Whether the floor is inferred from the user's own location codes, and not laid out by the settings.
bool isFloorInferred(const Scenario& scenario);

/// Adds a note if the floor is a proposal or was inferred. Throws InputError if there can be no such floor.
std::shared_ptr<const Floor> floorOf(const Scenario& scenario, std::vector<std::string>& notes);

/// The pattern that was guessed for the codes, and another that is plausible. Empty unless there is such a
/// choice.
std::vector<std::string> codePatternsToChooseFrom(const Scenario& scenario);

} // namespace reslot
