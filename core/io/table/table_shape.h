#pragma once

#include "core/io/table/columns.h"
#include "core/io/table/table_file.h"

namespace reslot {

/// How the cells of a row are laid out.
enum class RowForm : std::uint8_t {
    Plain,
    /// One order a row, and a SKU in each cell.
    Basket,
    /// One location a row, and a SKU in each of several cells.
    SlotMap
};

/// Where a file's table is, and which column is which, as far as its first rows and the user's choices tell.
struct TableShape {
    int way = 0;
    Sample sample;
    /// 0 for none.
    std::size_t headerRow = 0;
    std::vector<std::string> header = {};
    JudgedColumns judged = {};
    RowForm form = RowForm::Plain;
    /// If not, the rest is the best guess at it, for a preview.
    bool isUnderstood = false;
    /// The columns that a location is put together from, where none has it whole.
    std::vector<std::size_t> locationParts = {};
    /// Those of a slot map.
    std::vector<std::size_t> skuColumns = {};

    bool has(Field field) const {
        return judged.columns.has(field) || (field == Field::Location && !locationParts.empty()) ||
               (field == Field::Sku && !skuColumns.empty());
    }
    /// One of Reslot's own. Its SKUs and locations would pass for a list of slots.
    bool isMoveSheet() const { return std::ranges::count(header, "may_stop") > 0; }
    /// Those with values that nothing is read from, and that say nothing of a row's type or status.
    std::vector<std::size_t> unreadColumns() const;
    std::span<const SampleRow> rowsBelowHeader() const;
    Cells headerCells() const { return {header.begin(), header.end()}; }
};

TableShape shapeOf(TableFile& file, const Settings& reading, Expect expect = Expect::Anything);

/// Of one sheet. None unless its header shows it to be what is expected.
std::optional<TableShape> shapeOfSheet(TableFile& file, int sheet, const Settings& reading, Expect expect);

} // namespace reslot
