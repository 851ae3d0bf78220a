#include "core/evaluation/periods.h"

#include <algorithm>

namespace reslot {

Periods Periods::even(OrderRange all, std::size_t count) {
    count = std::clamp<std::size_t>(all.size(), 1, count);
    std::vector<std::size_t> starts(count + 1);
    for (std::size_t period = 0; period <= count; ++period) {
        starts[period] = all.first + period * all.size() / count;
    }
    return Periods(std::move(starts));
}

Periods Periods::even(OrderRange all, const OrderSample& sample, std::size_t count) {
    // Fewer would tell little about chance.
    constexpr std::size_t fewestPeriods = 8;
    const std::size_t fewer =
        std::min(std::max(sample.mostOrders / sample.leastInARow, fewestPeriods), count);
    const std::size_t inEach =
        std::max<std::size_t>(sample.mostOrders / fewer / sample.leastInARow, 1) * sample.leastInARow;
    // Exact figures are worth twice the time.
    if (inEach > all.size() / fewer / 2) {
        return even(all, count);
    }
    Periods periods = even(all, fewer);
    periods.measuredInEach_ = inEach;
    return periods;
}

Waves Periods::wavesOf(const Orders& orders, const BatchingTerms& terms) const {
    if (!areSampled()) {
        return Waves::of(orders, all(), terms);
    }
    std::vector<OrderRange> samples;
    for (std::size_t period = 0; period < size(); ++period) {
        samples.push_back({starts_[period], starts_[period] + measuredInEach_});
    }
    return Waves::of(orders, samples, terms);
}

void Periods::scaleUp(std::span<Work> work) const {
    for (std::size_t period = 0; areSampled() && period < size(); ++period) {
        work[period] = work[period].times(static_cast<double>((*this)[period].size()) /
                                          static_cast<double>(measuredInEach_));
    }
}

std::size_t Periods::periodOfTour(std::size_t tour, std::size_t toursInWave, OrderRange wave) const {
    const std::size_t order = wave.first + tour * wave.size() / toursInWave;
    return std::ranges::upper_bound(starts_, order) - starts_.begin() - 1;
}

} // namespace reslot
