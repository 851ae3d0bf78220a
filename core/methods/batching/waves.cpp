#include "core/methods/batching/waves.h"

#include "core/methods/batching/batching_rules.h"

namespace reslot {

Waves Waves::of(const Orders& orders, OrderRange range, const Settings& settings, bool areBatched) {
    Waves waves(range);
    if (!areBatched) {
        return waves;
    }
    const Seconds window = oneMinute * settings[setting::waveMinutes];
    const auto most = static_cast<std::size_t>(settings[setting::waveOrders]);
    std::vector<std::size_t>& starts = waves.starts_;
    for (std::size_t order = range.first; order < range.end; ++order) {
        const auto waited =
            starts.empty() ? 0 : orders.time(order).value_or(0) - orders.time(starts.back()).value_or(0);
        if (starts.empty() || order - starts.back() == most ||
            (waited > 0 && static_cast<double>(waited) >= window)) {
            starts.push_back(order);
        }
    }
    starts.push_back(range.end);
    return waves;
}

void Waves::append(const Waves& later) {
    range_.end = later.range_.end;
    if (!later.starts_.empty()) {
        starts_.insert(starts_.end(), later.starts_.begin() + (starts_.empty() ? 0 : 1), later.starts_.end());
    }
}

} // namespace reslot
