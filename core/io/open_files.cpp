#include "core/io/open_files.h"

#include "core/base/words.h"
#include "core/io/documents/examples.h"
#include "core/io/documents/layout_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/import/item_reader.h"
#include "core/io/import/location_reader.h"
#include "core/io/import/order_reader.h"
#include "core/io/import/slot_reader.h"
#include "core/io/project/project_file.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_floor.h"

#include <QDir>

namespace reslot {
namespace {

void takeAsOnly(QString& taken, const QString& path, std::string_view kind) {
    if (!taken.isEmpty()) {
        throw InputError(
            say("%1 and %2 are both %3. Open one at a time.", fileNameOf(taken), fileNameOf(path), kind));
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
        scenario = withoutSlots(scenario);
    }
    std::erase_if(scenario.sheets,
                  [&](const auto& sheet) { return !sharesSkus(sheet->slotsBefore->catalog, orders); });
    if (scenario.items && !sharesSkus(scenario.items->catalog, orders)) {
        scenario.items = nullptr;
    }
    std::vector<std::string> ignored;
    if (!scenario.building && !scenario.slotSource &&
        floorOf(scenario, ignored)->placeCount() < orders.catalog().size()) {
        scenario.ownFloor = false;
        scenario.locations = nullptr;
    }
    return scenario;
}

/// Once a sheet is out, another export of the same warehouse is the next part of its history.
bool carriesOn(const Scenario& scenario, const OrderSource& later) {
    return !scenario.sheets.empty() && scenario.orders &&
           sharesSkus(scenario.orders->orders.catalog(), later.orders) &&
           std::ranges::find_first_of(later.paths, scenario.orders->paths) == later.paths.end();
}

/// Sorts files into what they are, and reads the tables among them.
class Intake {
public:
    Intake(const Settings& reading, const std::stop_token& stop)
        : reading_(reading), stop_(stop), orderReader_(reading, stop) {}

    /// A folder may also hold drawings and other things that are no tables.
    void takeFromFolder(const QString& path) {
        try {
            if (!takeIfList(path, &OrderReader::readIfOrders)) {
                Table table(path, reading_);
                orderReader_.readIfOrders(table, path);
            }
        } catch (const NotATable& cause) {
            orderReader_.passOver(path, cause);
            hasPassedOver_ = true;
        }
    }

    void take(const QString& path) {
        if (isProjectFile(path)) {
            takeAsOnly(projectPath_, path, say("projects"));
        } else if (path.endsWith(".json", Qt::CaseInsensitive)) {
            const bool whole = isScenario(readJsonObject(path));
            takeAsOnly(whole ? scenarioPath_ : layoutPath_, path, whole ? say("scenarios") : say("layouts"));
        } else if (!takeIfList(path, &OrderReader::read)) {
            Table table(path, reading_);
            orderReader_.read(table, path);
        }
    }

    OpenedFiles applyTo(Scenario scenario) && {
        const bool hasLists = data_.slots || data_.items || data_.locations;
        data_.orders = orderReader_.isEmpty() && (hasLists || !hasPassedOver_)
                           ? nullptr
                           : std::make_shared<const OrderSource>(std::move(orderReader_).finish().source);
        std::optional<Project> project;
        if (!projectPath_.isEmpty()) {
            project = readProject(projectPath_);
            scenario = project->entries[project->current].scenario;
        }
        if (!scenarioPath_.isEmpty()) {
            scenario = readScenario(scenarioPath_, stop_);
        } else if (data_.orders && carriesOn(scenario, *data_.orders)) {
            scenario = withLaterOrders(scenario, *std::exchange(data_.orders, nullptr));
        } else if (data_.orders) {
            scenario = withoutWhatIsForeign(withoutItsExample(scenario), data_.orders->orders);
        }
        data_.floor = layoutPath_.isEmpty() ? std::nullopt : std::optional(readLayout(layoutPath_));
        if (data_.orders) {
            scenario.name = nameAfter(data_.orders->paths);
        }
        return {withData(scenario, data_), projectPath_, project, project};
    }

private:
    /// Choices that were made for the orders must not turn a list beside them into orders.
    bool takeIfList(const QString& path, void (OrderReader::*readOrders)(Table&, const QString&)) {
        std::optional<Table> table;
        try {
            table.emplace(path, forLists(reading_));
        } catch (const UnknownColumns&) {
            return false;
        }
        if (table->has(Field::Order) && forLists(reading_) == reading_) {
            (orderReader_.*readOrders)(*table, path);
        } else if (table->has(Field::Order) ||
                   (table->has(Field::Date) && !reading_[setting::columns.front()].empty())) {
            return false;
        } else if (!table->has(Field::Sku)) {
            takeAsOnly(locationPath_, path, say("lists of locations"));
            data_.locations = readLocations(*table, path);
        } else if (table->has(Field::Location)) {
            takeAsOnly(slotPath_, path, say("lists of slots"));
            data_.slots = readSlots(*table, path);
        } else {
            takeAsOnly(itemPath_, path, say("lists of items"));
            data_.items = readItems(*table, path);
        }
        return true;
    }

    const Settings& reading_;
    const std::stop_token& stop_;
    OrderReader orderReader_;
    QString projectPath_;
    QString scenarioPath_;
    QString layoutPath_;
    QString slotPath_;
    QString itemPath_;
    QString locationPath_;
    GivenData data_;
    bool hasPassedOver_ = false;
};

} // namespace

OpenedFiles openFiles(Scenario scenario, const QStringList& paths, const Settings& reading,
                      const std::stop_token& stop, const FileProgress& progress) {
    Intake intake(reading, stop);
    const QStringList files = filesAt(paths);
    for (qsizetype done = 0; done < files.size(); ++done) {
        if (progress) {
            progress(done, files.size());
        }
        if (isNamedAmong(files[done], paths)) {
            intake.take(files[done]);
        } else {
            intake.takeFromFolder(files[done]);
        }
    }
    return std::move(intake).applyTo(std::move(scenario));
}

std::string nameAfter(const std::vector<std::string>& orderPaths) {
    const QFileInfo first(toQt(orderPaths.front()));
    return (orderPaths.size() == 1 ? first.completeBaseName() : first.dir().dirName()).toStdString();
}

} // namespace reslot
