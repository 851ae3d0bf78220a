#include "app/cli/command.h"
#include "app/cli/work_report.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/model/run_settings.h"
#include "core/simulation/waves/simulation.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

Report compareScenarios(const Arguments& arguments) {
    if (arguments.files().size() != 1) {
        throw InputError("project needs one project file.");
    }
    const Project project = readProject(arguments.files().front());
    std::vector<std::vector<std::string>> rows{
        {""}, {"Walking saved"}, {"Hours saved, net"}, {"Moves"}, {"Plans kept"}};
    QJsonArray scenarios;
    for (const ProjectEntry& entry : project.entries) {
        const Labour labour = labourFrom(entry.scenario.settings);
        const Pair<Work> work = entry.run ? entry.run->work : totalsOf(*prepare(entry.scenario));
        const Saving saved = savingBetween(work, labour);
        const char* remark =
            entry.scenario.plans.baseline == entry.scenario.plans.policy ? "" : " before moving";
        auto row = rows.begin();
        for (const std::string& cell : {entry.scenario.name, fixed(saved.walkingPercent().mean, 1) + " %",
                                        fixed(saved.hours().mean, 1) + remark, message(work.policy.moves),
                                        message(entry.plans.size())}) {
            row++->push_back(cell);
        }
        scenarios.append(QJsonObject{{"name", toQt(entry.scenario.name)},
                                     {"baseline", toJson(work.baseline, labour)},
                                     {"policy", toJson(work.policy, labour)},
                                     {"plans", jsonCount(entry.plans.size())}});
    }
    QJsonArray differences;
    for (const Difference& difference : differencesIn(project)) {
        QJsonArray values;
        std::ranges::transform(difference.values, std::back_inserter(values), toQt);
        differences.append(QJsonObject{{"label", toQt(difference.label)}, {"values", values}});
        std::ranges::copy(difference.values, std::back_inserter(rows.emplace_back(1, difference.label)));
    }
    Report report{{}, {{"scenarios", scenarios}, {"differences", differences}}, {}};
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
