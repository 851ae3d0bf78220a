#pragma once

#include "core/methods/slotting/moves/face_plan.h"

#include <vector>

namespace reslot {

/// For each facing that a face can spare, the SKUs that would gain most by taking it.
std::vector<RatedStage> facingsToHandOver(FacePlan& faces);

/// For each face of several slots, the best places found for it elsewhere, with as many slots or fewer.
/// Whoever stands there takes one of its old slots.
std::vector<RatedStage> wideFacesToMove(FacePlan& faces, Random& random);

} // namespace reslot
