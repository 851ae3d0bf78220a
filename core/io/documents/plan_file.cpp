#include "core/io/documents/plan_file.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/csv_cell.h"
#include "core/scenario/scenario_reserve.h"
#include "core/scenario/setup.h"

#include <QJsonArray>

namespace reslot {

namespace {

/// A SKU that is alone in a shared slot still has only its part of the room, which nothing else in the file
/// would tell.
void addPlacesOfSharedSlots(std::vector<std::vector<std::string>>& rows, const Setup& setup) {
    const Floor& floor = *setup.floor;
    const auto placesAt = [&floor](const std::vector<std::string>& row) {
        const std::optional<SlotId> slot = pickSlotCalled(row[1], floor);
        return slot && floor.placesIn(*slot) != floor.layout().skusPerSlot
                   ? std::to_string(floor.placesIn(*slot))
                   : std::string();
    };
    if (setup.rules.haveSizes() && std::ranges::any_of(rows, [&](const std::vector<std::string>& row) {
            return !placesAt(row).empty();
        })) {
        std::ranges::for_each(rows, [&](std::vector<std::string>& row) { row.push_back(placesAt(row)); });
        rows.front().back() = "skus_per_slot";
    }
}

} // namespace

std::vector<std::vector<std::string>> planRowsOf(const SlotList& plan, const Setup& setup) {
    std::vector<std::vector<std::string>> rows{{"sku", "location"}};
    for (const SlotList::Row& row : plan.rows) {
        rows.push_back({std::string(plan.catalog.code(row.sku)), row.location});
    }
    if (setup.reserve.isStockKnown()) {
        std::ranges::for_each(rows, [](std::vector<std::string>& row) {
            row.emplace_back(row[1] == reserveCode ? "" : "pick");
        });
        rows.front().back() = "location_type";
    }
    for (const Reserve::Holding& holding : setup.reserve.holdings()) {
        if (holding.sku != noSku && holding.units != 0) {
            rows.push_back({std::string(setup.catalog.code(holding.sku)),
                            setup.reserve.locations()[holding.location].code, "reserve"});
        }
    }
    addPlacesOfSharedSlots(rows, setup);
    return rows;
}

void writePlan(const SlotList& plan, const Setup& setup, OutputFile& file) {
    std::string text;
    for (const std::vector<std::string>& row : planRowsOf(plan, setup)) {
        text += csvHeader(std::vector<std::string_view>(row.begin(), row.end()));
    }
    file.write(markedIfNotAscii(text));
    file.commit();
}

QJsonObject toJson(const SlotList& plan) {
    QJsonArray rows;
    for (const SlotList::Row& row : plan.rows) {
        rows.append(QJsonArray{toQt(plan.catalog.code(row.sku)), toQt(row.location)});
    }
    return {{"name", toQt(plan.fileName)}, {"slots", rows}};
}

std::shared_ptr<const SlotList> planFromJson(const QJsonObject& object, const std::string& fileName) {
    SlotList plan{.fileName = object["name"].toString("Plan").toStdString(), .catalog = {}, .rows = {}};
    const QJsonArray rows = object["slots"].toArray();
    for (const auto& row : rows) {
        const std::string code = row[0].toString().trimmed().toStdString();
        const std::string location = row[1].toString().toStdString();
        if (code.empty() || location.empty()) {
            throw InputError(say("%1: entry %2 of the plan %3 must be a SKU and a location code.", fileName,
                                 plan.rows.size() + 1, inQuotes(plan.fileName)));
        }
        plan.rows.push_back({plan.catalog.add(code, skuKey(code)), location, 0, plan.rows.size() + 1});
    }
    return std::make_shared<const SlotList>(std::move(plan));
}

} // namespace reslot
