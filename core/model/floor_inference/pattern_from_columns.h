#pragma once

#include "core/model/floor_inference/code_pattern.h"

namespace reslot {

/// The pattern that makes the codes agree with columns for their aisle, bay, side or level. `known` has those
/// for each code. Empty if the guess agrees with them already, or the codes do not hold them.
std::string patternFromColumns(std::span<const std::string_view> codes, std::span<const CodeParts> known);

} // namespace reslot
