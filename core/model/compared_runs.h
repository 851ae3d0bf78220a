#pragma once

#include <array>
#include <cstdint>

namespace reslot {

/// One of the two runs that are held against each other. They get the same orders and the same deliveries.
enum class ComparedRun : std::uint8_t { Baseline, Policy };

inline constexpr std::array bothRuns{ComparedRun::Baseline, ComparedRun::Policy};

template <class T>
struct Pair {
    T baseline;
    T policy;

    T& operator[](ComparedRun comparedRun) {
        return comparedRun == ComparedRun::Baseline ? baseline : policy;
    }
    const T& operator[](ComparedRun comparedRun) const {
        return comparedRun == ComparedRun::Baseline ? baseline : policy;
    }
    bool operator==(const Pair&) const = default;
};

} // namespace reslot
