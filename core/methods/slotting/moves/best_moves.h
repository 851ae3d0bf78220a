#pragma once

#include "core/methods/slotting/moves/stages.h"
#include "core/methods/slotting/plan/holding_problem.h"
#include "core/methods/slotting/plan/slotting_problem.h"
#include "core/methods/slotting/search/move_limit.h"
#include "core/model/stock/stock_move.h"

#include <chrono>

namespace reslot {

enum class Effort : std::uint8_t {
    Usual,
    /// One search, of about as many steps as a sheet gives a budget and the one before it.
    OfOneBudget,
    /// For a simulation that searches again and again.
    Slight
};

/// The best moves from today's slots within the terms, as chains and cycles in order of their worth. No
/// holding moves twice.
///
/// If today's slots break a rule or leave a SKU without a slot, the first stage puts that right, whatever its
/// size.
std::vector<SheetStage> bestMoves(const SlottingProblem& problem, const MoveTerms& terms,
                                  Effort effort = Effort::Usual);

/// The numbers that people ask for, each at most twice the one before: 1, 2, 3, 5, 7, 10 and so on.
std::vector<std::size_t> budgetsUpTo(std::size_t enough);

class RepairedStart;

/// The best moves that were found when at most so many were allowed.
struct MoveBudget {
    std::size_t mostMoves = 0;
    std::vector<SheetStage> stages;
    /// What has been saved after each stage, on the tours that the search learnt from.
    std::vector<Metres> gains;
    /// Whether the clock left its search far fewer steps than usual.
    bool wasRushed = false;
    /// Whether it comes from the search for a whole plan, which has its own forecast. `gains` then do it no
    /// justice.
    bool isWholePlan = false;
};

/// The same for 1, 2, 3, 5, 7, 10, 20 moves and so on, up to the first budget that allows `enough` or until
/// more bring nothing. Each starts from the one before, but may move other SKUs. By a count of steps, a
/// budget is the same however many follow it.
class BudgetSearch {
public:
    /// The problem must outlive it. A time limit counts from now. A slight effort tries only every third
    /// budget, each with fewer steps.
    BudgetSearch(const SlottingProblem& problem, std::size_t enough, Effort effort = Effort::Usual);
    ~BudgetSearch();
    BudgetSearch(const BudgetSearch&) = delete;
    BudgetSearch& operator=(const BudgetSearch&) = delete;

    /// How many there may be.
    std::size_t budgetCount() const { return sizes_.size(); }
    std::size_t repairCount() const;
    /// None once the largest has been searched.
    std::optional<std::size_t> nextSize() const;
    /// Under a time limit, what the next search may take, if each budget takes so long besides. Where that
    /// would leave the searches too little, some of the budgets still to come are left out, but never the
    /// largest. 0 with no limit.
    Seconds allotTime(Seconds overhead);
    /// Leaves out the budgets before the first that allows so many moves.
    void skipTo(std::size_t moves);
    /// With 0 it makes its count of steps.
    MoveBudget searchNext(Seconds seconds = 0);

private:
    Effort effort_;
    std::chrono::steady_clock::time_point began_;
    std::unique_ptr<const RepairedStart> start_;
    /// By holdings.
    const SlottingProblem& problem_;
    std::vector<std::size_t> sizes_;
    std::size_t searched_ = 0;
    int idleBudgets_ = 0;
    Plan plan_;
};

/// The stage that makes today's slots obey the rules; empty if they do.
Stage repairsOf(const HoldingProblem& holdings);

} // namespace reslot
