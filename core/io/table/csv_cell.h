#pragma once

#include <string>
#include <string_view>

namespace reslot {

/// A text as a CSV cell. One that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csvCell(std::string_view text);

/// Without a byte-order mark, a spreadsheet would read anything beyond ASCII in its own code page.
std::string markedIfNotAscii(const std::string& csv);

/// Takes csvCell()'s apostrophe off again.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace reslot
