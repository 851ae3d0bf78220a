#pragma once

#include "core/base/random.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/batching/waves.h"
#include "core/methods/routing/router.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/demand/tour_set.h"
#include "core/model/stock/pick_shares.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace reslot {

/// What a slotting method has to go on. The floor has room for every SKU, or else a reserve.
struct SlottingProblem {
    const Floor& floor;
    const Rules& rules;
    const Catalog& catalog;
    const Orders& orders;
    /// A method learns from the first so many orders, and must not look at the others.
    std::size_t orderCount;
    /// Ordered or not.
    std::size_t skuCount;
    const Settings& settings;
    /// The nearest slot of each SKU now.
    Plan today;
    /// The room that each SKU's stock takes; 0 where it is not known. Empty if none is.
    IdVector<SkuId, double> volumes = {};
    /// A search then returns the best that it has. Other methods throw Cancelled.
    std::stop_token stop = {};
    /// For a method that improves a plan step by step. It is called from any thread, but one at a time.
    std::function<void(const Plan&)> onProgress = {};

    /// Whether SKUs that have not been ordered yet are taken to be new, and about to sell.
    bool expectsNewcomers = true;
    /// The SKUs' other slots. The methods know nothing of these: a HoldingProblem turns them into SKUs of
    /// their
    /// own, and into `todaysFacings`.
    std::vector<SkuSlot> furtherSlots = {};
    std::vector<SkuSlot> todaysFacings = {};
    /// Null if there is no log.
    std::shared_ptr<const PickShares> loggedShares = {};

    /// The same problem but for these, which must outlive it.
    SlottingProblem under(const Rules& others) const { return changedTo(others, settings); }
    SlottingProblem with(const Settings& others) const { return changedTo(rules, others); }
    SlottingProblem changedTo(const Rules& newRules, const Settings& newSettings) const;

    Stock todaysStock() const { return stockOf(rules.sharedFloor(), today, furtherSlots); }
    Random random(std::size_t part = 0) const;
    std::unique_ptr<Router> router() const;
    /// For searches, which route millions of tours.
    std::unique_ptr<Router> quickRouter() const { return forSearching(router()); }
    /// How many times as long as by a simple rule the quick router takes for such a tour.
    double slownessOfRouting(double picksPerTour) const;
    IdVector<SkuId, int> picks() const { return countPicks(orders, 0, orderCount, skuCount); }
    /// The most picked first.
    std::vector<SkuId> skusByFrequency() const;
    /// The quickest to pick from first: by the walk there and back, and the time for its level.
    std::vector<SlotId> slotsByEffort() const;
    /// With the median for those that are not known. Empty if none is.
    IdVector<SkuId, double> volumesOrMedian() const;
    void requireRoom() const { rules.requireRoomFor(skuCount); }
    /// The nearest plan to this one that obeys the rules.
    Plan obeying(const Plan& plan) const;
    /// At most so many, and of about so many picks.
    OrderRange latestOrders(std::size_t mostOrders = std::numeric_limits<std::size_t>::max(),
                            std::size_t mostPicks = std::numeric_limits<std::size_t>::max()) const;
    /// The tours that a search learns from. Very long histories are cut to their latest orders, which bounds
    /// its memory.
    TourSet toursToLearnFrom(const Plan& plan, std::optional<std::size_t> mostOrders = std::nullopt) const;
    /// How many of the latest orders those are by default. Batching by the slots is slow, so under a time
    /// limit it may be far from all.
    std::size_t ordersToLearnFrom(const Plan& plan) const;
    /// The same with another batching rule, and of at most so many orders and about so many picks.
    TourSet latestTours(const Plan& plan, Batching batching, std::size_t mostOrders,
                        std::size_t mostPicks) const;
    /// Each order by itself, whatever the batching.
    TourSet orderSet() const { return TourSet::ofOrders(orders, orderCount, skuCount); }
    /// The tours that these orders make under the plan, with the given batching rule and the user's cart.
    TourSet toursFor(const Plan& plan, OrderRange range, Batching batching) const;
};

struct MadePlan {
    Plan plan;
    /// What the method chose or assumed, in sentences.
    std::vector<std::string> notes = {};
    /// How many swaps it evaluated.
    std::int64_t swaps = 0;
    /// For a method that aims at the weighted objectives: the least that it had after so many seconds.
    std::vector<std::pair<Seconds, double>> objectiveCurve = {};
    /// Those of SKUs that have more than the one in the plan.
    std::vector<SkuSlot> furtherSlots = {};

    static MadePlan of(const Stock& stock) {
        return {.plan = stock.homes(), .furtherSlots = stock.furtherSlots()};
    }
};

} // namespace reslot
