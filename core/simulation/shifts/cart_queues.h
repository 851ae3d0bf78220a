#pragma once

#include "core/evaluation/picking_run.h"
#include "core/simulation/shifts/dispatcher.h"
#include "core/simulation/shifts/teams.h"

#include <optional>

namespace reslot {

/// The work that waits for each team: whole carts, or in zones their shares.
class CartQueues {
public:
    /// What one picker takes on one tour.
    struct Task {
        Batch batch;
        /// In pick and pass, the shares that follow, the last first.
        std::vector<Batch> later = {};
        /// In pick and pass, all the cart's orders. They stay on it until its last zone.
        std::vector<std::size_t> cartOrders = {};
        /// The cart's place in every queue: its due time, and then its number.
        std::pair<Seconds, std::size_t> turn = {};
        /// Whether another zone has passed it on.
        bool isPassed = false;
        /// The post that has to hold it until there is room.
        std::optional<std::size_t> holder = std::nullopt;
    };

    /// The references must outlive it.
    CartQueues(const WorkDay& day, PickingRun& run, const Teams& teams, const Settings& settings);

    /// When the next cart can be made up. Infinite if there is none.
    Seconds nextCartReady() const;
    std::size_t cartsMade() const { return cartsMade_; }
    bool mayHaveTaskFor(PickZoneId team, Seconds now) const {
        return !queues_[team].empty() || nextCartReady() <= now;
    }
    /// Makes up carts that are ready until the team has something to do. False if it has nothing.
    bool findTaskFor(PickZoneId team, Seconds now, const std::stop_token& stop);
    /// The team's most urgent. Its holder is a post that is now free to go on, if there is one.
    Task take(PickZoneId team);
    /// Passes the cart to its next zone. False if there is no room there, and the post has to hold it.
    bool passOn(Task done, PickZoneId team, std::size_t post);

private:
    PickZoneId teamFor(const Batch& batch) const {
        return batch.share ? teams_.ofZone[batch.share->zone] : 0;
    }
    void addCart(Batch cart);
    void add(Task task);

    const WorkDay& day_;
    PickingRun& run_;
    const Teams& teams_;
    Dispatcher dispatcher_;
    bool passesCarts_;
    std::size_t room_;
    std::size_t cartsMade_ = 0;
    /// Each is a heap, with the most urgent on top.
    std::vector<std::vector<Task>> queues_;
    /// How many of each were passed on.
    std::vector<std::size_t> passed_;
};

} // namespace reslot
