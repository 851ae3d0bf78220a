#include "core/io/export/face_list.h"

#include "core/base/words.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/workbook_writer.h"
#include "core/scenario/scenario_sizes.h"

#include <cmath>

namespace reslot {
namespace {

constexpr auto faceHeader = std::to_array<std::string_view>(
    {"sku", "description", "location", "type", "facings", "holds", "days_of_supply",
     "refills_per_1000_orders", "minimum", "maximum", "doubt"});

std::vector<WorkbookWriter::Cell> cellsOf(const FaceLine& line) {
    const Supply& supply = line.supply;
    const auto ifKnown = [&](std::optional<double> number) {
        return supply.holds > 0 && number && std::isfinite(*number)
                   ? WorkbookWriter::Cell(std::round(10 * *number) / 10)
                   : WorkbookWriter::Cell(std::string());
    };
    return {line.sku,
            line.description,
            line.location,
            line.type,
            static_cast<double>(line.facings),
            ifKnown(supply.holds),
            ifKnown(supply.days),
            ifKnown(supply.refillsPerThousandOrders),
            ifKnown(supply.minimum),
            ifKnown(supply.maximum),
            line.doubt};
}

/// Each face is refilled by itself.
double refillsPerThousandOrdersOf(SkuId sku, const Setup& setup) {

    double refills = 0;
    for (const Face& face : facesOf(sku, setup.startingStock.policy, &setup.rules.fit(), setup.shares())) {
        refills += face.share * supplyOf(sku, face.capacity, setup).refillsPerThousandOrders;
    }
    return refills;
}

} // namespace

std::vector<FaceLine> faceLinesOf(const Setup& setup) {
    if (!setup.rules.haveSizes()) {
        throw InputError(say(
            "Pick faces need sizes: items with length, width and height, and slots with a size or a type."));
    }
    const Stock& stock = setup.startingStock.policy;
    const Rules& rules = setup.rules;
    std::vector<FaceLine> lines;
    for (const SkuId sku : setup.catalog.skus()) {
        const SlotId home = stock.homeOf(sku);
        const std::optional<SizeDoubt> doubt = doubtAboutSizeOf(sku, rules);
        Units holds = 0;
        for (const Holding& holding : stock.holdingsOf(sku)) {
            holds = std::min(holds + rules.unitsInFace(sku, holding.slot), Orders::maxUnits);
        }
        lines.push_back({std::string(setup.catalog.code(sku)), setup.catalog.description(sku),
                         home == noSlot ? std::string(reserveCode) : setup.floor->codeOf(home),
                         home == noSlot ? "" : rules.fit().kindOf(home).type,
                         static_cast<int>(stock.holdingsOf(sku).size()), supplyOf(sku, holds, setup),
                         doubt ? describe(*doubt) : ""});
        if (holds > 0) {
            lines.back().supply.refillsPerThousandOrders = refillsPerThousandOrdersOf(sku, setup);
        }
    }
    std::ranges::stable_sort(lines, {}, [](const FaceLine& line) {
        return std::pair(line.supply.holds == 0, line.supply.orders);
    });
    return lines;
}

void saveFaceList(const Setup& setup, const QString& path) {
    refuseToOverwriteInput(path, setup.scenario);
    refuseMisleadingName(path, {"csv", "xlsx"});
    const std::vector<FaceLine> lines = faceLinesOf(setup);
    OutputFile file(path);
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        WorkbookWriter book;
        book.addSheet("Pick faces", faceHeader, {16, 24, 14, 10, 8, 8, 15, 22, 10, 10, 36});
        std::ranges::for_each(lines, [&](const FaceLine& line) { book.addRow(cellsOf(line)); });
        book.saveTo(file);
        return;
    }
    std::string text = csvHeader(faceHeader);
    std::ranges::for_each(lines, [&](const FaceLine& line) { text += csvRow(cellsOf(line)); });
    file.write(markedIfNotAscii(text));
    file.commit();
}

} // namespace reslot
