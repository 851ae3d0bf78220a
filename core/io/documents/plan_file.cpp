#include "core/io/documents/plan_file.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/csv_cell.h"

#include <QJsonArray>

namespace reslot {

void writePlan(const SlotList& plan, OutputFile& file) {
    std::string text = "sku,location\n";
    for (const SlotList::Row& row : plan.rows) {
        text += csvCell(plan.catalog.code(row.sku)) + ',' + csvCell(row.location) + '\n';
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
