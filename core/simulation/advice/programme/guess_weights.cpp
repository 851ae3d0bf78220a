#include "core/simulation/advice/programme/guess_weights.h"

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
#include "core/scenario/crew/crew_steps.h"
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
    SavingMix mix;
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
    const Saving saved = SavingTracker(comparingModelOf(setup).forSearching(), setup, today, *setup.orders,
                                       Periods::even(later), stop)
                             .savingOf(plan);
    const Horizon horizon = Horizon::of(setup);
    const double scale = horizon.orders / static_cast<double>(later.size());
    const Estimate hours{saved.hours().mean * scale, saved.hours().margin * scale};
    return {hours, {hours.mean, saved.time, crewTimeBetween(today, plan, setup) / oneHour, horizon}};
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
    case Assumption::UseOfZones:
        return {Settings().set(zonePicking, ZonePicking::Parallel)};
    default:
        return {};
    }
}

/// For those that only scale some of the work. None for the others.
std::optional<WeighedGuess> byArithmetic(Assumption assumption, const SavingMix& mix,
                                         const Settings& settings) {
    // Planning figures: a slow and a brisk pace with a cart.
    constexpr MetresPerSecond slow = 0.5;
    constexpr MetresPerSecond brisk = 1.2;
    constexpr double errorOfScale = 1.3;
    constexpr double errorOfATime = 2;

    const Seconds all = mix.byTask.total() - mix.byTask.moving;
    const double walking = all > 0 ? mix.hours * (mix.byTask.walking / all) : 0;
    const double refilling =
        all > 0 ? mix.hours * ((mix.byTask.refilling + mix.byTask.reservePicks) / all) : 0;
    // Against a net saving of almost nothing, every guess would seem huge.
    const double net = std::max(mix.hours - mix.movingHours, mix.hours / 4);
    const auto weighed = [&](double hours, std::pair<double, std::string> one,
                             std::pair<double, std::string> other) {
        for (auto* answer : {&one, &other}) {
            answer->first = std::max(1 + hours * (answer->first - 1) / net, 0.0);
        }
        const auto& [worst, best] = std::minmax(one, other);
        return WeighedGuess{assumption, std::min(worst.first, 1.0), std::max(best.first, 1.0), true,
                            worst.second};
    };
    switch (assumption) {
    case Assumption::Pace:
        return weighed(walking, {settings[setting::walkingSpeed] / brisk, say("At %1 m/s", brisk)},
                       {settings[setting::walkingSpeed] / slow, say("At %1 m/s", slow)});
    case Assumption::Scale:
        return weighed(walking, {1 / errorOfScale, say("On a floor that is a quarter smaller")},
                       {errorOfScale, say("On a floor that is 30 % larger")});
    case Assumption::RefillTime:
        return weighed(refilling, {1 / errorOfATime, say("If refills take half as long")},
                       {errorOfATime, say("If refills take twice as long")});
    case Assumption::MoveTime:
        return weighed(-mix.movingHours, {errorOfATime, say("If moving takes twice as long")}, {1, {}});
    case Assumption::Volume:
        return weighed(mix.hours,
                       {mix.horizon.volume.low,
                        say("With %1 % fewer orders", roughly(100 * (1 - mix.horizon.volume.low)))},
                       {mix.horizon.volume.high, {}});
    default:
        return std::nullopt;
    }
}

constexpr double noticeable = 0.05;

} // namespace

std::string WeighedGuess::inWords() const {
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

std::string WeighedGuess::consequence() const {
    if (assumption == Assumption::Wage) {
        return say("It changes the money, but not the hours.");
    }
    if (!isMeasured) {
        return say("How much it matters could not be measured.");
    }
    if (least > 1 - noticeable) {
        return say("Another answer %1.", inWords());
    }
    return least < noticeable
               ? say("%1, next to nothing is saved.", worstCase)
               : say("%1, the saving is %2 % smaller.", worstCase, roughly(5 * std::round(20 * (1 - least))));
}

bool WeighedGuess::matters() const {
    return !isMeasured || least <= 1 - noticeable || most >= 1 + noticeable;
}

std::vector<WeighedGuess> weighedFor(const SavingMix& mix, std::vector<WeighedGuess> guesses,
                                     const Setup& setup) {
    for (WeighedGuess& guess : guesses) {
        if (mix.hours > 0) {
            guess = byArithmetic(guess.assumption, mix, setup.settings()).value_or(guess);
        }
    }
    std::ranges::stable_sort(guesses, std::greater(), &WeighedGuess::swing);
    return guesses;
}

std::vector<WeighedGuess> weighGuesses(const Scenario& scenario, const std::stop_token& stop) {
    Scenario today = withoutPlans(scenario);
    today.settings = withUsualEffort(today.settings);
    const std::shared_ptr<const Setup> setup = prepare(today, stop);
    for (const AssumptionKind& kind : assumptionKinds()) {
        today.settings.countAsRead(kind.settings); // Any of them may answer a guess.
    }
    const std::vector<Assumption> guesses = guessesIn(*setup);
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
        weighed.push_back({guess});
    }
    std::vector<std::pair<double, std::string>> outcomes(trials.size());
    forEachInParallel(trials.size(), threadCount(today.settings), [&](std::size_t trial) {
        const std::shared_ptr<const Setup> other = prepare(withSettings(today, trials[trial].second), stop);
        const Assumption guess = weighed[trials[trial].first].assumption;
        outcomes[trial] = {quickAnswerFor(*other, stop).hours.mean / answer.hours.mean,
                           guess == Assumption::Slots
                               ? say("With other slots today")
                               : say("If the answer is “%1”", answerTo(guess, *other))};
    });
    for (std::size_t trial = 0; trial < trials.size(); ++trial) {
        WeighedGuess& guess = weighed[trials[trial].first];
        const auto& [multiple, words] = outcomes[trial];
        guess = {guess.assumption, std::clamp(multiple, 0.0, guess.least), std::max(guess.most, multiple),
                 true, multiple < guess.least ? words : guess.worstCase};
    }
    return weighedFor(hasSaving ? answer.mix : SavingMix(), std::move(weighed), *setup);
}

} // namespace reslot
