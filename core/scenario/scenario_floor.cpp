#include "core/scenario/scenario_floor.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor/location_code.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/floor_inference/inferred_building.h"
#include "core/model/floor_inference/inferred_floor.h"
#include "core/model/survey/grid_as_building.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/scenario_building.h"
#include "core/scenario/scenario_reserve.h"

#include <map>
#include <set>

namespace reslot {

namespace {

std::shared_ptr<const Floor> withPlaces(const std::shared_ptr<const Floor>& floor,
                                        const std::map<SlotId, int>& places) {
    if (places.empty()) {
        return floor;
    }
    Layout layout = floor->layout();
    std::erase_if(layout.sharedSlots,
                  [&](const SharedSlot& shared) { return places.contains(floor->slotAt(shared.location)); });
    for (const auto& [slot, skus] : places) {
        layout.sharedSlots.push_back({floor->locationOf(slot), skus});
    }
    return std::make_shared<const Floor>(layout, floor->site());
}

std::map<SlotId, int> reserveSlotsOn(const Floor& floor, const Scenario& scenario) {
    std::map<SlotId, int> places;
    for (const LocationList::Row* row : reserveRowsOf(scenario)) {
        if (const std::optional<SlotId> slot = floor.find(row->code)) {
            places.emplace(*slot, 0);
        }
    }
    return places;
}

/// For locations that are listed with the number of SKUs that they take.
std::shared_ptr<const Floor> withListedPlaces(const std::shared_ptr<const Floor>& floor,
                                              const Scenario& scenario) {
    std::map<SlotId, int> places;
    for (const LocationList* list :
         {scenario.locations.get(), scenario.slotSource ? scenario.slotSource->locations.get() : nullptr}) {
        for (const LocationList::Row& row :
             list != nullptr ? std::span(list->rows) : std::span<const LocationList::Row>()) {
            if (const std::optional<SlotId> slot =
                    row.places > 0 ? pickSlotCalled(row.code, *floor) : std::nullopt) {
                places.emplace(*slot, row.places);
            }
        }
    }
    return withPlaces(floor, places);
}

/// That one location holds several SKUs says nothing of the room in the others.
std::shared_ptr<const Floor> withRoomForTodaysStock(const std::shared_ptr<const Floor>& floor,
                                                    const SlotList& list, std::vector<std::string>& notes) {
    std::map<SlotId, std::set<SkuId>> skusIn;
    for (const SlotList::Row& row : list.rows) {
        if (const std::optional<SlotId> slot = pickSlotCalled(row.location, *floor)) {
            skusIn[*slot].insert(row.sku);
        }
    }
    std::erase_if(
        skusIn, [&](const auto& entry) { return std::ssize(entry.second) <= floor->placesIn(entry.first); });
    if (skusIn.empty()) {
        return floor;
    }
    std::map<SlotId, int> places;
    std::vector<std::string> codes;
    for (const auto& [slot, skus] : skusIn) {
        places.emplace(slot, static_cast<int>(skus.size()));
        codes.push_back(floor->codeOf(slot));
    }
    notes.push_back(say("In %1 several SKUs share a location: %2. Each keeps room for as many as it holds, "
                        "and the others for %3.",
                        list.fileName, someOf(std::vector<std::string_view>(codes.begin(), codes.end())),
                        floor->layout().skusPerSlot));
    return withPlaces(floor, places);
}

std::shared_ptr<const Floor> floorIn(const Scenario& scenario,
                                     const std::shared_ptr<const Building>& building,
                                     std::vector<std::string>& notes) {
    const Survey survey = surveyIn(scenario, building);
    if (!survey.floor) {
        throw FaultyBuilding(building, survey.faults);
    }
    std::ranges::copy(survey.notes, std::back_inserter(notes));
    return survey.floor;
}

std::shared_ptr<const Floor> inferredFloorOf(const Scenario& scenario, std::vector<std::string>& notes) {
    const LocationList& list = *scenario.locations;
    if (const std::optional<InferredBuilding> halls = inferBuilding(list, scenario.settings)) {
        const Survey survey = surveyIn(scenario, std::make_shared<const Building>(halls->building));
        if (survey.floor) {
            notes.push_back(halls->account);
            std::ranges::copy(survey.notes, std::back_inserter(notes));
            return survey.floor;
        }
        notes.push_back(say("The locations in %1 lie in several halls or storeys, but no way through them "
                            "was found. They are squeezed into one grid, "
                            "whose distances are not to be trusted. Draw them in the Building view.",
                            list.fileName));
    }
    const InferredFloor inferred = inferFloor(list, scenario.settings);
    if (inferred.disbelief) {
        notes.push_back(*inferred.disbelief);
    }
    notes.push_back(inferred.account);
    auto floor = std::make_shared<const Floor>(inferred.layout);
    const Layout& layout = floor->layout();
    const LaneId atDepot =
        floor->laneAt(layout.depotAisle, std::min(layout.depotCrossAisle, layout.blocks - 1));
    if (std::ranges::none_of(floor->slotsOf(atDepot).toVector(),
                             [&](SlotId slot) { return floor->has(slot); })) {
        notes.push_back(say("Tours start by aisle %1, in a corner with no racks, and walk through it. If "
                            "there is no floor there, use the Building view.",
                            floor->aisleName(layout.depotAisle)));
    }
    return floor;
}

bool hasASequence(const LocationList* list) {
    return list != nullptr && std::ranges::any_of(list->rows, [](const LocationList::Row& row) {
               return row.sequence.has_value();
           });
}

std::vector<OwnLocation> withTheirSequence(const Floor& floor, const LocationList& list) {
    IdVector<SlotId, std::optional<double>> sequence(floor.allSlots().size());
    for (const LocationList::Row& row : list.rows) {
        if (const std::optional<SlotId> slot = floor.find(row.code)) {
            sequence[*slot] = row.sequence;
        }
    }
    std::vector<OwnLocation> all;
    for (const SlotId slot : floor.allSlots()) {
        if (floor.has(slot)) {
            all.push_back({floor.locationOf(slot), floor.codeOf(slot), sequence[slot]});
        }
    }
    return all;
}

/// A grid has both sides of a bay at one spot, which a pick sequence may visit at different times. The same
/// floor as lanes need not.
std::shared_ptr<const Floor> trueToItsSequence(const std::shared_ptr<const Floor>& floor,
                                               const Scenario& scenario) {
    const Settings& settings = scenario.settings;
    if (!floor->isGrid() || !returnsToASpot(*floor) || !isEitherRoutedBy(Routing::Sequence, settings) ||
        needsAGrid(routingOf(ComparedRun::Baseline, settings)) ||
        needsAGrid(routingOf(ComparedRun::Policy, settings))) {
        return floor;
    }
    const Survey survey =
        surveyIn(scenario, std::make_shared<const Building>(buildingFrom(*floor, GridLanes::Drawn)));
    return survey.floor ? survey.floor : floor;
}

} // namespace

bool isFloorInferred(const Scenario& scenario) {
    return scenario.locations && !scenario.building &&
           std::ranges::any_of(scenario.locations->rows, [](const LocationList::Row& row) {
               return row.position || !parseLocationCode(row.code);
           });
}

std::shared_ptr<const Floor> floorOf(const Scenario& scenario, std::vector<std::string>& notes) {
    std::shared_ptr<const Floor> floor;
    if (scenario.building) {
        floor = floorIn(scenario, scenario.building, notes);
    } else if (isFloorInferred(scenario)) {
        floor = trueToItsSequence(inferredFloorOf(scenario, notes), scenario);
    } else {
        Layout layout = layoutFrom(scenario.settings);
        floor = std::make_shared<const Floor>(layout);
        // Reslot's own codes need no list, unless that gives them another sequence.
        if (hasASequence(scenario.locations.get()) &&
            isEitherRoutedBy(Routing::Sequence, scenario.settings)) {
            layout.ownLocations = withTheirSequence(*floor, *scenario.locations);
            floor = trueToItsSequence(std::make_shared<const Floor>(layout), scenario);
        }
        if (!scenario.ownFloor && (scenario.orders || scenario.slotSource)) {
            notes.push_back(say("No floor was given, so this one is a proposal: %1 of %2 on %3.",
                                counted(floor->aisleCount(), "aisle"), counted(floor->baysPerAisle(), "bay"),
                                counted(floor->levelCount(), "level")));
        }
    }
    floor = withListedPlaces(withPlaces(floor, reserveSlotsOn(*floor, scenario)), scenario);
    if (!scenario.slotSource) {
        return floor;
    }
    if (const int skus = floor->layout().skusPerSlot; skus > 1 && !scenario.ownFloor) {
        notes.push_back(
            say("Every slot is taken to have room for %1 (skus_per_slot).", counted(skus, "SKU")));
    }
    return withRoomForTodaysStock(floor, scenario.slotSource->list, notes);
}

std::vector<std::string> codePatternsToChooseFrom(const Scenario& scenario) {
    if (!isFloorInferred(scenario) || !scenario.settings[setting::codePattern].empty() ||
        inferBuilding(*scenario.locations, scenario.settings)) {
        return {};
    }
    const InferredFloor inferred = inferFloor(*scenario.locations, scenario.settings);
    std::vector<std::string> patterns{inferred.pattern};
    for (const std::string& rival : inferred.rivalPatterns) {
        try {
            inferFloor(*scenario.locations, Settings().set(setting::codePattern, rival));
            patterns.push_back(rival);
        } catch (const InputError&) {
            continue; // No floor comes of it.
        }
    }
    return patterns.size() > 1 || inferred.disbelief ? patterns : std::vector<std::string>();
}

void requireBelievableFloor(const Scenario& scenario) {
    const Settings settings = scenario.settings.unrecorded();
    if (!isFloorInferred(scenario) || inferBuilding(*scenario.locations, settings)) {
        return;
    }
    if (const std::optional<std::string> disbelief = inferFloor(*scenario.locations, settings).disbelief) {
        throw UnbelievableFloor(*disbelief, scenario);
    }
}

} // namespace reslot
