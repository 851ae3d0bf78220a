#pragma once

#include "core/methods/slotting/plan/plan.h"
#include "core/methods/slotting/plan/slotting_problem.h"

#include <memory>
#include <vector>

namespace reslot {

/// Each SKU's lines in the latest orders, scaled to as many picks as the tours have. The tours themselves
/// have a SKU only once, however many of a cart's orders want it.
IdVector<SkuId, float> linesOn(const TourSet& tours, const SlottingProblem& problem);

/// What it costs that some areas of the floor get many picks, under a plan that changes swap by swap. The
/// areas are lanes or pick zones.
class AreaLoads {
public:
    struct Terms {
        Terms() = default;
        virtual ~Terms() = default;
        Terms(const Terms&) = delete;
        Terms& operator=(const Terms&) = delete;

        /// In metres.
        virtual double costOf(std::uint32_t area, double picksThere) const = 0;

        std::size_t areaCount = 0;
        IdVector<SlotId, std::uint32_t> areaOf;
        IdVector<SkuId, float> picks;
    };

    AreaLoads(std::shared_ptr<const Terms> terms, const Plan& plan);

    /// In metres, as is the change.
    double cost() const;
    /// If the SKU went there, and `displaced`, which may be noSku, the opposite way.
    double changeOfSwap(SkuId sku, SlotId to, SkuId displaced) const;
    void swap(SkuId sku, SlotId to, SkuId displaced);

private:
    double picksCarriedBy(SkuId sku, SkuId displaced) const {
        return terms_->picks[sku] - (displaced == noSku ? 0 : terms_->picks[displaced]);
    }
    void addPicks(SlotId slot, double picks);

    std::shared_ptr<const Terms> terms_;
    Plan plan_;
    std::vector<double> picksIn_;
};

} // namespace reslot
