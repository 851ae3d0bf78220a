#include "ui/parts/results/hour_words.h"

#include "ui/kit/charts/stacked_bars.h"
#include "ui/kit/theme/format.h"

namespace reslot::ui {

std::vector<HourWords::Task> HourWords::tasksIn(const TimeByTask& time) {
    std::vector<Task> tasks{{tr("walking"), &TimeByTask::walking, &Colours::policy},
                            {tr("picking"), &TimeByTask::picking, &Colours::baseline},
                            {tr("refilling"), &TimeByTask::refilling, &Colours::amber},
                            {tr("reserve picks"), &TimeByTask::reservePicks, &Colours::selection},
                            {tr("at the depot"), &TimeByTask::atDepot, &Colours::faintInk},
                            {tr("moving"), &TimeByTask::moving, &Colours::move}};
    std::erase_if(tasks, [&](const Task& task) { return time.*task.time == 0; });
    return tasks;
}

QString HourWords::change(const TimeByTask& before, const TimeByTask& after) {
    QStringList parts;
    for (const Task& task : tasksIn(before + after)) {
        parts.append(tr("%1 %2 → %3")
                         .arg(task.name, Format::hours(before.*task.time / oneHour),
                              Format::hours(after.*task.time / oneHour)));
    }
    return parts.join("  ·  ");
}

QString HourWords::list(const TimeByTask& time) {
    QStringList parts;
    for (const Task& task : tasksIn(time)) {
        parts.append(task.name + ' ' + Format::hours(time.*task.time / oneHour));
    }
    return parts.join("  ·  ");
}

void HourWords::showAsBars(const std::vector<std::pair<QString, TimeByTask>>& times, StackedBars& chart) {
    TimeByTask all;
    std::vector<StackedBars::Bar> bars;
    for (const auto& [name, time] : times) {
        all = all + time;
        bars.push_back({name, {}, Format::hours(time.total() / oneHour)});
    }
    std::vector<StackedBars::Part> parts;
    for (const Task& task : tasksIn(all)) {
        parts.push_back({task.name, task.colour});
        for (std::size_t bar = 0; bar < bars.size(); ++bar) {
            bars[bar].values.push_back(times[bar].second.*task.time / oneHour);
        }
    }
    chart.setBars(parts, bars);
}

} // namespace reslot::ui
