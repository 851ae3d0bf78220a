#pragma once

#include "app/cli/command.h"

#include <span>
#include <string>

namespace reslot::cli {

std::string overviewOf(std::span<const Command> commands);

/// Only the flags that are the command's own, so that it fits on a screen.
std::string shortHelpFor(const Command& command);
/// Every flag that mentions the word, with its default and its range.
std::string fullHelpFor(const Command& command, const QString& word = {});

/// For Bash. It asks the program itself, so it is never out of date.
std::string completionScript();
/// What the last of the words could become, one on each line. With none, the shell offers files.
std::string completionsFor(const QStringList& words, std::span<const Command> commands);

} // namespace reslot::cli
