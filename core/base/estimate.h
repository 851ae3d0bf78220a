#pragma once

#include <span>

namespace reslot {

/// A mean, with the half width of its 95 % confidence interval.
struct Estimate {
    double mean = 0;
    /// 0 for a single value.
    double margin = 0;
};

/// Of independent values, by Student's t.
Estimate estimateFrom(std::span<const double> values);

} // namespace reslot
