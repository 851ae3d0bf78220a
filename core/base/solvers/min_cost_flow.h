#pragma once

#include <cstdint>
#include <vector>

namespace reslot {

/// A network whose nodes are numbered from 0.
class FlowNetwork {
public:
    /// Returns the arc's number.
    std::size_t connect(std::size_t from, std::size_t to, int capacity, std::int64_t cost);

    /// The flow on each arc of the cheapest way to send `amount`, which the network must be able to carry.
    std::vector<int> cheapestFlow(std::size_t source, std::size_t sink, int amount) const;

private:
    struct Arc {
        std::size_t from;
        std::size_t to;
        int capacity;
        std::int64_t cost;
    };

    std::vector<Arc> arcs_;
};

} // namespace reslot
