#include "core/scenario/scenario_floor.h"

#include "core/model/location_code.h"
#include "core/model/text.h"
#include "core/settings/floor_settings.h"
#include "core/survey/survey.h"

namespace reslot {

bool isSurveyed(const Scenario& scenario) {
    return scenario.locations &&
           std::ranges::any_of(scenario.locations->rows, [](const LocationList::Row& row) {
               return row.position || !parseLocationCode(row.code);
           });
}

std::shared_ptr<const Floor> floorOf(const Scenario& scenario, std::vector<std::string>& notes) {
    if (isSurveyed(scenario)) {
        const Survey survey = surveyFloor(*scenario.locations, scenario.settings);
        notes.push_back(survey.account);
        return std::make_shared<const Floor>(survey.layout);
    }
    auto floor = std::make_shared<const Floor>(layoutFrom(scenario.settings));
    if (!scenario.ownFloor && (scenario.orders || scenario.slotSource)) {
        notes.push_back(message(
            "No floor was given, so this one is a proposal: ", counted(floor->aisleCount(), "aisle"), " of ",
            counted(floor->baysPerAisle(), "bay"), " on ", counted(floor->levelCount(), "level"), "."));
    }
    return floor;
}

} // namespace reslot
