#pragma once

#include "core/scenario/guesses.h"
#include "core/simulation/advice/programme/actions.h"
#include "core/simulation/advice/programme/advice_memory.h"

namespace reslot {

/// The way with that one thing changed. It is the same if there is nothing to change.
WayOfWorking changedBy(Action action, WayOfWorking way, const Setup& today);
/// The question about how that thing is done today; none for moves.
std::optional<Assumption> assumptionBehind(Action action);
/// Whether Reslot has only guessed how that thing is done today. It then advises no change by itself.
bool restsOnAGuess(Action action, const Setup& today);
/// The hard rule that the action would break; null if there is none.
const Setting* hardRuleAgainst(Action action, const Setup& today);
/// Whether the programme might form its tours in another way than today's. It takes no measuring.
bool mayChangeWay(const Setup& today);

/// The setup of a warehouse that works in that way, from today's slots.
std::shared_ptr<const Setup> setupWorking(const WayOfWorking& way, const std::shared_ptr<const Setup>& today,
                                          const std::stop_token& stop);

/// Measures ways of working, all on the same orders.
class WayPricer {
public:
    /// The setup and the memory must outlive it.
    WayPricer(const Setup& today, AdviceMemory& memory, std::stop_token stop);

    /// Today's, with other batching or zones where those are worth it.
    WayOfWorking bestWay() const;
    /// Whether the user wants that change of the way, or it surely saves enough to change a system for. The
    /// slots are those that the backtest ends with, or else today's.
    bool isWorthIt(Action action, const WayOfWorking& way,
                   const std::shared_ptr<const Backtest>& after) const;

    const Periods& periods() const { return periods_; }
    /// Against today's way.
    Saving savingOf(const WayOfWorking& way) const;
    Range hoursSavedOver(const Horizon& horizon, const WayOfWorking& way) const;
    bool finishesLater(const WayOfWorking& way) const;
    /// What that change of the way saves, on those same slots.
    Range hoursAddedOver(const Horizon& horizon, Action action, const WayOfWorking& way,
                         const std::shared_ptr<const Backtest>& after) const;

private:
    std::shared_ptr<const WayTrial> trialOf(const WayOfWorking& way,
                                            const std::shared_ptr<const Backtest>& after = {}) const;
    Saving savingBy(Action action, const WayOfWorking& way,
                    const std::shared_ptr<const Backtest>& after) const;
    Range over(const Horizon& horizon, const Saving& saved) const;
    double scaleTo(const Horizon& horizon) const {
        return horizon.orders / static_cast<double>(periods_.all().size());
    }

    const Setup& today_;
    AdviceMemory& memory_;
    std::stop_token stop_;
    Periods periods_;
};

} // namespace reslot
