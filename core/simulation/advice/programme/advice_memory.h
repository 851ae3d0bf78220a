#pragma once

#include "core/scenario/kept_results.h"
#include "core/simulation/advice/programme/backtest.h"
#include "core/simulation/advice/programme/guess_weights.h"
#include "core/simulation/plans/crew_day.h"
#include "core/simulation/plans/move_plan.h"

#include <variant>

namespace reslot {

/// Some slots under some way of working, on the orders that report savings.
struct WayTrial {
    Measurement measured;
    /// Against today's way, where the crew can hold each other up.
    std::optional<CrewDay> day;
};

/// What the backtest has chosen in place of the sheet's own number.
struct FewerFirstMoves {
    /// The way that the sheet is made for.
    WayOfWorking way;
    std::size_t moves = 0;
};

/// The slow results behind a recommendation. All views share one, so that they show the same figures, only
/// the first waits, and a part is switched on or off without another search.
struct AdviceMemory {
    KeptResults<std::monostate, MovePlan> searches{3};
    KeptResults<Horizon, MovePlan> sheets{4};
    /// With how many orders were measured, and the backtest whose slots they were picked from, or null.
    KeptResults<std::tuple<WayOfWorking, std::size_t, std::shared_ptr<const Backtest>>, WayTrial> ways{24};
    /// By their moves.
    KeptResults<std::pair<std::size_t, BacktestSpan>, BacktestRound> firstRounds{8};
    KeptResults<std::pair<MoveSchedule, BacktestSpan>, Backtest> backtests{40};
    /// Those with the shortest tours.
    KeptResults<std::pair<MoveSchedule, BacktestSpan>, Backtest> rerouted{4};
    KeptResults<std::monostate, std::vector<WeighedGuess>> guesses{2};
    KeptResults<std::monostate, FewerFirstMoves> fewerFirstMoves{4};
    /// By its first moves. A sheet that is issued takes it along.
    KeptResults<std::size_t, PromisedProgramme> promises{4};
};

} // namespace reslot
