#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/building_file.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/floor_inference/inferred_floor.h"
#include "core/model/rules/arrangement.h"
#include "core/model/rules/violations.h"
#include "core/scenario/scenario_building.h"
#include "core/scenario/scenario_floor.h"
#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/parts/floor/floor_drawing.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/parts/reports/paper.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

void addViolations(Report& report, const Setup& setup) {
    constexpr qsizetype printedAtMost = 30;
    QJsonArray list;
    report.table.add({});
    for (const Violation& violation : violationsIn(setup.startingStock.policy, setup.rules)) {
        const std::string code(setup.catalog.code(violation.sku));
        const std::string location = setup.floor->codeOf(violation.slot);
        if (list.size() <= printedAtMost) {
            report.table.add({list.size() < printedAtMost
                                  ? message(location, ": ", code, " ", describe(violation, setup.rules), ".")
                                  : "... --json lists them all."});
        }
        list.append(QJsonObject{
            {"sku", toQt(code)}, {"location", toQt(location)}, {"rule", toQt(keyOf(violation.breach))}});
    }
    report.json.insert("violations", list);
}

void addRuleCost(Report& report, const std::shared_ptr<const Setup>& setup) {
    const RuleCost cost = costOfRules(setup);
    const Work extra = cost.obeying - cost.free;
    report.json.insert("rule_cost_m", extra.distance.value());
    report.json.insert("rule_cost_hours", setup->labour().hoursFor(extra));
    report.table.add({"Later orders with the rules (m)", fixed(cost.obeying.distance, 0)});
    report.table.add({"The rules cost (m)", fixed(extra.distance, 0)});
    report.table.add({"The rules cost (h)", fixed(setup->labour().hoursFor(extra), 1)});
    QJsonObject each;
    for (const auto& [rule, without] : cost.withoutEach) {
        const double hours = setup->labour().hoursFor(cost.obeying - without);
        each.insert(toQt(rule->key), hours);
        report.table.add({message("  ", rule->label), fixed(hours, 1)});
    }
    report.json.insert("hours_by_rule", each);
}

void addReadings(Report& report, const Scenario& scenario) {
    QJsonArray readings;
    for (const std::string& pattern : codePatternsToChooseFrom(scenario)) {
        const Layout layout =
            inferFloor(*scenario.locations, Settings().set(setting::codePattern, pattern)).layout;
        readings.append(QJsonObject{
            {"code_pattern", toQt(pattern)}, {"aisles", layout.aisles}, {"levels", layout.levels}});
        report.table.add({"With --code-pattern " + pattern,
                          message(counted(layout.aisles, "aisle"), ", ", counted(layout.levels, "level"))});
    }
    if (!readings.isEmpty()) {
        report.json.insert("readings", readings);
    }
}

void addZones(Report& report, const Setup& setup) {
    std::vector<std::size_t> slots(setup.pickZones.names.size());
    for (const SlotId slot : slots.empty() ? IdRange<SlotId>(0) : setup.floor->allSlots()) {
        slots[setup.pickZones.ofSlot[slot]] +=
            setup.floor->has(slot) && !setup.floor->isReserve(slot) ? 1 : 0;
    }
    QJsonArray zones;
    for (std::size_t zone = 0; zone < slots.size(); ++zone) {
        const std::string& name = setup.pickZones.names[zone];
        zones.append(QJsonObject{{"name", toQt(name)}, {"slots", jsonCount(slots[zone])}});
        report.table.add({name.empty() ? "Slots in no zone" : "Slots in zone " + name, message(slots[zone])});
    }
    report.json.insert("pick_zones", zones);
}

void addReserve(Report& report, const Setup& setup) {
    report.json.insert("reserve_locations", jsonCount(setup.reserve.locations().size()));
    report.json.insert("reserve_slots", jsonCount(setup.floor->reserveSlotCount()));
    if (setup.reserve.hasAddresses()) {
        report.table.add({"Reserve locations", message(setup.reserve.locations().size())});
        report.table.add({"  of those on the floor", message(setup.floor->reserveSlotCount())});
    }
}

void drawPicture(const Setup& setup, const QString& path) {
    const QSize size(1000, 800);
    const ui::Colours& colours = ui::Paper::colours();
    // Generated orders would only colour the user's floor with noise.
    const std::size_t orders = setup.scenario.orders || !setup.scenario.locations ? setup.orders->size() : 0;
    const ui::PlanPaint paint(*setup.floor, countPicks(*setup.orders, 0, orders, setup.catalog.size()));
    ui::savePicture(path, size, [&](QPainter& painter) {
        ui::drawFloor(painter, QRectF({}, size), *setup.floor, paint.of(setup.startingStock.policy, colours),
                      colours);
    });
}

Report describeFloor(const Arguments& arguments) {
    const std::shared_ptr<const Setup> setup = prepare(scenarioFrom(arguments, OnOddFloor::GoOn));
    const Floor& floor = *setup->floor;
    Report report;
    report.notes = notesOn(*setup, arguments);
    for (const auto& [key, label, count] :
         {std::tuple("aisles", "Aisles", static_cast<int>(floor.namedAisleCount())),
          std::tuple("blocks", "Blocks", floor.blockCount()),
          std::tuple("levels", "Levels", floor.levelCount()),
          std::tuple("slots", "Slots", static_cast<int>(floor.pickSlotCount()))}) {
        report.json.insert(QLatin1String(key), count);
        report.table.add({label, message(count)});
    }
    QJsonArray aisles;
    for (int aisle = 0; aisle < floor.aisleCount(); ++aisle) {
        const Point first = floor.pointOf(floor.spotsOf(floor.laneAt(aisle, 0))[0]);
        const Metres x = floor.isGrid() ? first.x : floor.site()->inBuilding(first).point.x;
        aisles.append(QJsonObject{{"name", toQt(floor.aisleName(aisle))}, {"x", x.value()}});
    }
    report.json.insert("aisle_lines", aisles);
    if (!floor.isGrid()) {
        report.json.insert("storeys", jsonCount(floor.site()->building->storeys.size()));
        report.table.add({"Storeys", message(floor.site()->building->storeys.size())});
    }
    addZones(report, *setup);
    addReserve(report, *setup);
    if (arguments.has("save-building")) {
        writeBuilding(startingBuildingOf(setup->scenario, floor), arguments.value("save-building"));
    }
    addReadings(report, setup->scenario);
    if (arguments.has("rule-cost")) {
        addRuleCost(report, setup);
    }
    report.remarks = notesOnArrangement(setup->rules, todaysPlan(*setup),
                                        problemOf(*setup, setup->orders->size()).picks());
    report.json.insert("fit_checked", setup->rules.haveSizes());
    addViolations(report, *setup);
    if (arguments.has("picture")) {
        drawPicture(*setup, arguments.value("picture"));
    }
    return report;
}

} // namespace

Command floorCommand() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    syntax.flags.push_back({"picture", "FILE", "Draw the floor, coloured by picks, as .png or .svg."});
    syntax.flags.push_back(
        {"save-building", "FILE", "Write the floor as a building, to be changed and given as --layout."});
    syntax.flags.push_back(
        {"rule-cost", "",
         "Search for a plan with the rules and for one without, and compare them on the later orders."});
    return {"floor", "Describe the floor that the files give, and list what breaks its rules today.",
            "(--locations FILE | --orders FILE...) [FLAGS]", syntax, describeFloor};
}

} // namespace reslot::cli
