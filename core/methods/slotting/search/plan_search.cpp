#include "core/methods/slotting/search/plan_search.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/cart_search.h"
#include "core/methods/slotting/search/evidence.h"
#include "core/methods/slotting/search/finishing.h"
#include "core/methods/slotting/search/known_demand.h"
#include "core/methods/slotting/search/lane_annealer.h"
#include "core/methods/slotting/search/polishing.h"
#include "core/model/run_settings.h"

#include <atomic>
#include <mutex>

namespace reslot {
namespace {

/// From well above the heat at which groups of SKUs come apart to below that at which only chance is left to
/// fit.
constexpr double firstHeat = 16;
constexpr double lastHeat = 0.05;
/// The cooling between the two, in equal ratios.
constexpr int phaseCount = 10;
/// Earlier phases are never the best, so they are not worth measuring.
constexpr int firstPhaseMeasured = 6;
/// Warm enough to follow what the latest tours add, and cool enough to keep the groups that the trials found.
constexpr int reheatedPhase = 2;
/// As multiples of the recency that best foretells single SKUs. What sells together takes more tours to
/// learn.
constexpr std::array recencyFactors{1.0, 0.5, 0.25, 1.5};
/// With fewer tours a fifth of them says nothing.
constexpr std::size_t fewestToHoldBack = 200;

/// Each SKU gets enough turns to follow its partners through every phase. The bounds keep a tiny floor from
/// being rushed, and a huge one from taking hours.
constexpr std::int64_t usualStepsPerSku = 600;
constexpr std::int64_t fewestUsualSteps = 100'000;
constexpr std::int64_t mostUsualSteps = 20'000'000;
/// With sizes a step takes longer.
constexpr std::int64_t mostUsualStepsWithSizes = 3'000'000;

/// What a part of the search may spend: of the time that is left when it starts, and of all the steps.
struct Share {
    double ofTimeLeft;
    double ofSteps;
};
/// The trials and the last cooling anneal about as many tours, so each gets about half.
constexpr Share forTrials{0.45, 0.45};
/// Where the trials have found that polishing helps, it gets half of the time that is left.
constexpr Share forCooling{0.5, 0.54};
constexpr Share forCoolingAlone{0.95, 0.54};
/// A step on true lengths costs as much as dozens on the masks, so polishing gets few.
constexpr Share forTryingThePolish{0.05, 0.002};
constexpr Share forPolishing{0.95, 0.008};
/// With few tours true lengths are cheap, and polishing does most of the work.
constexpr Share forCoolingFewTours{0.15, 0.3};
constexpr Share forPolishingFewTours{0.95, 0.7};

constexpr Share forCoolingKnownTours{0.6, 0.99};
constexpr Share forTrueLengthsAlone{0.95, 1};

/// Trials need about this many times as long as it took to go through the tours once.
constexpr double trialsPerGathering = 50;
/// However short the time, a smaller share of the tours would leave too many SKUs unseen.
constexpr double leastShareOfTours = 0.2;
/// The time to measure one plan, times this, is kept back. The rest is a margin for a busy machine.
constexpr double reserveForMeasuring = 1.5;
/// Far enough from the trials' random streams, and from each other, for any number of threads.
constexpr std::size_t firstCoolingStream = 1000;
constexpr std::size_t firstPolishingStream = 2000;

/// A plan, with its true length on the tours that judge it.
struct Judged {
    Plan plan;
    Metres length = std::numeric_limits<Metres>::max();
    /// Of the cooling, from 1.
    int phase = phaseCount;
};

/// In phases.
struct Cooling {
    int from = 0;
    int firstMeasured = 0;
    int to = 0;
};

/// What the trials have found to work.
struct Recipe {
    double recency = 0;
    int lastPhase = phaseCount;
    bool polishes = true;
    bool isFromTrials = false;
};

class PlanSearch {
public:
    PlanSearch(const SlottingProblem& problem, Plan start)
        : problem_(problem), began_(std::chrono::steady_clock::now()),
          threads_(threadCount(problem.settings)),
          budget_(Budget::from(problem.settings, usualSteps(problem))), best_{std::move(start)} {}

