#pragma once

#include "core/model/labour.h"
#include "ui/kit/theme/colours.h"

#include <QCoreApplication>

namespace reslot::ui {

/// The parts that hours of work are split into, named and coloured alike in every view.
class HourWords {
    Q_DECLARE_TR_FUNCTIONS(HourWords)

public:
    struct Task {
        QString name;
        Seconds TimeSplit::*time;
        QColor Colours::*colour;
    };

    static std::array<Task, 4> tasks();
    /// "walking 12 → 10 h · picking 30 → 30 h", and so on.
    static QString change(const TimeSplit& before, const TimeSplit& after);
    /// "walking 2 h · picking 0 h", and so on.
    static QString list(const TimeSplit& time);
};

} // namespace reslot::ui
