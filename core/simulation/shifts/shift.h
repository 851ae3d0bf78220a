#pragma once

#include "core/evaluation/picker.h"
#include "core/simulation/shifts/work_day.h"

#include <stop_token>

namespace reslot {

/// Standing at the end of a lane until it may be entered.
struct Wait {
    /// So far into the tour, not counting the waits.
    Seconds at = 0;
    Seconds length = 0;
};

/// One tour of one post.
struct Outing {
    Seconds start = 0;
    /// When it is back at the depot.
    Seconds end = 0;
    /// Its orders are positions in the day's.
    Tour tour;
    std::vector<Wait> waits = {};

    struct Progress {
        /// As Timeline counts it.
        Seconds unhindered = 0;
        bool isWaiting = false;
    };
    Progress progressAt(Seconds time) const;
};

/// What a day comes to with some crew.
struct ShiftFigures {
    /// On the floor at once, and in all the shifts of a day.
    int pickers = 0;
    int people = 0;
    Work work;
    /// From an order's arrival until its last cart is back.
    Seconds meanResponse = 0;
    Seconds p95Response = 0;
    Seconds longestResponse = 0;
    /// From the first midnight.
    Seconds lastDone = 0;
    /// All that a post spends on tours and at the depot, over all its shifts.
    Seconds pickingTime = 0;
    /// The part of that which it waits for others.
    Seconds waitingTime = 0;
    /// Of one person, who works one of the day's shifts.
    Metres walkingPerPicker = 0;
    /// Picking time over paid time, from 0 to 1.
    double utilisation = 0;
    /// The most orders that have arrived and are not picked, and those left when the last shift ends.
    std::size_t peakBacklog = 0;
    std::size_t backlogAtClose = 0;
    /// Those that are done after their cut-off. None if there are no cut-offs.
    std::optional<std::size_t> lateOrders = std::nullopt;

    Seconds response(ResponseMeasure measure) const;
    Seconds waitingOfAll() const { return waitingTime * pickers; }
};

struct Shift {
    ShiftFigures figures;
    /// The times at which the orders were done, in ascending order.
    std::vector<Seconds> doneTimes;
    /// For each post, if they were asked for.
    std::vector<std::vector<Outing>> outings;

    /// Orders that have arrived and are not yet done.
    std::size_t backlogAt(Seconds time, const WorkDay& day) const;
};

enum class ShiftDetail : std::uint8_t { Figures, Outings };

/// Picks the day's orders with so many pickers on the floor, by discrete events. Throws InputError for a
/// roster that cannot be worked, and Cancelled if it is asked to stop.
Shift simulateShift(const Setup& setup, ComparedRun comparedRun, const WorkDay& day, int pickers,
                    ShiftDetail detail = ShiftDetail::Figures, const std::stop_token& stop = {});

/// The same from other slots, with no moves in route.
ShiftFigures simulateShiftFrom(const Stock& stock, const Setup& setup, const WorkDay& day, int pickers,
                               const std::stop_token& stop = {});

} // namespace reslot
