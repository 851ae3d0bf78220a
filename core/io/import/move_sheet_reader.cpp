#include "core/io/import/move_sheet_reader.h"

#include "core/base/text.h"
#include "core/io/table/cell_values.h"
#include "core/io/table/columns.h"
#include "core/io/table/table_file.h"
#include "core/io/text/csv_cell.h"
#include "core/io/text/reading_settings.h"

#include <map>

namespace reslot {
namespace {

constexpr int mostMegabytesInASheet = 64;

struct SheetColumns {
    std::size_t sku = 0;
    std::size_t from = 0;
    std::size_t to = 0;
    std::optional<std::size_t> mayStop;
};

std::optional<SheetColumns> sheetColumnsIn(const Cells& header) {
    const std::optional<std::size_t> sku = columnCalled(header, "sku");
    const std::optional<std::size_t> from = columnCalled(header, "from");
    const std::optional<std::size_t> to = columnCalled(header, "to");
    return sku && from && to ? std::optional(SheetColumns{*sku, *from, *to, columnCalled(header, "may_stop")})
                             : std::nullopt;
}

std::vector<IssuedMove> movesBelow(std::size_t headerRow, const SheetColumns& columns, Rows& rows,
                                   const std::string& fileName) {
    const auto slotIn = [](std::string_view code) {
        return code == reserveCode || code == noSlotCode ? std::string() : std::string(code);
    };
    std::vector<IssuedMove> moves;
    std::map<std::string, std::string> onTrolleyFrom;
    std::size_t stage = 0;
    for (Cells cells; rows.next(cells);) {
        const auto cell = [&](std::size_t column) {
            return column < cells.size() ? withoutFormulaGuard(cells[column]) : "";
        };
        const bool isNoStep = cell(columns.from).empty() && cell(columns.to).empty();
        if (rows.rowNumber() <= headerRow || isNoStep || sheetColumnsIn(cells)) {
            continue;
        }
        if (cell(columns.sku).empty() || cell(columns.from).empty() || cell(columns.to).empty()) {
            throw rowError(fileName, rows.rowNumber(),
                           say("a step needs its SKU, and where it goes from and to."));
        }
        const std::string key = skuKey(cell(columns.sku));
        if (cell(columns.to) == stagingCode) {
            onTrolleyFrom[key] = slotIn(cell(columns.from));
            continue;
        }
        const auto waiting = onTrolleyFrom.extract(key);
        moves.push_back({std::string(cell(columns.sku)), key,
                         waiting ? waiting.mapped() : slotIn(cell(columns.from)), slotIn(cell(columns.to)),
                         stage});
        stage += !columns.mayStop || !cell(*columns.mayStop).empty() ? 1 : 0;
    }
    if (moves.empty()) {
        throw InputError(say("%1 has no moves below its header.", fileName));
    }
    return moves;
}

} // namespace

std::vector<IssuedMove> readMoveSheet(const QString& path, const Settings& reading) {
    TableFile file(InputFile(path, mostMegabytesInASheet), forLists(reading));
    for (const int way : file.ways()) {
        for (const SampleRow& row : file.sample(way)) {
            if (const std::optional<SheetColumns> columns = sheetColumnsIn(row.view())) {
                return movesBelow(row.number, *columns, *file.rows(way), file.file().name());
            }
        }
    }
    throw InputError(
        say("%1 is no move sheet: it has no header with 'sku', 'from' and 'to'.", file.file().name()));
}

} // namespace reslot
