#pragma once

#include "core/base/settings/settings.h"
#include "core/model/floor_inference/sketch.h"

namespace reslot {

/// Aisles, bays and levels in the natural order of their names, spaced as the settings say.
Sketch sketchFromCodes(std::span<const CodeParts> parts, const Settings& settings);

} // namespace reslot
