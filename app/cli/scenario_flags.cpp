#include "app/cli/scenario_flags.h"

#include "app/cli/outputs.h"
#include "core/base/jobs/budget.h"
#include "core/base/natural_order.h"
#include "core/base/text.h"
#include "core/io/documents/layout_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/import/site_files.h"
#include "core/io/import/slot_reader.h"
#include "core/io/open_files.h"
#include "core/io/project/project_file.h"
#include "core/io/sample_site.h"
#include "core/io/text/file_map.h"
#include "core/io/text/reading_settings.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/guesses.h"
#include "core/scenario/later_orders.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_floor.h"
#include "core/scenario/scenario_reserve.h"
#include "core/scenario/scenario_sizes.h"
#include "core/simulation/plans/sheet_settings.h"
#include "core/simulation/shifts/shift_settings.h"

namespace reslot::cli {

SettingValue defaultOf(const Setting& one) {
    return &one == &setting::staffingPlan ? SettingValue(setting::staffingPlan.keyOf(Slotting::Search))
                                          : one.initial;
}

Syntax scenarioSyntax(std::optional<Use> use) {
    Syntax syntax{
        {{"orders", "FILE...", "Order files, or folders of them.", true},
         {"pick-log", "FILE...", "Where, when and by whom the orders were picked.", true},
         {"layout", "FILE",
          "The floor, as JSON: a grid or a building. Without it one is inferred from your location codes, or "
          "else proposed."},
         {"slots", "FILE",
          "Where the SKUs stand. Without it they stand where the orders say they were picked, or else by "
          "frequency on the first quarter of the orders."},
         {"items", "FILE...",
          "SKUs that need a slot, ordered or not, with any of size, weight, volume, class and pinned. Each "
          "list adds to those before it.",
          true},
         {"locations", "FILE", "Your own locations, from whose codes or coordinates the floor is inferred."},
         {"forecast", "FILE...",
          "What each SKU is expected to sell (sku, picks or units), or a list of promotions (sku, uplift, "
          "and perhaps from and to). Moves are then made for that demand.",
          true},
         {"known-orders", "FILE...", "Orders that are known, but not picked yet.", true},
         {"depot-at", "AISLE", "The depot's aisle by your own name for it, in place of its number."},
         {"project", "FILE", "A saved project. Other flags change its scenario."},
         {"name", "NAME", "Which of the project's scenarios; by default the one that was open."},
         {"scenario", "FILE", "A saved scenario. Other flags change it."},
         {"example", "NAME", "A built-in scenario: " + namesOfAllExamples().join(", ") + "."}},
        scenarioSettings(use)};
    std::ranges::copy(readingSettings(), std::back_inserter(syntax.settings));
    return syntax;
}

namespace {

int aisleCalled(std::string_view name, const Scenario& scenario) {
    std::vector<std::string> ignored;
    const std::shared_ptr<const Floor> floor = floorOf(scenario, ignored);
    if (!floor->isGrid()) {
        throw InputError("--depot-at is for a grid. A building has a start of its own.");
    }
    for (int aisle = 0; aisle < floor->aisleCount(); ++aisle) {
        if (naturalKeyOf(floor->aisleName(aisle)) == naturalKeyOf(name)) {
            return aisle;
        }
    }
    throw InputError(message("There is no aisle ", inQuotes(name), ". They run from ", floor->aisleName(0),
                             " to ", floor->aisleName(floor->aisleCount() - 1), "."));
}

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
        arguments.inputs().projectEntry = *entry;
        return entry->scenario;
    }
    if (arguments.has("scenario")) {
        return readScenario(arguments.value("scenario"), {},
                            arguments.has("orders") ? Settings() : arguments.settings(readingSettings()));
    }
    Scenario fresh = arguments.has("example") ? openExample(arguments.value("example"))
                                              : Scenario{.name = "Generated orders"};
    if (!fresh.settings.isGiven(setting::staffingPlan) &&
        !arguments.settings({&setting::sheetMoves}).isGiven(setting::sheetMoves)) {
        fresh.settings.set(setting::staffingPlan, defaultOf(setting::staffingPlan));
    }
    return fresh;
}

} // namespace

