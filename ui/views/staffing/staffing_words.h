#pragma once

#include "core/simulation/advice/staffing.h"
#include "core/simulation/shifts/people.h"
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

    static QList<QStringList> table(const Pair<ShiftFigures>& figures, const PickZones& zones);

    struct Lead {
        QString sentence;
        /// A part of it.
        QString figure;
        bool isBad = false;
    };
    static Lead onCrewNeeded(const Staffing& staffing, DayKind kind, const CrewSweep& sweep);
    static Lead onDay(const Pair<ShiftFigures>& figures, DayKind kind, std::size_t orders);

    /// "3", "R1" or "P2", as on the floor.
    static QString badgeOf(const Person& person);
    static QString roleOf(const Person& person, const PickZones& zones);
    /// The spell is null while there is nothing to do.
    static QString whatIsDone(const Spell* spell);
};

} // namespace reslot::ui
