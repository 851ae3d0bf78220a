#pragma once

#include "app/cli/arguments.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/project/project.h"
#include "core/scenario/proposal.h"
#include "core/scenario/setup.h"

namespace reslot::cli {

/// The flags that say which scenario to work on, and its settings for one use or for all.
Syntax scenarioSyntax(std::optional<Use> use);

/// For files that give a floor unlike any warehouse.
enum class OnOddFloor : std::uint8_t { Refuse, GoOn };

/// A scenario file or an example, then the layout, slots and orders, then single settings, each over the
/// last. It checks the outputs too.
Scenario scenarioFrom(const Arguments& arguments, OnOddFloor onOddFloor = OnOddFloor::Refuse);

/// The same for a command that needs no data.
Scenario scenarioOrSettingsFrom(const Arguments& arguments, OnOddFloor onOddFloor = OnOddFloor::Refuse);

/// Which of the flags that were given the command has not read.
std::optional<std::string> noteOnIdleFlags(const Arguments& arguments, const Syntax& syntax);

/// The setup's notes, and whether a column that was named is missing.
std::vector<std::string> notesOn(const Setup& setup, const Arguments& arguments);

/// The same with the guesses that the figures of that use rest on.
std::vector<std::string> notesAndGuessesOn(const Setup& setup, const Arguments& arguments, Use use);
/// The scenario with whatever a flag has given taken as no guess, even where that is the default.
Scenario withFlagsAsAnswers(Scenario scenario, const Arguments& arguments);
/// The setting's own, but for `staffing_plan`. The window tests the move sheet that has been chosen there,
/// and scripts keep the whole plan that they were written for.
SettingValue defaultOf(const Setting& one);

/// --max-moves, if it was given.
std::optional<std::size_t> movesAllowed(const Arguments& arguments);

/// What the command still has of the scenario's time limit, and never less than a quarter of it. It is 0 for
/// no limit.
Seconds secondsLeft(const Settings& settings, const Arguments& arguments);

/// For work that has to be broken off: what is left of `--seconds`, and a second more, so that what was
/// planned for the limit can end. It is 0 without the flag.
Seconds hardLimitOf(const Arguments& arguments);

/// `--seconds` is the whole command's, so each of its searches gets an equal share of what is left. Other
/// work can count as a part of a search.
Scenario withSecondsSharedAmong(double searches, Scenario scenario, const Arguments& arguments);

} // namespace reslot::cli
