#include "core/methods/batching/waves.h"

#include "core/methods/batching/batching_rules.h"

namespace reslot {

Waves Waves::of(const Orders& orders, OrderRange range, const BatchingTerms& terms) {
    Waves waves(range);
    if (terms.rule == Batching::Single) {
        return waves;
    }
    std::vector<std::size_t>& starts = waves.starts_;
    for (std::size_t order = range.first; order < range.end; ++order) {
        const auto waited =
            starts.empty() ? 0 : orders.time(order).value_or(0) - orders.time(starts.back()).value_or(0);
        if (starts.empty() || order - starts.back() == terms.waveOrders ||
            (waited > 0 && static_cast<double>(waited) >= terms.waveTime)) {
            starts.push_back(order);
        }
    }
    starts.push_back(range.end);
    return waves;
}

} // namespace reslot
