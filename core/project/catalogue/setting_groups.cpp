#include "core/project/catalogue/setting_groups.h"

#include "core/methods/in_route/policies.h"
#include "core/methods/in_route/retired_settings.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/routing/spot_choice.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/demand/itemset_generator.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/rules/rule_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/guesses.h"
#include "core/scenario/scenario_floor.h"
#include "core/scenario/scenario_reserve.h"
#include "core/scenario/scenario_sizes.h"
#include "core/scenario/stock_settings.h"
#include "core/simulation/advice/programme/actions.h"
#include "core/simulation/calibration/calibration.h"
#include "core/simulation/plans/move_plan.h"
#include "core/simulation/plans/sheet_settings.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/shifts/shift_settings.h"
#include "core/simulation/stations/station_settings.h"

namespace reslot {
namespace {

bool countsStock(const Scenario& scenario) {
    return scenario.slotSource ? scenario.slotSource->list.hasUnits
                               : scenario.settings[setting::startingUnits] > 0;
}

std::function<bool(const Scenario&)> generatesBy(OrderModel model) {
    return [model](const Scenario& scenario) {
        return !scenario.orders && scenario.settings[setting::orderModel] == model;
    };
}

bool hasCutOffs(const Scenario& scenario) {
    return !scenario.settings[setting::cutOffs].empty();
}

bool hasSeveralStations(const Scenario& scenario) {
    return scenario.settings[setting::stationLayout] != StationLayout::Single;
}

bool hasAPreference(const Scenario& scenario) {
    return std::ranges::any_of(allArrangings, [&](Arranging rule) {
        return scenario.settings[settingFor(rule)] == Strictness::Preferred;
    });
}

SettingList otherFloorSettings() {
    const SettingList all = floorSettings();
    return {std::ranges::find(all, &setting::aislePitch), all.end()};
}

std::vector<SettingGroup> declareGroups() {
    using namespace setting;
    using enum Use;
    const std::vector onFloor{Runs, Plans, Sheets, Floors, Shifts, Seasons};
    const std::vector tunable{Runs, Plans, Sheets, Floors, Shifts, Seasons, Tuning};
    const std::vector planning{Plans, Sheets, Floors, Shifts, Seasons};
    const std::vector moving{Runs, Shifts, Seasons, Tuning};
    std::vector<SettingGroup> groups{
        {"Staffing", {&cutOffs}, {Shifts}},
        {"Staffing", {&cutOffLeadMinutes}, {Shifts}, hasCutOffs},
        {"Staffing",
         {&responseHours, &responseOf},
         {Shifts},
         [](const Scenario& scenario) {
             return !hasCutOffs(scenario) && !(scenario.orders && scenario.orders->orders.haveDueTimes());
         }},
        {"Staffing", {&dayVolume, &staffingPlan, &day}, {Shifts}},
        {"Staffing", {&pickers, &narrowAisles}, {Plans, Sheets, Shifts}},
        {"Staffing", {&shiftMoves}, {Shifts}},
        {"Staffing", {&packSeconds}, {Shifts}},
        {"Staffing",
         {&packers},
         {Shifts},
         [](const Scenario& scenario) { return scenario.settings[packSeconds] > 0; }},
        {"Staffing", {&replenishers}, {Shifts}, haveItemsSizes},
        {"Staffing", {&pickerPaces}, {Shifts}},
        {"Shifts",
         {&shiftStart, &shifts, &shiftHours, &breakMinutes, &fillMinutes, &arrivals, &peakOrders,
          &hourlyProfile},
         {Shifts}},
        {"Reshuffles", {&seasonData, &periodDays, &horizonDays, &foresight}, {Seasons, Rails}},
        {"Reshuffles", {&leftRails, &rightRails, &dsaPopulation, &dsaMutation, &dsaPatience}, {Rails}},
        {"Rails",
         {&racksPerSide, &railLength, &stores, &carryLimit, &railMargin, &middleAisle, &railPitch,
          &byAisleEnds},
         {Rails}},
        {"Stations", {&stationLayout}, {Stations}},
        {"Stations", {&stations}, {Stations}, hasSeveralStations},
        {"Stations", {&stationOrders}, {Stations}},
        {"Stations",
         {&stationProducts, &meanLines, &sizeShares, &stationSkew},
         {Stations},
         [](const Scenario& scenario) {
             return scenario.settings[stationOrders] == StationOrders::Generated;
         }},
        {"Stations",
         {&stationPickers, &batch, &arrivalSeconds, &stationDays, &warmupDays, &stationRuns},
         {Stations}},
        {"Improvements", {&overlap, &realPositions, &sharedBatches, &keepPopular, &keptProducts}, {Stations}},
        {"Machine",
         {&machinePrice, &openHours, &reshuffleSeconds, &lineSeconds, &pickerSpeed, &faceLayers, &binLength,
          &binHeight, &rackColumns, &machineSpeed, &liftSpeed, &gripSeconds},
         {Stations}},
        {"Machine", {&bufferTotes, &conveyorSpeed, &stationSpacing}, {Stations}, hasSeveralStations},
        {"Policy", {&policy}, moving},
        {"Policy", {&baselinePolicy}, {Runs}},
        {"Policy", {&movesPerTour, &cartSkus}, moving}};
    for (const PolicyKind& kind : policyKinds()) {
        groups.push_back({"Policy", kind.settings, moving, [id = kind.id](const Scenario& scenario) {
                              return scenario.settings[policy] == id ||
                                     scenario.settings[baselinePolicy] == id;
                          }});
    }
    groups.push_back({"Policy", retiredSettings(), moving, [](const Scenario&) { return false; }});
    groups.push_back({"Plans", {&holdBack}, {Plans, Sheets, Shifts, Seasons}});
    groups.push_back({"Plans", {&sheetMoves}, {Plans, Sheets}});
    groups.push_back({"Plans", {&promiseDays}, {Plans, Sheets}});
    groups.push_back({"Plans", {&growth, &crewWeekHours, &lastYear}, {Plans, Sheets}});
    groups.push_back(
        {"Programme",
         {&withBatching, &withRouting, &withZones, &withMoves, &withTopUps, &withMovesInRoute, &chooseTopUps},
         {Sheets}});
    groups.push_back({"Programme", {&topUpMoves, &topUpDays}, {Sheets}, [](const Scenario& scenario) {
                          return !areTopUpsChosen(scenario.settings);
                      }});
    groups.push_back({"Crew", {&crewSize, &eveningHours, &sheetParts, &barcodes, &siteCode}, {Sheets}});
    for (const SlottingMethod& method : slottingMethods()) {
        groups.push_back({"Plans", method.settings, {Plans, Shifts}});
    }
    groups.insert(
        groups.end(),
        {{"Picking", {&routing}, tunable},
         {"Picking", {&baselineRouting, &policyRouting}, {Runs, Tuning}},
         {"Picking", {&pickFrom}, tunable},
         {"Picking", {&batching}, tunable},
         {"Picking", {&baselineBatching, &policyBatching}, {Runs, Tuning}},
         {"Picking",
          {&cartOrders, &waveMinutes, &waveOrders},
          tunable,
          [](const Scenario& scenario) { return isEitherBatching(scenario.settings); }},
         {"Picking", {&cartUnits}, tunable},
         {"Zones", {&zonePicking}, tunable},
         {"Zones", {&baselineZonePicking, &policyZonePicking}, {Runs, Shifts}},
         {"Zones", {&zoneAisles, &zoneBenches}, onFloor},
         {"Zones", {&zonePickers}, planning},
         {"Zones",
          {&cartsWaiting},
          {Shifts},
          [](const Scenario& scenario) {
              return std::ranges::any_of(bothRuns, [&](ComparedRun run) {
                  return zonePickingOf(run, scenario.settings) == ZonePicking::PickAndPass;
              });
          }},
         {"Orders",
          {&products, &orderCount, &orderModel, &orderInterval, &itemVolume, &itemSide},
          onFloor,
          [](const Scenario& scenario) { return !scenario.orders; }},
         {"Orders", popularitySettings(), onFloor, generatesBy(OrderModel::Popularity)},
         {"Orders", {&itemsetChance}, onFloor, generatesBy(OrderModel::Itemsets)},
         {"Orders", {&warmup}, onFloor},
         {"Orders", {&ordersPerDay}, {Plans, Sheets, Shifts, Seasons}},
         {"Locations", {&codePattern, &sides, &crossAislesAfter, &coordinates}, onFloor, isFloorInferred},
         {"Locations",
          {&coordinateScale},
          onFloor,
          [](const Scenario& scenario) {
              return isFloorInferred(scenario) || (scenario.building && scenario.locations);
          }},
         {"Warehouse", gridSettings(), onFloor,
          [](const Scenario& scenario) { return !isFloorInferred(scenario) && !scenario.building; }},
         {"Warehouse", {&skusPerSlot, &unitsPerSlot}, onFloor},
         {"Warehouse", otherFloorSettings(), onFloor,
          [](const Scenario& scenario) { return !scenario.building; }},
         {"Warehouse", {&zoneA}, tunable},
         {"Warehouse", {&zoneB}, onFloor},
         {"Rules", ruleSettings(), onFloor},
         {"Rules", {&heavyFirst, &familiesTogether, &lookAlikesApart, &balancedZones}, planning},
         {"Rules",
          {&pickZones, &zoneTolerance},
          planning,
          [](const Scenario& scenario) {
              return scenario.settings[balancedZones] != Strictness::Off ||
                     !scenario.settings[zonePickers].empty();
          }},
         {"Rules", {&preferenceSeconds}, planning, hasAPreference},
         {"Sizes", {&slotTypes, &ownSlotTypes}, onFloor},
         {"Sizes",
          {&fitBy, &maxFacings, &refillSeconds, &sameRefillTime, &reservePickSeconds, &refilling,
           &refillDelay},
          onFloor,
          haveItemsSizes},
         {"Sizes",
          {&refillMinimum, &refillMaximum},
          onFloor,
          [](const Scenario& scenario) {
              return haveItemsSizes(scenario) && scenario.settings[refilling] == Refilling::AtMinimum;
          }},
         {"Sizes",
          {&reserveTimes, &reserveReachSeconds, &caseSeconds, &palletSeconds},
          onFloor,
          [](const Scenario& scenario) {
              return haveItemsSizes(scenario) && !reserveRowsOf(scenario).empty();
          }},
         {"Sizes",
          {&moveCost, &stepSeconds, &caseSeconds, &unknownLoadSeconds},
          {Plans, Sheets, Seasons},
          haveItemsSizes},
         {"Sizes", {&refillCount}, {Runs}, haveItemsSizes},
         {"Sizes", {&cartLitres}, moving, haveItemsSizes},
         {"Stock",
          {&startingSlots, &startingUnits},
          onFloor,
          [](const Scenario& scenario) { return !scenario.slotSource; }},
         {"Stock", {&replenish, &reorderLevel, &leadWaves}, {Runs, Shifts}, countsStock},
         {"Labour", {&walkingSpeed, &pickSeconds, &unitSeconds, &moveSeconds, &depotSeconds}, onFloor},
         {"Labour", {&hourlyWage}, {Plans, Sheets, Stations}},
         {"Labour", {&currency}, {Sheets, Stations}},
         {"Programme", {&siteName}, {Sheets}},

         {"Labour", {&confirmed}, {Sheets}},
         {"Labour", {&hoursWorked}, {Operation}},
         {"Optimiser", {&seconds, &iterations}, onFloor},
         {"Optimiser", {&seed}, {Runs, Plans, Sheets, Floors, Shifts, Seasons, Rails, Stations}}});
    return groups;
}

} // namespace

const std::vector<SettingGroup>& settingGroups() {
    static const std::vector<SettingGroup> groups = declareGroups();
    return groups;
}

SettingList scenarioSettings(std::optional<Use> use) {
    SettingList all;
    for (const SettingGroup& group : settingGroups()) {
        if (!use || group.isFor(*use)) {
            // Two policies or methods may share one.
            std::ranges::copy_if(group.settings, std::back_inserter(all),
                                 [&](const Setting* one) { return std::ranges::count(all, one) == 0; });
        }
    }
    return all;
}

const Setting* findSetting(const SettingList& settings, std::string_view key) {
    const auto found = std::ranges::find(settings, key, &Setting::key);
    return found == settings.end() ? nullptr : *found;
}

bool areAlikeFor(Use use, const Scenario& a, const Scenario& b) {
    // Stations may take the orders that the scenario generates for its floor.
    const bool takesGenerated =
        use == Use::Stations && !a.orders && a.settings[setting::stationOrders] != StationOrders::Generated;
    return a.hasDataOf(b) && a.plans == b.plans &&
           std::ranges::all_of(
               scenarioSettings(takesGenerated ? std::nullopt : std::optional(use)),
               [&](const Setting* one) { return a.settings.value(*one) == b.settings.value(*one); });
}

} // namespace reslot
