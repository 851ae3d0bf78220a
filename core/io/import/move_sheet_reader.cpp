#include "core/io/import/move_sheet_reader.h"

#include "core/base/text.h"
#include "core/io/table/cell_values.h"
#include "core/io/table/columns.h"
#include "core/io/table/table_file.h"
#include "core/io/text/csv_cell.h"
#include "core/io/text/numbers.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/crew/crew_step.h"

#include <map>

namespace reslot {
namespace {

constexpr int mostMegabytesInASheet = 64;

struct SheetColumns {
    std::size_t sku = 0;
    std::size_t from = 0;
    std::size_t to = 0;
    std::optional<std::size_t> mayStop;
    std::optional<std::size_t> action;
    std::optional<std::size_t> units;
};

std::optional<SheetColumns> sheetColumnsIn(const Cells& header) {
    const std::optional<std::size_t> sku = columnCalled(header, "sku");
    const std::optional<std::size_t> from = columnCalled(header, "from");
    const std::optional<std::size_t> to = columnCalled(header, "to");
    return sku && from && to
               ? std::optional(SheetColumns{*sku, *from, *to, columnCalled(header, "may_stop"),
                                            columnCalled(header, "action"), columnCalled(header, "units")})
               : std::nullopt;
}

/// Empty for a word that stands in place of a location.
std::string locationIn(std::string_view cell) {
    return std::ranges::count(std::array{reserveCode, noSlotCode, noStockCode, receivingCode}, cell) > 0
               ? std::string()
               : std::string(cell);
}

/// Puts the steps of a sheet together into moves again.
class MoveGatherer {
public:
    void take(std::string_view sku, Booking carried, CrewStep::Task task) {
        using enum CrewStep::Task;
        const std::string key = skuKey(sku);
        if (carried.to == stagingCode) {
            onTrolleyFrom_.emplace(key, carried.from);
            return;
        }
        if (const auto waiting = onTrolleyFrom_.lower_bound(key);
            carried.from == stagingCode && waiting != onTrolleyFrom_.end() && waiting->first == key) {
            carried.from = onTrolleyFrom_.extract(waiting).mapped();
        }
        std::vector<Booking>& bookings = underWay_[{key, carried.from}];
        bookings.push_back(carried);
        if (task != Rest) {
            moves.push_back({std::string(sku), key, task == Fill ? "" : carried.from,
                             task == Clear || task == Merge ? "" : carried.to, moves.size(), false,
                             std::exchange(bookings, {})});
        }
    }

    /// Moves of one SKU, and those that touch one slot, only work together.
    void linkStages() {
        CodeIndex skus;
        CodeIndex slots;
        const auto idOf = [&slots](const std::string& code) {
            return code.empty() ? noSlot : SlotId{slots.add(lowerCase(code)).number};
        };
        std::vector<StockMove> numbered;
        std::ranges::for_each(moves, [&](const IssuedMove& move) {
            numbered.push_back({SkuId{skus.add(move.skuKey).number}, idOf(move.from), idOf(move.to)});
        });
        const std::vector<std::size_t> groups = groupsOfLinked(numbered);
        for (std::size_t move = 0; move < moves.size(); ++move) {
            moves[move].stage = groups[move];
        }
    }

    std::vector<IssuedMove> moves;

private:
    std::multimap<std::string, std::string> onTrolleyFrom_;
    std::map<std::pair<std::string, std::string>, std::vector<Booking>> underWay_;
};

std::vector<IssuedMove> movesBelow(std::size_t headerRow, const SheetColumns& columns, Rows& rows,
                                   const std::string& fileName) {
    MoveGatherer gatherer;
    for (Cells cells; rows.next(cells);) {
        const auto cell = [&](std::optional<std::size_t> column) {
            return column && *column < cells.size() ? withoutFormulaGuard(cells[*column]) : "";
        };
        const bool isNoStep = cell(columns.from).empty() && cell(columns.to).empty();
        if (rows.rowNumber() <= headerRow || isNoStep || sheetColumnsIn(cells)) {
            continue;
        }
        if (cell(columns.sku).empty() || cell(columns.from).empty() || cell(columns.to).empty()) {
            throw rowError(fileName, rows.rowNumber(),
                           say("a step needs its SKU, and where it goes from and to."));
        }
        const auto* const task = cell(columns.action).empty()
                                     ? CrewStep::taskKeys.begin()
                                     : std::ranges::find(CrewStep::taskKeys, lowerCase(cell(columns.action)));
        if (task == CrewStep::taskKeys.end()) {
            throw rowError(fileName, rows.rowNumber(),
                           say("the action %1 is none of %2.", inQuotes(cell(columns.action)),
                               someOf(CrewStep::taskKeys, CrewStep::taskKeys.size())));
        }
        std::optional<double> units =
            parseNumber(cell(columns.units), cell(columns.units).find('.') == std::string_view::npos);
        if (units && (*units < 0 || *units > Orders::maxUnits)) {
            units.reset();
        }
        gatherer.take(cell(columns.sku),
                      {locationIn(cell(columns.from)), locationIn(cell(columns.to)), units},
                      static_cast<CrewStep::Task>(task - CrewStep::taskKeys.begin()));
    }
    if (columns.mayStop) {
        gatherer.linkStages();
    }
    std::vector<IssuedMove> moves = std::move(gatherer.moves);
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
