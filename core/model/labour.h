#pragma once

#include "core/base/units.h"

namespace reslot {

/// Work that has been done, on one tour or on many.
struct Work {
    Metres distance = 0;
    std::int64_t picks = 0;
    std::int64_t moves = 0;
    /// Picks that found less than was ordered, or no slot at all.
    std::int64_t shortPicks = 0;
    std::int64_t tours = 0;
    /// What the picks' levels and types of slots take on top.
    Seconds reaching = 0;
    /// These four only where sizes are given.
    std::int64_t refills = 0;
    Seconds refilling = 0;
    std::int64_t reservePicks = 0;
    /// Those of the reserve picks that were made because a face had too little.
    std::int64_t emptyFaces = 0;

    Work& operator+=(const Work& more) {
        distance += more.distance;
        picks += more.picks;
        moves += more.moves;
        shortPicks += more.shortPicks;
        tours += more.tours;
        reaching += more.reaching;
        refills += more.refills;
        refilling += more.refilling;
        reservePicks += more.reservePicks;
        emptyFaces += more.emptyFaces;
        return *this;
    }
    Work operator-(const Work& less) const {
        return {distance - less.distance,     picks - less.picks,         moves - less.moves,
                shortPicks - less.shortPicks, tours - less.tours,         reaching - less.reaching,
                refills - less.refills,       refilling - less.refilling, reservePicks - less.reservePicks,
                emptyFaces - less.emptyFaces};
    }
    bool operator==(const Work&) const = default;
};

/// Where the time goes.
struct TimeSplit {
    Seconds walking = 0;
    Seconds picking = 0;
    Seconds refilling = 0;
    /// On top of the time for those picks.
    Seconds reservePicks = 0;
    Seconds moving = 0;
};

/// How long work takes.
struct Labour {

    MetresPerSecond walkingSpeed = 1;
    Seconds perPick = 0;
    /// Lifting and putting down together.
    Seconds perMove = 0;
    Seconds perReservePick = 0;

    /// Without the refills, which someone else makes.
    Seconds pickersTimeFor(const Work& work) const {
        return work.distance / walkingSpeed + work.reaching + perPick * static_cast<double>(work.picks) +
               perMove * static_cast<double>(work.moves) +
               perReservePick * static_cast<double>(work.reservePicks);
    }
    Seconds timeFor(const Work& work) const { return pickersTimeFor(work) + work.refilling; }
    TimeSplit splitOf(const Work& work) const {
        return {work.distance / walkingSpeed, timeFor({.picks = work.picks, .reaching = work.reaching}),
                work.refilling, timeFor({.reservePicks = work.reservePicks}), timeFor({.moves = work.moves})};
    }
    double hoursFor(const Work& work) const { return timeFor(work) / oneHour; }
    /// The walk that takes as long as one move.
    Metres moveAsWalking() const { return perMove * walkingSpeed; }
};

} // namespace reslot
