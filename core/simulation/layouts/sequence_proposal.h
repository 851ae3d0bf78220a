#pragma once

#include "core/scenario/setup.h"

namespace reslot {

struct SequenceProposal {
    /// The scenario, routed by its pick sequence.
    std::shared_ptr<const Setup> setup;
    /// Every slot, in the order proposed. It is today's if none better was found.
    std::vector<SlotId> order;
    /// On the later orders, with the SKUs where they stand today.
    Metres today = 0;
    Metres proposed = 0;
    /// With the shortest route for each tour, which no sequence can beat.
    Metres shortest = 0;
};

/// Searches, on the earlier orders, for the order in which to take the lanes and the direction in which to go
/// through each.
SequenceProposal proposeSequence(const Scenario& scenario, const std::stop_token& stop = {});

} // namespace reslot
