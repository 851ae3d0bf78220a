#include "app/cli/work_report.h"

#include "core/base/words.h"

namespace reslot::cli {

QJsonObject toJson(const TimeByTask& time) {
    return {{"walking", time.walking / oneHour},     {"picking", time.picking / oneHour},
            {"refilling", time.refilling / oneHour}, {"reserve_picks", time.reservePicks / oneHour},
            {"moving", time.moving / oneHour},       {"depot", time.atDepot / oneHour}};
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
            {"hours_by_task", toJson(labour.timeByTask(work))}};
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
         {std::pair("  walking", &TimeByTask::walking), std::pair("  picking", &TimeByTask::picking),
          std::pair("  refilling", &TimeByTask::refilling),
          std::pair("  reserve picks", &TimeByTask::reservePicks)}) {
        addRow(task.first, [&](const Work& work) {
            return fixed(setup.labour().timeByTask(work).*task.second / oneHour, 1);
        });
    }
    if (setup.labour().perTour > 0) {
        addRow("  at the depot",
               [&](const Work& work) { return fixed(setup.labour().timeByTask(work).atDepot / oneHour, 1); });
    }
    addRow("Refills", [](const Work& work) {
        return work.partRefills == 0 ? message(work.refills)
                                     : fixed(static_cast<double>(work.refills) + work.partRefills, 1);
    });
    addRow("Reserve picks", [](const Work& work) { return message(work.reservePicks); });
    if (setup.settings()[setting::refilling] == Refilling::AtMinimum) {
        addRow("  at an empty face", [](const Work& work) { return message(work.emptyFaces); });
    }
}

} // namespace reslot::cli
