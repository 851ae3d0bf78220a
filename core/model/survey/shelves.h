#pragma once

#include "core/model/survey/survey.h"

namespace reslot {

/// One slot of a building, before it is known which lane it is picked from.
struct Shelf {
    /// Of its location, only the level is set.
    OwnLocation own;
    /// Just in front of its rack, or at its coordinates.
    StoreyPoint place;
    /// None for a location that has only coordinates.
    std::optional<Footprint> bay = std::nullopt;
    std::string_view aisle = {};
};

/// It adds to the survey's faults, notes and left-over codes. The result refers to the building.
std::vector<Shelf> shelvesOf(const Building& building, const SurveyTerms& terms, Survey& survey);

} // namespace reslot
