#pragma once

#include "core/model/labour.h"
#include "ui/kit/theme/colours.h"

#include <QCoreApplication>

namespace reslot::ui {

class StackedBars;

/// The parts that hours of work are split into, named and coloured alike in every view.
class HourWords {
    Q_DECLARE_TR_FUNCTIONS(HourWords)

public:
    struct Task {
        QString name;
        Seconds TimeByTask::*time;
        QColor Colours::*colour;
    };

    /// Those that take any of that time.
    static std::vector<Task> tasksIn(const TimeByTask& time);
    /// "walking 12 → 10 h · picking 30 → 30 h", and so on.
    static QString change(const TimeByTask& before, const TimeByTask& after);
    /// "walking 2 h · picking 0 h", and so on.
    static QString list(const TimeByTask& time);
    /// A bar for each name, by task.
    static void showAsBars(const std::vector<std::pair<QString, TimeByTask>>& times, StackedBars& chart);
};

} // namespace reslot::ui
