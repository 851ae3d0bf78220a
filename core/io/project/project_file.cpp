#include "core/io/project/project_file.h"

#include "core/base/words.h"
#include "core/io/documents/building_file.h"
#include "core/io/documents/experiment_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/files/file_lock.h"
#include "core/io/files/files.h"
#include "core/io/project/data_blobs.h"
#include "core/io/project/database.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/run_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/simulation/plans/sheet_settings.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLockFile>
#include <QTemporaryDir>

#include <map>

namespace reslot {
namespace {

/// "RSLT", by which SQLite's own header says whose file it is.
constexpr int applicationId = 0x52534C54;

/// SQLite notices a broken structure, but not a changed byte within a value.
QByteArray checksumOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

QJsonObject workAsJson(const Work& work) {
    return {{"distance_m", work.distance.value()},
            {"picks", qint64{work.picks}},
            {"moves", qint64{work.moves}},
            {"short_picks", qint64{work.shortPicks}},
            {"tours", qint64{work.tours}},
            {"reaching_s", work.reaching.value()},
            {"refills", qint64{work.refills}},
            {"refilling_s", work.refilling.value()},
            {"reserve_picks", qint64{work.reservePicks}},
            {"empty_faces", qint64{work.emptyFaces}},
            {"moving_s", work.moving.value()},
            {"part_refills", work.partRefills},
            {"reserve_trips_s", work.reserveTrips.value()}};
}

Work workFrom(const QJsonValue& json, const Settings& settings) {
    // Before version 7 only the number of moves was stored.
    const Seconds moving = settings[setting::moveSeconds] * json["moves"].toDouble();
    return {json["distance_m"].toDouble(),
            json["picks"].toInteger(),
            json["moves"].toInteger(),
            json["short_picks"].toInteger(),
            json["tours"].toInteger(),
            json["reaching_s"].toDouble(),
            json["refills"].toInteger(),
            json["refilling_s"].toDouble(),
            json["reserve_picks"].toInteger(),
            json["empty_faces"].toInteger(),
            json["moving_s"].toDouble(moving.value()),
            json["part_refills"].toDouble(),
            json["reserve_trips_s"].toDouble()};
}

SettingList dependenciesOfPlan(const QJsonValue& keys) {
    using namespace setting;
    const QStringList stored = keys.toVariant().toStringList();
    // Before version 7 they were not stored, and a plan was taken to depend on all its view's settings but
    // these.
    const SettingList withoutBearing{&pickSeconds,        &moveCost,    &stepSeconds,  &caseSeconds,
                                     &unknownLoadSeconds, &moveSeconds, &depotSeconds, &hourlyWage,
                                     &ordersPerDay,       &sheetMoves,  &promiseDays};
    SettingList all = scenarioSettings(keys.isArray() ? std::nullopt : std::optional(Use::Plans));
    std::erase_if(all, [&](const Setting* one) {
        return keys.isArray() ? !stored.contains(toQt(one->key))
                              : std::ranges::count(withoutBearing, one) > 0;
    });
    return all;
}

class ProjectWriter {
public:
    explicit ProjectWriter(const QString& path) : database_(path, Database::Access::Create) {}

    void write(const Project& project) {
        database_.run("PRAGMA journal_mode = OFF"); // The file is of no use until it is whole anyway.
        database_.run("PRAGMA synchronous = OFF");
        database_.run(QStringLiteral("PRAGMA application_id = %1").arg(applicationId));
        database_.run(QStringLiteral("PRAGMA user_version = %1").arg(projectFormatVersion));
        database_.run("BEGIN");
        database_.run(
            "CREATE TABLE data (id INTEGER PRIMARY KEY, content BLOB NOT NULL, checksum BLOB NOT NULL)");
        for (const QString table : {"scenarios", "experiments"}) {
            database_.run("CREATE TABLE " + table +
                          " (position INTEGER PRIMARY KEY, content TEXT NOT NULL, checksum BLOB NOT NULL)");
        }
        for (std::size_t position = 0; position < project.entries.size(); ++position) {
            QJsonObject entry = toJson(project.entries[position]);
            entry.insert("current", position == project.current);
            insert("scenarios", position, entry);
        }
        for (std::size_t position = 0; position < project.experiments.size(); ++position) {
            QJsonObject entry = toJson({project.experiments[position].base});
            entry.insert("experiment", experimentToJson(project.experiments[position]));
            insert("experiments", position, entry);
        }
        database_.run("COMMIT");
    }

private:
    void insert(const QString& table, std::size_t position, const QJsonObject& entry) {
        const QByteArray text = QJsonDocument(entry).toJson();
        database_.run("INSERT INTO " + table + " VALUES (?, ?, ?)",
                      {static_cast<int>(position), QString::fromUtf8(text), checksumOf(text)});
    }

