#include "ui/parts/results/hour_words.h"

#include "ui/kit/theme/format.h"

namespace reslot::ui {

std::array<HourWords::Task, 4> HourWords::tasks() {
    return {{{tr("walking"), &TimeSplit::walking, &Colours::policy},
             {tr("picking"), &TimeSplit::picking, &Colours::baseline},
             {tr("refilling"), &TimeSplit::refilling, &Colours::amber},
             {tr("reserve picks"), &TimeSplit::reservePicks, &Colours::selection}}};
}

QString HourWords::change(const TimeSplit& before, const TimeSplit& after) {
    QStringList parts;
    for (const Task& task : tasks()) {
        parts.append(tr("%1 %2 → %3")
                         .arg(task.name, Format::hours(before.*task.time / oneHour),
                              Format::hours(after.*task.time / oneHour)));
    }
    return parts.join("  ·  ");
}

QString HourWords::list(const TimeSplit& time) {
    QStringList parts;
    for (const Task& task : tasks()) {
        parts.append(task.name + ' ' + Format::hours(time.*task.time / oneHour));
    }
    return parts.join("  ·  ");
}

} // namespace reslot::ui
