#pragma once

#include "core/model/building/building.h"
#include "core/model/floor_inference/inferred_floor.h"

namespace reslot {

struct InferredBuilding {
    Building building;
    /// How it was inferred, in sentences.
    std::string account;
};

/// For locations whose coordinates show halls at right angles, or storeys: each is inferred as a floor of its
/// own, and put where its coordinates are. None if one grid holds them all.
std::optional<InferredBuilding> inferBuilding(const LocationList& list, const Settings& settings);

} // namespace reslot
