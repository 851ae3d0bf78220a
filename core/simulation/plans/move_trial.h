#pragma once

#include "core/methods/slotting/moves/best_moves.h"
#include "core/simulation/plans/stop_values.h"

#include <memory>
#include <vector>

namespace reslot {

/// Part of a larger sheet is often worse than the whole of a smaller one. From how many moves on it is better
/// is told from the orders that both were made from, not from the later ones.
std::size_t fewestMovesToBeat(const MoveBudget& smaller, const MoveBudget& budget);

/// What a search of the earlier orders saves on the later ones, budget by budget.
class MoveTrial {
public:
    MoveTrial(SlottingProblem problem, const MovePlan& plan, std::size_t enough, Effort effort);

    const std::vector<std::shared_ptr<const MoveBudget>>& budgets() const { return budgets_; }
    /// False if it has found so many moves to be of no use. `seconds` is 0 for no limit.
    bool searchUpTo(std::size_t moves, Seconds seconds);
    /// Beyond the next smaller budget, it is what the trial itself would have offered for so many moves.
    std::vector<StopValue> valuesFor(const MoveBudget& budget) const;

private:
    void measureStops(const MoveBudget& budget);

    SlottingProblem problem_;
    StopValuer valuer_;
    BudgetSearch search_;
    std::vector<std::shared_ptr<const MoveBudget>> budgets_;
    std::vector<StopValue> values_;
};

} // namespace reslot
