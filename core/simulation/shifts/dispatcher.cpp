#include "core/simulation/shifts/dispatcher.h"

#include <algorithm>

namespace reslot {

Dispatcher::Dispatcher(const WorkDay& day, const Picker& picker, Seconds fillWait)
    : day_(day), homes_(picker.homes()),
      batcher_(picker.batcher(day.orders, {0, day.orders.size()}, picker.model().batching)),
      cartOrders_(picker.model().batching.cartOrders), waveOrders_(picker.model().batching.waveOrders),
      fillWait_(fillWait) {
    if (picker.model().batching.rule == Batching::Single) {
        cartOrders_ = 1;
    }
    cartOrders_ = cartOrders_ == 0 ? waveOrders_ : std::min(cartOrders_, waveOrders_);
    waveOrders_ -= waveOrders_ % cartOrders_;
}

Seconds Dispatcher::nextReady() const {
    if (!carts_.empty()) {
        return 0;
    }
    const Seconds impatient = day_.arrivals[next_] + fillWait_;
    const std::size_t last = next_ + cartOrders_ - 1;
    return last < day_.arrivals.size() ? std::min(day_.arrivals[last], impatient) : impatient;
}

Batch Dispatcher::take(Seconds now, const std::stop_token& stop) {
    if (carts_.empty()) {
        const std::size_t arrived = std::ranges::upper_bound(day_.arrivals, now) - day_.arrivals.begin();
        std::size_t count = std::min(arrived - next_, waveOrders_);
        // Those that would leave a cart part full wait for the next wave.
        count -= count > cartOrders_ ? count % cartOrders_ : 0;
        const std::vector<Batch>& batches = batcher_.batch({next_, next_ + count}, homes_, stop);
        carts_.assign(batches.begin(), batches.end());
        next_ += count;
    }
    Batch cart = std::move(carts_.front());
    carts_.pop_front();
    return cart;
}

} // namespace reslot
