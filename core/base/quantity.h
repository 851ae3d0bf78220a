#pragma once

#include <cmath>
#include <compare>
#include <limits>
#include <numeric>

namespace reslot {

/// A number in one unit, so that a time is never added to a length, or passed for one. A plain number
/// converts to it, but the way back is by value() alone.
template <class Unit>
class Quantity {
public:
    constexpr Quantity() = default;
    constexpr Quantity(double value) : value_(value) {}

    constexpr double value() const { return value_; }

    constexpr Quantity& operator+=(Quantity more) {
        value_ += more.value_;
        return *this;
    }
    constexpr Quantity& operator-=(Quantity less) {
        value_ -= less.value_;
        return *this;
    }
    constexpr Quantity& operator*=(double factor) {
        value_ *= factor;
        return *this;
    }
    constexpr Quantity& operator/=(double divisor) {
        value_ /= divisor;
        return *this;
    }

    friend constexpr Quantity operator-(Quantity a) { return -a.value_; }
    friend constexpr Quantity operator+(Quantity a, Quantity b) { return a.value_ + b.value_; }
    friend constexpr Quantity operator-(Quantity a, Quantity b) { return a.value_ - b.value_; }
    friend constexpr Quantity operator*(Quantity a, double factor) { return a.value_ * factor; }
    friend constexpr Quantity operator*(double factor, Quantity a) { return factor * a.value_; }
    friend constexpr Quantity operator/(Quantity a, double divisor) { return a.value_ / divisor; }
    friend constexpr double operator/(Quantity a, Quantity b) { return a.value_ / b.value_; }

    friend constexpr bool operator==(Quantity a, Quantity b) { return a.value_ == b.value_; }
    friend constexpr std::partial_ordering operator<=>(Quantity a, Quantity b) {
        return a.value_ <=> b.value_;
    }
    // Spelt out, since GCC branches on a partial ordering where it would otherwise not branch at all.
    friend constexpr bool operator<(Quantity a, Quantity b) { return a.value_ < b.value_; }
    friend constexpr bool operator>(Quantity a, Quantity b) { return a.value_ > b.value_; }
    friend constexpr bool operator<=(Quantity a, Quantity b) { return a.value_ <= b.value_; }
    friend constexpr bool operator>=(Quantity a, Quantity b) { return a.value_ >= b.value_; }

    friend Quantity magnitude(Quantity a) { return std::abs(a.value_); }
    friend Quantity halfway(Quantity a, Quantity b) { return std::midpoint(a.value_, b.value_); }
    friend Quantity interpolate(Quantity from, Quantity to, double share) {
        return std::lerp(from.value_, to.value_, share);
    }

private:
    double value_ = 0;
};

} // namespace reslot

template <class Unit>
struct std::numeric_limits<reslot::Quantity<Unit>> {
    static constexpr reslot::Quantity<Unit> max() { return numeric_limits<double>::max(); }
    static constexpr reslot::Quantity<Unit> infinity() { return numeric_limits<double>::infinity(); }
};
