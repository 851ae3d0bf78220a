#include "core/io/export/move_sheet_file.h"

#include "core/base/text.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/workbook_writer.h"

namespace reslot {
namespace {

constexpr std::array<std::string_view, 7> sheetHeader{"step", "sku",      "description",      "from",
                                                      "to",   "may_stop", "walking_saved_pct"};

std::vector<WorkbookWriter::Cell> cellsOf(std::size_t number, const SheetLine& line) {
    std::vector<WorkbookWriter::Cell> cells{static_cast<double>(number), line.sku, line.description,
                                            line.from, line.to};
    if (line.stop != nullptr) {
        cells.insert(cells.end(), {"yes", std::round(100 * line.stop->walkingSavedPercent) / 100});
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
    for (const SheetStep& step : std::span(plan.steps).first(upTo.steps)) {
        const std::string source = step.isFromTrolley ? "STAGING" : "NO SLOT";
        lines.push_back({std::string(setup.catalog.code(step.sku)), setup.catalog.description(step.sku),
                         step.from == noSlot ? source : setup.floor->codeOf(step.from),
                         step.to == noSlot ? "STAGING" : setup.floor->codeOf(step.to),
                         step.endsStage ? &plan.curve[++stages] : nullptr});
    }
    return lines;
}

void writeSheetAsCsv(const MovePlan& plan, const Worth& upTo, OutputFile& file) {
    std::string text = csvHeader(sheetHeader);
    std::size_t number = 0;
    for (const SheetLine& line : linesOf(plan, upTo)) {
        std::vector<WorkbookWriter::Cell> cells = cellsOf(++number, line);
        cells.resize(sheetHeader.size(), std::string());
        text += csvRow(cells);
    }
    file.write(markedIfNotAscii(text));
    file.commit();
}

void writeSheetAsWorkbook(const MovePlan& plan, const Worth& upTo, OutputFile& file) {
    WorkbookWriter book;
    book.addSheet("Moves", sheetHeader, {7, 16, 38, 14, 14, 11, 19});
    std::size_t number = 0;
    for (const SheetLine& line : linesOf(plan, upTo)) {
        book.addRow(cellsOf(++number, line));
    }
    book.addSheet("Plan", std::array<std::string_view, 2>{"sku", "location"}, {16, 14});
    const Plan after = plan.planAt(upTo);
    for (const SkuId sku : after.ids()) {
        if (after[sku] != noSlot) {
            book.addRow({fitToReadBack(plan.setup->catalog.code(sku)),
                         fitToReadBack(plan.setup->floor->codeOf(after[sku]))});
        }
    }
    book.addSheet("Assumptions", std::array<std::string_view, 1>{"assumption"}, {160});
    for (const std::string& assumption : plan.assumptions()) {
        book.addRow({assumption});
    }
    book.saveTo(file);
}

} // namespace reslot