    MadePlan run() {
        try {
            gatherTours();
            if (problem_.settings[setting::knownDemand]) {
                return fitKnownDemand();
            }
            Recipe recipe;
            if (areTrueLengthsCheap()) {
                recipe.recency = tours_.size() < fewestToHoldBack
                                     ? 0
                                     : likeliestRecency(tours_, tours_.size() * 4 / 5) / 2;
            } else if (isShortOfTime()) {
                recipe = makeDoWithLatestTours();
            } else if (tours_.size() >= fewestToHoldBack) {
                recipe = holdTrials();
            }

            finish(recipe);
            return {best_.plan, {describe(recipe)}, swaps_};
        } catch (const Cancelled&) {
            return {best_.plan, {say("The optimiser was stopped early.")}, swaps_};
        }
    }

private:
    static std::int64_t usualSteps(const SlottingProblem& problem) {
        return std::clamp<std::int64_t>(usualStepsPerSku * static_cast<std::int64_t>(problem.skuCount),
                                        fewestUsualSteps,
                                        problem.rules.haveSizes() ? mostUsualStepsWithSizes : mostUsualSteps);
    }

    void gatherTours() {
        const std::size_t orders = problem_.ordersToLearnFrom(best_.plan);
        hasFewerOrders_ = orders < problem_.latestOrders().size();
        tours_ = problem_.toursToLearnFrom(best_.plan, orders);
        model_ = LaneModel::fit(tours_, best_.plan, *problem_.quickRouter());
        demandPerTour_ = RackDemand::forecastFor(problem_).times(static_cast<double>(orders) /
                                                                 static_cast<double>(tours_.size()));
        gathering_ = secondsSince(began_);
    }

    SlotCosts costsFor(const TourSet& forecast) const {
        return {problem_, forecast, SlotCosts::pullFor(forecast, problem_),
                demandPerTour_.times(static_cast<double>(forecast.size()))};
    }

    /// The walking on the tours from `first` on, and the time for their picks' levels as the walk that it
    /// would buy.
    Metres effortFor(const Plan& plan, const TourSet& tours, Router& router, std::size_t first) const {
        Seconds reaching = 0;
        for (std::size_t tour = first;
             (problem_.rules.haveLevelTimes() || problem_.rules.haveSizes()) && tour < tours.size(); ++tour) {
            std::ranges::for_each(tours.skusOf(tour), [&](SkuId sku) {
                reaching += tours.weights()[tour] * problem_.rules.reachOf(plan[sku]);
            });
        }
        return walkingFor(plan, tours, router, first, tours.size()) +
               reaching * problem_.settings[setting::walkingSpeed];
    }

    /// A share of the time that is left, or of all the steps, for each of so many tasks that share the
    /// threads.
    Budget allowance(Share share, std::size_t tasks) const {
        const std::size_t rounds = (tasks + threads_ - 1) / threads_;
        const Seconds left = std::max<Seconds>(budget_.seconds - reserved_ - secondsSince(began_), 1e-6);
        return {budget_.seconds > 0 ? left * share.ofTimeLeft / static_cast<double>(rounds) : 0,
                budget_.share(share.ofSteps / static_cast<double>(tasks)).steps};
    }

    Share onTrueLengths(Share share) const {
        return {share.ofTimeLeft,
                share.ofSteps / problem_.slownessOfRouting(static_cast<double>(tours_.pickCount()) /
                                                           static_cast<double>(tours_.size()))};
    }

    /// By the clock there is a task for every thread. By a count there must be as many on any machine.
    std::size_t chainCount() const { return budget_.steps > 0 ? 2 : threads_; }

    /// Then the lane model only gives the start, since it is blind to much that short tours depend on, such
    /// as whether they enter an odd number of aisles.
    bool areTrueLengthsCheap() const {
        // The picks that are routed when every SKU has one turn. Some hundred turns then take about a second.
        constexpr double mostPicksRouted = 100'000;
        double routed = 0;
        for (std::size_t tour = 0; tour < tours_.size(); ++tour) {
            routed += std::pow(static_cast<double>(tours_.skusOf(tour).size()), 2);
        }
        // Among many SKUs with few picks each, swaps at random find less than the lane model's do.
        constexpr std::size_t leastPicksPerSku = 10;
        return tours_.size() < fewestToHoldBack ||
               (routed <= mostPicksRouted && tours_.pickCount() >= leastPicksPerSku * problem_.skuCount);
    }

    Seconds timeForTrials() const { return trialsPerGathering * gathering_; }
    bool isShortOfTime() const {
        return budget_.steps == 0 && budget_.seconds < timeForTrials() &&
               tours_.size() >= 5 * fewestToHoldBack;
    }

