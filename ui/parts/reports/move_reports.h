#pragma once

#include "core/simulation/plans/move_plan.h"

#include <QString>

namespace reslot::ui {

/// As a PDF, a workbook or CSV, by the path's extension. Throws InputError for any other, or if it cannot be
/// written.
void saveSheet(const MovePlan& plan, const Worth& upTo, const QString& path);

/// Throws what saveSheet() would for the name.
void checkSheetName(const QString& path);

/// One page: the floor before and after, hours and money, the curve, and the assumptions.
void saveCase(const MovePlan& plan, const Worth& upTo, const QString& path);

} // namespace reslot::ui
