#pragma once

#include "core/base/jobs/parallel.h"
#include "core/base/settings/settings.h"

namespace reslot {
namespace setting {

inline constexpr CountSetting threads{{.key = "threads",
                                       .label = "Threads",
                                       .initial = 0,
                                       .most = 256,
                                       .zeroMeans = "every core",
                                       .rare = true,
                                       .help = "How many threads a search or a set of simulations uses."}};

} // namespace setting

inline std::size_t threadCount(const Settings& settings) {
    return threadCount(settings[setting::threads]);
}

} // namespace reslot
