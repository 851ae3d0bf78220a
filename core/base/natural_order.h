#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace reslot {

/// Stretches of digits, and of anything else.
std::vector<std::string_view> runsOf(std::string_view text);
bool isNumber(std::string_view text);

/// "A2" before "A10", and "Z" before "AA".
bool comesNaturallyBefore(std::string_view a, std::string_view b);
/// Such keys sort in that order, and much faster.
std::string naturalKeyOf(std::string_view text);

} // namespace reslot
