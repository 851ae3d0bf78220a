#pragma once

#include "core/model/floor/pick_zones.h"
#include "core/model/rules/rules.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// A rule that has nothing to go on is not in force, and a note says so.
ArrangementRules arrangementRulesOf(const Scenario& scenario, const Rules& rules, const Catalog& catalog,
                                    const PickZones& pickZones, std::vector<std::string>& notes);

} // namespace reslot
