#include "core/batching/waves.h"

#include "core/batching/batching_rules.h"

namespace reslot {

Waves::Waves(const Orders& orders, OrderRange range, const Settings& settings) : range_(range) {
    const Seconds window = 60 * settings[setting::waveMinutes];
    const auto most = static_cast<std::size_t>(settings[setting::waveOrders]);
    for (std::size_t order = range.first; order < range.end; ++order) {
        const auto waited =
            starts_.empty() ? 0 : orders.time(order).value_or(0) - orders.time(starts_.back()).value_or(0);
        if (starts_.empty() || order - starts_.back() == most ||
            (waited > 0 && static_cast<Seconds>(waited) >= window)) {
            starts_.push_back(order);
        }
    }
    starts_.push_back(range.end);
}

} // namespace reslot
