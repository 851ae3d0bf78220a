#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/import/order_reader.h"
#include "core/io/text/reading_settings.h"
#include "core/model/demand/selling_together.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

Report listGroups(const Arguments& arguments) {
    constexpr qsizetype printedAtMost = 40;
    if (arguments.files().isEmpty()) {
        throw InputError("groups needs at least one order file or folder.");
    }
    const OrderSource source = readOrders(arguments.files(), arguments.settings(readingSettings())).source;
    const Catalog& catalog = source.orders.catalog();
    const GroupsSoldTogether found =
        findGroupsSoldTogether(TourSet::ofOrders(source.orders, source.orders.size(), catalog.size()),
                               arguments.settings({&setting::patternSupport})[setting::patternSupport]);
    Report report;
    report.notes = source.notes;
    report.table.add({message(counted(found.groups.size(), "group"), " in at least ",
                              counted(found.leastSupport, "order"), ", the closest first.")});
    report.table.add({});
    report.table.add({"SKUs", "Orders", "Of the rarest's orders"});
    QJsonArray groups;
    for (const SkuGroup& group : found.groups) {
        QStringList codes;
        for (const SkuId sku : group.itemset.skus) {
            codes.append(toQt(catalog.code(sku)));
        }
        if (groups.size() < printedAtMost) {
            report.table.add({codes.join(", ").toStdString(), message(group.itemset.support),
                              fixed(100 * group.confidence, 0) + " %"});
        } else if (groups.size() == printedAtMost) {
            report.table.add({"... --json lists them all."});
        }
        groups.append(QJsonObject{{"skus", QJsonArray::fromStringList(codes)},
                                  {"orders", group.itemset.support},
                                  {"confidence", group.confidence}});
    }
    report.json = {{"least_orders", found.leastSupport}, {"groups", groups}};
    return report;
}

} // namespace

Command groupsCommand() {
    Syntax syntax{.flags = {}, .settings = readingSettings(), .takesFiles = true};
    syntax.settings.push_back(&setting::patternSupport);
    return {"groups", "List the SKUs that sell together.", "FILE... [FLAGS]", syntax, listGroups};
}

} // namespace reslot::cli
