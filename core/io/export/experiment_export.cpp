#include "core/io/export/experiment_export.h"

#include "core/io/files/files.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/workbook_writer.h"
#include "core/project/experiments/effects.h"

#include <algorithm>

namespace reslot {
namespace {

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
    std::string text = csvHeader(runsHeader(experiment));
    for (const auto& [run, values] : experiment.results) {
        text += csvRow(rowOfRun(experiment, run));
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

void exportExperiment(const Experiment& experiment, const QString& path) {
    refuseMisleadingName(path, {"csv", "xlsx"});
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
