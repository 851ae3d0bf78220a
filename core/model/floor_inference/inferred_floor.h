#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/floor.h"
#include "core/model/floor/location_list.h"

namespace reslot {

struct InferredFloor {
    /// It has the list's locations, in the list's order, and no others.
    Layout layout;
    /// The code pattern that was used.
    std::string pattern;
    /// How the floor was inferred, in sentences.
    std::string account;
    /// Another pattern that would give a plausible floor; empty if there is none, or the pattern was not
    /// guessed.
    std::string rivalPattern = {};
    /// As in its Sketch.
    Metres unit = 1;
    bool isTurned = false;
};

/// Infers a floor from a user's locations: from their coordinates if all have them, and otherwise from their
/// codes. Throws InputError if no floor comes of it.
InferredFloor inferFloor(const LocationList& list, const Settings& settings);

} // namespace reslot
