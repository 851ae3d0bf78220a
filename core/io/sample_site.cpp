#include "core/io/sample_site.h"

#include "core/base/words.h"
#include "core/io/documents/examples.h"
#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/io/sample_warehouse.h"
#include "core/scenario/guesses.h"
#include "core/scenario/moves_made.h"
#include "core/scenario/proposal.h"
#include "core/scenario/setup.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace reslot {

namespace {

QString written(const QByteArray& bytes, const QString& name, const QDir& folder) {
    folder.mkpath("."); // If that fails, the file says why.
    OutputFile file(folder.filePath(name));
    file.device().write(bytes);
    file.commit();
    return folder.filePath(name);
}

Scenario afterTheCrewsWork(const Scenario& scenario) {
    constexpr std::size_t oneLeftIn = 10;
    if (scenario.sheets.empty()) {
        return scenario;
    }
    const std::vector<IssuedMove>& moves = scenario.sheets.back()->moves;
    std::vector<std::size_t> made;
    for (std::size_t move = 0; move < moves.size(); ++move) {
        if (moves[move].stage % oneLeftIn != oneLeftIn - 1) {
            made.push_back(move);
        }
    }
    return withTicks(scenario, scenario.sheets.size() - 1, made, true);
}

} // namespace

QStringList namesOfAllExamples() {
    QStringList names = exampleNames();
    names.insert(1, sampleSiteName);
    return names;
}

std::string titleOfExample(const QString& name) {
    return name == sampleSiteName ? say("A sample site, from its files to the follow-up")
                                  : loadExample(name).name;
}

Scenario openExample(const QString& name) {
    if (!namesOfAllExamples().contains(name)) {
        throw InputError(say("There is no example called %1. There are: %2.", inQuotes(name.toStdString()),
                             namesOfAllExamples().join(", ").toStdString()));
    }
    if (name != sampleSiteName) {
        return loadExample(name);
    }
    Scenario site = openFiles({}, writeSampleSite(folderOfSampleSite()), {}).scenario;
    site.name = say("The sample site");
    return site;
}

QString folderOfSampleSite() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/reslot/sample-site";
}

QStringList writeSampleSite(const QString& folder) {
    constexpr int days = 16 * 7;
    const SampleWarehouse warehouse;
    return {written(warehouse.pickLog(SampleWarehouse::openingDay(), days), "pick-log.csv", folder),
            written(warehouse.stockList(), "stock.csv", folder),
            written(warehouse.itemList(), "items.csv", folder),
            written(warehouse.locationList(), "locations.csv", folder)};
}

QString writeNextMonth(const Scenario& scenario, const QString& folder) {
    constexpr int days = 4 * 7;
    if (!isSampleSite(scenario)) {
        throw InputError(say("A next month can only be made up for the sample site."));
    }
    const std::shared_ptr<const Setup> setup = prepare(afterTheCrewsWork(withoutPlans(scenario)));
    SampleWarehouse warehouse;
    for (const SkuId sku : setup->startingStock.policy.skus()) {
        const SlotId slot = setup->startingStock.policy.homeOf(sku);
        warehouse.put(setup->catalog.code(sku), slot == noSlot ? std::string() : setup->floor->codeOf(slot));
    }
    const Orders& orders = scenario.orders->orders;
    const QDate first =
        QDateTime::fromSecsSinceEpoch(orders.time(orders.size() - 1).value_or(0), Qt::UTC).date().addDays(1);
    return written(warehouse.pickLog(first, days), "pick-log-from-" + first.toString(Qt::ISODate) + ".csv",
                   folder);
}

} // namespace reslot