    /// A full cooling on few tours beats a rushed one on many.
    Recipe makeDoWithLatestTours() {
        const auto kept = static_cast<std::size_t>(
            static_cast<double>(tours_.size()) *
            std::max(budget_.seconds / timeForTrials(), hasFewerOrders_ ? 1 : leastShareOfTours));
        TourSet::Builder latest;
        for (std::size_t tour = tours_.size() - kept; tour < tours_.size(); ++tour) {
            latest.add(tours_.skusOf(tour));
        }
        tours_ = std::move(latest).build(problem_.skuCount);
        return {.recency = likeliestRecency(tours_, kept * 4 / 5) / 2, .polishes = false};
    }

    Recipe holdTrials() {
        const std::size_t cut = tours_.size() * 4 / 5;
        const SlotCosts ofAll(problem_, tours_, 0, demandPerTour_.times(static_cast<double>(tours_.size())));
        const double shareHeldBack = 1 - static_cast<double>(cut) / static_cast<double>(tours_.size());
        const auto heldBack = [&](const Plan& plan, Router& router) {
            return effortFor(plan, tours_, router, cut) +
                   shareHeldBack * (ofAll.stockingOf(plan) + Metres(ofAll.arrangementOf(plan).cost()));
        };
        const double likeliest = likeliestRecency(tours_, cut);
        const auto recencyOf = [&](std::size_t trial) {
            return likeliest * recencyFactors.at(trial % recencyFactors.size());
        };
        std::vector<Judged> trials(std::max<std::size_t>(chainCount(), 2));
        const Budget budget = allowance(forTrials, trials.size());
        forEachInParallel(trials.size(), threads_, [&](std::size_t trial) {
            Pace pace(budget, problem_.stop);
            Random random = problem_.random(1 + trial);
            const TourSet forecast =
                forecastFrom(tours_, cut, recencyOf(trial), problem_.expectsNewcomers, random);
            trials[trial] = cool(forecast, costsFor(forecast), {0, firstPhaseMeasured, phaseCount}, pace,
                                 random, heldBack);
        });
        const auto winner = std::ranges::min_element(trials, {}, &Judged::length);
        // A trial that was stopped while still hot is worse than where it began.
        if (winner->length < heldBack(best_.plan, *problem_.quickRouter())) {
            best_.plan = winner->plan;
        }
        throwIfCancelled(problem_.stop);
        Recipe recipe{recencyOf(winner - trials.begin()), winner->phase, true, true};

        Pace pace(allowance(onTrueLengths(forTryingThePolish), 1), problem_.stop);
        Random random = problem_.random();
        const std::unique_ptr<Router> router = problem_.quickRouter();
        const TourSet forecast = forecastFrom(tours_, cut, recipe.recency, problem_.expectsNewcomers, random);
        recipe.polishes = heldBack(polish(winner->plan, problem_.rules, forecast, costsFor(forecast), *router,
                                          random, pace),
                                   *router) < winner->length;
        swaps_ += pace.steps();
        return recipe;
    }

    void finish(const Recipe& recipe) {
        Random random = problem_.random();
        const TourSet forecast =
            forecastFrom(tours_, tours_.size(), recipe.recency, problem_.expectsNewcomers, random);
        const SlotCosts costs = costsFor(forecast);
        const auto onForecast = [&](const Plan& plan, Router& router) {
            return walkingFor(plan, forecast, router) + costs.of(plan);
        };
        const Seconds beforeJudging = secondsSince(began_);
        best_.length = onForecast(best_.plan, *problem_.quickRouter());
        reserved_ = reserveForMeasuring * (secondsSince(began_) - beforeJudging);
        const bool isSmall = areTrueLengthsCheap();
        std::vector<Judged> chains(chainCount());
        const Share withManyTours = recipe.polishes ? forCooling : forCoolingAlone;
        const Budget cooling = allowance(isSmall ? forCoolingFewTours : withManyTours, chains.size());
        const Cooling schedule{recipe.isFromTrials ? reheatedPhase : 0, recipe.lastPhase, recipe.lastPhase};
        forEachInParallel(chains.size(), threads_, [&](std::size_t chain) {
            Pace pace(cooling, problem_.stop);
            Random own = problem_.random(firstCoolingStream + chain);
            chains[chain] = cool(forecast, costs, schedule, pace, own, onForecast);
        });
        keepBestOf(chains);
        if (recipe.polishes) {
            const Budget polishing =
                allowance(isSmall ? forPolishingFewTours : onTrueLengths(forPolishing), chains.size());
            forEachInParallel(chains.size(), threads_, [&](std::size_t chain) {
                Pace pace(polishing, problem_.stop);
                Random own = problem_.random(firstPolishingStream + chain);
                const std::unique_ptr<Router> router = problem_.quickRouter();
                chains[chain].plan = polish(best_.plan, problem_.rules, forecast, costs, *router, own, pace);
                chains[chain].length = onForecast(chains[chain].plan, *router);
                swaps_ += pace.steps();
            });
            keepBestOf(chains);
        }
    }

