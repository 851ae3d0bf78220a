#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/objective_analysis.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

QJsonObject objectivesToJson(const PerObjective& values) {
    QJsonObject object;
    for (const Objective objective : allObjectives) {
        object.insert(toQt(keyOf(objective)), values[objective]);
    }
    return object;
}

std::vector<std::string> rowOf(std::string label, const PerObjective& values) {
    std::vector<std::string> row{std::move(label)};
    std::ranges::transform(values.values, std::back_inserter(row),
                           [](double value) { return fixed(value, 2); });
    return row;
}

void addTradeOffs(Report& report, const SlottingProblem& problem, const SlotObjectives& objectives,
                  std::size_t searches) {
    using enum Objective;
    QJsonObject curves;
    for (const auto& [from, to] :
         {std::pair(Frequency, Correlation), std::pair(Frequency, Volume), std::pair(Correlation, Volume)}) {
        report.table.add({});
        report.table.add(
            {message("From ", keyOf(from), " to ", keyOf(to)), "Frequency", "Correlation", "Volume"});
        QJsonArray points;
        for (const PerObjective& point : tradeOff(problem, objectives, from, to)) {
            points.append(objectivesToJson(point));
            report.table.add(rowOf(message(points.size()), point));
        }
        curves.insert(toQt(message(keyOf(from), "_", keyOf(to))), points);
        showProgress(objectiveMethods.size() + curves.size(), searches);
    }
    report.json.insert("trade_offs", curves);
}

Report weighObjectives(const Arguments& arguments) {
    const std::size_t searches =
        objectiveMethods.size() + (arguments.has("trade-offs") ? allObjectives.size() : 0);
    const PlanComparison comparison(prepare(withSecondsSharedAmong(
        static_cast<double>(searches), withoutPlans(scenarioFrom(arguments)), arguments)));
    const SlottingProblem problem = comparison.problemWithoutSizes();
    problem.requireRoom();
    const SlotObjectives objectives(problem);
    Report report;
    report.notes = notesOn(comparison.setup(), arguments);
    if (objectives.leastTogether() > 1) {
        report.notes.push_back(message("Pairs of SKUs in fewer than ", objectives.leastTogether(),
                                       " orders are left out of the correlation."));
    }
    report.table.add({"Plan", "Frequency", "Correlation", "Volume", "Weighted", "Walking saved", "Seconds"});
    report.remarks.emplace_back("The walking saved leaves out the work of moving.");
    QJsonArray plans;
    for (const Slotting method : objectiveMethods) {
        const auto [scored, values] = planForObjectives(method, comparison, objectives);
        const double weighted = values.weighted(weightsFrom(problem.settings));
        const double saved = scored.saved.later.walkingPercent().mean;
        std::vector<std::string> row = rowOf(setting::method.labelOf(method), values);
        row.insert(row.end(), {fixed(weighted, 2), fixed(saved, 1) + " %", fixed(scored.took, 1)});
        report.table.add(row);
        plans.append(QJsonObject{{"method", toQt(setting::method.keyOf(method))},
                                 {"objectives", objectivesToJson(values)},
                                 {"weighted", weighted},
                                 {"saved_pct", saved},
                                 {"seconds", scored.took.value()}});
        showProgress(plans.size(), searches);
    }
    report.table.add({});
    report.table.add({"Conflict", "Frequency", "Correlation", "Volume"});
    const ConflictMatrix matrix = sampleConflicts(problem, objectives);
    QJsonObject conflicts;
    for (const Objective objective : allObjectives) {
        report.table.add(rowOf(std::string(keyOf(objective)), matrix.at(indexOf(objective))));
        conflicts.insert(toQt(keyOf(objective)), objectivesToJson(matrix.at(indexOf(objective))));
    }
    report.json = {{"plans", plans}, {"conflicts", conflicts}};
    if (arguments.has("trade-offs")) {
        addTradeOffs(report, problem, objectives, searches);
    }
    return report;
}

} // namespace

Command objectivesCommand() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    syntax.flags.push_back(
        {"trade-offs", "", "Also shift the weight between each two objectives, and list what that does."});
    return {"objectives", "Compare plans for shared slots by frequency, correlation and volume.",
            "--orders FILE... [FLAGS]", syntax, weighObjectives};
}

} // namespace reslot::cli
