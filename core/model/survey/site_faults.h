#pragma once

#include "core/model/survey/survey.h"

namespace reslot {

/// What is wrong with single parts: a missing start, one inside a wall, a lane through one.
void checkParts(const Building& building, Survey& survey);

/// Names the slots that cannot be reached from the start or left for the end, and where their lanes nearly
/// join.
void checkReach(const Site& site, const Layout& layout, Survey& survey);

} // namespace reslot
