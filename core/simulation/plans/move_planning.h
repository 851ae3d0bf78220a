#pragma once

#include "core/simulation/plans/move_plan.h"

namespace reslot {

/// Is given the plan as far as it has got, with no horizon yet, and how many sheets it may come to have.
using OnSheet = std::function<void(const MovePlan&, std::size_t)>;

/// The best moves of each number up to `enough`, or as long as more bring anything, chosen on all the orders.
/// Their worth is measured honestly all the same: by choosing moves in the same way on the earlier orders
/// alone, and walking the later ones. Throws InputError if there are too few orders to split.
MovePlan planBestMoves(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop = {},
                       std::optional<std::size_t> enough = std::nullopt, const OnSheet& onSheet = {});

/// The first third of the orders that a trial has not seen choose where to stop, and the others report
/// savings.
inline OrderRange ordersThatReport(std::size_t firstHeldBack, std::size_t orderCount) {
    return {firstHeldBack + (orderCount - firstHeldBack) / 3, orderCount};
}

/// The two halves of planBestMoves(). The search does not depend on the horizon, so it can be kept while that
/// changes.
MovePlan searchBestMoves(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop,
                         std::optional<std::size_t> enough, const OnSheet& onSheet);
MovePlan withPromiseOver(const Horizon& horizon, MovePlan searched, const std::stop_token& stop);

/// For a plan that is still growing, or has run out of time: ranges that cover the fading in its own trial
/// alone.
MovePlan withFirstPromiseOver(const Horizon& horizon, MovePlan plan, const std::stop_token& stop);

/// Those of the programme that is under way, unless the user has set their own.
TopUps topUpsOf(const Scenario& scenario);

/// The best moves for at most as many as a top-up has, beyond those that give new SKUs a slot or put right
/// what breaks a rule.
MovePlan planTopUp(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop = {});

/// A top-up answers a recent change of demand. So of the first so many orders, its trial is kept only from
/// those of the latest period, and not from the usual share of a long history.
std::size_t firstHeldBackForTopUp(std::size_t orderCount, const Setup& setup);

/// What was known on some day of the history.
struct PastDay {
    const Orders& orders;
    /// The first so many had come. There must be two.
    std::size_t orderCount = 0;
    /// The first of them that a trial does not see.
    std::size_t firstHeldBack = 0;
    Stock stock;
    Horizon horizon = {};
};

/// The plan that those two would have made on that day. For a simulation that needs many, it makes a slight
/// effort, stops once more moves no longer pay, and gives no forecast. `seconds` is 0 for no limit.
MovePlan planMovesOn(const PastDay& day, std::size_t mostMoves, Seconds seconds,
                     const std::shared_ptr<const Setup>& setup, const std::stop_token& stop);

/// The moves that lead to a plan that was made from the earlier orders. Throws InputError if it breaks a
/// rule.
MovePlan planMovesTo(const MadePlan& target, const std::shared_ptr<const Setup>& sharedSetup,
                     const std::stop_token& stop = {});

/// The sheet for moves that are not made for a saving, and are all to be made.
MovePlan planPutAwayBy(std::vector<SheetStage> stages, const std::shared_ptr<const Setup>& setup);

} // namespace reslot
