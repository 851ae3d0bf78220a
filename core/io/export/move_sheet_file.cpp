#include "core/io/export/move_sheet_file.h"

#include "core/base/text.h"
#include "core/io/documents/plan_file.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/workbook_writer.h"
#include "core/scenario/crew/crew_handling.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/issuing.h"

#include <functional>

namespace reslot {
namespace {

using SheetCell = WorkbookWriter::Cell;

struct SheetColumn {
    std::string_view name;
    std::function<SheetCell(const SheetLine&)> cellOf;
    double width = 16;
};

SheetCell onlyIf(bool isThere, SheetCell cell) {
    return isThere ? std::move(cell) : SheetCell(std::string());
}

SheetColumn percentColumn(std::string_view name, const std::function<double(const StopValue&)>& savedAt) {
    return {name,
            [savedAt](const SheetLine& line) {
                return line.place.stop != nullptr
                           ? SheetCell(std::round(100 * savedAt(*line.place.stop)) / 100)
                           : SheetCell(std::string());
            },
            19};
}

SheetColumn supplyColumn(std::string_view name, Units Supply::*units) {
    return {name, [units](const SheetLine& line) {
                return onlyIf(line.supply.holds > 0, static_cast<double>(line.supply.*units));
            }};
}

/// Programs read these by their places too, so a new one goes last.
void addColumnsOnStock(std::vector<SheetColumn>& columns, const MovePlan& plan) {
    const SheetColumn units{"units", [](const SheetLine& line) {
                                return line.step().units ? SheetCell(*line.step().units)
                                                         : SheetCell(line.unitsInWords());
                            }};
    if (plan.setup->rules.haveSizes()) {
        columns.insert(columns.end(),
                       {percentColumn("hours_saved_pct",
                                      [&plan](const StopValue& stop) { return plan.percentSavedAt(stop); }),
                        units,
                        supplyColumn("holds", &Supply::holds),
                        supplyColumn("minimum", &Supply::minimum),
                        supplyColumn("maximum", &Supply::maximum),
                        {"free_with_refill",
                         [](const SheetLine& line) { return onlyIf(line.isFreeWithRefill, "yes"); }}});
    } else if (areUnitsKnown(*plan.setup)) {
        columns.push_back(units);
    }
}

/// Only those that some line has a use for.
void addColumnsForTheCrew(std::vector<SheetColumn>& columns, std::span<const SheetLine> lines,
                          const CrewSheet& sheet) {
    const auto addIfUsed = [&](const SheetColumn& column) {
        if (std::ranges::any_of(lines, [&](const SheetLine& line) {
                return column.cellOf(line) != SheetCell(std::string());
            })) {
            columns.push_back(column);
        }
    };
    addIfUsed({"evening", [&sheet](const SheetLine& line) {
                   return onlyIf(sheet.evenings > 0, sheet.parts[line.place.part].evening + 1.0);
               }});
    addIfUsed({"person", [&sheet](const SheetLine& line) {
                   return onlyIf(sheet.evenings > 0, sheet.parts[line.place.part].person + 1.0);
               }});
    addIfUsed({"cases", [](const SheetLine& line) { return line.casesInWords(); }});
    addIfUsed({"forklift", [](const SheetLine& line) { return onlyIf(line.step().needsForklift, "yes"); }});
    if (std::ranges::any_of(lines,
                            [](const SheetLine& line) { return line.step().task != CrewStep::Task::Move; })) {
        columns.push_back({"action", [](const SheetLine& line) {
                               return std::string(CrewStep::taskKeys.at(indexOf(line.step().task)));
                           }});
    }
    addIfUsed({"instruction", [](const SheetLine& line) { return line.instruction; }, 60});
}

/// The lines must outlive them.
std::vector<SheetColumn> columnsFor(std::span<const SheetLine> lines, const CrewSheet& sheet,
                                    const MovePlan& plan) {
    std::vector<SheetColumn> columns{
        {"step", [lines](const SheetLine& line) { return static_cast<double>(&line - lines.data() + 1); }, 7},
        {"sku", [](const SheetLine& line) { return line.sku; }},
        {"description", [](const SheetLine& line) { return line.description; }, 24},
        {"from", [](const SheetLine& line) { return line.from; }, 14},
        {"to", [](const SheetLine& line) { return line.to; }, 14},
        {"may_stop", [](const SheetLine& line) { return onlyIf(line.place.stop != nullptr, "yes"); }, 11},
        percentColumn("walking_saved_pct",
                      [](const StopValue& stop) { return stop.saved.walkingPercent().mean; })};
    if (std::ranges::any_of(lines, &SheetLine::needsCheck)) {
        columns.push_back({"check", [](const SheetLine& line) {
                               return onlyIf(line.needsCheck, "target may not be empty");
                           }});
    }
    addColumnsOnStock(columns, plan);
    if (sheet.parts.size() > 1) {
        columns.push_back(
            {"part", [](const SheetLine& line) { return static_cast<double>(line.place.part + 1); }});
    }
    if (hasMadeUpOrders(plan.setup->scenario)) {
        columns.push_back({"note", [](const SheetLine&) { return noteOnGeneratedOrders(); }});
    }
    addColumnsForTheCrew(columns, lines, sheet);
    return columns;
}

struct SheetTable {
    std::vector<std::string_view> header;
    std::vector<double> widths;
    std::vector<std::vector<SheetCell>> rows;
};

SheetTable tableOfSteps(const CrewSheet& sheet, const MovePlan& plan) {
    const std::vector<SheetLine> lines = linesOf(sheet, plan);
    SheetTable table;
    table.rows.resize(lines.size());
    for (const SheetColumn& column : columnsFor(lines, sheet, plan)) {
        table.header.push_back(column.name);
        table.widths.push_back(column.width);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            table.rows[line].push_back(column.cellOf(lines[line]));
        }
    }
    return table;
}

/// The readers take one apostrophe off a code such as '=A, whichever kind of file it is in.
std::string fitToReadBack(std::string_view code) {
    return message(withoutFormulaGuard(code) == code ? "" : "'", code);
}

} // namespace

