#pragma once

#include "core/model/building/building_edits.h"
#include "core/model/floor_inference/code_pattern.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// The user's locations that their codes put into one aisle.
struct CodesOfAnAisle {
    std::string name;
    std::vector<std::pair<std::string, CodeParts>> locations;
};

/// Some of the scenario's locations, by its code pattern and in natural order.
std::vector<CodesOfAnAisle> byAisle(std::span<const std::string> codes, const Scenario& scenario);

/// Gives the first aisle's codes to the selected racks of the first name, the next aisle's to the next, and
/// so on. The racks take on the codes' numbers of bays, places and levels. Two sides are told apart by the
/// codes' side, or else by odd and even bays.
void bindCodes(std::span<const CodesOfAnAisle> aisles, const Selected& selected, Building& building);

} // namespace reslot
