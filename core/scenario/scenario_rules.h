#pragma once

#include "core/model/rules/rules.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Gathers the rules from the settings, the list of items and the list of locations. Pins have no slots yet.
/// Adds a note for whatever has no effect. Throws InputError for a list that cannot be read.
Rules rulesOf(const Scenario& scenario, const std::shared_ptr<const Floor>& floor, const Catalog& catalog,
              std::shared_ptr<const Fit> fit, std::vector<std::string>& notes);

} // namespace reslot
