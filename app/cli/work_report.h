#pragma once

#include "app/cli/report.h"
#include "core/scenario/setup.h"

namespace reslot::cli {

/// In hours.
QJsonObject toJson(const TimeByTask& time);
QJsonObject toJson(const Work& work, const Labour& labour);

/// Where the hours go, with a column for each of the works. Only where sizes are given.
void addSplitOfHours(std::span<const Work> works, const Setup& setup, TextTable& table);

} // namespace reslot::cli
