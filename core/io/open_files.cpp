#include "core/io/open_files.h"

#include "core/base/words.h"
#include "core/io/documents/examples.h"
#include "core/io/documents/layout_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/import/file_kinds.h"
#include "core/io/import/order_reader.h"
#include "core/io/import/site_files.h"
#include "core/io/import/slot_reader.h"
#include "core/io/project/project_file.h"
#include "core/io/text/file_map.h"
#include "core/io/text/reading_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/file_joins.h"
#include "core/scenario/floor_choices.h"
#include "core/scenario/guesses.h"
#include "core/scenario/later_orders.h"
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
    return sharedSkuCount(listed, orders.catalog()) > 0;
}

/// Orders from another warehouse come with nothing of the one before: not its slots, its items or a floor too
/// small.
Scenario withoutWhatIsForeign(Scenario scenario, const Orders& orders) {
    if (scenario.slotSource && !sharesSkus(scenario.slotSource->list.catalog, orders)) {
        scenario = withoutSlots(scenario);
    }
    std::erase_if(scenario.sheets,
                  [&](const auto& sheet) { return !sharesSkus(sheet->slotsBefore->catalog, orders); });
    std::erase_if(scenario.forecasts,
                  [&](const auto& forecast) { return !sharesSkus(forecast->catalog, orders); });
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

/// A log of the open orders adds to them, and does not take their place.
bool logsOpenOrders(const Scenario& scenario, const OrderSource& log) {
    return scenario.orders &&
           std::ranges::find_first_of(log.paths, scenario.orders->paths) == log.paths.end() &&
           2 * sharedOrderCount(log.orders, scenario.orders->orders) > log.orders.size() &&
           sharesSkus(scenario.orders->orders.catalog(), log.orders);
}

/// Sorts files into what they are, and reads them into a scenario.
class Intake {
public:
    Intake(const QStringList& paths, const Settings& reading, const std::stop_token& stop)
        : reading_(reading), stop_(stop) {
        QStringList tables;
        for (const QString& path : paths) {
            if (holdsTables(path)) {
                tables.append(path);
            } else if (isProjectFile(path)) {
                takeAsOnly(projectPath_, path, say("projects"));
            } else {
                const bool whole = isScenario(readJsonObject(path));
                takeAsOnly(whole ? scenarioPath_ : layoutPath_, path,
                           whole ? say("scenarios") : say("layouts"));
            }
        }
        sorted_ = sortFiles(tables, reading, stop);
        std::ranges::for_each(sorted_, [this](const SortedFile& file) { take(file); });
    }

    OpenedFiles applyTo(Scenario scenario, const FileProgress& progress) const {
        std::optional<Project> project;
        if (!projectPath_.isEmpty()) {
            project = readProject(projectPath_);
            scenario = project->entries[project->current].scenario;
        }
        if (!scenarioPath_.isEmpty()) {
            scenario = readScenario(scenarioPath_, stop_);
        }
        scenario = withoutWhatIsNowOtherwise(std::move(scenario));
        // Until new orders have been read, it is not known whether the open lists go with them.
        GivenData data = readSiteFiles(
            files_, reading_, files_.orders.isEmpty() || files_.items.isEmpty() ? scenario : Scenario(),
            stop_, progress);
        askIfItMayBeAPlan(scenario, data);
        data.floor = layoutPath_.isEmpty() ? std::nullopt : std::optional(readLayout(layoutPath_));
        if (!files_.orders.isEmpty()) {
            scenario = readyFor(data.orders, std::move(scenario));
        }
        scenario = withData(std::move(scenario), data);
        if (!planPath_.isEmpty()) {
            const auto plan = std::make_shared<const SlotList>(readSlots(planPath_, reading_)->list);
            scenario = withPlanOn(ComparedRun::Policy, plan, scenario.settings[setting::warmup], scenario);
        }
        noteFilesIn(scenario);
        if (data.orders || data.slots || data.locations) {
            requireBelievableFloor(scenario);
        }
        return {scenario, projectPath_, project, project};
    }

private:
    void take(const SortedFile& file) {
        switch (file.kind) {
        case FileKind::Orders:
        case FileKind::PickLog:
            return files_.orders.append(file.path);
        case FileKind::Stock:
            return takeAsOnly(files_.stock, file.path, say("lists of slots"));
        case FileKind::PlannedStock:
            return takeAsOnly(planPath_, file.path, say("plans"));
        case FileKind::Items:
            return files_.items.append(file.path);
        case FileKind::Locations:
            return takeAsOnly(files_.locations, file.path, say("lists of locations"));
        case FileKind::Forecast:
            return files_.forecasts.append(file.path);
        case FileKind::KnownOrders:
            return files_.knownOrders.append(file.path);
        default:
            return;
        }
    }

    /// Whether the file has been given again, and is to be read as something else now.
    bool isNoLonger(FileKind kind, const std::string& path) const {
        return !path.empty() && std::ranges::any_of(sorted_, [&](const SortedFile& file) {
            return file.kind != kind && identityOf(file.path) == identityOf(toQt(path));
        });
    }

    Scenario withoutWhatIsNowOtherwise(Scenario scenario) const {
        if (scenario.items && std::ranges::any_of(scenario.items->paths, [this](const std::string& path) {
                return isNoLonger(FileKind::Items, path);
            })) {
            scenario.items = nullptr;
        }
        if (scenario.slotSource && isNoLonger(FileKind::Stock, scenario.slotSource->path)) {
            scenario = withoutSlots(std::move(scenario));
        }
        if (scenario.locations && isNoLonger(FileKind::Locations, scenario.locations->path)) {
            scenario.locations = nullptr;
        }
        std::erase_if(scenario.forecasts, [this](const auto& one) {
            return isNoLonger(one->kind == Forecast::Kind::KnownOrders ? FileKind::KnownOrders
                                                                       : FileKind::Forecast,
                              one->paths.front());
        });
        return scenario;
    }

    void askIfItMayBeAPlan(const Scenario& scenario, const GivenData& data) const {
        const std::string name = fileNameOf(files_.stock);
        if (sorted_.size() == 1 && data.slots && !data.slots->list.hasUnits && scenario.orders &&
            scenario.slotSource && scenario.slotSource->path != data.slots->path &&
            forFile(reading_, name)[setting::fileKind] == FileKind::Recognised) {
            throw PlanOrStock(name);
        }
    }

    /// Takes the orders if they add to the open ones. Otherwise it makes room for them.
    Scenario readyFor(std::shared_ptr<const OrderSource>& orders, Scenario scenario) const {
        if (std::ranges::count(sorted_, FileKind::Orders, &SortedFile::kind) == 0 &&
            logsOpenOrders(scenario, *orders)) {
            orders = std::make_shared<const OrderSource>(withPickLog(*scenario.orders, *orders));
            return scenario;
        }
        if (scenarioPath_.isEmpty() && carriesOn(scenario, *orders)) {
            return withLaterOrders(scenario, *std::exchange(orders, nullptr));
        }
        if (scenarioPath_.isEmpty()) {
            if (isSampleSite(scenario) && !areSampleOrders(*orders)) {
                scenario = {}; // Its floor and its pace have nothing to do with the user's orders.
            }
            scenario = withoutWhatIsForeign(withoutItsExample(scenario), orders->orders);
        }
        scenario.name = nameAfter(orders->paths);
        scenario.unreadFiles.clear();
        return scenario;
    }

    void noteFilesIn(Scenario& scenario) const {
        FileMap map(scenario.fileMap);
        scenario.fileMap = map.overrideWith(FileMap(reading_[setting::fileMap])).text();
        for (const SortedFile& file : sorted_) {
            const std::string path = absolutePath(file.path).toStdString();
            std::erase(scenario.unreadFiles, path);
            if (file.kind == FileKind::Unused) {
                scenario.unreadFiles.push_back(path);
            }
        }
    }

    const Settings& reading_;
    const std::stop_token& stop_;
    std::vector<SortedFile> sorted_;
    SiteFiles files_;
    QString projectPath_;
    QString scenarioPath_;
    QString layoutPath_;
    QString planPath_;
};

} // namespace

OpenedFiles openFiles(Scenario scenario, const QStringList& paths, const Settings& reading,
                      const std::stop_token& stop, const FileProgress& progress) {
    return Intake(paths, reading, stop).applyTo(std::move(scenario), progress);
}

bool holdsTables(const QString& path) {
    return !isProjectFile(path) && !path.endsWith(".json", Qt::CaseInsensitive);
}

std::string nameAfter(const std::vector<std::string>& orderPaths) {
    const QFileInfo first(toQt(orderPaths.front()));
    return (orderPaths.size() == 1 ? first.completeBaseName() : first.dir().dirName()).toStdString();
}

} // namespace reslot
