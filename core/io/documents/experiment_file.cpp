#include "core/io/documents/experiment_file.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/building_file.h"
#include "core/io/documents/json.h"
#include "core/io/documents/stored_settings.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

#include <utility>

namespace reslot {
namespace {

constexpr auto runsFormat = "reslot-runs";

/// Format 1 lists these two in full, but only some kinds of run had them then. The others must keep their
/// fingerprints.
SettingList fingerprintedSettings(const SimulationKind& kind, const Settings& settings) {
    SettingList all = kind.settings();
    std::erase_if(all, [&](const Setting* one) {
        const bool cameLater = (one == &setting::depotSeconds && kind.id != Simulation::Staffing) ||
                               (one == &setting::holdBack && kind.id == Simulation::Seasons);
        return cameLater && settings.value(*one) == one->initial;
    });
    return all;
}

void addOrders(const Orders& orders, QCryptographicHash& hash) {
    for (std::size_t order = 0; order < orders.size(); ++order) {
        hash.addData(QByteArrayView(std::as_bytes(orders.lines(order))));
        hash.addData(QByteArray::fromStdString(message(orders.time(order).value_or(0), ";")));
        if (const Orders::Due due = orders.due(order)) {
            hash.addData(QByteArray::fromStdString(message("due ", *due, ";")));
        }
    }
}

} // namespace

QJsonObject experimentToJson(const Experiment& experiment) {
    QJsonArray factors;
    std::ranges::for_each(experiment.factors, [&](const Factor& factor) {
        factors.append(QJsonObject{{"setting", toQt(factor.setting->key)}, {"levels", toQt(factor.text())}});
    });
    QJsonArray runs;
    for (const auto& [run, values] : experiment.results) {
        QJsonObject one{{"run", static_cast<qint64>(run + 1)}};
        for (std::size_t measure = 0; measure < values.size(); ++measure) {
            one.insert(toQt(experiment.kind->measures[measure].key), values[measure]);
        }
        runs.append(one);
    }
    return {{"kind", toQt(experiment.kind->choice().key)},
            {"factors", factors},
            {"replications", static_cast<int>(experiment.replications)},
            {"runs", runs}};
}

Experiment experimentFromJson(const QJsonObject& object, const std::string& fileName) try {
    const Simulation kind = setting::simulationKind.named(object["kind"].toString().toStdString());
    Experiment experiment{{},
                          &entryFor(simulationKinds(), kind),
                          {},
                          static_cast<std::size_t>(
                              std::get<int>(setting::replications.checked(object["replications"].toInt())))};
    for (const auto& factor : object["factors"].toArray()) {
        experiment.factors.push_back(Factor::parse(
            experiment.kind->settingCalled(factor.toObject()["setting"].toString().toStdString()),
            factor.toObject()["levels"].toString().toStdString()));
    }
    experiment.check();
    for (const auto& one : object["runs"].toArray()) {
        const QJsonObject json = one.toObject();
        const qint64 run = json["run"].toInteger();
        if (run < 1 || std::cmp_greater(run, experiment.runCount())) {
            throw InputError(say("there is no run %1 in this experiment.", run));
        }
        std::vector<double>& values = experiment.results[run - 1];
        values.clear();
        for (const Measure& measure : experiment.kind->measures) {
            if (!json[toQt(measure.key)].isDouble()) {
                throw InputError(say("run %1 has no number for '%2'.", run, measure.key));
            }
            values.push_back(json[toQt(measure.key)].toDouble());
        }
    }
    return experiment;
} catch (const InputError& error) {
    throw InputError(message(fileName, ": ", error.what()));
}

QString fingerprintOf(const Experiment& experiment) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const Scenario first = experiment.scenarioOf(0);
    QJsonObject design = experimentToJson({{}, experiment.kind, experiment.factors, experiment.replications});
    design.insert("settings",
                  toStoredJson(first.settings, fingerprintedSettings(*experiment.kind, first.settings),
                               StoredIn::RunsFingerprint));
    design.insert("seed", first.settings[setting::seed]);
    hash.addData(QJsonDocument(design).toJson(QJsonDocument::Compact));
    // The data by their content, since their paths differ from machine to machine.
    const auto add = [&hash](const auto&... parts) {
        hash.addData(QByteArray::fromStdString(message(parts..., ";")));
    };
    if (first.orders) {
        addOrders(first.orders->orders, hash);
    }
    for (const SlotList* list : {first.slotSource ? &first.slotSource->list : nullptr,
                                 first.plans.baseline.get(), first.plans.policy.get()}) {
        for (const SlotList::Row& row :
             list != nullptr ? std::span(list->rows) : std::span<const SlotList::Row>()) {
            add(list->catalog.key(row.sku), row.location, row.units);
        }
    }
    for (const Item& item : first.items ? first.items->items : IdVector<SkuId, Item>()) {
        add(item.weight, " ", item.volume, item.itemClass, item.isPinned ? "*" : "");
    }
    for (const LocationList::Row& row :
         first.locations ? std::span(first.locations->rows) : std::span<const LocationList::Row>()) {
        add(row.code, row.position.value_or(LocationList::Position()).x, " ",
            row.position.value_or(LocationList::Position()).y, row.zone, row.maxWeight, " ", row.maxVolume,
            row.isBlocked ? "*" : "");
        if (row.sequence && isEitherRoutedBy(Routing::Sequence, first.settings)) {
            add(*row.sequence);
        }
    }
    if (first.building) {
        hash.addData(QJsonDocument(buildingAsJson(*first.building)).toJson(QJsonDocument::Compact));
    }
    return QString::fromLatin1(hash.result().toHex().left(24));
}