Scenario scenarioFrom(const Arguments& arguments, OnOddFloor onOddFloor) {
    if (std::ranges::none_of(std::array{"orders", "pick-log", "locations", "project", "scenario", "example"},
                             [&](const char* flag) { return arguments.has(flag); })) {
        throw InputError("Give --orders, --locations, --project, --scenario or --example.");
    }
    return scenarioOrSettingsFrom(arguments, onOddFloor);
}

Scenario scenarioOrSettingsFrom(const Arguments& arguments, OnOddFloor onOddFloor) {
    Scenario scenario = startingScenario(arguments);
    Settings reading = arguments.settings(readingSettings());
    for (const QString& log : filesAt(arguments.values("pick-log"))) {
        reading = withChoice(reading, fileNameOf(log), setting::fileKind,
                             setting::fileKind.keyOf(FileKind::PickLog));
    }
    const SiteFiles files{arguments.values("orders") + arguments.values("pick-log"),
                          arguments.value("slots"),
                          arguments.values("items"),
                          arguments.value("locations"),
                          arguments.values("forecast"),
                          arguments.values("known-orders")};
    // A flag replaces what the scenario has.
    GivenData data =
        readSiteFiles(files, reading,
                      {.orders = scenario.orders, .items = files.items.isEmpty() ? scenario.items : nullptr});
    data.floor =
        arguments.has("layout") ? std::optional(readLayout(arguments.value("layout"))) : std::nullopt;
    if (arguments.has("pick-log") && !arguments.has("orders") && scenario.orders) {
        data.orders = std::make_shared<const OrderSource>(withPickLog(*scenario.orders, *data.orders));
    } else if (!files.orders.isEmpty()) {
        scenario.name = nameAfter(data.orders->paths);
    }
    scenario.fileMap = FileMap(scenario.fileMap).overrideWith(FileMap(reading[setting::fileMap])).text();
    scenario = withData(scenario, data);
    for (const auto& [comparedRun, flag] :
         {std::pair(ComparedRun::Baseline, "baseline-plan"), std::pair(ComparedRun::Policy, "plan")}) {
        if (arguments.has(flag)) {
            scenario.plans[comparedRun] =
                std::make_shared<const SlotList>(readSlots(arguments.value(flag), reading)->list);
        }
    }
    checkOutputs(arguments, scenario);
    Settings given = arguments.settings(scenarioSettings());
    // Whoever gives the time for a move means it for the crew too.
    if (given.isGiven(setting::moveSeconds) && !given.isGiven(setting::moveCost) &&
        haveItemsSizes(withSettings(scenario, given))) {
        given.set(setting::moveCost, MoveCost::Flat);
    }
    // The same for the flat times of the reserve.
    if ((given.isGiven(setting::refillSeconds) || given.isGiven(setting::reservePickSeconds)) &&
        !given.isGiven(setting::reserveTimes) && !reserveRowsOf(scenario).empty()) {
        given.set(setting::reserveTimes, ReserveTimes::Flat);
    }
    // Whoever names a size or an interval of top-ups means it, even if it is the usual one.
    if ((given.isGiven(setting::topUpDays) || given.isGiven(setting::topUpMoves)) &&
        !given.isGiven(setting::chooseTopUps)) {
        given.set(setting::chooseTopUps, false);
    }
    if (arguments.has("depot-at")) {
        given.set(setting::depotAisle,
                  aisleCalled(arguments.value("depot-at").toStdString(), withSettings(scenario, given)) + 1);
    }
    scenario = withSettings(scenario, given);
    if (onOddFloor == OnOddFloor::Refuse && (data.orders || data.slots || data.locations)) {
        requireBelievableFloor(scenario);
    }
    scenario.settings.recordIn(arguments.inputs().settings);
    arguments.inputs().isRecordComplete = true;
    return scenario;
}

