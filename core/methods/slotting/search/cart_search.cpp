#include "core/methods/slotting/search/cart_search.h"

#include "core/base/words.h"
#include "core/methods/slotting/search/move_search.h"

#include <numeric>

namespace reslot {

bool areCartsWorthDealing(const SlottingProblem& problem) {
    // With more, the trials' longer cooling gains more than dealing does.
    constexpr std::size_t mostPicksPerSkuForDealing = 25;
    const IdVector<SkuId, int> picks = problem.picks();
    return problem.settings[setting::batching] != Batching::Single &&
           problem.orderCount >= fewestForRecency &&
           std::accumulate(picks.begin(), picks.end(), std::size_t{0}) <=
               mostPicksPerSkuForDealing * problem.skuCount;
}

MadePlan slotForCarts(const SlottingProblem& problem, Plan start) {
    // For measuring the last plans.
    constexpr double shareKeptBack = 0.1;

    constexpr std::int64_t rungsWorthOfSteps = 6;
    const auto began = std::chrono::steady_clock::now();
    const MoveSearch search(problem, std::move(start), {});
    Budget budget = Budget::from(problem.settings, rungsWorthOfSteps * search.usualSteps(problem.skuCount));
    budget.seconds = timeLeftOf(budget.seconds * (1 - shareKeptBack), began);
    MoveSearch::Outcome best = search.bestOfChains({problem.skuCount, 0}, budget);
    return {std::move(best.plan),
            {problem.stop.stop_requested()
                 ? say("The optimiser was stopped early.")
                 : say("The optimiser tried many ways of sharing the orders among carts, because which "
                       "orders share a cart is a matter of chance.")},
            best.steps};
}

} // namespace reslot
