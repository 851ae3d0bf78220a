#pragma once

#include "core/model/floor_inference/code_pattern.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace reslot {

struct CandidatePattern {
    std::string pattern;
    /// How seldom codes of this look are meant so, on the scale of a FloorDoubt. The first has 0.
    double rarity = 0;
};

/// The ways in which codes of this look are usually built. There is at least one.
std::vector<CandidatePattern> candidatePatterns(std::span<const std::string_view> codes);

/// A spreadsheet takes the zero off 080100 and leaves 100100 as it is. Empty unless the codes look so.
std::vector<std::string> withLostZeros(std::span<const std::string_view> codes);

} // namespace reslot
