#pragma once

#include "core/base/units.h"

#include <cmath>
#include <cstdint>

namespace reslot {

/// Work that has been done, on one tour or on many.
struct Work {
    Metres distance = 0;
    std::int64_t picks = 0;
    std::int64_t moves = 0;
    /// Picks that found less than was ordered, or no slot at all.
    std::int64_t shortPicks = 0;
    std::int64_t tours = 0;
    /// What the picks' units, levels and types of slots take on top.
    Seconds reaching = 0;
    /// Those that were made.
    std::int64_t refills = 0;
    /// With the time for `partRefills`.
    Seconds refilling = 0;
    std::int64_t reservePicks = 0;
    /// Those of the reserve picks that were made because a face had too little.
    std::int64_t emptyFaces = 0;
    /// What the moves take.
    Seconds moving = 0;
    /// In the long run, a face that is half empty has used up half of its next refill.
    double partRefills = 0;
    /// What the reserve picks take where they are timed by the trip.
    Seconds reserveTrips = 0;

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
        moving += more.moving;
        partRefills += more.partRefills;
        reserveTrips += more.reserveTrips;
        return *this;
    }
    Work operator-(const Work& less) const {
        return {distance - less.distance,        picks - less.picks,         moves - less.moves,
                shortPicks - less.shortPicks,    tours - less.tours,         reaching - less.reaching,
                refills - less.refills,          refilling - less.refilling, reservePicks - less.reservePicks,
                emptyFaces - less.emptyFaces,    moving - less.moving,       partRefills - less.partRefills,
                reserveTrips - less.reserveTrips};
    }
    /// Counts are rounded.
    Work times(double factor) const {
        const auto many = [factor](std::int64_t count) -> std::int64_t {
            return std::llround(static_cast<double>(count) * factor);
        };
        return {distance * factor,    many(picks),       many(moves),     many(shortPicks),
                many(tours),          reaching * factor, many(refills),   refilling * factor,
                many(reservePicks),   many(emptyFaces),  moving * factor, partRefills * factor,
                reserveTrips * factor};
    }
    bool operator==(const Work&) const = default;
};

/// Where the time goes.
struct TimeByTask {
    Seconds walking = 0;
    Seconds picking = 0;
    Seconds refilling = 0;
    /// On top of the time for those picks.
    Seconds reservePicks = 0;
    Seconds moving = 0;
    Seconds atDepot = 0;

    Seconds total() const { return walking + picking + refilling + reservePicks + moving + atDepot; }
    TimeByTask operator+(const TimeByTask& more) const {
        return {walking + more.walking,           picking + more.picking, refilling + more.refilling,
                reservePicks + more.reservePicks, moving + more.moving,   atDepot + more.atDepot};
    }
    TimeByTask times(double factor) const {
        return {walking * factor,      picking * factor, refilling * factor,
                reservePicks * factor, moving * factor,  atDepot * factor};
    }
};

/// How long work takes.
struct Labour {
    MetresPerSecond walkingSpeed = 1;
    Seconds perPick = 0;
    /// At the depot, to hand over one cart and take the next.
    Seconds perTour = 0;
    Seconds perReservePick = 0;

    TimeByTask timeByTask(const Work& work) const {
        return {.walking = work.distance / walkingSpeed,
                .picking = perPick * static_cast<double>(work.picks) + work.reaching,
                .refilling = work.refilling,
                .reservePicks = perReservePick * static_cast<double>(work.reservePicks) + work.reserveTrips,
                .moving = work.moving,
                .atDepot = perTour * static_cast<double>(work.tours)};
    }
    Seconds timeFor(const Work& work) const { return timeByTask(work).total(); }
    double hoursFor(const Work& work) const { return timeFor(work) / oneHour; }
    /// Without the refills, which someone else makes.
    Seconds pickersTimeFor(const Work& work) const { return timeFor(work) - work.refilling; }
};

} // namespace reslot