QString fingerprintOfCodes(const Scenario& scenario) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const Catalog* catalog : {scenario.orders ? &scenario.orders->orders.catalog() : nullptr,
                                   scenario.items ? &scenario.items->catalog : nullptr}) {
        for (const SkuId sku : IdRange<SkuId>(catalog != nullptr ? catalog->size() : 0)) {
            hash.addData(QByteArray::fromStdString(message(catalog->key(sku), "\n")));
        }
    }
    for (const LocationList::Row& row :
         scenario.locations ? std::span(scenario.locations->rows) : std::span<const LocationList::Row>()) {
        hash.addData(QByteArray::number(row.height.value_or(0)) + '\n');
    }
    return QString::fromLatin1(hash.result().toHex().left(24));
}

RunsFile readRuns(const QString& path) {
    const QJsonObject object = readJsonObject(path);
    checkFormat(object, runsFormat, experimentFormatVersion, fileNameOf(path));
    return {experimentFromJson(object, fileNameOf(path)), object["fingerprint"].toString(),
            object["codes"].toString()};
}

void writeRuns(const RunsFile& runs, const QString& path) {
    QJsonObject object = experimentToJson(runs.experiment);
    object.insert("format", runsFormat);
    object.insert("version", experimentFormatVersion);
    object.insert("fingerprint", runs.fingerprint);
    object.insert("codes", runs.codes);
    OutputFile file(path);
    file.device().write(QJsonDocument(object).toJson(QJsonDocument::Compact));
    file.commit();
}

void mergeRuns(RunsFile& into, const QString& path) {
    const RunsFile more = readRuns(path);
    const bool codesDiffer = !more.codes.isEmpty() && !into.codes.isEmpty() && more.codes != into.codes;
    if (codesDiffer || more.fingerprint != into.fingerprint || more.experiment.kind != into.experiment.kind ||
        more.experiment.runCount() != into.experiment.runCount()) {
        throw InputError(say("%1 holds the runs of another experiment: its settings, levels or data differ.",
                             fileNameOf(path)));
    }
    for (const auto& [run, values] : more.experiment.results) {
        if (into.experiment.results.try_emplace(run, values).first->second != values) {
            throw InputError(
                say("%1: run %2 has other results than in an earlier file.", fileNameOf(path), run + 1));
        }
    }
}

} // namespace reslot
