#pragma once

#include "core/base/units.h"
#include "core/io/table/table_rows.h"

namespace reslot {

/// A SKU's code with letter case, and the choice between composed and separate accents, folded away.
std::string skuKey(std::string_view code);

/// NULL and the like: what a database or a script writes for an empty cell.
bool isWordForNothing(std::string_view cell);

/// Empty, or a word for that.
Q_ALWAYS_INLINE bool isMissing(std::string_view cell) {
    // It is asked of most cells of a file, and the first byte rules out nearly all.
    return cell.empty() || ((cell[0] == 'N' || cell[0] == 'n' || cell[0] == '\\') && isWordForNothing(cell));
}

/// #N/A and the like, or a formula with no stored value.
bool isSpreadsheetError(std::string_view cell);

/// The code in one of the row's cells, which may be empty. Throws BadRow if it is absurdly long, or a
/// spreadsheet has spoilt it.
std::string_view codeIn(const TableRows& row, Field field);

/// The row's quantity in whole units, with its sign, and parts rounded away from 0. Throws BadRow if it is no
/// number.
Units unitsIn(const TableRows& row);
/// The same without the rounding, for a row whose unitsIn() has not thrown.
double exactQuantityIn(const TableRows& row);

/// "1.200" is 1200 to some and 1.2 to others. True if it was read as the smaller.
bool mayBeThousands(std::string_view text, Units units);
std::string doubtAboutThousands(std::string_view text, Units units);

enum class Sign : std::uint8_t { NotNegative, Any };
inline constexpr double largestMeasure = 1e12;

/// 0 if the cell is empty. Throws BadRow if it is no such number.
double numberIn(const TableRows& row, Field field, Sign sign = Sign::NotNegative);

/// For "yes", "x", "1" and the like, and for kinds of no. None for anything else, or nothing.
std::optional<bool> yesOrNo(std::string_view cell);
/// Empty is no. Throws BadRow if it is neither.
bool flagIn(const TableRows& row, Field field);

} // namespace reslot
