#pragma once

#include "core/methods/routing/route.h"

#include <map>

namespace reslot {

/// The stretches that a tour consists of, in no order, and a way to walk them all in one go.
class Circuit {
public:
    /// Between two junctions, along an aisle or a cross aisle.
    void addStretch(Point from, Point to, int times);
    /// From a junction into its aisle as far as `y`, and back.
    void addFetch(Point junction, Metres y) { junctions_[keyOf(junction)].fetches.push_back(y); }

    /// The stretches must be connected, touch the walk's position, and meet in even numbers.
    void follow(Walk& walk);

private:
    using Key = std::pair<Metres, Metres>;
    struct Junction {
        std::vector<Key> neighbours;
        std::vector<Metres> fetches;
    };

    static Key keyOf(Point point) { return {point.x, point.y}; }

    std::map<Key, Junction> junctions_;
};

} // namespace reslot
