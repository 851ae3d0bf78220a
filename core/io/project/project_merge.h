#pragma once

#include "core/project/project.h"

namespace reslot {

/// Our project with what another program has saved since we read `base`: scenarios that it added or changed,
/// under names of their own if need be, and its experiments. Nothing of ours is replaced or removed.
Project mergeProjects(const Project& base, Project ours, const Project& theirs);

} // namespace reslot
