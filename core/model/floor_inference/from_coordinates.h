#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor/location_list.h"
#include "core/model/floor_inference/sketch.h"

namespace reslot {

/// Rack faces and bays where the coordinates put them. Every location must have a position.
///
/// Two neighbouring faces share an aisle if their codes say so or, failing that, if they stand further apart
/// than faces that are back to back. A wide gap between bays is a cross aisle.
Sketch sketchFromCoordinates(const LocationList& list, std::span<const CodeParts> parts,
                             const Settings& settings);

} // namespace reslot
