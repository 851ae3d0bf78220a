#include "app/cli/command.h"
#include "app/cli/factor_flags.h"
#include "app/cli/interruption.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/base/jobs/deadline.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/experiment_file.h"
#include "core/io/export/experiment_export.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/project/experiments/effects.h"
#include "core/project/experiments/kept_runs.h"
#include "core/project/experiments/verdict.h"

#include <QFileInfo>
#include <QJsonArray>

namespace reslot::cli {
namespace {

/// `--seconds` is a setting of each run, and a part of the experiment's design.
constexpr TimeSetting stopAfter{
    {.key = "stop_after",
     .label = "Stop after",
     .unit = "s",
     .initial = 0.0,
     .most = 1e7,
     .zeroMeans = "never",
     .help = "Ends the experiment after so many seconds, and analyses the runs that are finished."}};

Shard shardFrom(const Arguments& arguments) {
    const QString text = arguments.has("shard") ? arguments.value("shard") : "1/1";
    const int index = text.section(u'/', 0, 0).toInt();
    const int count = text.section(u'/', 1).toInt();
    if (index < 1 || index > count) {
        throw InputError(
            message("--shard is I/N with I from 1 to N, as in 2/8, not ", inQuotes(text.toStdString()), "."));
    }
    return {static_cast<std::size_t>(index - 1), static_cast<std::size_t>(count)};
}

void addVerdict(Report& report, const Experiment& experiment, std::size_t measure) {
    if (const std::string verdict = verdictOn(experiment, measure); !verdict.empty()) {
        report.notes.push_back(verdict);
        report.json.insert("verdict", toQt(verdict));
    }
    if (const std::optional<BestCombination> best = bestCombinationOf(experiment, measure)) {
        QJsonObject levels;
        for (std::size_t factor = 0; factor < experiment.factors.size(); ++factor) {
            const Factor& varied = experiment.factors[factor];
            levels.insert(toQt(varied.setting->key),
                          toQt(varied.levels[experiment.levelOf(best->run, factor)]));
        }
        report.json.insert(
            "best",
            QJsonObject{{"levels", levels}, {"mean", best->mean}, {"as_good", jsonCount(best->asGood)}});
    }
}

void addEffects(Report& report, const Experiment& experiment, std::size_t measure) {
    QJsonArray all;
    for (std::size_t factor = 0; factor < experiment.factors.size(); ++factor) {
        const Factor& varied = experiment.factors[factor];
        report.table.add({});
        report.table.add(
            {std::string(varied.setting->label), "Mean", "± 95 %", "Against the first", "± 95 %", "Runs"});
        std::size_t level = 0;
        const std::vector<Effect> effects = effectsOf(experiment, measure, std::array{factor});
        for (const Effect& effect : effects) {
            const Estimate difference = effect.differenceFrom(effects.front());
            report.table.add({varied.levels[level], effect.runs > 0 ? fixed(effect.estimate.mean, 2) : "",
                              effect.estimate.margin > 0 ? fixed(effect.estimate.margin, 2) : "",
                              level > 0 && effect.runs > 0 ? fixed(difference.mean, 2) : "",
                              difference.margin > 0 ? fixed(difference.margin, 2) : "",
                              message(effect.runs)});
            all.append(QJsonObject{{"setting", toQt(varied.setting->key)},
                                   {"level", toQt(varied.levels[level++])},
                                   {"mean", effect.runs > 0 ? effect.estimate.mean : QJsonValue()},
                                   {"margin", effect.estimate.margin},
                                   {"difference", effect.runs > 0 ? difference.mean : QJsonValue()},
                                   {"difference_margin", difference.margin},
                                   {"runs", jsonCount(effect.runs)}});
        }
    }
    report.json.insert("effects", all);
}

void addAnova(Report& report, const Experiment& experiment, std::size_t measure) {
    QJsonArray all;
    report.table.add({});
    for (const AnovaRow& row : anovaOf(experiment, measure)) {
        if (all.isEmpty()) {
            report.table.add({"Source", "Sum of squares", "df", "F", "p"});
        }
        report.table.add({row.source, fixed(row.sumOfSquares, 3), message(row.freedom),
                          row.f ? fixed(*row.f, 2) : "", row.p ? fixed(*row.p, 4) : ""});
        all.append(QJsonObject{{"source", toQt(row.source)},
                               {"sum_of_squares", row.sumOfSquares},
                               {"df", jsonCount(row.freedom)},
                               {"f", jsonOrNull(row.f)},
                               {"p", jsonOrNull(row.p)}});
    }
    report.json.insert("anova", all);
}

std::size_t measureFrom(const Arguments& arguments, const SimulationKind& kind) {
    return arguments.has("measure") ? kind.measureCalled(arguments.value("measure").toStdString()) : 0;
}

Report reportOn(const Experiment& experiment, const Arguments& arguments) {
    const std::size_t measure = measureFrom(arguments, *experiment.kind);
    const Measure& named = experiment.kind->measures[measure];
    Report report;
    report.json = experimentToJson(experiment);
    report.json.insert("measure", toQt(named.key));
    report.json.insert("complete", experiment.isComplete());
    report.table.add(
        {message(named.label, named.unit.empty() ? "" : message(" (", named.unit, ")"), ", from ",
                 experiment.results.size(), " of ", counted(experiment.runCount(), "run"), ".")});
    addVerdict(report, experiment, measure);
    addEffects(report, experiment, measure);
    addAnova(report, experiment, measure);
    if (!experiment.isComplete()) {
        report.notes.push_back(message(
            "Not all runs are here: ", experiment.runCount() - experiment.results.size(), " are missing."));
    }
    if (arguments.has("out")) {
        exportExperiment(experiment, arguments.value("out"));
    }
    return report;
}

Report mergeShards(const Arguments& arguments) {
    const QStringList paths = arguments.values("merge");
    checkOutputs(arguments, {});
    RunsFile all = readRuns(paths.front());
    for (const QString& path : paths) {
        mergeRuns(all, path);
    }
    Report report = reportOn(all.experiment, arguments);
    if (arguments.has("vary") || arguments.has("runs")) {
        report.notes.emplace_back(
            "--merge takes the design from its files, so --vary and --runs have no effect.");
    }
    return report;
}

/// With no --vary, the project's latest.
Experiment experimentFrom(const Arguments& arguments) {
    const Project project = arguments.has("project") ? readProject(arguments.value("project")) : Project();
    if (!arguments.has("vary") && !project.experiments.empty()) {
        SettingList fixedThere = scenarioSettings();
        std::erase(fixedThere, &setting::threads);
        fixedThere.insert(fixedThere.end(),
                          {&setting::simulationKind, &setting::replications, &setting::method});
        if (arguments.settings(fixedThere) != Settings() || arguments.has("orders") ||
            arguments.has("name")) {
            throw InputError("With no --vary, this finishes the project's experiment as it was saved. To "
                             "change its scenario or its design, give --vary.");
        }
        checkOutputs(arguments, project.experiments.back().base);
        return project.experiments.back();
    }
    arguments.require("vary");
    const Settings chosen = arguments.settings({&setting::simulationKind, &setting::replications});
    Experiment experiment{scenarioOrSettingsFrom(arguments),
                          &entryFor(simulationKinds(), chosen[setting::simulationKind]),
                          {},
                          static_cast<std::size_t>(chosen[setting::replications])};
    experiment.base.settings.overrideWith(arguments.settings({&setting::method}));
    experiment.factors = factorsFrom(arguments, *experiment.kind, experiment.base.settings);
    experiment.check();
    return experiment;
}

/// Before new runs join old ones. Outdated runs are dropped, and their file is copied first. Returns a note,
/// or nothing.
std::string dropOutdatedRuns(Experiment& experiment, const Arguments& arguments) {
    const Shard shard = shardFrom(arguments);
    std::size_t firstMissing = shard.index;
    while (experiment.results.contains(firstMissing)) {
        firstMissing += shard.count;
    }
    if (firstMissing >= experiment.runCount()) {
        return {};
    }
    const KeptRunsCheck check =
        checkKeptRuns(experiment, threadCount(arguments.settings({&setting::threads})[setting::threads]));
    if (!check.areOutdated) {
        return check.remark;
    }
    experiment.results.clear();
    const QString kept = arguments.value("runs");
    if (!QFileInfo::exists(kept)) {
        return check.remark + " All were made again.";
    }
    QString copy = kept + ".old";
    for (int number = 2; QFileInfo::exists(copy); ++number) {
        copy = kept + ".old" + QString::number(number);
    }
    OutputFile file(copy);
    file.copyFrom(kept);
    file.commit();
    return message(check.remark, " All were made again, and the old ones are in ", fileNameOf(copy), ".");
}

Report experiment(const Arguments& arguments) {
    if (arguments.has("merge")) {
        return mergeShards(arguments);
    }
    RunsFile all{experimentFrom(arguments), {}};
    const Shard shard = shardFrom(arguments);
    measureFrom(arguments, *all.experiment.kind);
    if (arguments.has("shard")) {
        arguments.require("runs");
    }
    if (arguments.has("out")) {
        refuseMisleadingName(arguments.value("out"), {"csv", "xlsx"});
        const OutputFile writable(arguments.value("out"));
    }
    const QString kept = arguments.value("runs");
    all.fingerprint = fingerprintOf(all.experiment);
    all.codes = fingerprintOfCodes(all.experiment.base);
    if (QFileInfo::exists(kept)) {
        mergeRuns(all, kept);
    }
    const std::string onKeptRuns = dropOutdatedRuns(all.experiment, arguments);
    const auto reportOnAll = [&] {
        Report report = reportOn(all.experiment, arguments);
        if (!onKeptRuns.empty()) {
            report.notes.push_back(onKeptRuns);
        }
        return report;
    };
    if (!all.experiment.results.empty() || arguments.has("shard")) { // Some runs are made elsewhere.
        arguments.inputs().isRecordComplete = false;
    }
    auto keptAt = std::chrono::steady_clock::now();
    const auto keep = [&] {
        if (keptAt = std::chrono::steady_clock::now(); !kept.isEmpty()) {
            writeRuns(all, kept);
        }
    };
    keep();
    const std::size_t share =
        (all.experiment.runCount() - std::min(shard.index, all.experiment.runCount()) + shard.count - 1) /
        shard.count;
    std::optional<Deadline> deadline;
    try {
        const Interruption interruption;
        deadline.emplace(arguments.settings({&stopAfter})[stopAfter], interruption.token());
        runExperiment(
            Experiment(all.experiment), shard,
            threadCount(arguments.settings({&setting::threads})[setting::threads]),
            [&](std::size_t run, const std::vector<double>& values) {
                all.experiment.results[run] = values;
                showProgress(std::min(all.experiment.results.size(), share), share);
                constexpr Seconds keptEvery = 5;
                if (secondsSince(keptAt) > keptEvery) {
                    keep();
                }
            },
            deadline->token());
    } catch (const Cancelled&) {
        keep();
        if (deadline && deadline->hasPassed()) {
            return reportOnAll();
        }
        throw std::runtime_error(kept.isEmpty()
                                     ? "Interrupted. With --runs the finished runs would have been kept."
                                     : "Interrupted. The same command goes on from here.");
    } catch (const InputError&) {
        keep();
        throw;
    }
    keep();
    return reportOnAll();
}

} // namespace

Command experimentCommand() {
    Syntax syntax = anyScenarioSyntax();
    syntax.settings.insert(syntax.settings.begin(),
                           {&setting::simulationKind, &setting::replications, &setting::method, &stopAfter});
    syntax.flags.insert(syntax.flags.end(),
                        {{"measure", "KEY", "The figure to analyse; by default the first that the kind has."},
                         {"out", "FILE", "Export the runs as CSV, or with their analysis as .xlsx."},
                         {"runs", "FILE", "Keep finished runs here, and go on from those that it has."},
                         {"shard", "I/N", "Make only every Nth run, from the Ith. It needs --runs."},
                         {"merge", "FILE...", "Make no runs, and analyse those of these files.", true}});
    return {"experiment", "Run every combination of some settings, and analyse their effects.",
            "--vary KEY=LEVELS... [FLAGS]", syntax, experiment};
}

} // namespace reslot::cli
