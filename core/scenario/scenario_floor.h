#pragma once

#include "core/base/errors.h"
#include "core/model/floor/floor.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Whether the floor is inferred from the user's own location codes, and not laid out by the settings.
bool isFloorInferred(const Scenario& scenario);

/// Adds a note if the floor is a proposal or was inferred. Throws InputError if there can be no such floor.
std::shared_ptr<const Floor> floorOf(const Scenario& scenario, std::vector<std::string>& notes);

/// The pattern that was guessed for the codes, and others that are plausible. Empty if there is nothing to
/// choose.
std::vector<std::string> codePatternsToChooseFrom(const Scenario& scenario);

/// The scenario comes along, so that the user can be shown its readings and choose one.
class UnbelievableFloor : public InputError {
public:
    UnbelievableFloor(const std::string& why, Scenario doubted)
        : InputError(why), scenario(std::make_shared<const Scenario>(std::move(doubted))) {}

    std::shared_ptr<const Scenario> scenario;
};

/// For files that have just been read. Throws UnbelievableFloor if the floor that they give is unlike any
/// warehouse.
void requireBelievableFloor(const Scenario& scenario);

} // namespace reslot
