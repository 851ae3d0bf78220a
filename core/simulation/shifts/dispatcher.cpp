#include "core/simulation/shifts/dispatcher.h"

#include <algorithm>

namespace reslot {

Dispatcher::Dispatcher(const WorkDay& day, const Picker& picker, Seconds fillWait)
    : day_(day), homes_(picker.homes()),
      batcher_(picker.batcher(day.orders, {0, day.orders.size()}, picker.model().batching)),
      cartOrders_(picker.model().batching.cartOrders), waveOrders_(picker.model().batching.waveOrders),
      fillWait_(fillWait), waveTime_(picker.model().batching.waveTime), isTaken_(day.arrivals.size()) {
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
    const Seconds impatient = day_.arrivals[earliestLeft_] + fillWait_;
    const std::size_t last = taken_ + cartOrders_ - 1;
    return last < day_.arrivals.size() ? std::min(day_.arrivals[last], impatient) : impatient;
}

void Dispatcher::formCartsDueBy(Seconds limit, const std::stop_token& stop) {
    // Those that would leave a cart part full wait for the next wave.
    std::size_t most = std::min(waiting_.size(), waveOrders_);
    most -= most > cartOrders_ ? most % cartOrders_ : 0;
    const Seconds aboutAsUrgent = waiting_.top().first + waveTime_;
    for (wave_.clear(); wave_.size() < most; waiting_.pop()) {
        const auto [due, order] = waiting_.top();
        if (!wave_.empty() && wave_.size() % cartOrders_ == 0 && (due > aboutAsUrgent || due > limit)) {
            break;
        }
        wave_.push_back(order);
        isTaken_[order] = true;
    }
    std::ranges::sort(wave_);
    taken_ += wave_.size();
    while (earliestLeft_ < isTaken_.size() && isTaken_[earliestLeft_]) {
        ++earliestLeft_;
    }
    const std::vector<Batch>& batches = batcher_.batch(wave_, homes_, stop);
    carts_.insert(carts_.begin(), batches.begin(), batches.end());
    if (batches.size() > 1 && !day_.dueTimes.empty()) {
        std::stable_sort(carts_.begin(), carts_.begin() + std::ssize(batches),
                         [this](const Batch& one, const Batch& other) {
                             return day_.dueTimeOf(one.orders) < day_.dueTimeOf(other.orders);
                         });
    }
}

Batch Dispatcher::take(Seconds now, const std::stop_token& stop) {
    for (; arrived_ < day_.arrivals.size() && day_.arrivals[arrived_] <= now; ++arrived_) {
        waiting_.emplace(day_.dueTimeOf(arrived_), arrived_);
    }
    const Seconds nextDue =
        carts_.empty() ? std::numeric_limits<Seconds>::infinity() : day_.dueTimeOf(carts_.front().orders);
    if (carts_.empty() || (!waiting_.empty() && waiting_.top().first < nextDue)) {
        formCartsDueBy(nextDue, stop);
    }
    Batch cart = std::move(carts_.front());
    carts_.pop_front();
    return cart;
}

} // namespace reslot
