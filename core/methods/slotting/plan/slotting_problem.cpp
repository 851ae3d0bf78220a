#include "core/methods/slotting/plan/slotting_problem.h"

#include "core/base/jobs/budget.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/methods/batching/batcher.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/plan/rankings.h"
#include "core/model/rules/legalise.h"
#include "core/model/run_settings.h"

namespace reslot {

SlottingProblem SlottingProblem::changedTo(const Rules& newRules, const Settings& newSettings) const {
    return {floor,   newRules, catalog,    orders,           orderCount,   skuCount,      newSettings, today,
            volumes, stop,     onProgress, expectsNewcomers, furtherSlots, todaysFacings, loggedShares};
}

Random SlottingProblem::random(std::size_t part) const {
    return {settings[setting::seed], RandomStream::Plans, part};
}

double SlottingProblem::slownessOfRouting(double picksPerTour) const {
    // A rule with a quick twin looks at every pair of stops, but for very long tours.
    constexpr double most = 15;
    return router()->quickTwin() && picksPerTour > 3 ? std::min(picksPerTour / 3, most) : 1;
}

std::unique_ptr<Router> SlottingProblem::router() const {
    return makeRouter(settings[setting::routing], floor);
}

std::vector<SkuId> SlottingProblem::skusByFrequency() const {
    Random ties = random();
    return skusByPicks(picks(), ties);
}

std::vector<SlotId> SlottingProblem::slotsByEffort() const {
    std::vector<SlotId> ordered = slotsByDistance(floor);
    if (rules.haveLevelTimes()) {
        const MetresPerSecond speed = settings[setting::walkingSpeed];
        std::ranges::stable_sort(ordered, {}, [&](SlotId slot) {
            return 2 * floor.distanceFromDepot(slot) / speed + rules.reachOf(slot);
        });
    }
    return ordered;
}

IdVector<SkuId, double> SlottingProblem::volumesOrMedian() const {
    std::vector<double> known;
    std::ranges::copy_if(volumes, std::back_inserter(known), [](double volume) { return volume > 0; });
    if (known.empty()) {
        return {};
    }
    std::ranges::sort(known);
    IdVector<SkuId, double> filled = volumes;
    std::ranges::replace(filled, 0.0, known[known.size() / 2]);
    return filled;
}

Plan SlottingProblem::obeying(const Plan& plan) const {
    return rules.haveAnyEffect() ? legalise(plan, skusByFrequency(), rules, catalog, Precedence::ChoosySkus)
                                 : plan;
}

std::size_t SlottingProblem::ordersToLearnFrom(const Plan& plan) const {
    constexpr std::size_t ordersTried = 1000;
    constexpr double shareOfTime = 0.2;
    const std::size_t all = latestOrders().size();
    const Batching batching = settings[setting::batching];
    if (!dependsOnSlots(batching) || all <= 4 * ordersTried || settings[setting::seconds] == 0) {
        return all;
    }
    const auto began = std::chrono::steady_clock::now();
    latestTours(plan, batching, ordersTried, std::numeric_limits<std::size_t>::max());
    const double tries = shareOfTime * settings[setting::seconds] / secondsSince(began);
    return static_cast<std::size_t>(
        std::clamp(tries * ordersTried, 2.0 * ordersTried, static_cast<double>(all)));
}

TourSet SlottingProblem::toursToLearnFrom(const Plan& plan, std::optional<std::size_t> mostOrders) const {
    return latestTours(plan, settings[setting::batching], mostOrders ? *mostOrders : ordersToLearnFrom(plan),
                       std::numeric_limits<std::size_t>::max());
}

OrderRange SlottingProblem::latestOrders(std::size_t mostOrders, std::size_t mostPicks) const {
    // The search keeps a count for every tour and lane, and these hold that to about 200 MB.
    constexpr std::size_t mostTours = 400'000;
    constexpr std::size_t mostTourLanes = 100'000'000;
    const std::size_t most = std::min({mostOrders, mostTours, mostTourLanes / floor.lanes().size()});
    std::size_t first = orderCount;
    for (std::size_t picks = 0; first > 0 && orderCount - first < most && picks < mostPicks;) {
        picks += orders.lines(--first).size();
    }
    return {first, orderCount};
}

TourSet SlottingProblem::latestTours(const Plan& plan, Batching batching, std::size_t mostOrders,
                                     std::size_t mostPicks) const {
    // A search for batches would fit them to this plan, and take the next one's time to do so.
    return toursFor(plan, latestOrders(mostOrders, mostPicks),
                    batching == Batching::BySearch ? Batching::BySavings : batching);
}

TourSet SlottingProblem::toursFor(const Plan& plan, OrderRange range, Batching batching) const {
    // The user's search budget is for the plan. Batching gets its usual effort, which is also repeatable.
    const BatchingTerms terms = BatchingTerms::from(settings, batching);
    const Waves waves = Waves::of(orders, range, terms);
    const HomeOf homeOf = [&](SkuId sku) { return plan[sku]; };
    TourSet::Builder tours;
    const auto batchEach = [&](std::size_t firstWave, std::size_t endWave, const auto& take) {
        const std::unique_ptr<Router> rule = router();
        Batcher batcher(orders, range, terms, *rule);
        for (std::size_t wave = firstWave; wave < endWave; ++wave) {
            std::ranges::for_each(batcher.batch(waves[wave], homeOf, stop), take);
        }
    };
    const auto add = [&tours](const Batch& batch) { tours.add(batch.lines); };
    if (dependsOnSlots(batching)) { // These are the slow ones.
        std::vector<std::vector<Batch>> byWave(waves.size());
        forEachInParallel(waves.size(), threadCount(settings), [&](std::size_t wave) {
            batchEach(wave, wave + 1, [&](const Batch& batch) { byWave[wave].push_back(batch); });
        });
        std::ranges::for_each(
            byWave, [&](const std::vector<Batch>& batches) { std::ranges::for_each(batches, add); });
    } else {
        batchEach(0, waves.size(), add);
    }
    return std::move(tours).build(skuCount);
}

} // namespace reslot
