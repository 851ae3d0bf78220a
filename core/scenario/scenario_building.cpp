#include "core/scenario/scenario_building.h"

#include "core/model/floor/floor_settings.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/run_settings.h"
#include "core/model/survey/aisle_lines.h"
#include "core/model/survey/grid_as_building.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/guesses.h"
#include "core/scenario/scenario_floor.h"
#include "core/scenario/scenario_zones.h"

#include <set>

namespace reslot {
namespace {

std::string wordsFor(std::span<const Fault> faults) {
    constexpr std::size_t mostTold = 3;
    std::string text = say("The building cannot be used yet.");
    for (const Fault& fault : faults.first(std::min(faults.size(), mostTold))) {
        text += ' ' + fault.what;
    }
    return faults.size() > mostTold ? text + ' ' + say("And %1 more.", faults.size() - mostTold) : text;
}

void judgeLeftOvers(const Scenario& scenario, Survey& survey) {
    std::set<std::string> keys;
    std::ranges::for_each(survey.leftOver, [&](const std::string& code) { keys.insert(lowerCase(code)); });
    std::vector<std::string_view> stocked;
    for (const SlotList::Row& row :
         scenario.slotSource ? std::span(scenario.slotSource->list.rows) : std::span<const SlotList::Row>()) {
        stocked.insert(stocked.end(), keys.erase(lowerCase(row.location)), row.location);
    }
    if (!stocked.empty() && survey.faults.empty()) {
        survey.faults.push_back(
            {say("These locations hold stock, but are on no rack and have no place: %1.", someOf(stocked))});
        survey.floor = nullptr;
    }
    survey.notes.push_back(
        say("Left out, since they have no place in the building: %1.",
            someOf(std::vector<std::string_view>(survey.leftOver.begin(), survey.leftOver.end()))));
}

Building gridAsBuilding(const Floor& floor) {
    Building building = buildingFrom(floor, GridLanes::Derived);
    // An uneven grid may have its depot in a corner where there is no floor.
    Point& start = std::ranges::find_if(building.parts, &Part::is<part::Start>)->points.front();
    std::vector<Point> ends;
    for (const Segment& aisle : building.derivesLanes ? aisleLinesOf(building, 0) : std::vector<Segment>()) {
        ends.insert(ends.end(), {aisle.from, aisle.to});
    }
    if (!ends.empty()) {
        start = std::ranges::min(ends, {}, [start](Point end) { return straight(start, end); });
    }
    return building;
}

/// For racks whose listed locations are all in one zone.
void nameZonesOfRacks(Building& building, const Floor& floor, const PickZones& zones) {
    for (Part& one : building.parts) {
        auto* rack = one.as<part::Rack>();
        std::set<std::string> names;
        for (const std::string& code : rack != nullptr ? std::span(rack->listed) : std::span<std::string>()) {
            if (const std::optional<SlotId> slot = floor.find(code)) {
                names.emplace(zones.nameOf(*slot));
            }
        }
        if (names.size() == 1) {
            rack->zone = *names.begin();
        }
    }
}

} // namespace

FaultyBuilding::FaultyBuilding(std::shared_ptr<const Building> faulty, std::span<const Fault> faults)
    : InputError(wordsFor(faults)), building(std::move(faulty)) {}

const LocationList* knownLocationsOf(const Scenario& scenario) {
    if (scenario.locations) {
        return scenario.locations.get();
    }
    return scenario.slotSource ? scenario.slotSource->locations.get() : nullptr;
}

Survey surveyIn(const Scenario& scenario, const std::shared_ptr<const Building>& building) {
    const Settings& settings = scenario.settings;
    const LocationList* locations = knownLocationsOf(scenario);
    const double listed =
        locations != nullptr && locations->coordinateUnit > 0 ? locations->coordinateUnit : 1;
    // A list in Reslot's own codes may name only the few slots that are special.
    const bool areAllListed =
        isFloorInferred({.locations = scenario.locations}) && !scenario.locations->path.empty();
    Survey survey = surveyOf(
        building,
        {.locations = locations,
         .areAllListed = areAllListed,
         .unit = settings[setting::coordinateScale] > 0 ? settings[setting::coordinateScale] : listed,
         .walkingSpeed = settings[setting::walkingSpeed],
         .keepsSequence = isEitherRoutedBy(Routing::Sequence, settings),
         .skusPerSlot = settings[setting::skusPerSlot],
         .unitsPerSlot = settings[setting::unitsPerSlot]});
    if (!survey.leftOver.empty()) {
        judgeLeftOvers(scenario, survey);
    }
    return survey;
}

Building startingBuildingOf(const Scenario& scenario, const Floor& floor) {
    if (scenario.building) {
        return *scenario.building;
    }
    Building building = floor.isGrid() ? gridAsBuilding(floor) : *floor.site()->building;
    // Drawing on from a guess must not turn it into a fact.
    const auto isGuess = [&](Assumption what) {
        return sourceOfAnswer(what, scenario) == AnswerSource::Guess;
    };
    const bool isReal = scenario.orders || scenario.locations;
    building.isScaleGuessed = isReal && isGuess(Assumption::Scale);
    std::ranges::find_if(building.parts, &Part::is<part::Start>)->isGuessed =
        isReal && isGuess(Assumption::Depot);
    nameZonesOfRacks(building, floor, pickZonesOf(scenario, floor));
    return building;
}

} // namespace reslot
