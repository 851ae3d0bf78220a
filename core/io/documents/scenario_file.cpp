#include "core/io/documents/scenario_file.h"

#include "core/base/words.h"
#include "core/io/documents/building_file.h"
#include "core/io/documents/issued_sheet_file.h"
#include "core/io/documents/plan_file.h"
#include "core/io/documents/stored_settings.h"
#include "core/io/import/file_kinds.h"
#include "core/io/import/site_files.h"
#include "core/io/text/file_map.h"
#include "core/io/text/reading_settings.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "core/model/size_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/scenario_reserve.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace reslot {
namespace {

constexpr auto formatName = "reslot-scenario";
constexpr Pair<const char*> planKeys{"baseline_plan", "plan"};

/// Takes the parts of a scenario file one by one, so that a misspelt one is noticed by being left over.
class ScenarioParts {
public:
    ScenarioParts(QJsonObject object, std::string fileName)
        : object_(std::move(object)), fileName_(std::move(fileName)) {}

    /// Undefined if the key is missing.
    QJsonValue take(const char* key, QJsonValue::Type type, std::string_view typeName) {
        QJsonValue value = object_.take(QLatin1String(key));
        if (!value.isUndefined() && value.type() != type) {
            throw InputError(say("%1: '%2' must be %3.", fileName_, key, typeName));
        }
        return value;
    }
    Settings takeSettings(const char* key, const SettingList& known) {
        return settingsFromJson(take(key, QJsonValue::Object, say("an object")).toObject(), known, fileName_);
    }
    const QJsonObject& rest() const { return object_; }
    void refuseTheRest() const { settingsFromJson(object_, {}, fileName_); }

private:
    QJsonObject object_;
    std::string fileName_;
};

Settings withReading(Settings own, Settings more) {
    for (const TextSetting& column : setting::columns) {
        if (!own[column].empty()) {
            more.reset(column);
        }
    }
    own.overrideWith(more);
    return own;
}

} // namespace

bool isScenario(const QJsonObject& object) {
    return object["format"] == QLatin1String(formatName);
}

QJsonObject definitionOf(const Scenario& scenario) {
    QJsonObject object{{"format", formatName},
                       {"version", scenarioFormatVersion},
                       {"name", toQt(scenario.name)},
                       {"own_floor", scenario.ownFloor},
                       {"settings", toStoredJson(scenario.settings, scenarioSettings(), StoredIn::Scenario)}};
    for (const ComparedRun comparedRun : bothRuns) {
        if (scenario.plans[comparedRun]) {
            object.insert(QLatin1String(planKeys[comparedRun]), toJson(*scenario.plans[comparedRun]));
        }
    }
    if (scenario.building) {
        object.insert("building", buildingAsJson(*scenario.building));
    }
    if (!scenario.sheets.empty()) {
        QJsonArray sheets;
        std::ranges::for_each(scenario.sheets, [&](const auto& sheet) { sheets.append(toJson(*sheet)); });
        object.insert("sheets", sheets);
    }
    if (!scenario.fileMap.empty()) {
        object.insert("map", toQt(scenario.fileMap));
    }
    if (!scenario.unreadFiles.empty()) {
        QJsonArray unread;
        std::ranges::transform(scenario.unreadFiles, std::back_inserter(unread), toQt);
        object.insert("unread", unread);
    }
    SettingList setAside = scenarioSettings();
    std::erase_if(setAside, [&](const Setting* one) { return !scenario.beforePlans.isGiven(*one); });
    if (!setAside.empty()) {
        object.insert("before_plans", toJson(scenario.beforePlans, setAside));
    }
    return object;
}

