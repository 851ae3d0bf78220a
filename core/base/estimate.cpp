#include "core/base/estimate.h"

#include <boost/math/distributions/students_t.hpp>

#include <numeric>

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

} // namespace reslot
