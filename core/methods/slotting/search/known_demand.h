#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

namespace setting {
inline constexpr SwitchSetting knownDemand{
    {.key = "known_demand",
     .label = "The orders to come are these",
     .initial = false,
     .rare = true,
     .help = "The search for a whole plan then fits the given orders as closely as it can. It holds none "
             "back, and does not lean towards frequency slotting."}};
} // namespace setting

/// Each set of SKUs once, with the weights of all its tours together.
TourSet withEqualToursMerged(const TourSet& tours);

/// Remembers the length of every tour of one or two stops. The router must outlive it.
class ShortTourTable final : public Router {
public:
    explicit ShortTourTable(Router& router);

    Metres length(std::span<const SpotId> spots) override;
    Route route(std::span<const SpotId> spots) override { return router_.route(spots); }

private:
    Router& router_;
    /// Negative until it is known. Empty on a floor with too many spots.
    std::vector<Metres> lengths_;
};

} // namespace reslot
