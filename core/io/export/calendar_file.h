#pragma once

#include "core/simulation/advice/programme/recommendation.h"

#include <QString>

namespace reslot {

/// The first sheet and each top-up: for a calendar program if the path ends in .ics, and otherwise as a
/// table. Throws InputError if it cannot be written.
void saveCalendar(const Recommendation& advice, const QString& path);

} // namespace reslot
