#pragma once

#include "core/model/building/building.h"
#include "core/model/floor/floor.h"
#include "core/model/floor/location_list.h"

namespace reslot {

/// What a survey needs beside the building.
struct SurveyTerms {
    /// The user's own; may be null.
    const LocationList* locations = nullptr;
    /// Whether they are all that there are, and not only those that hold stock.
    bool areAllListed = false;
    /// One unit of their coordinates.
    Metres unit = 1;
    /// Stairs count as the walk that takes as long.
    MetresPerSecond walkingSpeed = 1;
    /// Whether locations share a spot only if they follow each other in the pick sequence.
    bool keepsSequence = false;
    int skusPerSlot = 1;
    Units unitsPerSlot = 0;
};

/// What comes of a building.
struct Survey {
    static constexpr std::size_t maxJunctions = 4000;

    /// Null if there is a fault.
    std::shared_ptr<const Floor> floor;
    std::vector<Fault> faults;
    /// Drawn and derived, as far as the survey got.
    std::vector<Way> ways;
    /// The racks or locations that cannot be reached or left, by storey.
    std::vector<std::pair<Footprint, int>> cutOff;
    /// The user's locations that are on no rack, or have no coordinates.
    std::vector<std::string> leftOver;
    std::vector<std::string> notes;
};

/// Works out a building's lanes, puts its slots on them, and makes sure that each can be reached and left.
///
/// If it has racks, they give the slots. Otherwise the locations do, by their coordinates.
Survey surveyOf(const std::shared_ptr<const Building>& building, const SurveyTerms& terms);

} // namespace reslot
