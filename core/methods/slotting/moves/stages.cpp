#include "core/methods/slotting/moves/stages.h"

#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/slot_costs.h"

#include <boost/pending/disjoint_sets.hpp>

#include <map>

namespace reslot {

std::vector<SkuId> RatedStage::holdings() const {
    std::vector<SkuId> all;
    std::ranges::transform(relocations, std::back_inserter(all), &Relocation::sku);
    std::ranges::transform(gained, std::back_inserter(all), &SkuSlot::sku);
    std::ranges::transform(givenUp, std::back_inserter(all), &SkuSlot::sku);
    return all;
}

void carryOut(const Stage& stage, Plan& plan) {
    for (const Relocation& relocation : stage) {
        plan[relocation.sku] = relocation.to;
    }
}

std::vector<Stage> stagesBetween(const Plan& today, const Plan& plan) {
    // SKUs that leave or enter the same slot belong together.
    boost::disjoint_sets_with_storage<> linked(plan.size());
    std::map<SlotId, std::size_t> firstAt;
    std::vector<SkuId> moved = plan.ids().toVector();
    std::erase_if(moved, [&](SkuId sku) { return today[sku] == plan[sku]; });
    for (const SkuId sku : moved) {
        for (const SlotId slot : {today[sku], plan[sku]}) {
            if (slot != noSlot) {
                linked.union_set(indexOf(sku), firstAt.emplace(slot, indexOf(sku)).first->second);
            }
        }
    }
    std::vector<Stage> stages;
    std::map<std::size_t, std::size_t> stageOf;
    for (const SkuId sku : moved) {
        const std::size_t stage = stageOf.emplace(linked.find_set(indexOf(sku)), stages.size()).first->second;
        stages.resize(stageOf.size());
        stages[stage].push_back({sku, plan[sku]});
    }
    return stages;
}

void sortByWorth(std::vector<Stage>& stages, const Plan& today, const TourSet& tours, Router& router,
                 const SlotCosts* costs) {
    PlanWalking walking(today, tours, router);
    std::vector<std::pair<Metres, Stage>> rated;
    for (Stage& stage : stages) {
        const Metres before = walking.total();
        for (const Relocation& relocation : stage) {
            walking.relocate(relocation.sku, relocation.to);
        }
        Metres change = walking.total() - before;
        for (const Relocation& relocation : stage) {
            change += costs == nullptr ? 0
                                       : costs->of(relocation.sku, relocation.to) -
                                             costs->of(relocation.sku, today[relocation.sku]);
            walking.relocate(relocation.sku, today[relocation.sku]);
        }
        rated.emplace_back(change / static_cast<double>(stage.size()), std::move(stage));
    }
    std::ranges::stable_sort(rated, {}, &std::pair<Metres, Stage>::first);
    std::ranges::transform(rated, stages.begin(), [](auto& entry) { return std::move(entry.second); });
}

} // namespace reslot
