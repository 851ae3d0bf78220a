#include "core/methods/slotting/search/simple_start.h"

#include "core/methods/slotting/baselines/baselines.h"
#include "core/methods/slotting/forward/forward_plans.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/slot_costs.h"

namespace reslot {

Plan bestSimplePlan(const SlottingProblem& problem) {
    Plan nearest = problem.obeying(slotByFrequency(problem).plan);
    if (!problem.rules.haveSizes() || problem.orderCount == 0) {
        return nearest;
    }
    constexpr std::size_t ordersToTellBy = 5000;
    const OrderRange range = problem.latestOrders(ordersToTellBy);
    const bool areCarts = problem.settings[setting::batching] != Batching::Single;
    const TourSet tours =
        problem.toursFor(nearest, range, areCarts ? Batching::AsTheyCome : Batching::Single);
    const SlotCosts costs(problem, tours, 0,
                          RackDemand::forecastFor(problem).times(static_cast<double>(range.size())));
    const auto workWith = [&](const Plan& plan) {
        return walkingFor(plan, tours, *problem.quickRouter()) + costs.of(plan);
    };
    Plan fluid = slotForward(problem, SpaceRule::ByRootOfFlow, 1).plan;
    return workWith(fluid) < workWith(nearest) ? fluid : nearest;
}

} // namespace reslot
