#pragma once

#include "core/base/settings/settings.h"
#include "core/io/table/vocabulary.h"
#include "core/io/text/rows.h"

#include <span>

namespace reslot {

/// What a header must name, and so which of a workbook's sheets is meant.
enum class Expect : std::uint8_t {
    /// Orders, slots, items or locations: a SKU and something about it, or a location. Orders come first.
    Anything,
    Slots,
    Locations,
    /// A list of items may be SKUs alone.
    Skus,
    /// A SKU, and what it is expected to sell.
    Forecast
};

struct JudgedColumns {
    Columns columns;
    /// Null unless the header is that of a known system.
    const KnownExport* knownExport = nullptr;
    /// How well the names fit: about 100 for each that is known, and half of that for one with a fitting
    /// word.
    double score = 0;
    /// Columns that are not read, but could be such a field.
    std::vector<std::pair<std::size_t, Field>> passedOver = {};
    /// Fields for which no name was found, and that a column stands in for by its values.
    std::vector<Field> guessed = {};
    /// The columns that are joined to the SKU's code.
    std::vector<std::size_t> variants = {};
};

inline constexpr double knownNameScore = 100;

/// By the names alone, to tell whether a row is the header. A column that the user has given by its number
/// would make any row look like it, and does not count.
JudgedColumns judgeNames(const Cells& header, const Settings& reading, Expect expect);

/// The user's choices come first, then the shape of a known export, and then each column's name and values.
JudgedColumns judgeColumns(const Cells& header, std::span<const SampleRow> below, const Settings& reading,
                           Expect expect);

/// One column, or several with + between them. Empty if any of them is not there.
std::vector<std::size_t> columnsCalled(const Cells& header, std::string_view names);

/// By its header in any letter case, or by its number from 1.
std::optional<std::size_t> columnCalled(const Cells& header, std::string_view name);

} // namespace reslot
