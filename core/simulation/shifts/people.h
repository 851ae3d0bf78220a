#pragma once

#include "core/simulation/shifts/shift.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace reslot {

enum class Role : std::uint8_t { Picker, Replenisher, Packer };

enum class Doing : std::uint8_t {
    Picking,
    WaitingForRoom,
    WaitingForRefill,
    HoldingCart,
    WalkingBack,
    AtTheBench,
    Refilling,
    Packing,
    OnABreak
};

struct Spell {
    Seconds start = 0;
    Seconds end = 0;
    Doing doing{};
};

/// Whoever fills one post, through the day.
struct Person {
    Role role = Role::Picker;
    /// Among those of that role, from 0.
    std::size_t post = 0;
    std::optional<PickZoneId> zone = std::nullopt;
    /// In order, and without overlap. Between them there is nothing to do.
    std::vector<Spell> spells = {};

    /// Null while there is nothing to do.
    const Spell* spellAt(Seconds time) const;
};

/// The pickers, then the replenishers, then the packers. The shift must have its outings.
std::vector<Person> peopleOf(const Shift& shift, const Roster& roster);

/// Where a day's orders are at any time, once they have been picked.
class Parcels {
public:
    /// Of the orders that are due at one time.
    struct Departure {
        Seconds time = 0;
        std::size_t orders = 0;
        std::size_t done = 0;
    };

    Parcels() = default;
    Parcels(const Shift& shift, const WorkDay& day);

    std::size_t toPackAt(Seconds time) const { return countUntil(picked_, time) - countUntil(done_, time); }
    /// Done, and waiting for their carrier.
    std::size_t readyAt(Seconds time) const { return countUntil(done_, time) - countUntil(gone_, time); }
    /// Those whose due time has passed before they were done.
    std::size_t missedBy(Seconds time) const { return countUntil(missed_, time); }
    /// The most of both kinds that there ever are.
    std::size_t mostAtOnce() const;
    /// None after the last.
    std::optional<Departure> nextDepartureAt(Seconds time) const;
    /// In ascending order.
    const std::vector<Seconds>& dueTimes() const { return dueTimes_; }

private:
    static std::size_t countUntil(const std::vector<Seconds>& times, Seconds time) {
        return std::ranges::upper_bound(times, time) - times.begin();
    }

    /// All are in ascending order.
    std::vector<Seconds> picked_;
    std::vector<Seconds> done_;
    std::vector<Seconds> gone_;
    std::vector<Seconds> missed_;
    std::vector<Seconds> dueTimes_;
    /// For each of the due times.
    std::vector<std::vector<Seconds>> doneByDueTime_;
};

} // namespace reslot
