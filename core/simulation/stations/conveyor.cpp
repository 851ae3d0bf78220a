#include "core/simulation/stations/conveyor.h"

#include <algorithm>

namespace reslot {

Conveyor::Conveyor(const StationDesign& design, std::span<Station> stations, Listener listener,
                   Seconds horizon, StationTrace* trace)
    : design_(design), stations_(stations), listener_(std::move(listener)), horizon_(horizon), trace_(trace),
      buffers_(stations.size()) {
    // As many as the loop holds; but more than twice what the stations take in would only ever ride.
    totes_.resize(std::clamp(static_cast<int>(2 * design.stations * design.perLeg / design.perTote), 1,
                             2 * design.stations * (design.bufferTotes + design.pickers)));
    spareTotes_ = IdRange<std::size_t>(totes_.size()).toVector();
}

Seconds Conveyor::release(StationOrder order, Seconds notBefore) {
    Seconds time = std::max(notBefore, entryFree_);
    while (!events_.empty() && (events_.top().first <= time || spareTotes_.empty()) && time <= horizon_) {
        time = std::max(time, step());
    }
    if (time > horizon_) {
        return time;
    }
    const std::size_t number = spareTotes_.back();
    spareTotes_.pop_back();
    Tote& tote = totes_[number];
    tote = {std::move(order)};
    for (std::size_t station = 0; station < stations_.size(); ++station) {
        tote.needs |= std::ranges::any_of(tote.order.lines,
                                          [&](SkuId product) { return stations_[station].stocks(product); })
                          ? 1U << station
                          : 0U;
    }
    entryFree_ = time + design_.perTote;
    ride(number, -1, time);
    return time;
}

void Conveyor::drain() {
    while (!events_.empty() && step() <= horizon_) {
    }
}

void Conveyor::ride(std::size_t tote, int from, Seconds start) {
    const bool loops = from + 1 == design_.stations;
    totes_[tote].gate = loops ? 0 : from + 1;
    const Seconds end = start + design_.perLeg * (loops ? design_.stations : 1);
    events_.emplace(end, tote);
    if (trace_ != nullptr) {
        trace_->rides.push_back({start, end, from, totes_[tote].gate});
    }
}

Seconds Conveyor::step() {
    const auto [time, number] = events_.top();
    events_.pop();
    Tote& tote = totes_[number];
    if (tote.gate == design_.stations) {
        spareTotes_.push_back(number);
        listener_.onDone(tote.order, time);
        return time;
    }
    std::deque<Seconds>& buffer = buffers_[tote.gate];
    std::erase_if(buffer, [now = time](Seconds takenOut) { return takenOut <= now; });
    Seconds leaves = time;
    if (const std::uint32_t bit = 1U << static_cast<unsigned>(tote.gate);
        (tote.needs & bit) != 0 && std::ssize(buffer) < design_.bufferTotes) {
        // Totes are served as they come, so when this one will be is known at once.
        const Station::Service service = stations_[tote.gate].pick(tote.order, time);
        listener_.onService(tote.gate, service);
        buffer.push_back(service.start);
        tote.needs &= ~bit;
        leaves = service.end;
    }
    if (tote.needs == 0 && tote.gate + 1 == design_.stations) {
        tote.gate = design_.stations; // The exit.
        events_.emplace(leaves, number);
    } else {
        ride(number, tote.gate, leaves);
    }
    return time;
}

} // namespace reslot
