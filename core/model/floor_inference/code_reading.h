#pragma once

#include "core/model/floor/location_list.h"
#include "core/model/floor_inference/floor_doubts.h"

#include <string>
#include <string_view>
#include <vector>

namespace reslot {

/// One way to read a list's codes.
struct CodeReading {
    std::string pattern;
    /// One for each row. A part that has a column of its own is the column's.
    std::vector<CodeParts> parts;
    FloorDoubt doubt;
    /// The doubt, and how seldom such codes are meant so. The lowest is the likeliest.
    double score = 0;
    bool hadLostZeros = false;
};

/// The likeliest first. There is only one if the user has given the pattern, or the list's columns have
/// settled it.
std::vector<CodeReading> codeReadingsOf(const LocationList& list, std::string_view givenPattern);

} // namespace reslot
