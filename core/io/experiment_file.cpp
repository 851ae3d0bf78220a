#include "core/io/experiment_file.h"

#include "core/factorial/effects.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/table/csv_cell.h"
#include "core/io/table/workbook_writer.h"
#include "core/model/errors.h"
#include "core/model/text.h"
#include "core/settings/run_settings.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace reslot {
namespace {

constexpr auto runsFormat = "reslot-runs";

using RunRow = std::vector<WorkbookWriter::Cell>;

WorkbookWriter::Cell levelCell(const Factor& factor, std::size_t level) {
    const SettingValue value = factor.setting->parse(factor.levels[level]);
    if (std::holds_alternative<int>(value) || std::holds_alternative<double>(value)) {
        return toQt(factor.levels[level]).toDouble();
    }
    return factor.levels[level];
}

std::vector<std::string_view> runsHeader(const Experiment& experiment) {
    std::vector<std::string_view> header{"run", "replication"};
    std::ranges::transform(experiment.factors, std::back_inserter(header),
                           [](const Factor& factor) { return factor.setting->key; });
    std::ranges::transform(experiment.kind->measures, std::back_inserter(header), &Measure::key);
    return header;
}

RunRow rowOfRun(const Experiment& experiment, std::size_t run) {
    RunRow row{static_cast<double>(run + 1), static_cast<double>(experiment.replicationOf(run) + 1)};
    for (std::size_t factor = 0; factor < experiment.factors.size(); ++factor) {
        row.push_back(levelCell(experiment.factors[factor], experiment.levelOf(run, factor)));
    }
    row.insert(row.end(), experiment.results.at(run).begin(), experiment.results.at(run).end());
    return row;
}

std::string runsAsCsv(const Experiment& experiment) {
    std::string text;
    std::ranges::for_each(runsHeader(experiment), [&](std::string_view name) { text += message(name, ","); });
    text.back() = '\n';
    for (const auto& [run, values] : experiment.results) {
        for (const WorkbookWriter::Cell& cell : rowOfRun(experiment, run)) {
            text += (std::holds_alternative<double>(cell)
                         ? QByteArray::number(std::get<double>(cell), 'g', 15).toStdString()
                         : csvCell(std::get<std::string>(cell))) +
                    ',';
        }
        text.back() = '\n';
    }
    return markedIfNotAscii(text);
}

void addAnalysis(WorkbookWriter& book, const Experiment& experiment) {
    const std::vector<Measure>& measures = experiment.kind->measures;
    book.addSheet("Effects",
                  std::array<std::string_view, 6>{"measure", "setting", "level", "mean", "margin_95", "runs"},
                  {24, 20, 14, 14, 14, 8});
    for (std::size_t measure = 0; measure < measures.size(); ++measure) {
        for (std::size_t factor = 0; factor < experiment.factors.size(); ++factor) {
            std::size_t level = 0;
            for (const Effect& effect : effectsOf(experiment, measure, std::array{factor})) {
                book.addRow({std::string(measures[measure].key),
                             std::string(experiment.factors[factor].setting->key),
                             levelCell(experiment.factors[factor], level++), effect.estimate.mean,
                             effect.estimate.margin, static_cast<double>(effect.runs)});
            }
        }
    }
    book.addSheet("ANOVA",
                  std::array<std::string_view, 6>{"measure", "source", "sum_of_squares", "df", "f", "p"},
                  {24, 44, 16, 8, 14, 14});
    for (std::size_t measure = 0; measure < measures.size(); ++measure) {
        for (const AnovaRow& row : anovaOf(experiment, measure)) {
            RunRow cells{std::string(measures[measure].key), row.source,        row.sumOfSquares,
                         static_cast<double>(row.freedom),   row.f.value_or(0), row.p.value_or(0)};
            cells.resize(row.f ? 6 : 4);
            book.addRow(cells);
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
    return {{"kind", toQt(experiment.kind->choice.key)},
            {"factors", factors},
            {"replications", static_cast<int>(experiment.replications)},
            {"runs", runs}};
}

Experiment experimentFromJson(const QJsonObject& object, const std::string& fileName) try {
    const auto kind =
        std::get<std::string_view>(setting::simulationKind.parse(object["kind"].toString().toStdString()));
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
            throw InputError(message("there is no run ", run, " in this experiment."));
        }
        std::vector<double>& values = experiment.results[run - 1] = {};
        for (const Measure& measure : experiment.kind->measures) {
            if (!json[toQt(measure.key)].isDouble()) {
                throw InputError(message("run ", run, " has no number for '", measure.key, "'."));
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
    design.insert("settings", toJson(first.settings, experiment.kind->settings()));
    design.insert("seed", first.settings[setting::seed]);
    hash.addData(QJsonDocument(design).toJson(QJsonDocument::Compact));
    // The data by their content, since their paths differ from machine to machine.
    const auto add = [&hash](const auto&... parts) {
        hash.addData(QByteArray::fromStdString(message(parts..., ";")));
    };
    const Orders none;
    const Orders& orders = first.orders ? first.orders->orders : none;
    for (std::size_t order = 0; order < orders.size(); ++order) {
        hash.addData(QByteArrayView(std::as_bytes(orders.lines(order))));
        add(orders.time(order).value_or(0));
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
        add(row.code, row.position.value_or(Point()).x, " ", row.position.value_or(Point()).y, row.zone,
            row.maxWeight, " ", row.maxVolume, row.isBlocked ? "*" : "");
    }
    return QString::fromLatin1(hash.result().toHex().left(24));
}

RunsFile readRuns(const QString& path) {
    const QJsonObject object = readJsonObject(path);
    checkFormat(object, runsFormat, experimentFormatVersion, fileNameOf(path));
    return {experimentFromJson(object, fileNameOf(path)), object["fingerprint"].toString()};
}

void writeRuns(const RunsFile& runs, const QString& path) {
    QJsonObject object = experimentToJson(runs.experiment);
    object.insert("format", runsFormat);
    object.insert("version", experimentFormatVersion);
    object.insert("fingerprint", runs.fingerprint);
    OutputFile file(path);
    file.device().write(QJsonDocument(object).toJson(QJsonDocument::Compact));
    file.commit();
}

void mergeRuns(RunsFile& into, const QString& path) {
    const RunsFile more = readRuns(path);
    if (more.fingerprint != into.fingerprint || more.experiment.kind != into.experiment.kind ||
        more.experiment.runCount() != into.experiment.runCount()) {
        throw InputError(message(
            fileNameOf(path), " holds the runs of another experiment: its settings, levels or data differ."));
    }
    for (const auto& [run, values] : more.experiment.results) {
        if (into.experiment.results.try_emplace(run, values).first->second != values) {
            throw InputError(
                message(fileNameOf(path), ": run ", run + 1, " has other results than in an earlier file."));
        }
    }
}

void exportExperiment(const Experiment& experiment, const QString& path) {
    OutputFile file(path);
    if (!path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        file.write(runsAsCsv(experiment));
        return file.commit();
    }
    WorkbookWriter book;
    book.addSheet("Runs", runsHeader(experiment), std::vector<double>(runsHeader(experiment).size(), 18));
    std::ranges::for_each(experiment.results,
                          [&](const auto& result) { book.addRow(rowOfRun(experiment, result.first)); });
    addAnalysis(book, experiment);
    book.saveTo(file);
}

} // namespace reslot
