#include "core/scenario/scenario_floor.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor/location_code.h"
#include "core/model/floor_inference/inference_settings.h"
#include "core/model/floor_inference/inferred_floor.h"

#include <map>
#include <set>

namespace reslot {

namespace {

/// That one location holds several SKUs says nothing of the room in the others.
std::shared_ptr<const Floor> withRoomForTodaysStock(const std::shared_ptr<const Floor>& floor,
                                                    const SlotList& list, std::vector<std::string>& notes) {
    std::map<SlotId, std::set<SkuId>> skusIn;
    for (const SlotList::Row& row : list.rows) {
        if (const std::optional<SlotId> slot = floor->find(row.location)) {
            skusIn[*slot].insert(row.sku);
        }
    }
    std::erase_if(
        skusIn, [&](const auto& entry) { return std::ssize(entry.second) <= floor->placesIn(entry.first); });
    if (skusIn.empty()) {
        return floor;
    }
    Layout layout = floor->layout();
    std::vector<std::string> codes;
    for (const auto& [slot, skus] : skusIn) {
        layout.sharedSlots.push_back({floor->locationOf(slot), static_cast<int>(skus.size())});
        codes.push_back(floor->codeOf(slot));
    }
    notes.push_back(say("In %1 several SKUs share a location: %2. Each keeps room for as many as it holds, "
                        "and the others for %3.",
                        list.fileName, someOf(std::vector<std::string_view>(codes.begin(), codes.end())),
                        layout.skusPerSlot));
    return std::make_shared<const Floor>(layout);
}

} // namespace

bool isFloorInferred(const Scenario& scenario) {
    return scenario.locations &&
           std::ranges::any_of(scenario.locations->rows, [](const LocationList::Row& row) {
               return row.position || !parseLocationCode(row.code);
           });
}

std::shared_ptr<const Floor> floorOf(const Scenario& scenario, std::vector<std::string>& notes) {
    std::shared_ptr<const Floor> floor;
    if (isFloorInferred(scenario)) {
        const InferredFloor inferred = inferFloor(*scenario.locations, scenario.settings);
        notes.push_back(inferred.account);
        floor = std::make_shared<const Floor>(inferred.layout);
    } else {
        floor = std::make_shared<const Floor>(layoutFrom(scenario.settings));
        if (!scenario.ownFloor && (scenario.orders || scenario.slotSource)) {
            notes.push_back(say("No floor was given, so this one is a proposal: %1 of %2 on %3.",
                                counted(floor->aisleCount(), "aisle"), counted(floor->baysPerAisle(), "bay"),
                                counted(floor->levelCount(), "level")));
        }
    }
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
    if (!isFloorInferred(scenario) || !scenario.settings[setting::codePattern].empty()) {
        return {};
    }
    const InferredFloor inferred = inferFloor(*scenario.locations, scenario.settings);
    if (inferred.rivalPattern.empty()) {
        return {};
    }
    try {
        inferFloor(*scenario.locations, Settings().set(setting::codePattern, inferred.rivalPattern));
    } catch (const InputError&) {
        return {}; // No floor comes of it.
    }
    return {inferred.pattern, inferred.rivalPattern};
}

} // namespace reslot
