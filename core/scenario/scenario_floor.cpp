#include "core/scenario/scenario_floor.h"

#include "core/base/words.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/floor/location_code.h"
#include "core/model/floor_inference/inferred_floor.h"

namespace reslot {

bool isFloorInferred(const Scenario& scenario) {
    return scenario.locations &&
           std::ranges::any_of(scenario.locations->rows, [](const LocationList::Row& row) {
               return row.position || !parseLocationCode(row.code);
           });
}

std::shared_ptr<const Floor> floorOf(const Scenario& scenario, std::vector<std::string>& notes) {
    if (isFloorInferred(scenario)) {
        const InferredFloor inferred = inferFloor(*scenario.locations, scenario.settings);
        notes.push_back(inferred.account);
        return std::make_shared<const Floor>(inferred.layout);
    }
    auto floor = std::make_shared<const Floor>(layoutFrom(scenario.settings));
    if (!scenario.ownFloor && (scenario.orders || scenario.slotSource)) {
        notes.push_back(say("No floor was given, so this one is a proposal: %1 of %2 on %3.",
                            counted(floor->aisleCount(), "aisle"), counted(floor->baysPerAisle(), "bay"),
                            counted(floor->levelCount(), "level")));
    }
    return floor;
}

} // namespace reslot
