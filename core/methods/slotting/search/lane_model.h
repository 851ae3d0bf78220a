#pragma once

#include "core/methods/routing/router.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/demand/tour_set.h"

namespace reslot {

/// A tour's length by the lanes that it enters, which bit masks can keep track of:
///
///     perLane * lanes entered + 2 * reach across the aisles + 2 * sum of depths / picks ^ crowding
///
/// Depth is along the aisles, from the depot's cross aisle. In a building the reach is the length of the
/// LaneTree's branches, and depth is within the lane. The two constants are measured with the true router.
struct LaneModel {
    Metres perLane = 0;
    /// 1 where only a tour's last pick decides how deep it goes, as in S-shape; nearer 0 where each does.
    double crowding = 1;

    /// Fitted on a sample of the tours, under the plan.
    static LaneModel fit(const TourSet& tours, const Plan& plan, Router& router);

    /// For each SKU, what a metre more of depth adds to all its tours.
    IdVector<SkuId, float> depthCosts(const TourSet& tours) const;
};

} // namespace reslot