    /// Null for no data. Data that scenarios share are stored once.
    template <class Data>
    QJsonValue store(const std::shared_ptr<const Data>& data) {
        if (!data) {
            return {};
        }
        const auto [entry, isNew] = ids_.emplace(data.get(), ids_.size());
        if (isNew) {
            const QByteArray packed = qCompress(toBlob(*data), 1);
            database_.run("INSERT INTO data VALUES (?, ?, ?)", {entry->second, packed, checksumOf(packed)});
        }
        return entry->second;
    }

    QJsonObject toJson(const ProjectEntry& entry) {
        const Scenario& scenario = entry.scenario;
        QJsonArray plans;
        for (const KeptPlan& plan : entry.plans) {
            QJsonArray notes;
            std::ranges::transform(plan.notes, std::back_inserter(notes), toQt);
            QJsonArray keys;
            std::ranges::for_each(plan.dependsOn, [&](const Setting* one) { keys.append(toQt(one->key)); });
            plans.append(QJsonObject{{"method", toQt(plan.method)},
                                     {"slots", store(plan.list)},
                                     {"notes", notes},
                                     {"edited", plan.isEdited},
                                     {"depends_on", keys}});
        }
        QJsonArray forecasts;
        std::ranges::for_each(scenario.forecasts, [&](const auto& one) { forecasts.append(store(one)); });
        const QJsonValue run = entry.run ? QJsonObject{{"baseline", workAsJson(entry.run->work.baseline)},
                                                       {"policy", workAsJson(entry.run->work.policy)}}
                                         : QJsonValue();
        return {{"scenario", definitionOf(scenario)},
                {"orders", store(scenario.orders)},
                {"slots", store(scenario.slotSource)},
                {"items", store(scenario.items)},
                {"locations", store(scenario.locations)},
                {"forecasts", forecasts},
                {"plans", plans},
                {"draft", entry.draft ? QJsonValue(buildingAsJson(*entry.draft)) : QJsonValue()},
                {"run", run}};
    }

    Database database_;
    std::map<const void*, int> ids_;
};

class ProjectReader {
public:
    explicit ProjectReader(const QString& path)
        : name_(fileNameOf(path)), database_(path, Database::Access::ReadOnly) {}

    Project read() {
        if (database_.single("PRAGMA application_id") != applicationId) {
            throw InputError(say("%1 is not a Reslot project.", name_));
        }
        version_ = database_.single("PRAGMA user_version").toInt();
        if (version_ > projectFormatVersion) {
            throw InputError(say("%1 was saved by a newer Reslot (format %2; this one reads up to %3). It "
                                 "has not been changed.",
                                 name_, version_, projectFormatVersion));
        }
        // A view in a table's place could be made to run for ever.
        if (database_.single("PRAGMA integrity_check") != "ok" ||
            database_.single("SELECT count(*) FROM sqlite_master WHERE type <> 'table'") != 0) {
            throw DatabaseError(toQt(say("its structure is broken")));
        }
        Project project{.entries = {}};
        for (const QVariantList& row :
             database_.run("SELECT content, checksum FROM scenarios ORDER BY position")) {
            const QJsonObject json = QJsonDocument::fromJson(checked(row)).object();
            if (json["current"].toBool()) {
                project.current = project.entries.size();
            }
            project.entries.push_back(entryFrom(json));
        }
        // Version 1 had no experiments.
        for (const QVariantList& row :
             version_ < 2 ? std::vector<QVariantList>()
                          : database_.run("SELECT content, checksum FROM experiments ORDER BY position")) {
            const QJsonObject json = QJsonDocument::fromJson(checked(row)).object();
            project.experiments.emplace_back(experimentFromJson(json["experiment"].toObject(), name_)).base =
                entryFrom(json).scenario;
        }
        if (project.entries.empty()) {
            throw DatabaseError(toQt(say("it holds no scenario")));
        }
        return project;
    }

private:
    static QByteArray checked(const QVariantList& row) {
        if (checksumOf(row.value(0).toByteArray()) != row.value(1).toByteArray()) {
            throw DatabaseError(toQt(say("a part fails its checksum")));
        }
        return row.value(0).toByteArray();
    }

