#pragma once

#include "core/simulation/seasons/rails/rail_walk.h"

namespace reslot {

/// Garments that are carried from one section to another.
struct Carry {
    Hanging from;
    Hanging to;
    Units count = 0;
};

/// What has to be carried to turn the one arrangement into the other. Garments cannot pass each other on a
/// rail, but sections that keep their order there only slide, as they do every evening.
///
/// Throws std::logic_error unless both hold the same garments.
std::vector<Carry> carriesBetween(const Rails& before, const Rails& after, const RailFloor& floor);

struct ReshuffleStop {
    RailSpot spot;
    std::size_t carry = 0;
    bool isPickUp = false;
};

/// The thesis's greedy route: always the nearest pick-up or delivery, but no pick-up with `limit` garments or
/// more in hand. Returns its length.
std::int64_t reshuffleRoute(std::span<const Carry> carries, const RailFloor& floor, Units limit,
                            std::vector<ReshuffleStop>* stops = nullptr);

} // namespace reslot