void writeSheetAsCsv(const MovePlan& plan, const StopValue& upTo, OutputFile& file) {
    const SheetTable table = tableOfSteps(crewSheetOf(plan, upTo), plan);
    std::string text = csvHeader(table.header);
    std::ranges::for_each(table.rows, [&text](const std::vector<SheetCell>& row) { text += csvRow(row); });
    file.write(markedIfNotAscii(text));
    file.commit();
}

void writeSheetAsWorkbook(const MovePlan& plan, const StopValue& upTo, OutputFile& file) {
    WorkbookWriter book;
    const CrewSheet sheet = crewSheetOf(plan, upTo);
    const SheetTable table = tableOfSteps(sheet, plan);
    book.addSheet("Moves", table.header, table.widths);
    std::ranges::for_each(table.rows, [&book](const std::vector<SheetCell>& row) { book.addRow(row); });

    const std::vector<std::vector<std::string>> after =
        planRowsOf(slotListOf(plan.stockAt(upTo), *plan.setup), *plan.setup);
    book.addSheet("Plan", std::vector<std::string_view>(after.front().begin(), after.front().end()),
                  std::vector<double>(after.front().size(), 16));
    for (const std::vector<std::string>& row : std::span(after).subspan(1)) {
        std::vector<SheetCell> cells;
        std::ranges::transform(row, std::back_inserter(cells), fitToReadBack);
        book.addRow(cells);
    }

    book.addSheet("Assumptions", std::array<std::string_view, 1>{"assumption"}, {160});
    for (const std::string& assumption : plan.assumptions()) {
        book.addRow({assumption});
    }
    if (const std::optional<std::string> replaced = plan.noteOnReplacedMoves()) {
        book.addRow({*replaced});
    }

    if (sheet.evenings > 0) {
        book.addSheet("Evenings",
                      std::array<std::string_view, 5>{"evening", "person", "steps", "hours", "area"},
                      {10, 10, 10, 10, 40});
        for (const CrewSheet::Part& part : sheet.parts) {
            book.addRow({part.evening + 1.0, part.person + 1.0, static_cast<double>(part.steps),
                         std::round(100 * (part.time / oneHour)) / 100, part.area});
        }
    }
    book.saveTo(file);
}

} // namespace reslot
