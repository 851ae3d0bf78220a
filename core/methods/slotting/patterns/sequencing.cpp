#include "core/methods/slotting/patterns/sequencing.h"

#include "core/base/errors.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/plan/rankings.h"

#include <queue>

namespace reslot {
namespace {

/// The delays of a SKU's orders, added up, if it takes some place in the line.
struct Delay {
    std::int64_t perPlace = 0;
    std::int64_t rest = 0;
};

std::vector<SkuId> lineByDelay(const SlottingProblem& problem, const TourSet& orders, DelayReading reading) {
    // At first an order's delay is the place, less as many as its SKUs need.
    IdVector<SkuId, Delay> delays(problem.skuCount);
    for (std::size_t order = 0; order < orders.size(); ++order) {
        for (const SkuId sku : orders.skusOf(order)) {
            ++delays[sku].perPlace;
            delays[sku].rest -= std::ssize(orders.skusOf(order));
        }
    }
    std::vector<bool> isBegun(orders.size());
    std::vector<SkuId> line = problem.skusByFrequency();
    for (auto end = line.end(); end != line.begin(); --end) {
        throwIfCancelled(problem.stop);
        const std::int64_t place = end - line.begin();
        const auto least =
            std::ranges::min_element(std::reverse_iterator(end), line.rend(), {}, [&](SkuId sku) {
                return place * delays[sku].perPlace + delays[sku].rest;
            });
        std::swap(*least, end[-1]);
        for (const std::uint32_t order : orders.toursWith(end[-1])) {
            // Either it needs one place fewer, or from now on its delay is this place less the later one.
            Delay change{0, 1};
            if (reading == DelayReading::FromFarthest) {
                change = isBegun[order] ? Delay() : Delay{-2, place + std::ssize(orders.skusOf(order))};
            }
            isBegun[order] = true;
            for (const SkuId other : orders.skusOf(order)) {
                delays[other] = {delays[other].perPlace + change.perPlace, delays[other].rest + change.rest};
            }
        }
    }
    return line;
}

} // namespace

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
    const auto planBy = [&](DelayReading reading) {
        return fillInOrder(problem.rules, lineByDelay(problem, orders, reading),
                           slotsAlongSerpentine(problem.floor));
    };
    if (const DelayReading reading = problem.settings[setting::delayReading];
        reading != DelayReading::Better) {
        return {planBy(reading)};
    }
    const std::unique_ptr<Router> router = problem.router();
    const Plan one = planBy(DelayReading::FromOwnPlace);
    const Plan other = planBy(DelayReading::FromFarthest);
    return {walkingFor(one, orders, *router) <= walkingFor(other, orders, *router) ? one : other};
}

} // namespace reslot
