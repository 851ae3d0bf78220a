#include "core/slotting/slotting_problem.h"

#include "core/batching/batcher.h"
#include "core/routing/routing_rules.h"
#include "core/settings/run_settings.h"
#include "core/slotting/rankings.h"

namespace reslot {

Random SlottingProblem::random(std::size_t part) const {
    return {settings[setting::seed], RandomStream::Plans, part};
}

std::unique_ptr<Router> SlottingProblem::router() const {
    return makeRouter(settings[setting::routing], floor);
}

std::vector<SkuId> SlottingProblem::skusByFrequency() const {
    Random ties = random();
    return skusByPicks(picks(), ties);
}

TourSet SlottingProblem::toursFor(const Plan& plan, OrderRange range, std::string_view batching) const {
    // The user's search budget is for the plan. Batching gets its usual effort, which is also repeatable.
    Settings usualEffort = settings;
    usualEffort.reset(setting::seconds);
    usualEffort.reset(setting::iterations);
    const std::unique_ptr<Router> rule = router();
    Batcher batcher(orders, batching, usualEffort, *rule, range.size());
    const Waves waves = batching == "single" ? Waves(range) : Waves(orders, range, settings);
    const HomeOf homeOf = [&](SkuId sku) { return plan[sku]; };
    TourSet::Builder tours;
    for (std::size_t wave = 0; wave < waves.size(); ++wave) {
        for (const Batch& batch : batcher.batch(waves[wave], homeOf, stop)) {
            tours.add(batch.lines);
        }
    }
    return std::move(tours).build(skuCount);
}

} // namespace reslot
