#pragma once

#include <array>
#include <cstdint>

namespace reslot {

/// The two runs of a pair. They get the same orders and the same deliveries.
enum class Side : std::uint8_t { Baseline, Policy };

inline constexpr std::array bothSides{Side::Baseline, Side::Policy};

template <class T>
struct Pair {
    T baseline;
    T policy;

    T& operator[](Side side) { return side == Side::Baseline ? baseline : policy; }
    const T& operator[](Side side) const { return side == Side::Baseline ? baseline : policy; }
    bool operator==(const Pair&) const = default;
};

} // namespace reslot
