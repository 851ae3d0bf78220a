#include "core/methods/routing/circuit.h"

#include <algorithm>
#include <utility>

namespace reslot {

void Circuit::addStretch(Point from, Point to, int times) {
    for (int time = 0; time < times; ++time) {
        junctions_[keyOf(from)].neighbours.push_back(keyOf(to));
        junctions_[keyOf(to)].neighbours.push_back(keyOf(from));
    }
}

// Hierholzer's algorithm: junctions leave the trail in the order of a closed walk over every stretch.
void Circuit::follow(Walk& walk) {
    for (std::vector<Key> trail{keyOf(walk.position())}; !trail.empty();) {
        const Key here = trail.back();
        Junction& junction = junctions_[here];
        if (junction.neighbours.empty()) {
            trail.pop_back();
            walk.acrossTo(here.first);
            walk.alongTo(here.second);
            for (const Metres y : std::exchange(junction.fetches, {})) {
                walk.fetchFrom(y);
            }
        } else {
            trail.push_back(junction.neighbours.back());
            junction.neighbours.pop_back();
            std::vector<Key>& wayBack = junctions_[trail.back()].neighbours;
            wayBack.erase(std::ranges::find(wayBack, here));
        }
    }
}

} // namespace reslot
