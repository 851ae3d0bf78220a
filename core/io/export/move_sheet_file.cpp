#include "core/io/export/move_sheet_file.h"

#include "core/base/text.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/workbook_writer.h"

namespace reslot {
namespace {

/// The last column is only there if a step needs it.
std::vector<std::string_view> headerFor(const std::vector<SheetLine>& lines) {
    std::vector<std::string_view> header{"step", "sku",      "description",      "from",
                                         "to",   "may_stop", "walking_saved_pct"};
    if (std::ranges::any_of(lines, &SheetLine::needsCheck)) {
        header.emplace_back("check");
    }
    return header;
}

std::vector<WorkbookWriter::Cell> cellsOf(std::size_t number, const SheetLine& line) {
    std::vector<WorkbookWriter::Cell> cells{static_cast<double>(number), line.sku, line.description,
                                            line.from, line.to};
    if (line.stop != nullptr) {
        cells.insert(cells.end(), {"yes", std::round(100 * line.stop->walkingSavedPercent) / 100});
    } else if (line.needsCheck) {
        cells.insert(cells.end(), 2, std::string());
    }
    if (line.needsCheck) {
        cells.emplace_back("target may not be empty");
    }
    return cells;
}

/// The readers take one apostrophe off a code such as '=A, whichever kind of file it is in.
std::string fitToReadBack(std::string_view code) {
    return message(withoutFormulaGuard(code) == code ? "" : "'", code);
}

} // namespace

std::vector<SheetLine> linesOf(const MovePlan& plan, const Worth& upTo) {
    const Setup& setup = *plan.setup;
    std::vector<SheetLine> lines;
    std::size_t stages = 0;
    const std::vector<bool> needCheck = plan.stepsToUnknownSlots(upTo);
    for (const SheetStep& step : plan.stepsTo(upTo)) {
        const std::string source = step.isFromTrolley ? "STAGING" : "NO SLOT";
        lines.push_back({std::string(setup.catalog.code(step.sku)), setup.catalog.description(step.sku),
                         step.from == noSlot ? source : setup.floor->codeOf(step.from),
                         step.to == noSlot ? "STAGING" : setup.floor->codeOf(step.to),
                         step.endsStage ? &plan.sheets[upTo.sheet].stops[++stages] : nullptr,
                         needCheck[lines.size()]});
    }
    return lines;
}

void writeSheetAsCsv(const MovePlan& plan, const Worth& upTo, OutputFile& file) {
    const std::vector<SheetLine> lines = linesOf(plan, upTo);
    const std::vector<std::string_view> header = headerFor(lines);
    std::string text = csvHeader(header);
    std::size_t number = 0;
    for (const SheetLine& line : lines) {
        std::vector<WorkbookWriter::Cell> cells = cellsOf(++number, line);
        cells.resize(header.size(), std::string());
        text += csvRow(cells);
    }
    file.write(markedIfNotAscii(text));
    file.commit();
}

void writeSheetAsWorkbook(const MovePlan& plan, const Worth& upTo, OutputFile& file) {
    WorkbookWriter book;
    const std::vector<SheetLine> lines = linesOf(plan, upTo);
    book.addSheet("Moves", headerFor(lines), {7, 16, 24, 14, 14, 11, 19, 8});
    std::size_t number = 0;
    for (const SheetLine& line : lines) {
        book.addRow(cellsOf(++number, line));
    }
    book.addSheet("Plan", std::array<std::string_view, 2>{"sku", "location"}, {16, 14});
    const SlotList after = slotsAfter(plan.planAt(upTo), plan.setup->facings, *plan.setup);
    for (const SlotList::Row& row : after.rows) {
        book.addRow({fitToReadBack(after.catalog.code(row.sku)), fitToReadBack(row.location)});
    }
    book.addSheet("Assumptions", std::array<std::string_view, 1>{"assumption"}, {160});
    for (const std::string& assumption : plan.assumptions()) {
        book.addRow({assumption});
    }
    book.saveTo(file);
}

} // namespace reslot
