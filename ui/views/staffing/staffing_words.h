#pragma once

#include "core/simulation/advice/staffing.h"
#include "core/simulation/shifts/shift_settings.h"

#include <QCoreApplication>

namespace reslot::ui {

/// The figures of a day, for the screen.
class StaffingWords {
    Q_DECLARE_TR_FUNCTIONS(StaffingWords)

public:
    /// "14:05", or "Day 2, 14:05".
    static QString timeOfDay(Seconds time);
    /// For a choice of `response_of`.
    static QString response(ResponseMeasure kind);
    /// The late orders if there are cut-offs, and otherwise the response in hours.
    static double figureForTarget(const ShiftFigures& figures, const Settings& settings);

    static QList<QStringList> table(const Pair<ShiftFigures>& figures);
};

} // namespace reslot::ui