    /// There is nothing to over-fit, so there are no trials, no pull to the depot and no favouring of recent
    /// tours.
    MadePlan fitKnownDemand() {
        const TourSet tours = withEqualToursMerged(tours_);
        const SlotCosts costs(problem_, tours, 0, demandPerTour_.times(static_cast<double>(tours_.size())));
        const auto judge = [&](const Plan& plan, Router& router) {
            return walkingFor(plan, tours, router) + costs.of(plan);
        };
        const Seconds beforeJudging = secondsSince(began_);
        best_.length = judge(best_.plan, *problem_.quickRouter());
        reserved_ = reserveForMeasuring * (secondsSince(began_) - beforeJudging);
        const bool isSmall = isWithinReachOfTrueLengths(tours);
        std::vector<Judged> chains(chainCount());
        if (!isSmall) {
            const Budget cooling = allowance(forCoolingKnownTours, chains.size());
            forEachInParallel(chains.size(), threads_, [&](std::size_t chain) {
                Pace pace(cooling, problem_.stop);
                Random own = problem_.random(firstCoolingStream + chain);
                chains[chain] = cool(tours, costs, {0, phaseCount, phaseCount}, pace, own, judge);
            });
            keepBestOf(chains);
        }
        const Budget budget =
            allowance(isSmall ? forTrueLengthsAlone : onTrueLengths(forPolishing), chains.size());
        forEachInParallel(chains.size(), threads_, [&](std::size_t chain) {
            Pace pace(budget, problem_.stop);
            Random own = problem_.random(firstPolishingStream + chain);
            const std::unique_ptr<Router> router = problem_.quickRouter();
            ShortTourTable table(*router);
            chains[chain].plan =
                isSmall ? annealOnTrueLengths(best_.plan, problem_.rules, tours, costs, table, own, pace)
                        : polish(best_.plan, problem_.rules, tours, costs, table, own, pace);
            chains[chain].length = judge(chains[chain].plan, table);
            swaps_ += pace.steps();
        });
        keepBestOf(chains);
        return {best_.plan,
                {say("The optimiser fitted these very orders. The plan may suit other orders less.")},
                swaps_};
    }

    /// Whether annealing from scratch can afford true lengths. A tour of two is only looked up.
    static bool isWithinReachOfTrueLengths(const TourSet& tours) {
        constexpr double mostPicksRouted = 30'000;
        constexpr std::size_t mostSkus = 250;
        double routed = 0;
        for (std::size_t tour = 0; tour < tours.size(); ++tour) {
            const auto picks = static_cast<double>(tours.skusOf(tour).size());
            routed += picks <= 2 ? picks : picks * picks;
        }
        return routed <= mostPicksRouted && tours.skus().size() <= mostSkus;
    }

    void keepBestOf(const std::vector<Judged>& candidates) {
        const Judged& best = *std::ranges::min_element(candidates, {}, &Judged::length);
        if (best.length < best_.length) {
            best_ = best;
        }
        throwIfCancelled(problem_.stop);
    }

