#pragma once

#include "core/model/floor/location_list.h"
#include "core/model/floor_inference/code_pattern.h"

#include <optional>

namespace reslot {

struct PatternGuess {
    CodePattern likeliest;
    /// Another reading that is plausible: a code's first part may be an aisle, or a zone with several.
    std::optional<CodePattern> rival = std::nullopt;
};

PatternGuess guessPattern(std::span<const std::string_view> codes);

/// A spreadsheet takes the zero off 080100 and leaves 100100 as it is. Empty unless the codes look so.
std::vector<std::string> withLostZeros(std::span<const std::string_view> codes);

/// The one that the user gave, or else the list's own, or else the likeliest.
CodePattern patternOf(const LocationList& list, std::string_view given);

} // namespace reslot