Scenario definitionFrom(QJsonObject object, const std::string& fileName) {
    checkFormat(object, formatName, scenarioFormatVersion, fileName);
    const int version = object["version"].toInt();
    object.remove("format");
    object.remove("version");
    ScenarioParts parts(object, fileName);
    Scenario scenario;
    scenario.name = parts.take("name", QJsonValue::String, say("a text"))
                        .toString(QFileInfo(toQt(fileName)).baseName())
                        .toStdString();
    scenario.settings = parts.takeSettings("settings", scenarioSettings());
    if (version < 2 && !scenario.settings.isGiven(setting::depotPull)) {
        scenario.settings.set(setting::depotPull, 0.0); // It had none, and must run as it did.
    }
    scenario.beforePlans = parts.takeSettings("before_plans", scenarioSettings());
    scenario.ownFloor = parts.take("own_floor", QJsonValue::Bool, say("true or false")).toBool(true);
    for (const ComparedRun comparedRun : bothRuns) {
        if (const QJsonValue plan = parts.take(planKeys[comparedRun], QJsonValue::Object, say("an object"));
            plan.isObject()) {
            scenario.plans[comparedRun] = planFromJson(plan.toObject(), fileName);
        }
    }
    if (const QJsonValue building = parts.take("building", QJsonValue::Object, say("an object"));
        building.isObject()) {
        scenario.building = buildingFromJson(building.toObject(), fileName);
    }
    const QJsonArray sheets = parts.take("sheets", QJsonValue::Array, say("a list")).toArray();
    for (const auto& sheet : sheets) {
        scenario.sheets.push_back(
            std::make_shared<const IssuedSheet>(issuedSheetFromJson(sheet.toObject(), fileName)));
    }
    scenario.fileMap =
        FileMap(parts.take("map", QJsonValue::String, say("a text")).toString().toStdString()).text();
    for (const auto& file : parts.take("unread", QJsonValue::Array, say("a list of files")).toArray()) {
        scenario.unreadFiles.push_back(file.toString().toStdString());
    }
    parts.refuseTheRest();
    return scenario;
}

Scenario readScenario(const QString& path, const std::stop_token& stop, const Settings& reading) {
    const std::string fileName = fileNameOf(path);
    const QJsonObject object = readJsonObject(path);
    checkFormat(object, formatName, scenarioFormatVersion, fileName);
    ScenarioParts parts(object, fileName);
    Settings choices = withReading(parts.takeSettings("reading", readingSettings()), reading);
    const QJsonArray orderFiles = parts.take("orders", QJsonValue::Array, say("a list of files")).toArray();
    const QString slotFile = parts.take("slots", QJsonValue::String, say("a file")).toString();
    const QJsonArray itemFiles =
        object["items"].isArray()
            ? parts.take("items", QJsonValue::Array, say("a list of files")).toArray()
            : QJsonArray{
                  parts.take("items", QJsonValue::String, say("a file, or a list of files")).toString()};
    const QString locationFile = parts.take("locations", QJsonValue::String, say("a file")).toString();
    const QJsonArray forecastFiles =
        parts.take("forecasts", QJsonValue::Array, say("a list of files")).toArray();
    const QJsonArray knownOrderFiles =
        parts.take("known_orders", QJsonValue::Array, say("a list of files")).toArray();
    const bool infersFloor = parts.take("floor_from_slots", QJsonValue::Bool, say("true or false")).toBool();
    const bool slotsFromOrders =
        parts.take("slots_from_orders", QJsonValue::Bool, say("true or false")).toBool();
    Scenario scenario = definitionFrom(parts.rest(), fileName);

    const auto resolved = [&](const QString& file) {
        if (file.isEmpty()) {
            throw InputError(say("%1: a list of files has an entry that is no file's name.", fileName));
        }
        QString full = QDir::cleanPath(QFileInfo(path).dir().absoluteFilePath(file));
        if (!QFileInfo::exists(full)) {
            throw InputError(say("%1 needs %2, which does not exist.", fileName, full.toStdString()));
        }
        return full;
    };
    SiteFiles files{.stock = slotFile.isEmpty() ? slotFile : resolved(slotFile),
                    .locations = locationFile.isEmpty() ? locationFile : resolved(locationFile)};
    for (const auto& [named, paths] :
         {std::pair(&orderFiles, &files.orders), std::pair(&forecastFiles, &files.forecasts),
          std::pair(&knownOrderFiles, &files.knownOrders)}) {
        for (const auto& file : *named) {
            paths->append(resolved(file.toString()));
        }
    }
    for (const auto& file : itemFiles) {
        if (!file.toString().isEmpty()) {
            files.items.append(resolved(file.toString()));
        }
    }
    for (std::string& unread : scenario.unreadFiles) {
        unread = QDir::cleanPath(QFileInfo(path).dir().absoluteFilePath(toQt(unread))).toStdString();
    }
    if (!scenario.fileMap.empty()) {
        const std::string map = FileMap(choices[setting::fileMap])
                                    .overrideWith(FileMap(scenario.fileMap))
                                    .overrideWith(FileMap(reading[setting::fileMap]))
                                    .text();
        choices.set(setting::fileMap, map);
    }
    const GivenData data = readSiteFiles(files, choices, {}, stop);
    scenario.orders = data.orders;
    scenario.slotSource = slotsFromOrders && data.orders ? data.orders->pickedFrom : data.slots;
    scenario.locations = !data.locations && infersFloor && scenario.slotSource
                             ? scenario.slotSource->locations
                             : data.locations;
    scenario.items = data.items;
    for (const std::shared_ptr<const Forecast>& forecast : data.forecasts) {
        scenario = withForecast(std::move(scenario), forecast);
    }
    if (object["version"].toInt() < 8 && !reserveRowsOf(scenario).empty()) {
        scenario.settings.set(setting::reserveTimes,
                              ReserveTimes::Flat); // It had no trips, and must run as it did.
    }
    return scenario;
}

