#pragma once

#include "core/base/settings/settings.h"
#include "core/model/building/building.h"
#include "core/model/floor/location_list.h"

#include <optional>
#include <string>

namespace reslot {

struct InferredBuilding {
    Building building;
    /// How it was inferred, in sentences.
    std::string account;
};

/// For locations that lie in several halls or on several storeys: each hall gets racks of its own, where its
/// coordinates are. None if one grid holds them all, or no hall is to be believed.
std::optional<InferredBuilding> inferBuilding(const LocationList& list, const Settings& settings);

} // namespace reslot
