#include "core/io/open_files.h"

#include "core/io/item_reader.h"
#include "core/io/layout_file.h"
#include "core/io/order_reader.h"
#include "core/io/scenario_file.h"
#include "core/io/slot_reader.h"
#include "core/model/text.h"
#include "core/scenario/proposal.h"
#include "core/settings/floor_settings.h"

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

bool sharesSkus(const Catalog& listed, const Orders& orders) {
    return std::ranges::any_of(listed.skus().toVector(),
                               [&](SkuId sku) { return orders.catalog().find(listed.key(sku)).has_value(); });
}

/// Orders from another warehouse come with nothing of the one before: not its slots, its items or a floor too
/// small.
Scenario withoutWhatIsForeign(Scenario scenario, const Orders& orders) {
    if (scenario.slotSource && !sharesSkus(scenario.slotSource->list.catalog, orders)) {
        scenario.slotSource = nullptr;
    }
    if (scenario.items && !sharesSkus(scenario.items->catalog, orders)) {
        scenario.items = nullptr;
    }
    const Layout floor = layoutFrom(scenario.settings);
    if (!scenario.slotSource &&
        Floor(floor).allSlots().size() * floor.skusPerSlot < orders.catalog().size()) {
        scenario.ownFloor = false;
    }
    return scenario;
}

} // namespace

OpenedFiles openFiles(Scenario scenario, const QStringList& paths, const Settings& reading,
                      const std::stop_token& stop, const FileProgress& progress) {
    QString scenarioPath;
    QString layoutPath;
    QString slotPath;
    QString itemPath;
    std::shared_ptr<const SlotSource> slotSource;
    std::shared_ptr<const ItemSource> items;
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
        } else if (!table.has(Field::Location)) {
            takeAsOnly(itemPath, path, "lists of items");
            items = readItems(table, path);
        } else {
            takeAsOnly(slotPath, path, "lists of slots");
            slotSource = readSlots(table, path);
        }
    }
    const auto orders = orderReader.isEmpty()
                            ? nullptr
                            : std::make_shared<const OrderSource>(std::move(orderReader).finish().source);
    if (!scenarioPath.isEmpty()) {
        scenario = readScenario(scenarioPath, stop);
    } else if (orders) {
        scenario = withoutWhatIsForeign(scenario, orders->orders);
    }
    if (!layoutPath.isEmpty()) {
        scenario = withFloor(scenario, readLayout(layoutPath));
    }
    if (slotSource) {
        scenario = withSlots(scenario, slotSource);
    }
    if (orders) {
        scenario = withOrders(scenario, orders);
        scenario.name = nameAfter(orders->paths);
    }
    if (items) {
        scenario = withItems(scenario, items);
    }
    return {std::move(scenario), scenarioPath};
}

std::string nameAfter(const std::vector<std::string>& orderPaths) {
    const QFileInfo first(toQt(orderPaths.front()));
    return (orderPaths.size() == 1 ? first.completeBaseName() : first.dir().dirName()).toStdString();
}

} // namespace reslot
