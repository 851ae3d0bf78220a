#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/methods/slotting/plan/holding_problem.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/move_search.h"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <vector>

namespace reslot {

/// A plan of holdings with the facings that they have today. It prices changes that a swap cannot make.
class FacePlan {
public:
    /// They must outlive it.
    FacePlan(const Plan& plan, const HoldingProblem& holdings, const MoveSearch& search);

    const HoldingProblem& holdings() const { return holdings_; }
    const Rules& rules() const { return holdings_.problem().rules; }
    const SlotCosts& costs() const { return search_.costs(); }
    const TourSet& tours() const { return search_.toursToRateBy(); }
    Router& router() { return *router_; }

    const Plan& plan() const { return plan_; }
    /// The one that it is picked from comes first. None in reserve.
    std::vector<SlotId> slotsOf(SkuId holding) const;
    bool hasFacings(SkuId holding) const { return facings_.contains(holding); }
    /// Not if it is pinned, or had to move to obey a rule.
    bool mayChange(SkuId holding) const;
    /// Empty both today and in the plan, so that taking it waits for no other move.
    bool isFree(SlotId slot) const { return !isTaken_[slot] && rules().of(slot).placesTaken == 0; }
    /// noSku unless one holding has the slot, and that slot alone.
    SkuId loneHoldingIn(SlotId slot) const;
    /// The most picked first.
    std::vector<SkuId> busiest(std::size_t count, const std::function<bool(SkuId)>& qualifies) const;

    /// What SlotCosts charge for the holding in these slots, as one face.
    Metres costOf(SkuId holding, std::span<const SlotId> face) const;
    /// What the relocations add to the tours, by the distances from the depot alone. That is quick.
    Metres guessedWalkingOf(const Stage& relocations);
    Metres walkingOf(const Stage& relocations);

    /// False, with nothing done, if a slot of it is gone or it harms the arrangement by more than it gains.
    /// Otherwise that harm is taken off its gain.
    bool adopt(RatedStage& change);

private:
    PlanWalking& walking();
    Metres distanceOf(SlotId slot) const;

    const Plan& plan_;
    const HoldingProblem& holdings_;
    const MoveSearch& search_;
    std::unique_ptr<Router> router_;
    IdVector<SkuId, float> picks_;
    std::multimap<SkuId, SlotId> facings_;
    IdVector<SlotId, SkuId> occupants_;
    IdVector<SlotId, bool> isTaken_;
    /// The free slots that adopted changes have taken.
    std::set<SlotId> given_;
    PricedArrangement arrangement_;
    /// Most plans have nothing to change, and need not be routed.
    std::optional<PlanWalking> walking_;
    double walkingPerDistance_ = 0;
};

} // namespace reslot