    /// Anneals the best plan so far, and returns the best of the phases that are measured.
    template <class Judge>
    Judged cool(const TourSet& forecast, const SlotCosts& costs, const Cooling& cooling, Pace& pace,
                Random& random, const Judge& judge) {
        const std::unique_ptr<Router> router = problem_.quickRouter();
        // A start that was made for few refills has its best sellers together in the large slots, wherever
        // those are. They only leave if all are pulled to the depot for a while.
        const bool gathers = problem_.rules.haveSizes() && cooling.from == 0;
        const SlotCosts gathering(
            problem_, forecast, 1,
            demandPerTour_.times(static_cast<double>(
                problem_.settings[setting::knownDemand] ? tours_.size() : forecast.size())));
        LaneAnnealer annealer(problem_.rules, forecast, model_, gathers ? gathering : costs, best_.plan,
                              random);
        const auto position = [&] { return cooling.from + pace.fraction() * (cooling.to - cooling.from); };
        Judged best;
        bool going = true;
        for (int phase = cooling.from + 1; going && phase <= cooling.to; ++phase) {
            while (position() < phase) {
                going = pace.step();
                if (!going) {
                    break;
                }
                annealer.step(firstHeat * std::pow(lastHeat / firstHeat, position() / phaseCount));
            }
            annealer.useCosts(costs);
            show(annealer.plan());
            if (!going || phase == cooling.to || (phase >= cooling.firstMeasured && position() < phase + 1)) {
                Plan plan = arranged(annealer, forecast, *router);
                if (const Metres length = judge(plan, *router); length < best.length) {
                    best = {std::move(plan), length, going ? phase : cooling.to};
                }
            }
        }
        swaps_ += pace.steps();
        return best;
    }

    /// The annealer's plan with its lanes in the shape that suits the routing rule, judged on the latest
    /// tours.
    Plan arranged(const LaneAnnealer& annealer, const TourSet& forecast, Router& router) const {
        if (problem_.rules.areSkuSpecific() || problem_.rules.haveLevelTimes() ||
            problem_.rules.arrangement().isAnyInForce()) {
            return annealer.plan();
        }
        constexpr std::size_t sampleSize = 1000;
        const std::vector<SkuId> ranked = problem_.skusByFrequency();
        Judged best;
        for (const LaneShape shape : {LaneShape::Entrance, LaneShape::BothEnds, LaneShape::FarEnd}) {
            Plan plan = arrangeLanes(problem_.rules, annealer.plan(), ranked, annealer.depthCosts(), shape);
            const Metres length =
                walkingFor(plan, forecast, router, forecast.size() - std::min(forecast.size(), sampleSize),
                           forecast.size());
            if (length < best.length) {
                best = {std::move(plan), length};
            }
        }
        return best.plan;
    }

    void show(const Plan& plan) {
        if (const std::unique_lock lock(showing_, std::try_to_lock); lock && problem_.onProgress) {
            problem_.onProgress(plan);
        }
    }

    std::string describe(const Recipe& recipe) const {
        if (tours_.size() < fewestToHoldBack) {
            return say("With only %1, none could be kept back for a test. The plan may fit these orders "
                       "better than it fits new ones.",
                       counted(tours_.size(), "tour"));
        }
        if (areTrueLengthsCheap()) {
            return say("The optimiser used the exact lengths of all %1.", counted(tours_.size(), "tour"));
        }
        if (!recipe.isFromTrials) {
            return say("The optimiser had no time for trials, and used only the latest %1.",
                       counted(tours_.size(), "tour"));
        }
        const double halfLife = std::log(2.0) / recipe.recency * static_cast<double>(tours_.size());
        return say("After trials on the latest fifth of its orders, the optimiser %1. It stops at %2 % of "
                   "its cooling, to avoid over-fitting.",
                   recipe.recency > 0
                       ? say("gives a tour half its weight after %1", counted(std::lround(halfLife), "tour"))
                       : say("counts old and new tours alike"),
                   100 * recipe.lastPhase / phaseCount);
    }

    const SlottingProblem& problem_;
    std::chrono::steady_clock::time_point began_;
    std::size_t threads_;
    Budget budget_;
    /// For measuring the last plans, which comes after their time is up.
    Seconds reserved_ = 0;
    Seconds gathering_ = 0;
    /// Whether there was no time to batch all the orders.
    bool hasFewerOrders_ = false;
    TourSet tours_;
    LaneModel model_;
    RackDemand demandPerTour_;
    Judged best_;
    std::atomic<std::int64_t> swaps_ = 0;
    std::mutex showing_;
};

} // namespace

MadePlan searchFrom(Plan start, const SlottingProblem& problem) {
    return areCartsWorthDealing(problem) && !problem.settings[setting::knownDemand]
               ? slotForCarts(problem, std::move(start))
               : PlanSearch(problem, std::move(start)).run();
}

} // namespace reslot
