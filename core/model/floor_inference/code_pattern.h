#pragma once

#include "core/base/natural_order.h"
#include "core/model/floor/location_list.h"

#include <span>
#include <string>
#include <vector>

namespace reslot {

/// How location codes are built, in the letters A (aisle), B (bay), S (side), L (level), P (position) and X
/// (ignored).
///
/// Hyphens divide a pattern as any separator divides a code, or failing that a change between letters and
/// digits. Within a part each letter takes one character, and the last takes the rest. So `A-14-11` may be
/// "A-B-LP", and `A1119504` "AAABBLP".
class CodePattern {
public:
    /// Throws InputError if it has other characters.
    explicit CodePattern(std::string_view text);

    const std::string& text() const { return text_; }
    CodeParts partsOf(std::string_view code) const;

private:
    std::string text_;
};

using Tokens = std::vector<std::string_view>;
inline constexpr std::string_view codeSeparators = "-._/: ";

/// What stands between the separators or, in a code with none, its runs.
Tokens tokensOf(std::string_view code);

} // namespace reslot
