#include "core/methods/slotting/search/lane_pricer.h"

#include "core/methods/slotting/search/lane_masks.h"
#include "core/methods/slotting/search/tree_masks.h"

namespace reslot {

std::unique_ptr<LanePricer> lanePricerFor(const Rules& rules, const TourSet& tours, const Plan& plan,
                                          const LaneModel& model) {
    if (!rules.floor().isGrid() || rules.floor().zoning() != nullptr) {
        return std::make_unique<TreeMasks>(rules.floor(), tours, plan, model.perLane);
    }
    return std::make_unique<LaneMasks>(rules.floor(), tours, plan, model.perLane, rules.haveSizes());
}

} // namespace reslot
