#pragma once

#include "core/scenario/setup.h"

namespace reslot {

struct DepotAdvice {
    /// The scenario's building, with the start and the end together at the place.
    std::shared_ptr<const Building> building;
    StoreyPoint place;
    /// On the later orders. The baseline has today's start and end, and the walk back between them. Slots
    /// that the user gave stay
    /// as they are; those that Reslot proposes follow the depot.
    Pair<Metres> walking;
};

/// Tries the ends of the lanes on the start's storey as the depot, on the earlier orders. Whether there is
/// room for a bench is not known.
DepotAdvice adviseOnDepot(const Scenario& scenario, const std::stop_token& stop = {});

} // namespace reslot
