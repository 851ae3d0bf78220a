#pragma once

#include "app/cli/arguments.h"
#include "core/base/errors.h"
#include "core/project/project.h"

namespace reslot::cli {

/// Another program has saved to the scenario since this one read it.
struct ProjectChanged : InputError {
    using InputError::InputError;
};

/// Throws InputError if a file to be written is also to be read, or to be written twice. It comes before any
/// work, so that nothing is lost and nobody waits for a refusal.
void checkOutputs(const Arguments& arguments, const Scenario& scenario);

Flag saveProjectFlag();
/// Adds the entry to that project, or replaces the one of its name. Plans that still hold are kept.
void saveToProjectIfAsked(const Arguments& arguments, ProjectEntry entry);

} // namespace reslot::cli
