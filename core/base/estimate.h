#pragma once

#include "core/base/range.h"

#include <cstddef>
#include <span>

namespace reslot {

/// A mean, with the half width of its 95 % confidence interval.
struct Estimate {
    double mean = 0;
    /// 0 for a single value.
    double margin = 0;

    Range range() const { return {mean - margin, mean, mean + margin}; }
};

/// Of independent values, by Student's t.
Estimate estimateFrom(std::span<const double> values);

/// So many are few enough to be nearly independent, and enough to tell a spread.
inline constexpr std::size_t blocksForChance = 20;

/// The sum of values that follow each other in time, each of which would be in proportion to its size but for
/// chance. Neighbours are alike, so the margin comes from blocks of them. One value alone tells nothing, and
/// is its own margin.
Estimate sumOverTime(std::span<const double> values, std::span<const double> sizes);

} // namespace reslot
