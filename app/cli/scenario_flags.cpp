#include "app/cli/scenario_flags.h"

#include "core/io/examples.h"
#include "core/io/item_reader.h"
#include "core/io/layout_file.h"
#include "core/io/location_reader.h"
#include "core/io/open_files.h"
#include "core/io/order_reader.h"
#include "core/io/project/project_file.h"
#include "core/io/reading_settings.h"
#include "core/io/scenario_file.h"
#include "core/io/slot_reader.h"
#include "core/model/text.h"
#include "core/scenario/proposal.h"
#include "core/scenario/setting_groups.h"

#include <QFileInfo>

namespace reslot::cli {

Syntax scenarioSyntax(std::optional<Use> use) {
    Syntax syntax{
        {{"orders", "FILE...", "Order files, or folders of them.", true},
         {"layout", "FILE", "The floor, as JSON. Without it Reslot proposes one that fits."},
         {"slots", "FILE",
          "Where the SKUs stand. Without it they are slotted by frequency on the first quarter of "
          "the orders."},
         {"items", "FILE",
          "SKUs that need a slot, ordered or not, with any of weight, volume, class and pinned."},
         {"locations", "FILE", "Your own locations, from whose codes or coordinates the floor is inferred."},
         {"project", "FILE", "A saved project. Other flags change its scenario."},
         {"name", "NAME", "Which of the project's scenarios; by default the one that was open."},
         {"scenario", "FILE", "A saved scenario. Other flags change it."},
         {"example", "NAME", "A built-in scenario: " + exampleNames().join(", ") + "."}},
        scenarioSettings(use)};
    std::ranges::copy(readingSettings(), std::back_inserter(syntax.settings));
    return syntax;
}

namespace {

Scenario startingScenario(const Arguments& arguments) {
    if (std::ranges::count_if(std::array{"project", "scenario", "example"},
                              [&](const char* flag) { return arguments.has(flag); }) > 1) {
        throw InputError("Give only one of --project, --scenario and --example.");
    }
    if (arguments.has("project")) {
        const Project project = readProject(arguments.value("project"));
        const std::string name = arguments.has("name") ? arguments.value("name").toStdString()
                                                       : project.entries[project.current].scenario.name;
        const auto entry = std::ranges::find(project.entries, name,
                                             [](const ProjectEntry& one) { return one.scenario.name; });
        if (entry == project.entries.end()) {
            throw InputError(message(fileNameOf(arguments.value("project")), " has no scenario called ",
                                     inQuotes(name), "."));
        }
        return entry->scenario;
    }
    if (arguments.has("scenario")) {
        return readScenario(arguments.value("scenario"));
    }
    if (!arguments.has("example") && !arguments.has("orders") && !arguments.has("locations")) {
        throw InputError("Give --orders, --project, --scenario or --example.");
    }
    return arguments.has("example") ? loadExample(arguments.value("example"))
                                    : Scenario{.name = "Generated orders"};
}

} // namespace

Scenario scenarioFrom(const Arguments& arguments) {
    Scenario scenario = startingScenario(arguments);
    const Settings reading = arguments.settings(readingSettings());
    if (arguments.has("layout")) {
        scenario = withFloor(scenario, readLayout(arguments.value("layout")));
    }
    if (arguments.has("locations")) {
        scenario = withLocations(scenario, readLocations(arguments.value("locations"), reading));
    }
    if (arguments.has("slots")) {
        scenario = withSlots(scenario, readSlots(arguments.value("slots"), reading));
    }
    if (arguments.has("orders")) {
        scenario = withOrders(scenario, std::make_shared<const OrderSource>(
                                            readOrders(arguments.values("orders"), reading).source));
        scenario.name = nameAfter(scenario.orders->paths);
    }
    if (arguments.has("items")) {
        scenario = withItems(scenario, readItems(arguments.value("items"), reading));
    }
    for (const auto& [side, flag] :
         {std::pair(Side::Baseline, "baseline-plan"), std::pair(Side::Policy, "plan")}) {
        if (arguments.has(flag)) {
            scenario.plans[side] =
                std::make_shared<const SlotList>(readSlots(arguments.value(flag), reading)->list);
        }
    }
    return withSettings(scenario, arguments.settings(scenarioSettings()));
}

QString outputPath(const Arguments& arguments, const QString& flag, const Scenario& scenario) {
    // A scenario may be saved over the file that it came from.
    if (flag != "save-scenario") {
        refuseToOverwrite(arguments.value(flag), arguments.value("scenario"));
    }
    return checkedOutput(arguments, arguments.value(flag), scenario);
}

QString checkedOutput(const Arguments& arguments, const QString& path, const Scenario& scenario) {
    refuseToOverwriteInput(path, scenario);
    for (const char* input : {"layout", "plan", "baseline-plan", "project"}) {
        refuseToOverwrite(path, arguments.value(input));
    }
    return path;
}

std::optional<std::size_t> movesAllowed(const Arguments& arguments) {
    const Settings given = arguments.settings({&setting::maxMoves});
    return given.isGiven(setting::maxMoves) ? std::optional<std::size_t>(given[setting::maxMoves])
                                            : std::nullopt;
}

Flag saveProjectFlag() {
    return {"save-project", "FILE [NAME]",
            "Keep the scenario with its data in this project, beside any others there.", true};
}

void saveToProjectIfAsked(const Arguments& arguments, ProjectEntry entry) {
    const QStringList words = arguments.values("save-project");
    if (words.isEmpty()) {
        return;
    }
    entry.scenario.name = words.size() > 1 ? words.mid(1).join(u' ').toStdString() : entry.scenario.name;
    Project project = QFileInfo::exists(words.front()) ? readProject(words.front()) : Project{.entries = {}};
    project.current = std::ranges::find(project.entries, entry.scenario.name,
                                        [](const ProjectEntry& one) { return one.scenario.name; }) -
                      project.entries.begin();
    project.entries.resize(std::max(project.entries.size(), project.current + 1));
    project.entries[project.current] = std::move(entry);
    writeProject(project, words.front());
}

Scenario scenarioOrSettingsFrom(const Arguments& arguments) {
    const bool hasSource = std::ranges::any_of(std::array{"orders", "project", "scenario", "example"},
                                               [&](const char* flag) { return arguments.has(flag); });
    return hasSource
               ? scenarioFrom(arguments)
               : Scenario{.name = "Generated orders", .settings = arguments.settings(scenarioSettings())};
}

} // namespace reslot::cli
