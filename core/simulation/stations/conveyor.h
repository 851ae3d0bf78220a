#pragma once

#include "core/simulation/stations/station.h"

#include <queue>

#include <deque>
#include <functional>

namespace reslot {

/// A loop past the stations. A tote turns off at each that it needs, unless the buffer there is full; then it
/// goes on, and comes round again.
class Conveyor {
public:
    struct Listener {
        std::function<void(std::size_t station, Station::Service)> onService;
        std::function<void(const StationOrder&, Seconds done)> onDone;
    };

    /// The references and any trace must outlive it. Nothing happens after `horizon`.
    Conveyor(const StationDesign& design, std::span<Station> stations, Listener listener, Seconds horizon,
             StationTrace* trace);

    /// Puts a tote on as soon as there is room, and returns when that is. Totes come in order of time.
    Seconds release(StationOrder order, Seconds notBefore);
    /// Runs until all totes have left.
    void drain();
    bool isEmpty() const { return events_.empty(); }

private:
    struct Tote {
        StationOrder order;
        /// A bit for each station that it still needs.
        std::uint32_t needs = 0;
        int gate = 0;
    };
    using Event = std::pair<Seconds, std::size_t>;

    /// Returns the time of the event.
    Seconds step();
    void ride(std::size_t tote, int from, Seconds start);

    const StationDesign& design_;
    std::span<Station> stations_;
    Listener listener_;
    Seconds horizon_;
    StationTrace* trace_;
    std::vector<Tote> totes_;
    std::vector<std::size_t> spareTotes_;
    std::priority_queue<Event, std::vector<Event>, std::greater<>> events_;
    /// For each station, when the totes in its buffer will be taken out.
    std::vector<std::deque<Seconds>> buffers_;
    Seconds entryFree_ = 0;
};

} // namespace reslot
