#pragma once

#include "core/simulation/shifts/lane_visits.h"

namespace reslot {

/// Decides when a picker may enter a lane.
///
/// In a narrow aisle there must be nobody else. And since a tour's picks and moves are booked when it leaves
/// the depot, it must not get to a slot ahead of an earlier tour, if either of them moves something there.
///
/// A picker only ever waits in a cross aisle, so whoever is in a lane can leave it; and a tour waits only for
/// earlier ones. There can be no deadlock.
class Traffic {
public:
    /// A visit that has been booked.
    using Ticket = std::uint32_t;

    /// The floor must outlive it. Some of a building's lanes may be narrow, though not all are.
    Traffic(const Floor& floor, bool areAllNarrow)
        : floor_(floor), areAllNarrow_(areAllNarrow), lanes_(floor.lanes().size()) {}

    /// Visits are booked in the order in which their tours leave.
    Ticket book(const LaneVisit& visit, std::size_t post);
    /// If not, the post joins the lane's queue, and a later leave() lets it in.
    bool tryToEnter(Ticket ticket);
    /// Returns the posts that enter the lane now.
    std::vector<std::size_t> leave(Ticket ticket);

private:
    struct Booking {
        LaneId lane{};
        std::size_t post = 0;
        bool isOver = false;
        std::vector<Ticket> after = {};
    };
    struct Use {
        Ticket ticket;
        SlotId slot;
        bool isMove;
    };
    struct LaneState {
        int inside = 0;
        /// By the visits that are not over.
        std::vector<Use> uses;
        std::vector<Ticket> queue;
    };

    bool mayEnter(const Booking& booking) const;

    const Floor& floor_;
    bool areAllNarrow_;
    IdVector<LaneId, LaneState> lanes_;
    std::vector<Booking> bookings_;
};

} // namespace reslot
