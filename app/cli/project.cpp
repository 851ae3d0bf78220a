#include "app/cli/command.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/model/run_settings.h"
#include "core/project/scenario_comparison.h"
#include "core/simulation/waves/simulation.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

Report compareScenarios(const Arguments& arguments) {
    if (arguments.files().size() != 1) {
        throw InputError("project needs one project file.");
    }
    const Project project = readProject(arguments.files().front());
    std::vector<Trace> traces;
    std::ranges::transform(project.entries, std::back_inserter(traces),
                           [](const ProjectEntry& entry) { return simulate(prepare(entry.scenario)); });
    const ScenarioComparison comparison(traces);
    std::vector<std::vector<std::string>> rows{{""},
                                               {"Work (h)"},
                                               {"Against the first (h)"},
                                               {"  Walking"},
                                               {"  Picking"},
                                               {"  Refilling"},
                                               {"  Reserve picks"},
                                               {"  At the depot"},
                                               {"  Moving"},
                                               {"Orders"},
                                               {"Plans kept"}};
    QJsonArray scenarios;
    for (std::size_t index = 0; index < traces.size(); ++index) {
        const auto& [name, time, orders, hasOrdersOfFirst, more] = comparison.columns()[index];
        const std::size_t plans = project.entries[index].plans.size();
        const auto hours = [](Seconds part) { return fixed(part / oneHour, 1); };
        auto row = rows.begin();
        for (const std::string& cell :
             {name, hours(time.total()),
              index == 0 ? std::string() : message(fixed(more.mean, 1), " ± ", fixed(more.margin, 1)),
              hours(time.walking), hours(time.picking), hours(time.refilling), hours(time.reservePicks),
              hours(time.atDepot), hours(time.moving), message(orders), message(plans)}) {
            row++->push_back(cell);
        }
        const Trace& trace = traces[index];
        const Pair<Work> work = trace.totalOf(trace.waveCount());
        scenarios.append(QJsonObject{{"name", toQt(name)},
                                     {"baseline", toJson(work.baseline, trace.labour())},
                                     {"policy", toJson(work.policy, trace.labour())},
                                     {"plans", jsonCount(plans)},
                                     {"hours", time.total() / oneHour},
                                     {"hours_by_task", toJson(time)},
                                     {"orders", jsonCount(orders)},
                                     {"hours_more", more.mean},
                                     {"hours_more_margin", more.margin}});
    }
    QJsonArray differences;
    for (const Difference& difference : differencesIn(project)) {
        QJsonArray values;
        std::ranges::transform(difference.values, std::back_inserter(values), toQt);
        differences.append(QJsonObject{{"label", toQt(difference.label)}, {"values", values}});
        std::ranges::copy(difference.values, std::back_inserter(rows.emplace_back(1, difference.label)));
    }
    Report report{
        {},
        {{"scenarios", scenarios}, {"differences", differences}, {"verdict", toQt(comparison.verdict())}},
        {}};
    if (traces.size() > 1) {
        report.table.add({comparison.verdict()});
        report.table.add({});
    }
    std::ranges::for_each(rows, [&](const std::vector<std::string>& row) { report.table.add(row); });
    return report;
}

} // namespace

Command projectCommand() {
    return {"project",
            "Compare the scenarios of a project.",
            "FILE",
            {.flags = {}, .settings = {}, .takesFiles = true},
            compareScenarios};
}

} // namespace reslot::cli
