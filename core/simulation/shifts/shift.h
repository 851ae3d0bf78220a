#pragma once

#include "core/evaluation/picker.h"
#include "core/simulation/shifts/helpers.h"
#include "core/simulation/shifts/work_day.h"

#include <stop_token>

namespace reslot {

/// Standing at the end of a lane until it may be entered.
struct Wait {
    enum class For : std::uint8_t { Room, Refill };

    /// So far into the tour, as its Timeline counts.
    Seconds at = 0;
    Seconds length = 0;
    For what = For::Room;
};

/// One tour of one post. In a bucket brigade it is the part of a tour that the post does.
struct Outing {
    Seconds start = 0;
    /// When it is back at the bench, or taken over.
    Seconds end = 0;
    /// Its orders are positions in the day's.
    Tour tour;
    std::vector<Wait> waits = {};
    /// How far into the tour it begins, and how fast it goes through the tour's Timeline.
    Seconds from = 0;
    double pace = 1;
    /// In a bucket brigade: the way to the cart, and when the picker set out on it. Otherwise that is the
    /// start.
    Route walkBack = {};
    Seconds setOut = 0;
    /// After the end: until when the cart is held for the next zone, and until when the picker is then busy
    /// at the bench.
    Seconds heldUntil = 0;
    Seconds freeAt = 0;

    struct Progress {
        /// As Timeline counts it.
        Seconds unhindered = 0;
        /// Null unless the picker is waiting.
        const Wait* wait = nullptr;
        /// For how long they have been.
        Seconds waited = 0;
    };
    Progress progressAt(Seconds time) const;
};

/// A pick zone's day.
struct ZoneFigures {
    PickZoneId zone = 0;
    /// 0 if another zone's pickers do its work.
    int pickers = 0;
    std::int64_t picks = 0;
    /// Of its own pickers: in all, and as a share of their paid time.
    Seconds busy = 0;
    double utilisation = 0;
};

/// What a day comes to with some crew.
struct ShiftFigures {
    /// On the floor at once, and in all the shifts of a day.
    int pickers = 0;
    int people = 0;
    Work work;
    /// From an order's arrival until it is done: its last cart is back and, if that takes time, it is packed.
    Seconds meanResponse = 0;
    Seconds p95Response = 0;
    Seconds longestResponse = 0;
    /// From the first midnight.
    Seconds lastDone = 0;
    /// All that a post spends on tours and at the depot, over all its shifts.
    Seconds pickingTime = 0;
    /// The part of that which it waits for others, and the part of that which is for refills.
    Seconds waitingTime = 0;
    Seconds waitingForRefills = 0;
    /// Of one person, who works one of the day's shifts.
    Metres walkingPerPicker = 0;
    /// Picking time over paid time, from 0 to 1.
    double utilisation = 0;
    /// The most orders that have arrived and are not picked, and those left when the last shift ends.
    std::size_t peakBacklog = 0;
    std::size_t backlogAtClose = 0;
    /// Those that are done after their cut-off. None if there are no cut-offs.
    std::optional<std::size_t> lateOrders = std::nullopt;

    /// Those that have picks or pickers. Empty unless it is picked in zones.
    std::vector<ZoneFigures> zones = {};
    /// From when an order is picked until it is packed, on average.
    Seconds meanUntilPacked = 0;
    /// From 0 to 1. None where they are not simulated.
    std::optional<double> packersUtilisation = std::nullopt;
    std::optional<double> replenishersUtilisation = std::nullopt;

    Seconds response(ResponseMeasure measure) const;
    Seconds waitingOfAll() const { return waitingTime * pickers; }
};

struct Shift {
    ShiftFigures figures;
    /// The times at which the orders were done, in ascending order.
    std::vector<Seconds> doneTimes;
    /// For each post, if they were asked for.
    std::vector<std::vector<Outing>> outings;
    /// For each order, when it was picked and when it was done.
    std::vector<Seconds> pickedAt;
    std::vector<Seconds> doneAt;
    /// For each post, if it is picked in zones.
    std::vector<PickZoneId> zoneOfPost;
    /// For each packer and each replenisher.
    std::vector<std::vector<Errand>> packing;
    std::vector<std::vector<Errand>> refilling;

    /// Works out the figures from the times above and from what the posts have done, which must be in them as
    /// sums.
    void sumUp(const WorkDay& day, const Roster& roster);

    /// Orders that have arrived and are not yet done.
    std::size_t backlogAt(Seconds time, const WorkDay& day) const;
};

enum class ShiftDetail : std::uint8_t { Figures, Outings };

/// Picks the day's orders with so many pickers on the floor, by discrete events. Throws InputError for a
/// roster that cannot be worked, and Cancelled if it is asked to stop.
Shift simulateShift(const Setup& setup, ComparedRun comparedRun, const WorkDay& day, int pickers,
                    ShiftDetail detail = ShiftDetail::Figures, const std::stop_token& stop = {});

/// The same under another model, or from other slots.
ShiftFigures simulateShiftUnder(const WorkModel& model, const Stock& stock, const Setup& setup,
                                const WorkDay& day, int pickers, const std::stop_token& stop = {});

} // namespace reslot
