#include "app/cli/work_report.h"

#include "core/base/words.h"

namespace reslot::cli {

QJsonObject toJson(const TimeSplit& time) {
    return {{"walking", time.walking / oneHour},
            {"picking", time.picking / oneHour},
            {"refilling", time.refilling / oneHour},
            {"reserve_picks", time.reservePicks / oneHour},
            {"moving", time.moving / oneHour}};
}

QJsonObject toJson(const Work& work, const Labour& labour) {
    return {{"distance_m", work.distance.value()},
            {"hours", labour.hoursFor(work)},
            {"picks", jsonCount(work.picks)},
            {"tours", jsonCount(work.tours)},
            {"moves", jsonCount(work.moves)},
            {"short_picks", jsonCount(work.shortPicks)},
            {"refills", jsonCount(work.refills)},
            {"reserve_picks", jsonCount(work.reservePicks)},
            {"empty_faces", jsonCount(work.emptyFaces)},
            {"hours_by_task", toJson(labour.splitOf(work))}};
}

void addSplitOfHours(std::span<const Work> works, const Setup& setup, TextTable& table) {
    if (!setup.rules.haveSizes()) {
        return;
    }
    const auto addRow = [&](const char* label, const auto& textOf) {
        std::vector<std::string> row{label};
        std::ranges::transform(works, std::back_inserter(row), textOf);
        table.add(row);
    };
    for (const auto& task :
         {std::pair("  walking", &TimeSplit::walking), std::pair("  picking", &TimeSplit::picking),
          std::pair("  refilling", &TimeSplit::refilling),
          std::pair("  reserve picks", &TimeSplit::reservePicks)}) {
        addRow(task.first,
               [&](const Work& work) { return fixed(setup.labour.splitOf(work).*task.second / oneHour, 1); });
    }
    addRow("Refills", [](const Work& work) { return message(work.refills); });
    addRow("Reserve picks", [](const Work& work) { return message(work.reservePicks); });
    if (setup.refillRule.when == Refilling::AtMinimum) {
        addRow("  at an empty face", [](const Work& work) { return message(work.emptyFaces); });
    }
}

} // namespace reslot::cli
