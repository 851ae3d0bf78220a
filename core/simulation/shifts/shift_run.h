#pragma once

#include "core/simulation/shifts/cart_queues.h"
#include "core/simulation/shifts/lane_visits.h"
#include "core/simulation/shifts/shift.h"
#include "core/simulation/shifts/traffic.h"

#include <queue>

namespace reslot {

/// One day of a crew, by discrete events. The references must outlive it.
class ShiftRun {
public:
    ShiftRun(const Setup& setup, const WorkModel& model, const Stock& stock, const WorkDay& day, int pickers,
             ShiftDetail detail, const std::stop_token& stop);

    Shift run() &&;

private:
    struct Event {
        enum class Kind : std::uint8_t { TripGoesOn, PostIsFree, CartIsReady };

        Seconds time = 0;
        Kind kind{};
        /// Of the trip or the post.
        std::uint32_t number = 0;
        /// A trip's event no longer counts once its cart has been taken over.
        std::uint32_t handOvers = 0;

        bool operator>(const Event& other) const {
            return std::tie(time, kind, number) > std::tie(other.time, other.kind, other.number);
        }
    };

    /// A cart on its tour. There are as many as posts, and each post always has one, if only an idle one.
    struct Trip {
        std::size_t post = 0;
        bool isUnderWay = false;
        CartQueues::Task task;
        /// With the tour, for the post that has it now.
        Outing outing;
        Timeline timeline;
        std::vector<LaneVisit> visits;
        std::vector<Traffic::Ticket> tickets;
        /// For each visit, when the faces that it needs have been refilled.
        std::vector<Seconds> refilledAt;
        std::size_t visit = 0;
        bool isInLane = false;
        /// Why it stands before the lane, if it does.
        std::optional<Wait::For> waitsFor;
        /// It was so far into its Timeline at that time.
        Seconds into = 0;
        Seconds since = 0;
        std::uint32_t handOvers = 0;
    };

    struct Post {
        std::size_t trip = 0;
        double pace = 1;
        /// Since when it has had nothing to do, and when it last set out.
        Seconds free = 0;
        Seconds lastStart = -1;
        /// In a bucket brigade, where its cart was taken from it. None at the depot.
        std::optional<SpotId> place = std::nullopt;
    };

    void handle(const Event& event);
    void makeIdle(std::size_t post);
    /// The idle post of the team that is to go next. Those that are on a break or off duty are sent away
    /// until they are back.
    std::optional<std::size_t> takeIdlePostOf(PickZoneId team);
    void sendOutIdlePosts();
    void depart(std::size_t post, CartQueues::Task task);
    void planVisits(std::size_t number);
    /// Its next event: reaching a lane, leaving it, or being back.
    void schedule(std::size_t number);
    Seconds nextMarkOf(const Trip& trip) const;
    void goOn(std::size_t number);

    void endWait(Trip& trip);
    void enter(std::size_t number);
    void comeBack(std::size_t number);
    void beginOuting(Trip& trip, std::size_t number, std::optional<SpotId> at);
    void endOuting(Trip& trip);
    /// From its cart, and after its time at the bench.
    void release(std::size_t number);
    /// In a bucket brigade: from the nearest slower picker who has a cart on the move. False if there is
    /// none.
    bool takeOver(std::size_t taker);
    void countBusy(std::size_t post, Seconds time);

    const Setup& setup_;
    const WorkDay& day_;
    const std::stop_token& stop_;
    Roster roster_;
    PickingRun run_;
    Labour labour_;
    Teams teams_;
    CartQueues queues_;
    Traffic traffic_;
    Helpers replenishers_;
    bool isBrigade_;
    /// Whether pickers can hold each other up. If not, a tour is a single event and needs no path.
    bool meets_;
    std::vector<Post> posts_;
    std::vector<Trip> trips_;
    /// For each team, in the order in which they go: who has been free longest, which shares the work out
    /// evenly.
    std::vector<std::vector<std::size_t>> idle_;
    std::priority_queue<Event, std::vector<Event>, std::greater<>> events_;
    Seconds cartAwaitedAt_ = -1;
    Seconds now_ = 0;
    Shift shift_;
};

} // namespace reslot
