#pragma once

#include "core/evaluation/picker.h"
#include "core/simulation/shifts/work_day.h"

#include <queue>

#include <deque>
#include <stop_token>

namespace reslot {

/// The orders that wait at the depot, and the carts that are made of them as pickers come free. The most
/// urgent go first, and of those the earliest.
class Dispatcher {
public:
    /// The references must outlive it.
    Dispatcher(const WorkDay& day, const Picker& picker, Seconds fillWait);

    bool isDone() const { return carts_.empty() && taken_ == day_.arrivals.size(); }
    /// When there is next a cart to take: once it is full, or its first order has waited long enough.
    Seconds nextReady() const;
    /// `now` is not before nextReady().
    Batch take(Seconds now, const std::stop_token& stop);
    /// Whether the next take() batches orders afresh.
    bool startsWave() const { return carts_.empty(); }

private:
    /// From the most urgent orders, and ahead of the other carts. Only to fill a cart does it take orders
    /// that are due after that time.
    void formCartsDueBy(Seconds limit, const std::stop_token& stop);

    const WorkDay& day_;
    HomeOf homes_;

    Batcher batcher_;
    /// The orders that make a full cart.
    std::size_t cartOrders_;
    /// The most that are batched together.
    std::size_t waveOrders_;
    Seconds fillWait_;
    Seconds waveTime_;
    /// Those that have arrived and are on no cart, each with its due time.
    std::priority_queue<std::pair<Seconds, std::size_t>, std::vector<std::pair<Seconds, std::size_t>>,
                        std::greater<>>
        waiting_;
    std::size_t arrived_ = 0;
    /// How many are on carts, which those are, and the earliest that is not.
    std::size_t taken_ = 0;
    std::vector<bool> isTaken_;
    std::size_t earliestLeft_ = 0;
    std::vector<std::size_t> wave_;
    std::deque<Batch> carts_;
};

} // namespace reslot
