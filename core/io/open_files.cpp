#include "core/io/open_files.h"

#include "core/io/layout_file.h"
#include "core/io/order_reader.h"
#include "core/io/scenario_file.h"
#include "core/io/slot_reader.h"
#include "core/model/text.h"
#include "core/scenario/proposal.h"

#include <QDir>

namespace reslot {
namespace {

void takeAsOnly(QString& taken, const QString& path, std::string_view kind) {
    if (!taken.isEmpty()) {
        throw InputError(message(fileNameOf(taken), " and ", fileNameOf(path), " are both ", kind,
                                 ". Open one at a time."));
    }
    taken = path;
}

/// Slots belong with orders that name their SKUs. Those of another warehouse must not stand in the way of new
/// orders.
bool sharesSkus(const SlotList& list, const Orders& orders) {
    const std::vector<SkuId> skus = list.catalog.skus().toVector();
    return std::ranges::any_of(
        skus, [&](SkuId sku) { return orders.catalog().find(list.catalog.key(sku)).has_value(); });
}

} // namespace

OpenedFiles openFiles(Scenario scenario, const QStringList& paths, const Settings& reading,
                      const std::stop_token& stop, const FileProgress& progress) {
    QString scenarioPath;
    QString layoutPath;
    QString slotPath;
    std::shared_ptr<const SlotSource> slotSource;
    OrderReader orderReader(reading, stop);
    const QStringList files = filesAt(paths);
    for (qsizetype done = 0; done < files.size(); ++done) {
        if (progress) {
            progress(done, files.size());
        }
        const QString& path = files[done];
        if (path.endsWith(".json", Qt::CaseInsensitive)) {
            const bool whole = isScenario(readJsonObject(path));
            takeAsOnly(whole ? scenarioPath : layoutPath, path, whole ? "scenarios" : "layouts");
        } else if (Table table(path, reading); table.has(Field::Order)) {
            orderReader.read(table, path);
        } else {
            takeAsOnly(slotPath, path, "lists of slots");
            slotSource = readSlots(table, path);
        }
    }
    if (!scenarioPath.isEmpty()) {
        scenario = readScenario(scenarioPath, stop);
    }
    if (!layoutPath.isEmpty()) {
        scenario = withFloor(scenario, readLayout(layoutPath));
    }
    if (slotSource) {
        scenario = withSlots(scenario, slotSource);
    }
    if (!orderReader.isEmpty()) {
        const auto orders = std::make_shared<const OrderSource>(std::move(orderReader).finish().source);
        if (!slotSource && scenario.slotSource && !sharesSkus(scenario.slotSource->list, orders->orders)) {
            scenario.slotSource = nullptr;
        }
        scenario = withOrders(scenario, orders);
        scenario.name = nameAfter(orders->paths);
    }
    return {std::move(scenario), scenarioPath};
}

std::string nameAfter(const std::vector<std::string>& orderPaths) {
    const QFileInfo first(toQt(orderPaths.front()));
    return (orderPaths.size() == 1 ? first.completeBaseName() : first.dir().dirName()).toStdString();
}

} // namespace reslot
