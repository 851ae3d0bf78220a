#pragma once

#include "core/base/errors.h"
#include "core/model/survey/survey.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// A building that cannot be used as it is. It comes along, so that the place can be shown.
class FaultyBuilding : public InputError {
public:
    FaultyBuilding(std::shared_ptr<const Building> faulty, std::span<const Fault> faults);

    std::shared_ptr<const Building> building;
};

/// The user's own, from a list or else from the slots; null if there are none.
const LocationList* knownLocationsOf(const Scenario& scenario);

/// Of any building, with the scenario's locations and settings. Stock in a location that is left over is a
/// fault.
Survey surveyIn(const Scenario& scenario, const std::shared_ptr<const Building>& building);

/// The scenario's floor as a building, to go on drawing from.
Building startingBuildingOf(const Scenario& scenario, const Floor& floor);

} // namespace reslot
