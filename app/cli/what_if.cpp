#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "app/cli/work_report.h"
#include "core/io/documents/building_file.h"
#include "core/io/documents/layout_file.h"
#include "core/io/files/files.h"
#include "core/simulation/layouts/best_depot.h"
#include "core/simulation/layouts/layout_comparison.h"
#include "core/simulation/plans/plan_comparison.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

Scenario withBestDepot(const Scenario& scenario, const Arguments& arguments, Report& report) {
    const DepotAdvice advice = adviseOnDepot(scenario);
    report.json.insert(
        "depot", QJsonArray{advice.place.point.x.value(), advice.place.point.y.value(), advice.place.storey});
    report.json.insert("depot_saves_pct", percentSaved(advice.walking.policy, advice.walking.baseline));
    report.table.add({message(
        "The best depot on the earlier orders is at ", advice.building->describe(advice.place),
        ". On the later ones, before any new plan, it saves ",
        fixed(percentSaved(advice.walking.policy, advice.walking.baseline), 1), " % of the walking.")});
    report.table.add({});
    if (arguments.has("save-building")) {
        writeBuilding(*advice.building, arguments.value("save-building"));
    }
    return withBuilding(scenario, advice.building);
}

void addRow(const char* label, const char* key, const Pair<Work>& work, const Labour& labour,
            Report& report) {
    const double saved = percentSaved(work.policy.distance, work.baseline.distance);
    report.table.add({label, fixed(work.baseline.distance, 0), fixed(work.policy.distance, 0),
                      fixed(saved, 1) + " %",
                      fixed(labour.hoursFor(work.baseline) - labour.hoursFor(work.policy), 1)});
    report.json.insert(QLatin1String(key), QJsonObject{{"today", toJson(work.baseline, labour)},
                                                       {"other", toJson(work.policy, labour)},
                                                       {"walking_saved_pct", saved}});
}

Report runWhatIf(const Arguments& arguments) {
    if (arguments.has("against") == arguments.has("best-depot") ||
        (arguments.has("save-building") && arguments.has("against"))) {
        throw InputError(
            "Give either --against FILE, or --best-depot. Only --best-depot has a building to save.");
    }
    // Looking for the depot takes about as long as a search.
    const Scenario today =
        withSecondsSharedAmong(arguments.has("best-depot") ? 3 : 2, scenarioFrom(arguments), arguments);
    Report report;
    GivenData given;
    given.floor =
        arguments.has("against") ? std::optional(readLayout(arguments.value("against"))) : std::nullopt;
    const LayoutComparison comparison = compareLayouts(
        {today, given.floor ? withData(today, given) : withBestDepot(today, arguments, report)});
    const auto& [baseline, other] = comparison.trials;
    report.table.add({message("On the last ", counted(comparison.laterOrders(), "order")), "Today (m)",
                      "The other (m)", "Saved", "Hours saved"});
    if (baseline.withTodaysSlots && other.withTodaysSlots) {
        addRow("With today's slots", "todays_slots", {*baseline.withTodaysSlots, *other.withTodaysSlots},
               baseline.setup->labour(), report);
    }
    addRow("Each with its best slots", "best_slots", {baseline.work, other.work}, baseline.setup->labour(),
           report);
    report.json.insert("within_chance", comparison.isWithinChance());
    report.json.insert("later_orders", jsonCount(comparison.laterOrders()));
    report.notes = notesOn(*baseline.setup, arguments);
    std::ranges::copy_if(other.setup->notes, std::back_inserter(report.notes),
                         [&baseline = baseline](const std::string& note) {
                             return std::ranges::count(baseline.setup->notes, note) == 0;
                         });
    std::ranges::copy(comparison.notes, std::back_inserter(report.notes));
    return report;
}

} // namespace

Command whatIfCommand() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    syntax.flags.insert(syntax.flags.end(),
                        {{"against", "FILE", "The other layout: a grid or a building."},
                         {"best-depot", "", "The same floor, with the depot where it would be best."},
                         {"save-building", "FILE", "Write the building with that depot."}});
    return {"what-if", "Compare two layouts on the same orders, each with its own best slots.",
            "--orders FILE... (--against FILE | --best-depot) [FLAGS]", syntax, runWhatIf};
}

} // namespace reslot::cli
