#pragma once

#include <array>
#include <cstdint>

namespace reslot {

/// One of the two runs that are held against each other. They get the same orders and the same deliveries.
enum class Contender : std::uint8_t { Baseline, Policy };

inline constexpr std::array bothContenders{Contender::Baseline, Contender::Policy};

template <class T>
struct Pair {
    T baseline;
    T policy;

    T& operator[](Contender contender) { return contender == Contender::Baseline ? baseline : policy; }
    const T& operator[](Contender contender) const {
        return contender == Contender::Baseline ? baseline : policy;
    }
    bool operator==(const Pair&) const = default;
};

} // namespace reslot
