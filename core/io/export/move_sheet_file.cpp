#include "core/io/export/move_sheet_file.h"

#include "core/base/text.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/workbook_writer.h"
#include "core/scenario/crew_times.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/issuing.h"

namespace reslot {
namespace {

/// Columns that only some sheets have.
struct FurtherColumns {
    bool check = false;
    bool sizes = false;
    bool units = false;
    bool parts = false;
    bool generated = false;

    FurtherColumns(const MovePlan& plan, const std::vector<SheetLine>& lines)
        : check(std::ranges::any_of(lines, &SheetLine::needsCheck)), sizes(plan.setup->rules.haveSizes()),
          units(!sizes && unitsToday(*plan.setup).size() > 0), parts(!lines.empty() && lines.back().part > 0),
          generated(!plan.setup->scenario.orders) {}
};

std::vector<std::string_view> headerFor(FurtherColumns has) {
    std::vector<std::string_view> header{"step", "sku",      "description",      "from",
                                         "to",   "may_stop", "walking_saved_pct"};
    if (has.check) {
        header.emplace_back("check");
    }
    if (has.sizes) {
        header.insert(header.end(),
                      {"hours_saved_pct", "units", "holds", "minimum", "maximum", "free_with_refill"});
    }
    for (const auto& [isThere, name] :
         {std::pair(has.units, "units"), std::pair(has.parts, "part"), std::pair(has.generated, "note")}) {
        if (isThere) {
            header.emplace_back(name);
        }
    }
    return header;
}

std::vector<WorkbookWriter::Cell> cellsOf(std::size_t number, const SheetLine& line, const MovePlan& plan,
                                          FurtherColumns has) {
    using Cell = WorkbookWriter::Cell;
    const auto only = [](bool isThere, Cell cell) { return isThere ? std::move(cell) : Cell(std::string()); };
    const auto percent = [&](double saved) {
        return only(line.stop != nullptr, std::round(100 * saved) / 100);
    };
    const StopValue stop = line.stop != nullptr ? *line.stop : StopValue();
    std::vector<Cell> cells{static_cast<double>(number),
                            line.sku,
                            line.description,
                            line.from,
                            line.to,
                            only(line.stop != nullptr, "yes"),
                            percent(stop.saved.walkingPercent().mean)};
    if (has.check) {
        cells.push_back(only(line.needsCheck, "target may not be empty"));
    }
    if (has.sizes) {
        cells.insert(cells.end(),
                     {percent(plan.percentSavedAt(stop)),
                      only(line.units.has_value(), static_cast<double>(line.units.value_or(0)))});
        for (const Units units : {line.supply.holds, line.supply.minimum, line.supply.maximum}) {
            cells.push_back(only(line.supply.holds > 0, static_cast<double>(units)));
        }
        cells.push_back(only(line.isFreeWithRefill, "yes"));
    }
    if (has.units) {
        cells.push_back(only(line.units.has_value(), static_cast<double>(line.units.value_or(0))));
    }
    if (has.parts) {
        cells.emplace_back(static_cast<double>(line.part + 1));
    }
    if (has.generated) {
        cells.emplace_back(noteOnGeneratedOrders());
    }
    return cells;
}

/// The target must be free today, so that the old face can be picked empty meanwhile.
bool isFreeWithRefill(const SheetStep& step, const MovePlan& plan) {
    constexpr double daysWorthWaiting = 7;
    const Setup& setup = *plan.setup;
    if (step.from == noSlot || step.to == noSlot || setup.startingStock.policy.freePlaces(step.to) <= 0) {
        return false;
    }
    const Supply today = supplyOf(step.sku, setup.rules.unitsInFace(step.sku, step.from), setup);
    return today.holds > 0 && (today.days ? *today.days <= daysWorthWaiting
                                          : today.orders <= static_cast<double>(plan.measuredOn.size()));
}

/// The readers take one apostrophe off a code such as '=A, whichever kind of file it is in.
std::string fitToReadBack(std::string_view code) {
    return message(withoutFormulaGuard(code) == code ? "" : "'", code);
}

} // namespace

std::vector<SheetLine> linesOf(const MovePlan& plan, const StopValue& upTo) {
    const Setup& setup = *plan.setup;
    std::vector<SheetLine> lines;
    std::size_t stages = 0;
    const IdVector<SkuId, Units> units = unitsToday(setup);
    const std::vector<bool> needCheck = plan.stepsToUnknownSlots(upTo);
    const std::vector<std::size_t> parts = partsOfSheet(plan, upTo);
    for (const SheetStep& step : plan.stepsTo(upTo)) {
        const std::string nowhere(setup.rules.haveSizes() ? reserveCode : noSlotCode);
        const std::string source(step.isFromTrolley ? stagingCode : nowhere);
        const std::string target(step.isToReserve ? nowhere : stagingCode);
        lines.push_back({std::string(setup.catalog.code(step.sku)), setup.catalog.description(step.sku),
                         step.from == noSlot ? source : setup.floor->codeOf(step.from),
                         step.to == noSlot ? target : setup.floor->codeOf(step.to),
                         step.endsStage ? &plan.sheets[upTo.sheet].stops[++stages] : nullptr,
                         needCheck[lines.size()], parts[lines.size()]});
        SheetLine& line = lines.back();
        if (units.size() > 0 && plan.today[step.sku] != noSlot) {
            line.units = units[step.sku];
        }
        if (setup.rules.haveSizes()) {
            line.supply = supplyOf(step.sku, setup.rules.unitsInFace(step.sku, step.to), setup);
            line.isFreeWithRefill = isFreeWithRefill(step, plan);
            if (plan.today[step.sku] == noSlot) {
                line.units = line.supply.holds > 0 ? std::optional(line.supply.maximum) : std::nullopt;
            }
        }
    }
    return lines;
}

void writeSheetAsCsv(const MovePlan& plan, const StopValue& upTo, OutputFile& file) {
    const std::vector<SheetLine> lines = linesOf(plan, upTo);
    const FurtherColumns further(plan, lines);
    std::string text = csvHeader(headerFor(further));
    std::size_t number = 0;
    for (const SheetLine& line : lines) {
        text += csvRow(cellsOf(++number, line, plan, further));
    }
    file.write(markedIfNotAscii(text));
    file.commit();
}

void writeSheetAsWorkbook(const MovePlan& plan, const StopValue& upTo, OutputFile& file) {
    WorkbookWriter book;
    const std::vector<SheetLine> lines = linesOf(plan, upTo);
    const FurtherColumns further(plan, lines);
    std::vector<double> widths{7, 16, 24, 14, 14, 11, 19};
    widths.resize(headerFor(further).size(), 16);
    book.addSheet("Moves", headerFor(further), widths);
    std::size_t number = 0;
    for (const SheetLine& line : lines) {
        book.addRow(cellsOf(++number, line, plan, further));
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
