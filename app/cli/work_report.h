#pragma once

#include "app/cli/report.h"
#include "core/model/labour.h"

namespace reslot::cli {

inline QJsonObject toJson(const Work& work, const Labour& labour) {
    return {{"distance_m", work.distance.value()}, {"hours", labour.hoursFor(work)},
            {"picks", jsonCount(work.picks)},      {"tours", jsonCount(work.tours)},
            {"moves", jsonCount(work.moves)},      {"short_picks", jsonCount(work.shortPicks)}};
}

} // namespace reslot::cli
