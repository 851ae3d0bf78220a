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

std::size_t Periods::periodOfTour(std::size_t tour, std::size_t toursInWave, OrderRange wave) const {
    const std::size_t order = wave.first + tour * wave.size() / toursInWave;
    return std::ranges::upper_bound(starts_, order) - starts_.begin() - 1;
}

} // namespace reslot
