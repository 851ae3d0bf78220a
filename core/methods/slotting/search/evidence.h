#pragma once

#include "core/base/random.h"
#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// With fewer orders neither their age nor their carts are questioned.
inline constexpr std::size_t fewestForRecency = 200;

/// Four fifths of the weight fade with age, to exp(-recency) at the oldest tour. The weights average 1.
TourSet weighedByAge(const TourSet& tours, double recency);

/// The first so many tours as a forecast of those to come.
///
/// They are weighed by age. With `expectsNewcomers`, SKUs that have not been ordered yet are expected to sell
/// like those that were new in the last quarter: beside each pick of such a newcomer, one of them is added at
/// random.
TourSet forecastFrom(const TourSet& tours, std::size_t count, double recency, bool expectsNewcomers,
                     Random& random);

/// What is expected of each SKU, for the work that depends on its orders and not on their tours.
struct RackDemand {
    IdVector<SkuId, float> picks;
    IdVector<SkuId, float> units;

    /// For one order, with the later ones weighing more. Empty without sizes.
    static RackDemand forecastFor(const SlottingProblem& problem);
    RackDemand times(double orders) const;
};

/// The recency at which the SKUs' picks in the first so many tours best foretell their picks in the rest.
double likeliestRecency(const TourSet& tours, std::size_t count);

} // namespace reslot
