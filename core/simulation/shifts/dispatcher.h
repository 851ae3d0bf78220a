#pragma once

#include "core/evaluation/picker.h"
#include "core/simulation/shifts/work_day.h"

#include <deque>
#include <stop_token>

namespace reslot {

/// The orders that wait at the depot, and the carts that are made of them as pickers come free.
class Dispatcher {
public:
    /// The references must outlive it.
    Dispatcher(const WorkDay& day, const Picker& picker, Seconds fillWait);

    bool isDone() const { return carts_.empty() && next_ == day_.arrivals.size(); }
    /// When there is next a cart to take: once it is full, or its first order has waited long enough.
    Seconds nextReady() const;
    /// `now` is not before nextReady().
    Batch take(Seconds now, const std::stop_token& stop);
    /// Whether the next take() batches orders afresh.
    bool startsWave() const { return carts_.empty(); }

private:
    const WorkDay& day_;
    HomeOf homes_;

    Batcher batcher_;
    /// The orders that make a full cart.
    std::size_t cartOrders_;
    /// The most that are batched together.
    std::size_t waveOrders_;
    Seconds fillWait_;
    std::size_t next_ = 0;
    std::deque<Batch> carts_;
};

} // namespace reslot
