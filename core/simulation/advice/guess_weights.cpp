#include "core/simulation/advice/guess_weights.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/evaluation/saving_tracker.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/proposal.h"
#include "core/scenario/stock_settings.h"
#include "core/simulation/plans/saving_forecast.h"

#include <algorithm>
#include <cmath>

namespace reslot {
namespace {

struct QuickAnswer {
    /// Over the horizon.
    Estimate hours;
    std::size_t moves = 0;
};

QuickAnswer quickAnswerFor(const Setup& setup, const std::stop_token& stop) {
    constexpr std::size_t skusPerMove = 5;
    constexpr std::size_t mostMoves = 200;
    constexpr std::size_t mostOrdersMeasured = 5000;
    const std::size_t cut = firstHeldBack(setup);
    const SlottingProblem problem = problemOf(setup, cut, stop);
    const Stock today = problem.todaysStock();
    Stock plan = today;
    for (const SheetStage& stage :
         bestMoves(problem, {std::min(problem.skuCount / skusPerMove + 2, mostMoves)}, Effort::Slight)) {
        carryOut(stage, plan);
    }
    const OrderRange later{cut, std::min(setup.orders->size(), cut + mostOrdersMeasured)};
    const Estimate hours = SavingTracker(comparingModelOf(setup).forSearching(), setup, today, *setup.orders,
                                         Periods::even(later), stop)
                               .savingOf(plan)
                               .hours();
    const double scale = Horizon::of(setup).orders / static_cast<double>(later.size());
    return {{hours.mean * scale, hours.margin * scale}, movesBetween(today, plan).size()};
}

/// For the guesses that would lead to other moves.
std::vector<Settings> otherAnswersTo(Assumption assumption, const Floor& floor) {
    using namespace setting;
    switch (assumption) {
    case Assumption::Slots:
        return {Settings().set(startingSlots, StartingSlots::AtRandom)};
    case Assumption::Carts:
        return {Settings().set(batching, Batching::AsTheyCome).set(cartOrders, 10)};
    case Assumption::Depot:
        if (!floor.isGrid()) {
            return {};
        }
        return {Settings().set(depotAisle, floor.aisleCount()),
                Settings().set(depotAisle, (floor.aisleCount() + 1) / 2),
                Settings().set(depotCrossAisle, floor.blockCount())};
    case Assumption::Routing:
        return {Settings().set(routing, Routing::Return), Settings().set(routing, Routing::NearestNeighbour)};
    default:
        return {};
    }
}

/// For those that only scale the answer.
WeighedGuess byArithmetic(Assumption assumption, const QuickAnswer& answer, const Settings& settings) {
    // Planning figures: a slow and a brisk pace with a cart, and Frazelle's time for one re-slot.
    constexpr MetresPerSecond slow = 0.5;
    constexpr MetresPerSecond brisk = 1.2;
    constexpr Seconds slowMove = 335;
    constexpr double errorOfScale = 1.3;
    switch (assumption) {
    case Assumption::Pace:
        return {assumption, settings[setting::walkingSpeed] / brisk, settings[setting::walkingSpeed] / slow,
                true};
    case Assumption::Scale:
        return {assumption, 1 / errorOfScale, errorOfScale, true};
    case Assumption::MoveTime:
        return {assumption,
                std::max(1 - (slowMove - settings[setting::moveSeconds]) / oneHour *
                                 static_cast<double>(answer.moves) / answer.hours.mean,
                         0.0),
                1, true};
    default:
        return {assumption};
    }
}

} // namespace

std::string WeighedGuess::inWords() const {
    constexpr double noticeable = 0.05;
    if (assumption == Assumption::Wage) {
        return say("changes the money, but not the hours");
    }
    if (!isMeasured) {
        return say("its effect could not be measured");
    }
    const std::string less =
        least <= 0 ? say("could leave no saving at all")
                   : say("could cut the saving by %1 %", roughly(5 * std::round(20 * (1 - least))));
    const std::string more = roughly(5 * std::round(20 * (most - 1)));
    if (most < 1 + noticeable) {
        return least > 1 - noticeable ? say("hardly changes the saving") : less;
    }
    return least > 1 - noticeable ? say("could raise the saving by %1 %", more)
                                  : say("%1, or raise it by %2 %", less, more);
}

std::vector<WeighedGuess> weighGuesses(const Scenario& scenario, const std::stop_token& stop) {
    Scenario today = withoutPlans(scenario);
    today.settings = withUsualEffort(today.settings);
    const std::shared_ptr<const Setup> setup = prepare(today, stop);
    const std::vector<Assumption> guesses = guessesIn(today);
    if (guesses.empty()) {
        return {};
    }
    const QuickAnswer answer = quickAnswerFor(*setup, stop);
    // A multiple of a saving that may be none says nothing.
    const bool hasSaving = answer.hours.mean > answer.hours.margin;
    std::vector<WeighedGuess> weighed;
    std::vector<std::pair<std::size_t, Settings>> trials;
    for (const Assumption guess : guesses) {
        for (const Settings& other :
             hasSaving ? otherAnswersTo(guess, *setup->floor) : std::vector<Settings>()) {
            trials.emplace_back(weighed.size(), other);
        }
        weighed.push_back(hasSaving ? byArithmetic(guess, answer, setup->settings()) : WeighedGuess{guess});
    }
    std::vector<double> multiples(trials.size());
    forEachInParallel(trials.size(), threadCount(today.settings), [&](std::size_t trial) {
        multiples[trial] =
            quickAnswerFor(*prepare(withSettings(today, trials[trial].second), stop), stop).hours.mean /
            answer.hours.mean;
    });
    for (std::size_t trial = 0; trial < trials.size(); ++trial) {
        WeighedGuess& guess = weighed[trials[trial].first];
        guess = {guess.assumption, std::clamp(multiples[trial], 0.0, guess.least),
                 std::max(guess.most, multiples[trial]), true};
    }
    std::ranges::stable_sort(weighed, std::greater(), &WeighedGuess::swing);
    return weighed;
}

} // namespace reslot
