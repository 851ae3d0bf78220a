#pragma once

#include "core/base/quantity.h"

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace reslot {

/// Each use of chance draws from a stream of its own, so that changing one leaves the others as they were.
enum class RandomStream : std::uint32_t {
    Orders,
    Slots,
    Policy,
    Batches,
    Plans,
    Items,
    Arrivals,
    Seasons,
    Stations,
    Forecast
};

/// Seeded draws that are the same with every standard library, which std's own distributions are not.
class Random {
public:
    /// `part` tells apart the waves or threads of one use.
    Random(int seed, RandomStream stream, std::size_t part = 0);

    /// Uniform over 0 to count - 1.
    std::size_t below(std::size_t count);
    /// Uniform over [0, 1).
    double fraction();
    double normal(double mean, double deviation);
    int poisson(double mean);
    double exponential(double mean);
    template <class Unit>
    Quantity<Unit> exponential(Quantity<Unit> mean) {
        return exponential(mean.value());
    }
    bool chance(double probability) { return fraction() < probability; }
    /// An index, drawn in proportion to the weights whose running totals are given.
    std::size_t weighted(const std::vector<double>& runningTotals);

    template <class T>
    void shuffle(std::vector<T>& values) {
        for (std::size_t left = values.size(); left > 1; --left) {
            std::swap(values[left - 1], values[below(left)]);
        }
    }

private:
    std::mt19937_64 engine_;
};

} // namespace reslot
