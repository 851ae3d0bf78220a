#pragma once

#include "core/base/units.h"

namespace reslot {

inline constexpr Metres oneCentimetre = 0.01;

/// An item, a case, or the inside of a slot. An item's length is its depth.
struct Box {
    Metres width = 0;
    Metres depth = 0;
    Metres height = 0;

    bool isKnown() const { return width > 0 && depth > 0 && height > 0; }
    double litres() const { return 1000 * width.value() * depth.value() * height.value(); }
    bool operator==(const Box&) const = default;
};

/// How a SKU is packed.
struct Packing {
    Box unit = {};
    /// 0 if it is not known.
    Units unitsPerCase = 0;
    Box wholeCase = {};
    bool mayLie = false;

    bool operator==(const Packing&) const = default;
};

/// Equal boxes in a slot, all the same way round.
struct Stacking {
    /// As it is turned.
    Box box = {};
    std::int64_t across = 0;
    std::int64_t deep = 0;
    std::int64_t high = 0;

    std::int64_t count() const { return across * deep * high; }
};

/// The way round that takes the most. A box may always be turned about the vertical.
Stacking bestStacking(const Box& box, const Box& room, bool mayLie);

enum class FitBy : std::uint8_t { WholeUnits, WholeCases };

/// What is stacked in the room: cases if they count and their size is known, and otherwise units.
Stacking stackingOf(const Packing& packing, const Box& room, FitBy fitBy);

/// 0 if it does not fit. A weight or a load limit of 0 is not known, and limits nothing.
Units unitsThatFit(const Packing& packing, double unitWeight, const Box& room, double loadLimit, FitBy fitBy);

/// How many times someone has to lift to carry so many units: by the case, or else by the armful.
std::int64_t casesIn(const Packing& packing, Units units);

} // namespace reslot
