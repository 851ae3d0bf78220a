#pragma once

#include "app/cli/arguments.h"
#include "core/scenario/scenario.h"

namespace reslot::cli {

/// The flags that say which scenario to work on, and every setting of it.
Syntax scenarioSyntax();

/// A scenario file or an example, then the layout, slots and orders, then single settings, each over the
/// last.
Scenario scenarioFrom(const Arguments& arguments);

} // namespace reslot::cli
