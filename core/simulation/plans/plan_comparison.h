#pragma once

#include "core/methods/slotting/plan/rack_work.h"
#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/scenario/setup.h"

namespace reslot {

/// The first of the orders that plans do not get to see. Throws InputError if there are too few to split.
std::size_t firstHeldBack(const Setup& setup);
/// Where the SKUs stand at the start of a scenario.
Plan todaysPlan(const Setup& setup);

/// Throws InputError unless the list places exactly the scenario's SKUs on its floor.
MadePlan planOf(const SlotList& list, const Setup& setup);

/// The problem of slotting a scenario's SKUs from its first so many orders. The setup must outlive it.
SlottingProblem problemOf(const Setup& setup, std::size_t orderCount, const std::stop_token& stop = {});

/// A figure for the orders that the methods learn from, and one for those that are held back.
template <class T>
struct Split {
    T earlier;
    T later;
};

/// A plan with the walking that it gives. It is a value, and can travel between threads.
struct ScoredPlan {
    /// None for today's slots.
    std::optional<Slotting> method;
    MadePlan made;
    Split<Metres> walking{};
    /// The picks, refills and reserve picks. Only where sizes are given.
    Split<Work> atRacks{};
    /// The tours that were measured. Under batching they depend on the plan.
    Split<std::shared_ptr<const TourSet>> tours;
    Seconds took = 0;

    Split<Work> work() const {
        Split<Work> all = atRacks;
        all.earlier.distance = walking.earlier;
        all.later.distance = walking.later;
        return all;
    }
};

inline double percentOfTimeSaved(Seconds time, Seconds reference) {
    return reference > 0 ? 100 * (1 - time / reference) : 0;
}

inline double percentSaved(Metres walking, Metres reference) {
    return reference > 0 ? 100 * (1 - walking / reference) : 0;
}

/// The work on the later orders under the search's plan, with the rules and without. Without sizes it is only
/// the walking.
struct RuleCost {
    Work obeying;
    Work free;
    /// The same without only one of the rules of arrangement, for each that is in force.
    std::vector<std::pair<const Setting*, Work>> withoutEach = {};
};

RuleCost costOfRules(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop = {});

/// Makes plans from a scenario's earlier orders and measures them on its later ones, with its routing and
/// batching.
class PlanComparison {
public:
    /// Throws InputError if there are too few orders to split.
    explicit PlanComparison(std::shared_ptr<const Setup> setup, const std::stop_token& stop = {});

    const Setup& setup() const { return *setup_; }
    const std::shared_ptr<const Setup>& sharedSetup() const { return setup_; }
    /// The first order that is held back.
    std::size_t cut() const { return cut_; }
    const ScoredPlan& today() const { return today_; }
    /// On the earlier orders, for the weighted objectives, which know nothing of sizes.
    SlottingProblem problemWithoutSizes(const std::stop_token& stop = {}) const {
        return problemOf(*setup_, cut_, stop).under(rulesWithoutSizes_);
    }

    /// `hurry` asks a search for the best that it has so far. `onProgress` gets plans on the way with their
    /// walking on the earlier orders, from any thread but one at a time.
    ScoredPlan make(Slotting method, const std::stop_token& stop = {}, const std::stop_token& hurry = {},
                    const std::function<void(const Plan&, Metres)>& onProgress = {}) const;

    ScoredPlan scored(MadePlan made, const std::stop_token& stop = {}) const;
    Split<Work> workAtRacks(const MadePlan& made) const;
    /// Against today's slots: of the hours of work where sizes are given, and otherwise of the walking.
    Split<double> percentSavedBy(const ScoredPlan& plan) const;

private:
    std::shared_ptr<const Setup> setup_;
    std::size_t cut_;
    Rules rulesWithoutSizes_;
    ScoredPlan today_;
};

/// The work at the racks for some of the orders. It is none without sizes.
Work workAtRacks(const MadePlan& made, OrderRange orders, const Setup& setup,
                 RefillCount count = RefillCount::InTheLongRun);

/// Where every SKU stands once the plan is carried out, with the further slots that it leaves as they are.
SlotList slotsAfter(const Plan& plan, std::span<const Facing> facings, const Setup& setup);

} // namespace reslot
