#pragma once

#include "core/methods/in_route/policy/policy.h"
#include "core/methods/routing/router.h"
#include "core/methods/slotting/plan/plan.h"

#include <deque>

namespace reslot {

/// The plan that the search wants, kept up to date as the tours go by.
///
/// A move is priced while all other SKUs stay, so it never sees what a family would save by gathering. The
/// search does. It anneals a little after each tour, in rounds, with a price on each SKU that would have to
/// move.
class WantedPlan {
public:
    /// The search knows nothing of units in a slot. With sizes or an arrangement to keep it needs more than
    /// tours.
    static bool suits(const PolicyContext& context);

    /// The router must outlive it.
    WantedPlan(const PolicyContext& context, Router& router);
    ~WantedPlan();
    WantedPlan(const WantedPlan&) = delete;
    WantedPlan& operator=(const WantedPlan&) = delete;

    void observe(std::span<const SkuId> tour);
    /// Takes the steps that one tour of so many picks is allowed. A move must save `leastGainPerTour`.
    /// Returns the SKUs that are now wanted in another lane, which happens only at the end of a round.
    std::vector<SkuId> search(std::size_t picks, Metres leastGainPerTour);

    bool wants(SkuId sku, LaneId lane) const { return plan_.size() > 0 && floor_.laneOf(plan_[sku]) == lane; }

private:
    struct Round;

    void startRound(Metres leastGainPerTour);
    /// With SKUs that have no slot in spare room, since the search needs a place for each. Empty if there is
    /// too little.
    Plan today() const;

    PolicyContext context_;
    const Floor& floor_;
    Router& router_;
    /// Oldest first.
    std::deque<std::vector<SkuId>> tours_;
    std::size_t picksKept_ = 0;
    std::size_t rounds_ = 0;
    int toursInRound_ = 0;
    std::unique_ptr<Round> round_;
    /// Empty until a round has ended.
    Plan plan_;
};

} // namespace reslot
