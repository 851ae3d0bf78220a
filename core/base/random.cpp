#include "core/base/random.h"

#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <algorithm>

namespace reslot {

Random::Random(int seed, RandomStream stream, std::size_t part) {
    std::seed_seq sequence{static_cast<std::uint32_t>(seed),
                           static_cast<std::uint32_t>(stream) + 16 * static_cast<std::uint32_t>(part)};
    engine_.seed(sequence);
}

std::size_t Random::below(std::size_t count) {
    return boost::random::uniform_int_distribution<std::uint64_t>(0, count - 1)(engine_);
}

double Random::fraction() {
    return boost::random::uniform_01<double>()(engine_);
}

double Random::normal(double mean, double deviation) {
    return boost::random::normal_distribution<double>(mean, deviation)(engine_);
}

std::size_t Random::weighted(const std::vector<double>& runningTotals) {
    const auto drawn = std::ranges::upper_bound(runningTotals, fraction() * runningTotals.back());
    return std::min(static_cast<std::size_t>(drawn - runningTotals.begin()), runningTotals.size() - 1);
}

int Random::poisson(double mean) {
    return mean > 0 ? boost::random::poisson_distribution<int>(mean)(engine_) : 0;
}

double Random::exponential(double mean) {
    return -mean * std::log(1 - fraction());
}

} // namespace reslot
