#include "core/methods/slotting/patterns/sequencing.h"

#include "core/base/errors.h"
#include "core/methods/slotting/plan/rankings.h"

#include <queue>

namespace reslot {

MadePlan slotByMinimumIncrement(const SlottingProblem& problem) {
    const TourSet orders = problem.orderSet();
    IdVector<SkuId, int> openOrders = problem.picks();
    // Of two SKUs with as few open orders, the less picked one goes further away.
    const std::vector<SkuId> ranked = problem.skusByFrequency();
    IdVector<SkuId, std::ptrdiff_t> rankOf(ranked.size());
    std::priority_queue<std::pair<int, std::ptrdiff_t>> next;
    for (std::ptrdiff_t rank = 0; rank < std::ssize(ranked); ++rank) {
        rankOf[ranked[rank]] = rank;
        next.emplace(-openOrders[ranked[rank]], rank);
    }
    std::vector<bool> isDone(orders.size());
    IdVector<SkuId, bool> isPlaced(ranked.size());
    std::vector<SkuId> line;
    while (line.size() < ranked.size()) {
        const SkuId sku = ranked[next.top().second];
        next.pop();
        if (isPlaced[sku]) {
            continue; // An entry from when it had more open orders.
        }
        isPlaced[sku] = true;
        line.push_back(sku);
        for (const std::uint32_t order : orders.toursWith(sku)) {
            for (const SkuId other : isDone[order] ? std::span<const SkuId>() : orders.skusOf(order)) {
                next.emplace(-(--openOrders[other]), rankOf[other]);
            }
            isDone[order] = true;
        }
    }
    std::ranges::reverse(line);
    return {fillInOrder(problem.rules, line, slotsAlongSerpentine(problem.floor))};
}

MadePlan slotByMinimumDelay(const SlottingProblem& problem) {
    const TourSet orders = problem.orderSet();
    const IdVector<SkuId, int> picks = problem.picks();
    // For each SKU, the unplaced SKUs of all its orders added up.
    IdVector<SkuId, std::int64_t> placesNeeded(problem.skuCount);
    for (std::size_t order = 0; order < orders.size(); ++order) {
        for (const SkuId sku : orders.skusOf(order)) {
            placesNeeded[sku] += std::ssize(orders.skusOf(order));
        }
    }
    std::vector<SkuId> line = problem.skusByFrequency();
    for (auto end = line.end(); end != line.begin(); --end) {
        throwIfCancelled(problem.stop);
        const std::int64_t place = end - line.begin();
        const auto least =
            std::ranges::min_element(std::reverse_iterator(end), line.rend(), {},
                                     [&](SkuId sku) { return place * picks[sku] - placesNeeded[sku]; });
        std::swap(*least, end[-1]);
        for (const std::uint32_t order : orders.toursWith(end[-1])) {
            for (const SkuId other : orders.skusOf(order)) {
                --placesNeeded[other];
            }
        }
    }
    return {fillInOrder(problem.rules, line, slotsAlongSerpentine(problem.floor))};
}

} // namespace reslot