    template <class Data>
    std::shared_ptr<const Data> load(const QJsonValue& id) {
        if (!id.isDouble()) {
            return nullptr;
        }
        std::shared_ptr<const Data>& data = std::get<Loaded<Data>>(loaded_)[id.toInt()];
        if (!data) {
            const std::vector<QVariantList> rows =
                database_.run("SELECT content, checksum FROM data WHERE id = ?", {id.toInt()});
            data =
                fromBlob<Data>(qUncompress(checked(rows.empty() ? QVariantList() : rows.front())), version_);
        }
        return data;
    }

    ProjectEntry entryFrom(const QJsonObject& json) {
        ProjectEntry entry{definitionFrom(json["scenario"].toObject(), name_)};
        entry.scenario.orders = load<OrderSource>(json["orders"]);
        entry.scenario.slotSource = load<SlotSource>(json["slots"]);
        entry.scenario.items = load<ItemSource>(json["items"]);
        entry.scenario.locations = load<LocationList>(json["locations"]);
        for (const auto& id : json["forecasts"].toArray()) {
            entry.scenario.forecasts.push_back(load<Forecast>(id.toInt(-1)));
        }
        if (json["draft"].isObject()) {
            entry.draft = buildingFromJson(json["draft"].toObject(), name_);
        }
        if (json["run"].isObject()) {
            entry.run = {{workFrom(json["run"]["baseline"], entry.scenario.settings),
                          workFrom(json["run"]["policy"], entry.scenario.settings)}};
        }
        const QJsonArray plans = json["plans"].toArray();
        for (const auto& plan : plans) {
            KeptPlan& kept = entry.plans.emplace_back(KeptPlan{plan[u"method"].toString().toStdString(),
                                                               load<SlotList>(plan[u"slots"].toInt(-1)),
                                                               {},
                                                               plan[u"edited"].toBool(),
                                                               dependenciesOfPlan(plan[u"depends_on"])});
            std::ranges::transform(plan[u"notes"].toVariant().toStringList(), std::back_inserter(kept.notes),
                                   &QString::toStdString);
        }
        return entry;
    }

    template <class Data>
    using Loaded = std::map<int, std::shared_ptr<const Data>>;

    std::string name_;
    int version_ = 0;
    Database database_;
    std::tuple<Loaded<OrderSource>, Loaded<SlotSource>, Loaded<ItemSource>, Loaded<LocationList>,
               Loaded<SlotList>, Loaded<Forecast>>
        loaded_;
};

} // namespace

bool isProjectFile(const QString& path) {
    return path.endsWith(".reslot", Qt::CaseInsensitive) || startsLikeAProject(path);
}

Project readProject(const QString& path) {
    constexpr int maxMegabytes = 4096;
    const InputFile readable(path, maxMegabytes);
    const auto damaged = [&](const char* how) {
        return InputError(
            say("%1 is a damaged project (%2). It has not been changed.", fileNameOf(path), how));
    };
    try {
        return ProjectReader(path).read();
    } catch (const DatabaseError& error) {
        throw damaged(error.what());
    } catch (const BadBlob& error) {
        throw damaged(error.what());
    }
}

void writeProject(const Project& project, const QString& path) {
    for (const ProjectEntry& entry : project.entries) {
        refuseToOverwriteInput(path, entry.scenario);
    }
    OutputFile file(path, OutputFile::Kind::Project);
    const QTemporaryDir folder;
    try {
        if (!folder.isValid()) {
            throw DatabaseError(folder.errorString());
        }
        ProjectWriter(folder.filePath("project")).write(project);
    } catch (const DatabaseError& error) {
        throw std::runtime_error(say("%1 could not be saved: %2.", path.toStdString(), error.what()));
    }
    file.copyFrom(folder.filePath("project"));
    file.commit();
}

Project updateProject(const QString& path, const std::function<Project(std::optional<Project>)>& change) {
    constexpr std::chrono::seconds patience{60};
    OutputFile::requireReplaceable(path, OutputFile::Kind::Project);
    QLockFile lock(identityOf(path) + ".lock");
    // Where no lock can be made, nothing can be written either, which is then the better message.
    if (!takeLock(lock, patience) && lock.error() == QLockFile::LockFailedError) {
        throw InputError(say("%1 is being saved by another program. Try again, or delete %1.lock if none is.",
                             fileNameOf(path)));
    }
    Project project = change(QFileInfo::exists(path) ? std::optional(readProject(path)) : std::nullopt);
    writeProject(project, path);
    return project;
}

} // namespace reslot
