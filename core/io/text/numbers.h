#pragma once

#include <optional>
#include <string_view>

namespace reslot {

/// A number as people write it: "12", "1.0", "1,5", "1,234.5", "1.234,5", "1 234", "1e3", "(3)" and "3-".
///
/// A lone mark before three digits, as in "1,234", could be either kind; `decimalComma` settles it.
std::optional<double> parseNumber(std::string_view text, bool decimalComma);

/// The decimal mark of a number such as "0.500" or "12,5", where it cannot be a thousands mark.
std::optional<char> certainDecimalMarkOf(std::string_view text);

} // namespace reslot