std::optional<std::string> noteOnIdleFlags(const Arguments& arguments, const Syntax& syntax) {
    if (!arguments.inputs().isRecordComplete) {
        return std::nullopt;
    }
    QStringList idle;
    const Settings given = arguments.settings(scenarioSettings());
    const SettingList read = arguments.inputs().settings->list();
    for (const Setting* one : scenarioSettings()) {
        // A time limit is never idle, even if it is not reached.
        if (given.isGiven(*one) && one != &setting::seconds && std::ranges::count(read, one) == 0) {
            idle << syntax.flagOf(*one);
        }
    }
    if (arguments.has("name") && !arguments.has("project")) {
        idle << "name";
    }
    const Settings reading = arguments.settings(readingSettings());
    if (reading.isGiven(setting::exclude) && !arguments.has("orders") && !arguments.has("scenario")) {
        idle << "exclude";
    }
    if (idle.isEmpty()) {
        return std::nullopt;
    }
    return message("With these data and settings there is no effect from --", idle.join(", --").toStdString(),
                   ".");
}

std::vector<std::string> notesOn(const Setup& setup, const Arguments& arguments) {
    std::vector<std::string> notes = setup.notes;
    const Settings reading = arguments.settings(readingSettings());
    const std::string_view column = reading[setting::columns.at(indexOf(Field::Location))];
    if (!column.empty() && column != setting::noColumn && !setup.scenario.slotSource &&
        !setup.scenario.locations) {
        notes.push_back(message("No file has a column ", inQuotes(column), " with locations in it."));
    }
    return notes;
}

std::vector<std::string> notesAndGuessesOn(const Setup& setup, const Arguments& arguments, Use use) {
    std::vector<std::string> notes = notesOn(setup, arguments);
    std::vector<Assumption> guesses = guessesIn(setup, withFlagsAsAnswers(setup.scenario, arguments));
    std::erase_if(guesses, [use](Assumption guess) {
        return (guess == Assumption::Wage || guess == Assumption::Volume) && use != Use::Sheets;
    });
    if (const std::optional<std::string> note = noteOnBasis(setup, guesses)) {
        notes.push_back(*note);
    }
    if (const std::optional<int> cart = cartOfTheExport(withFlagsAsAnswers(setup.scenario, arguments))) {
        notes.push_back(message("The export's own tours take ", counted(*cart, "order"),
                                ". To pick so, give --batching fcfs --cart-orders ", *cart, "."));
    }
    return notes;
}

Scenario withFlagsAsAnswers(Scenario scenario, const Arguments& arguments) {
    const Settings given = arguments.settings(scenarioSettings());
    std::vector<Assumption> answered;
    for (const AssumptionKind& kind : assumptionKinds()) {
        // The size of a cart says nothing while no rule fills it.
        if (std::ranges::any_of(
                kind.settings,
                [&](const Setting* one) { return one != &setting::cartOrders && given.isGiven(*one); }) ||
            (kind.id == Assumption::Depot && (arguments.has("layout") || arguments.has("depot-at")))) {
            answered.push_back(kind.id);
        }
    }
    if (!answered.empty()) {
        scenario.settings.overrideWith(confirming(answered, scenario.settings));
    }
    return scenario;
}

std::optional<std::size_t> movesAllowed(const Arguments& arguments) {
    const Settings given = arguments.settings({&setting::maxMoves});
    return given.isGiven(setting::maxMoves) ? std::optional<std::size_t>(given[setting::maxMoves])
                                            : std::nullopt;
}

Seconds secondsLeft(const Settings& settings, const Arguments& arguments) {
    // However slowly the files were read, the work needs some time.
    constexpr double leastShare = 0.25;
    const Seconds given = settings[setting::seconds];
    return std::max(timeLeftOf(given, arguments.inputs().began), given * leastShare);
}

Seconds hardLimitOf(const Arguments& arguments) {
    const Seconds left = secondsLeft(arguments.settings({&setting::seconds}), arguments);
    return left > 0 ? left + 1 : 0;
}

Scenario withSecondsSharedAmong(double searches, Scenario scenario, const Arguments& arguments) {
    if (const Seconds left = secondsLeft(scenario.settings, arguments); left > 0) {
        scenario.settings.set(setting::seconds, left / std::max(searches, 1.0));
    }
    return scenario;
}

} // namespace reslot::cli
