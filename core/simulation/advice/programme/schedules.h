#pragma once

#include "core/simulation/advice/programme/actions.h"
#include "core/simulation/advice/programme/advice_memory.h"
#include "core/simulation/advice/programme/projection.h"

namespace reslot {

/// Under a time limit, all that a recommendation does beside its sheet takes this much of the limit on top.
inline constexpr double shareOfTimeForBacktests = 0.4;

/// Plays schedules of moves through the history under one way of working, prices them, and chooses among
/// them.
class SchedulePricer {
public:
    /// The plan is the sheet for that way; null if no first moves will be asked about. The memory must
    /// outlive it.
    SchedulePricer(std::shared_ptr<const Setup> working, std::shared_ptr<const MovePlan> plan,
                   const BacktestSpan& span, AdviceMemory& memory, std::stop_token stop);

    const BacktestSpan& span() const { return span_; }
    std::shared_ptr<const Backtest> backtestOf(const MoveSchedule& schedule) const {
        return backtestOf(schedule, span_);
    }
    /// The same moves, picked by the shortest tours.
    std::shared_ptr<const Backtest> reroutedBacktestOf(const MoveSchedule& schedule) const;
    /// In the backtest, and net of the work of moving.
    Saving savingBetween(const MoveSchedule& one, const MoveSchedule& other) const;
    /// Against today's slots, with the first moves as the plan has them.
    Worth worthOf(const MoveSchedule& schedule, const Horizon& horizon) const;
    /// Whether it does better than the other, both in the backtest beyond chance and over the horizon.
    bool beats(const MoveSchedule& schedule, const MoveSchedule& other, const Horizon& horizon) const;
    bool finishesLater(const MoveSchedule& schedule) const;

    /// The top-ups that the user has set, or else those that save the most in the backtest within the crew's
    /// hours. None if the history is too short, or the time.
    TopUps bestTopUpsAfter(std::size_t firstMoves, const Horizon& horizon) const;
    /// The first moves are halved for as long as that does better. More are not tried, since later moves can
    /// only take over some of their work.
    std::size_t bestFirstMovesIn(MoveSchedule schedule, const Horizon& horizon) const;
    /// For when bestTopUpsAfter() finds none.
    std::string whyNoTopUps(const Horizon& horizon) const;

private:
    std::shared_ptr<const Backtest> backtestOf(const MoveSchedule& schedule, const BacktestSpan& span) const;
    Backtest play(const MoveSchedule& schedule, const BacktestSpan& span, const Setup& setup,
                  BacktestOptions options) const;
    Worth projected(const MoveSchedule& schedule, const Horizon& horizon) const;
    void playSideBySide(std::span<const MoveSchedule> schedules) const;
    bool hasTimeFor(int everyDays) const;
    bool fitsTheCrew(const TopUps& topUps) const;

    std::shared_ptr<const Setup> working_;
    std::shared_ptr<const MovePlan> plan_;
    BacktestSpan span_;
    AdviceMemory& memory_;
    std::stop_token stop_;
    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
};

} // namespace reslot
