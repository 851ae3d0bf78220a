#include "core/methods/batching/waves.h"

#include "core/methods/batching/batching_rules.h"

namespace reslot {

Waves Waves::of(const Orders& orders, OrderRange range, const BatchingTerms& terms) {
    return terms.rule == Batching::Single || range.size() == 0 ? Waves(range)
                                                               : of(orders, std::span(&range, 1), terms);
}

Waves Waves::of(const Orders& orders, std::span<const OrderRange> stretches, const BatchingTerms& terms) {
    Waves all({stretches.front().first, stretches.back().end});
    const auto mayJoin = [&](OrderRange wave, std::size_t order) {
        const auto waited = orders.time(order).value_or(0) - orders.time(wave.first).value_or(0);
        return terms.rule != Batching::Single && wave.size() != terms.waveOrders &&
               (waited <= 0 || static_cast<double>(waited) < terms.waveTime);
    };
    for (const OrderRange stretch : stretches) {
        for (std::size_t order = stretch.first; order < stretch.end; ++order) {
            if (order > stretch.first && mayJoin(all.waves_.back(), order)) {
                ++all.waves_.back().end;
            } else {
                all.waves_.push_back({order, order + 1});
            }
        }
    }
    return all;
}

} // namespace reslot