void refuseToOverwriteInput(const QString& path, const Scenario& scenario) {
    for (const QString& input : filesOf(scenario)) {
        refuseToOverwrite(path, input);
    }
}

void writeScenario(const Scenario& scenario, const QString& path, const Settings& reading) {
    const auto named = [folder = QFileInfo(path).absoluteDir()](const std::string& file) {
        if (!QFileInfo::exists(toQt(file))) {
            throw InputError(say(
                "A scenario file only names its data, and %1 is not there. Save a project instead.", file));
        }
        return folder.relativeFilePath(toQt(file));
    };
    QJsonObject object = definitionOf(scenario);
    if (scenario.orders) {
        QJsonArray files;
        std::ranges::transform(scenario.orders->paths, std::back_inserter(files), named);
        object.insert("orders", files);
    }
    if (scenario.orders || reading != Settings()) {
        object.insert("reading", toStoredJson(scenario.orders ? scenario.orders->reading : reading,
                                              readingSettings(), StoredIn::Scenario));
    }
    if (const std::shared_ptr<const SlotSource>& source = scenario.slotSource) {
        if (source->path.empty()) {
            object.insert("slots_from_orders", true);
        } else {
            object.insert("slots", named(source->path));
        }
    }
    if (const std::shared_ptr<const LocationList>& list = scenario.locations) {
        if (list->path.empty()) {
            object.insert("floor_from_slots", true);
        } else {
            object.insert("locations", named(list->path));
        }
    }
    if (scenario.items) {
        QJsonArray files;
        std::ranges::transform(scenario.items->paths, std::back_inserter(files), named);
        object.insert("items", files.size() == 1 ? QJsonValue(files.first()) : files);
    }
    for (const std::shared_ptr<const Forecast>& forecast : scenario.forecasts) {
        const QLatin1String key(forecast->kind == Forecast::Kind::KnownOrders ? "known_orders" : "forecasts");
        QJsonArray files = object.value(key).toArray();
        std::ranges::transform(forecast->paths, std::back_inserter(files), named);
        object.insert(key, files);
    }
    if (!scenario.unreadFiles.empty()) {
        QJsonArray files;
        for (const std::string& file : scenario.unreadFiles) {
            files.append(QFileInfo(path).absoluteDir().relativeFilePath(toQt(file)));
        }
        object.insert("unread", files);
    }
    refuseToOverwriteInput(path, scenario);
    OutputFile file(path);
    file.device().write(QJsonDocument(object).toJson());
    file.commit();
}

} // namespace reslot
