#include "core/base/estimate.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace reslot {

Estimate estimateFrom(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / std::max(count, 1.0);
    if (values.size() < 2) {
        return {mean};
    }
    const double squares =
        std::accumulate(values.begin(), values.end(), 0.0,
                        [mean](double sum, double value) { return sum + (value - mean) * (value - mean); });
    return {mean,
            quantile(boost::math::students_t(count - 1), 0.975) * std::sqrt(squares / (count - 1) / count)};
}

Estimate sumOverTime(std::span<const double> values, std::span<const double> sizes) {
    const double sum = std::accumulate(values.begin(), values.end(), 0.0);
    const double size = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    if (values.size() < 2) {
        return {sum, std::abs(sum)};
    }
    std::vector<double> deviations(std::min(values.size(), blocksForChance));
    for (std::size_t at = 0; at < values.size(); ++at) {
        deviations[at * deviations.size() / values.size()] +=
            values[at] - (size > 0 ? sum * sizes[at] / size : 0);
    }
    return {sum, estimateFrom(deviations).margin * static_cast<double>(deviations.size())};
}

} // namespace reslot
