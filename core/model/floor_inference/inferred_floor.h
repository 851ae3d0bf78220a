#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/floor.h"
#include "core/model/floor/location_list.h"

#include <optional>
#include <vector>

namespace reslot {

struct InferredFloor {
    /// It has the list's locations, in the list's order, and no others.
    Layout layout;
    /// The code pattern that was used.
    std::string pattern;
    /// How the floor was inferred, in sentences.
    std::string account;
    /// Other patterns that would give a plausible floor.
    std::vector<std::string> rivalPatterns = {};
    /// If it is unlike any warehouse and the user has not asked for it: why, and what to do.
    std::optional<std::string> disbelief = std::nullopt;
};

/// Infers a floor from a user's locations: from their coordinates if all have them, and otherwise from their
/// codes. Throws InputError if no floor comes of it.
InferredFloor inferFloor(const LocationList& list, const Settings& settings);

} // namespace reslot
