#include "core/model/sizes.h"

#include <algorithm>
#include <cmath>

namespace reslot {
namespace {

/// Three times 10 cm must go into 30 cm, however the two were rounded.
std::int64_t wholeTimes(double part, double whole) {
    // More than any slot holds in a row, and small enough for three of them to be multiplied.
    constexpr double most = 1e6;
    return static_cast<std::int64_t>(std::min(whole / part * (1 + 1e-9), most));
}

bool stacksCases(const Packing& packing, FitBy fitBy) {
    return fitBy == FitBy::WholeCases && packing.unitsPerCase > 0 && packing.wholeCase.isKnown();
}

} // namespace

Stacking bestStacking(const Box& box, const Box& room, bool mayLie) {
    Stacking best{box};
    const auto tryAs = [&](Metres width, Metres depth, Metres height) {
        const Stacking one{{width, depth, height},
                           wholeTimes(width.value(), room.width.value()),
                           wholeTimes(depth.value(), room.depth.value()),
                           wholeTimes(height.value(), room.height.value())};
        if (one.count() > best.count()) {
            best = one;
        }
    };
    const auto tryBothWaysRound = [&](Metres one, Metres other, Metres height) {
        tryAs(one, other, height);
        tryAs(other, one, height);
    };
    if (box.isKnown()) {
        tryBothWaysRound(box.width, box.depth, box.height);
    }
    if (box.isKnown() && mayLie) {
        tryBothWaysRound(box.height, box.depth, box.width);
        tryBothWaysRound(box.width, box.height, box.depth);
    }
    return best;
}

Stacking stackingOf(const Packing& packing, const Box& room, FitBy fitBy) {
    return bestStacking(stacksCases(packing, fitBy) ? packing.wholeCase : packing.unit, room, packing.mayLie);
}

Units unitsThatFit(const Packing& packing, double unitWeight, const Box& room, double loadLimit,
                   FitBy fitBy) {
    // Leaves room to add up a SKU's facings.
    constexpr std::int64_t mostUnits = 50'000'000;
    std::int64_t units = std::min(stackingOf(packing, room, fitBy).count(), mostUnits);
    units = std::min(units * (stacksCases(packing, fitBy) ? packing.unitsPerCase : 1), mostUnits);
    if (unitWeight > 0 && loadLimit > 0) {
        units = std::min(units, wholeTimes(unitWeight, loadLimit));
    }
    if (fitBy == FitBy::WholeCases && packing.unitsPerCase > 0) {
        units -= units % packing.unitsPerCase;
    }
    return static_cast<Units>(units);
}

std::int64_t casesIn(const Packing& packing, Units units) {
    constexpr double litresInAnArmful = 30;
    const double casesPerUnit = packing.unitsPerCase > 0
                                    ? 1.0 / packing.unitsPerCase
                                    : std::min(packing.unit.litres() / litresInAnArmful, 1.0);
    return units > 0 ? std::max<std::int64_t>(std::llround(std::ceil(units * casesPerUnit * (1 - 1e-9))), 1)
                     : 0;
}

} // namespace reslot
