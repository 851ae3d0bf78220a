#pragma once

#include "app/cli/arguments.h"
#include "core/scenario/project.h"
#include "core/scenario/proposal.h"
#include "core/scenario/setting_groups.h"
#include "core/slotting/slotting_methods.h"

namespace reslot::cli {

/// The flags that say which scenario to work on, and its settings for one use or for all.
Syntax scenarioSyntax(std::optional<Use> use);

/// A scenario file or an example, then the layout, slots and orders, then single settings, each over the
/// last.
Scenario scenarioFrom(const Arguments& arguments);

/// The same for a command that needs no data.
Scenario scenarioOrSettingsFrom(const Arguments& arguments);

/// The flag's file. Throws InputError if it is one of those being read.
QString outputPath(const Arguments& arguments, const QString& flag, const Scenario& scenario);

QString checkedOutput(const Arguments& arguments, const QString& path, const Scenario& scenario);

/// --max-moves, if it was given.
std::optional<std::size_t> movesAllowed(const Arguments& arguments);

Flag saveProjectFlag();
/// Adds the entry to that project, or replaces the one of its name.
void saveToProjectIfAsked(const Arguments& arguments, ProjectEntry entry);

} // namespace reslot::cli
