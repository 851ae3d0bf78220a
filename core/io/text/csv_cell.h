#pragma once

#include <span>
#include <string>
#include <string_view>
#include <variant>

namespace reslot {

/// A text as a CSV cell. One that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csvCell(std::string_view text);

/// With its line's end.
std::string csvRow(std::span<const std::variant<double, std::string>> cells, char separator = ',');
std::string csvHeader(std::span<const std::string_view> names);

/// Without a byte-order mark, a spreadsheet would read anything beyond ASCII in its own code page.
std::string markedIfNotAscii(const std::string& csv);

/// Takes csvCell()'s apostrophe off again.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace reslot
