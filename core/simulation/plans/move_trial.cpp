#include "core/simulation/plans/move_trial.h"

#include <algorithm>
#include <limits>

namespace reslot {

std::size_t fewestMovesToBeat(const MoveBudget& smaller, const MoveBudget& budget) {
    std::size_t moves = 0;
    for (std::size_t stage = 0; stage < budget.stages.size(); ++stage) {
        moves += budget.stages[stage].size();
        if (moves > smaller.mostMoves &&
            (smaller.gains.empty() || budget.gains[stage] > smaller.gains.back())) {
            return moves;
        }
    }
    return budget.isWholePlan && moves > smaller.mostMoves ? moves : std::numeric_limits<std::size_t>::max();
}

MoveTrial::MoveTrial(SlottingProblem problem, const MovePlan& plan, std::size_t enough, Effort effort)
    : problem_(std::move(problem)), valuer_(plan, problem_.orders, problem_.stop),
      search_(problem_, enough, effort) {}

bool MoveTrial::searchUpTo(std::size_t moves, Seconds seconds) {
    search_.skipTo(moves);
    while (budgets_.empty() || budgets_.back()->mostMoves < moves) {
        if (!search_.nextSize()) {
            return false;
        }
        auto budget = std::make_shared<const MoveBudget>(search_.searchNext(seconds));
        measureStops(*budget);
        budgets_.push_back(std::move(budget));
    }
    return true;
}

std::vector<StopValue> MoveTrial::valuesFor(const MoveBudget& budget) const {
    std::vector<StopValue> values = values_;
    // One whole plan stands for another, though it leaves a few more SKUs where they are.
    if (budget.isWholePlan && budgets_.back()->isWholePlan) {
        StopValue whole = values.back();
        whole.moves = moveCountOf(budget.stages);
        std::erase_if(values, [&](const StopValue& one) { return one.moves >= whole.moves; });
        values.push_back(whole);
    }
    return values;
}

void MoveTrial::measureStops(const MoveBudget& budget) {
    std::vector<StopValue> values = valuer_.valuesOf(budget.stages);
    if (!budgets_.empty()) {
        const MoveBudget& smaller = *budgets_.back();
        const std::size_t better = fewestMovesToBeat(smaller, budget);
        std::erase_if(values, [&](const StopValue& one) {
            return one.moves > smaller.mostMoves && one.moves < better;
        });
        StopValue carried = values_.back();
        carried.moves = smaller.mostMoves + 1;
        values.insert(std::ranges::lower_bound(values, carried.moves, {}, &StopValue::moves), carried);
    }
    values_ = std::move(values);
}

} // namespace reslot
