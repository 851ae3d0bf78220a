#pragma once

#include "core/methods/in_route/gain/move_problem.h"
#include "core/methods/in_route/policy/policy.h"
#include "core/model/demand/rolling_demand.h"

namespace reslot {

struct GainParameters {
    /// w: 1 weighs popularity alone, 0 correlation alone.
    double popularityWeight = 0;
    double minSupport = 0;
    double minConfidence = 0;
    /// The share of the SKUs that counts as highly popular, and so belongs in zone A.
    double popularShare = 0;
    /// Formula (9) as printed, which widens the gap between the two terms, and not its reciprocal.
    bool scaleAsPrinted = false;
};

/// One tour's candidates, targets and gains, from sections 5.1 and 5.2 of Xu and Ren. The route is walked
/// backwards. Moving candidate i to target k gains
///
///     [scale * (1 - w) * affinity(i, k) + w * frequency(i)] * quantity(i) * metresSaved(i, k)
class GainModel {
public:
    GainModel(const PolicyContext& context, const GainParameters& parameters, const RollingDemand& demand,
              const TourAhead& tour);

    const MoveProblem& problem() const { return problem_; }
    Move toMove(const ChosenMove& chosen) const;

private:
    struct Candidate {
        Holding holding;
        Metres liftAt = 0;
    };
    struct Target {
        SlotId slot{};
        Metres putAt = 0;
        Metres remoteness = 0;
        Units freeUnits = 0;
    };

    void findCandidates(const Passings& passings);
    void findTargets(const Passings& passings);
    int roomIn(SlotId slot, const std::vector<Units>& largestLoadsFirst) const;
    double fillAffinities();
    void turnAffinitiesIntoGains(double affinityScale, double totalPopularity);
    double correlation(SkuId a, SkuId b) const;
    Metres remotenessOf(SlotId slot) const;

    const Stock& stock_;
    const Floor& floor_;
    const Zones& zones_;
    const Rules& rules_;
    const GainParameters& parameters_;
    const RollingDemand& demand_;
    int leastOrders_;
    std::vector<SkuId> frequent_;
    std::vector<Candidate> candidates_;
    std::vector<Target> targets_;
    MoveProblem problem_;
};

} // namespace reslot
