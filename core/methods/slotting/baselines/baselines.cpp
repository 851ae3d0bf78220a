#include "core/methods/slotting/baselines/baselines.h"

#include "core/base/words.h"
#include "core/methods/slotting/plan/rankings.h"
#include "core/model/floor/zones.h"
#include "core/model/run_settings.h"

namespace reslot {
namespace {

MadePlan slotByClass(const SlottingProblem& problem, const std::vector<SlotId>& slotOrder) {
    const std::vector<SkuId> ranked = problem.skusByFrequency();
    const double shareA = problem.settings.share(setting::zoneA);
    Random random = problem.random(1);
    std::vector<SkuId> skus;
    for (const double upTo : {shareA, shareA + problem.settings.share(setting::zoneB), 1.0}) {
        const auto end = std::lround(std::min(upTo, 1.0) * static_cast<double>(ranked.size()));
        std::vector<SkuId> inClass(ranked.begin() + std::ssize(skus), ranked.begin() + end);
        random.shuffle(inClass);
        skus.insert(skus.end(), inClass.begin(), inClass.end());
    }
    return {fillInOrder(problem.rules, skus, slotOrder)};
}

} // namespace

MadePlan slotAtRandom(const SlottingProblem& problem) {
    Random random = problem.random();
    std::vector<SkuId> skus = IdRange<SkuId>(problem.skuCount).toVector();
    std::vector<SlotId> slotOrder = problem.floor.allSlots().toVector();
    std::erase_if(slotOrder, [&](SlotId slot) { return !problem.rules.isOpen(slot); });
    random.shuffle(skus);
    random.shuffle(slotOrder);
    Plan plan(skus.size(), noSlot);
    auto sku = skus.begin();
    for (int round = 1; sku != skus.end() && !slotOrder.empty(); ++round) {
        for (auto slot = slotOrder.begin(); slot != slotOrder.end() && sku != skus.end(); ++slot) {
            plan[*sku++] = *slot;
        }
        std::erase_if(slotOrder, [&](SlotId slot) { return problem.floor.placesIn(slot) <= round; });
    }
    return {plan};
}

MadePlan slotByFrequency(const SlottingProblem& problem) {
    return {fillInOrder(problem.rules, problem.skusByFrequency(), problem.slotsByEffort())};
}

MadePlan slotByClassWithinAisles(const SlottingProblem& problem) {
    return slotByClass(problem, slotsLaneByLane(problem.floor));
}

MadePlan slotByClassAcrossAisles(const SlottingProblem& problem) {
    const Floor& floor = problem.floor;
    std::vector<SlotId> slotOrder = slotsByDistance(floor);
    std::ranges::stable_sort(slotOrder, {}, [&](SlotId slot) {
        return floor.isGrid() ? magnitude(floor.pointOf(slot).y - floor.depot().y) : floor.depthOf(slot);
    });
    return slotByClass(problem, slotOrder);
}

MadePlan slotByClassDiagonally(const SlottingProblem& problem) {
    return slotByClass(problem, problem.slotsByEffort());
}

MadePlan slotByCubePerOrder(const SlottingProblem& problem) {
    const IdVector<SkuId, double> volumes = problem.volumesOrMedian();
    if (volumes.size() == 0) {
        return {slotByFrequency(problem).plan,
                {say("No volumes were given, so cube per order is the same as frequency.")}};
    }
    const IdVector<SkuId, int> picks = problem.picks();
    std::vector<SkuId> skus = problem.skusByFrequency();
    std::ranges::stable_sort(skus, std::greater(), [&](SkuId sku) { return picks[sku] / volumes[sku]; });
    MadePlan made{fillInOrder(problem.rules, skus, problem.slotsByEffort())};
    if (const std::size_t unknown = std::ranges::count(problem.volumes, 0.0); unknown > 0) {
        made.notes.push_back(say("The median volume stands in for %1 with none.", counted(unknown, "SKU")));
    }
    return made;
}

} // namespace reslot
