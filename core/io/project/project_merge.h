#pragma once

#include "core/project/project.h"

namespace reslot {

/// Runs, and plans that were not edited, can be made again and do not count.
bool holdSameWork(const ProjectEntry& one, const ProjectEntry& other);

/// Our project with what another program has saved since we read `base`: scenarios that it added or changed,
/// under names of their own if need be, and its experiments. Nothing of ours is replaced or removed.
Project mergeProjects(const Project& base, Project ours, const Project& theirs);

} // namespace reslot
