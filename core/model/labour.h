#pragma once

#include "core/base/units.h"

namespace reslot {

/// Work that pickers have done, on one tour or on many.
struct Work {
    Metres distance = 0;
    std::int64_t picks = 0;
    std::int64_t moves = 0;
    /// Picks that found less than was ordered, or no slot at all.
    std::int64_t shortPicks = 0;
    std::int64_t tours = 0;
    /// What the picks' levels take on top.
    Seconds reaching = 0;

    Work& operator+=(const Work& more) {
        distance += more.distance;
        picks += more.picks;
        moves += more.moves;
        shortPicks += more.shortPicks;
        tours += more.tours;
        reaching += more.reaching;
        return *this;
    }
    Work operator-(const Work& less) const {
        return {distance - less.distance,     picks - less.picks, moves - less.moves,
                shortPicks - less.shortPicks, tours - less.tours, reaching - less.reaching};
    }
    bool operator==(const Work&) const = default;
};

/// How long work takes.
struct Labour {

    MetresPerSecond walkingSpeed = 1;
    Seconds perPick = 0;
    /// Lifting and putting down together.
    Seconds perMove = 0;

    Seconds timeFor(const Work& work) const {
        return work.distance / walkingSpeed + work.reaching + perPick * static_cast<double>(work.picks) +
               perMove * static_cast<double>(work.moves);
    }
    double hoursFor(const Work& work) const { return timeFor(work) / oneHour; }
    /// The walk that takes as long as one move.
    Metres moveAsWalking() const { return perMove * walkingSpeed; }
};

} // namespace reslot
