#pragma once

#include "core/base/settings/settings.h"
#include "core/base/units.h"

namespace reslot {

/// When each post is manned. A post is one place in the crew, which a different picker fills in each shift.
/// Times count from the first midnight.
class Roster {
public:
    /// Throws InputError if the shifts do not fit in a day, or the break not in a shift.
    explicit Roster(const Settings& settings);

    Seconds start() const { return start_; }
    /// Of the first day's last shift.
    Seconds end() const { return start_ + shifts_ * length_; }
    int shifts() const { return shifts_; }
    Seconds shiftLength() const { return length_; }
    /// The first moment from `time` on that is within a shift.
    Seconds nextOnDuty(Seconds time) const;
    /// When the post can begin a tour that is ready at `time`, given that it has been free since `free`. A
    /// break that fell due during a tour is taken after it, in full.
    Seconds nextStart(std::size_t post, Seconds free, Seconds time, Seconds lastStart) const;
    /// Without the nights.
    Seconds timeInShiftsBetween(Seconds from, Seconds to) const {
        return from == to ? 0 : presenceUntil(to) - presenceUntil(from);
    }
    /// When the post's break falls due in the shift that has that time, and how long it is.
    Seconds breakDueAt(std::size_t post, Seconds time) const {
        return startOfShiftAt(time) + breakOffsetOf(post);
    }
    Seconds breakLength() const { return break_; }
    /// The paid time of one post up to then, without breaks.
    Seconds dutyUntil(Seconds time) const;

private:
    Seconds startOfShiftAt(Seconds time) const;
    Seconds presenceUntil(Seconds time) const;
    Seconds breakOffsetOf(std::size_t post) const { return length_ / 2 - (post % 2 == 0 ? break_ : 0); }

    Seconds start_;
    Seconds length_;
    int shifts_;
    Seconds break_;
};

} // namespace reslot
