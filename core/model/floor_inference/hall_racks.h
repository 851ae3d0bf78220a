#pragma once

#include "core/model/building/building.h"
#include "core/model/floor_inference/sketch.h"

#include <span>
#include <vector>

namespace reslot {

/// A rack for each evenly spaced stretch of each face, with its locations' codes and where the sketch has
/// them. The racks of a hall with a single face look towards `inside`, in the coordinates' directions.
std::vector<Part> racksOf(const Sketch& sketch, const LocationList& list, std::span<const CodeParts> parts,
                          Point inside);

} // namespace reslot
