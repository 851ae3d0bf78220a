#pragma once

#include "core/io/table/columns.h"
#include "core/io/table/table_file.h"

namespace reslot {

/// What a header must name, and so which of a workbook's sheets is meant.
enum class Expect : std::uint8_t {
    /// Orders, slots, items or locations: a SKU and something about it, or a location. Orders come first.
    Anything,
    Slots,
    Locations,
    /// A list of items may be SKUs alone.
    Skus
};

/// How a file is to be read, as far as its first rows and the user's choices tell.
struct TableShape {
    int way = 0;
    Sample sample;
    /// 0 for none.
    std::size_t headerRow = 0;
    std::vector<std::string> header = {};
    Columns columns = {};
    bool isBaskets = false;
    /// If not, the rest is the best guess at it, for a preview.
    bool isUnderstood = false;
};

TableShape shapeOf(TableFile& file, const Settings& reading, Expect expect = Expect::Anything);

} // namespace reslot
