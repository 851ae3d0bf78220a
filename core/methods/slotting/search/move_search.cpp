#include "core/methods/slotting/search/move_search.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/evidence.h"
#include "core/methods/slotting/search/lane_annealer.h"
#include "core/methods/slotting/search/polishing.h"

#include <cmath>
#include <numeric>

namespace reslot {
namespace {

/// Older orders add more time than knowledge, once there are so many picks in all or so many orders for each
/// SKU.
constexpr std::size_t mostPicksLearntFrom = 400'000;
constexpr std::size_t mostOrdersPerSku = 10;
constexpr std::size_t fewestOrdersKept = 20'000;
/// Trying its places takes a step as long as so many tours do.
constexpr double toursPerStepAnyway = 100;

/// A SKU that was picked once says less about the next orders than it seems to. So each SKU gives up so
/// many of its picks, on average, to SKUs drawn at random. After Good and Turing, the picks that will go
/// elsewhere are about as many as the SKUs that were picked once.
double picksGivenUpIn(const TourSet& orders) {
    constexpr double forDrift = 1.25;
    constexpr double most = 0.9;
    double once = 0;
    double picked = 0;
    for (const SkuId sku : orders.skus()) {
        once += orders.toursWith(sku).size() == 1 ? 1 : 0;
        picked += orders.toursWith(sku).empty() ? 0 : 1;
    }
    return std::min(most, forDrift * once / picked);
}

SkuId itselfOrAnyOther(SkuId sku, const TourSet& orders, double picksGivenUp, Random& random) {
    const bool isGivenUp = random.chance(picksGivenUp / static_cast<double>(orders.toursWith(sku).size()));
    return isGivenUp ? idAt<SkuId>(random.below(orders.skus().size())) : sku;
}

/// Which orders happened to share a cart is chance, and a search would fit it. So they are dealt out again
/// several times, each among its neighbours in time.
void addDealtAnew(const TourSet& orders, double ordersPerCart, float weight, Random& random,
                  TourSet::Builder& tours) {
    constexpr std::size_t neighbours = 200;
    const double picksGivenUp = picksGivenUpIn(orders);
    std::vector<SkuId> skus;
    for (std::size_t first = 0; first < orders.size(); first += neighbours) {
        std::vector<std::size_t> hand(std::min(neighbours, orders.size() - first));
        std::iota(hand.begin(), hand.end(), first);
        const auto carts = static_cast<std::size_t>(
            std::max(std::round(static_cast<double>(hand.size()) / ordersPerCart), 1.0));
        const float age = orders.weights()[first + hand.size() / 2];
        random.shuffle(hand);
        for (std::size_t cart = 0; cart < carts; ++cart) {
            skus.clear();
            for (std::size_t at = cart; at < hand.size(); at += carts) {
                for (const SkuId sku : orders.skusOf(hand[at])) {
                    skus.push_back(itselfOrAnyOther(sku, orders, picksGivenUp, random));
                }
            }
            tours.add(skus, age * weight);
        }
    }
}

std::size_t mostOrdersFor(const SlottingProblem& problem) {
    return std::max(fewestOrdersKept, mostOrdersPerSku * problem.skuCount);
}

/// Dealt carts are already shrunk towards chance, and need little of the pull that single orders do.
SlotCosts costsFor(const TourSet& forecast, const RackDemand& demand, const SlottingProblem& problem) {
    constexpr double shareOfPullOnCarts = 1.0 / 6;
    const bool areCarts = problem.settings[setting::batching] != Batching::Single;
    return {problem, forecast, SlotCosts::pullFor(forecast, problem) * (areCarts ? shareOfPullOnCarts : 1),
            demand};
}

/// A cart that enters many lanes gains as much from gathering SKUs where today's best sellers stand as by the
/// depot, until nearly all have gone. So the search begins with a strong pull.
SlotCosts gatheringCostsFor(const TourSet& forecast, const RackDemand& demand,
                            const SlottingProblem& problem) {
    return {problem, forecast, SlotCosts::pullFor(forecast, problem) > 0 ? 1.0 : 0.0, demand};
}

TourSet forecastFor(const SlottingProblem& problem, const Plan& today) {
    constexpr std::size_t mostDeals = 30;
    const Batching given = problem.settings[setting::batching];
    const std::size_t mostOrders = mostOrdersFor(problem);
    const TourSet orders = problem.latestTours(today, Batching::Single, mostOrders, mostPicksLearntFrom);
    const double recency =
        orders.size() < fewestForRecency ? 0 : likeliestRecency(orders, orders.size() * 4 / 5);
    if (given == Batching::Single) {
        // No newcomers are expected: a crew is not sent to move a SKU on the mere chance that it starts to
        // sell.
        return weighedByAge(orders, recency);
    }
    TourSet carts = problem.latestTours(today, dependsOnSlots(given) ? Batching::AsTheyCome : given,
                                        mostOrders, mostPicksLearntFrom);
    if (orders.size() < fewestForRecency) {
        return carts;
    }
    const double ordersPerCart = static_cast<double>(orders.size()) / static_cast<double>(carts.size());
    // Batches of neighbouring picks would teach the search to keep today's slots. Such a cart walks about as
    // far as one with fewer orders that came together by chance.
    const double alike = dependsOnSlots(given) ? std::sqrt(ordersPerCart) : ordersPerCart;
    const auto deals =
        static_cast<int>(std::clamp<std::size_t>(mostPicksLearntFrom / 2 / orders.pickCount(), 1, mostDeals));
    Random random = problem.random();
    const TourSet weighed = weighedByAge(orders, recency);
    TourSet::Builder tours;
    for (int deal = 0; deal < deals; ++deal) {
        addDealtAnew(weighed, alike, static_cast<float>(alike / ordersPerCart / deals), random, tours);
    }
    return std::move(tours).build(problem.skuCount);
}

TourSet shortToursAmong(const TourSet& tours, const Floor& floor) {
    constexpr std::size_t picksPerLane = 3;
    TourSet::Builder builder;
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        if (tours.skusOf(tour).size() <= picksPerLane * floor.lanes().size()) {
            builder.add(tours.skusOf(tour), tours.weights()[tour]);
        }
    }
    const TourSet kept = std::move(builder).build(tours.skus().size());
    return 2 * kept.size() >= tours.size() ? kept : tours;
}

} // namespace

MoveSearch::MoveSearch(const SlottingProblem& problem, Plan today, std::vector<SkuId> fixed)
    : problem_(problem), today_(std::move(today)), fixed_(std::move(fixed)),
      tours_(forecastFor(problem, today_)), shortTours_(shortToursAmong(tours_, problem.floor)),
      demand_(RackDemand::forecastFor(problem).times(
          static_cast<double>(problem.latestOrders(mostOrdersFor(problem), mostPicksLearntFrom).size()))),
      costs_(costsFor(tours_, demand_, problem)),
      gatheringCosts_(gatheringCostsFor(tours_, demand_, problem)),
      model_(LaneModel::fit(tours_, today_, *problem.quickRouter())) {
    double chances = 0;
    for (const SkuId sku : tours_.skus()) {
        const auto count = static_cast<double>(tours_.toursWith(sku).size());
        chances += std::sqrt(count);
        toursPerTurn_ += std::sqrt(count) * count;
        for (const std::uint32_t tour : tours_.toursWith(sku)) {
            picksPerTurn_ += std::sqrt(count) * static_cast<double>(tours_.skusOf(tour).size());
        }
    }
    toursPerTurn_ /= chances;
    picksPerTurn_ /= chances;
}

std::int64_t MoveSearch::usualSteps(std::size_t moves) const {
    // Finding the few best moves takes a look at every SKU, and each further move adds less.
    constexpr double stepsPerRootOfMoves = 2500;
    constexpr double movesWorthOfLooking = 10;
    constexpr double skusForAllSteps = 1000;
    constexpr double leastShareOfSteps = 0.1;
    const double steps =
        stepsPerRootOfMoves *
        std::sqrt(static_cast<double>(std::min(moves, today_.size())) + movesWorthOfLooking) *
        std::clamp(static_cast<double>(today_.size()) / skusForAllSteps, leastShareOfSteps, 1.0);
    return std::llround(steps * std::min(1.0, 2 * toursPerStepAnyway / (toursPerTurn_ + toursPerStepAnyway)));
}

Metres MoveSearch::costOf(const Plan& plan, const MoveTerms& terms) const {
    return walkingFor(plan, tours_, *problem_.quickRouter()) + costs_.of(plan) +
           terms.leastGain * static_cast<double>(skusMoved(today_, plan));
}

MoveSearch::Outcome MoveSearch::bestOfChains(const MoveTerms& terms, Budget budget) const {
    // By the clock there is a chain for every thread. By a count there must be as many on any machine.
    const std::size_t threads = threadCount(problem_.settings);
    std::vector<Outcome> chains(budget.steps > 0 ? 2 : threads);
    budget.seconds = budget.seconds / (threads < chains.size() ? 2 : 1);
    forEachInParallel(chains.size(), threads, [&](std::size_t chain) {
        chains[chain] = improve(today_, Start::Afresh, terms, budget, chain + 1, chain == 0);
    });
    return *std::ranges::min_element(chains, {}, &Outcome::cost);
}

MoveSearch::Outcome MoveSearch::improve(const Plan& plan, Start start, const MoveTerms& terms,
                                        const Budget& budget, std::size_t stream, bool showsProgress) const {
    MoveLimit limit(today_, fixed_, tours_, terms, plan);
    // A good plan is only warmed, so that its groups of SKUs hold.
    constexpr double warm = 2;
    const double firstHeat = start == Start::Afresh ? 8 : warm;
    constexpr double lastHeat = 0.02;
    constexpr double heatOfChecking = 0.1;
    // Of the time: gathering, on the lane model, and on true lengths. There the model proposes the swaps,
    // except for part of the time under a small limit.
    constexpr double shareGathering = 0.1;
    constexpr double shareOnLanes = 0.5;
    const double sharePolishing = limit.isSmall() ? 0.2 : 0.02;
    const double shareChecked = 1 - shareGathering - shareOnLanes - sharePolishing;
    Random random = problem_.random(stream);

    LaneAnnealer annealer(problem_.rules, tours_, model_, gatheringCosts_, plan, random, &limit);
    const auto cool = [&](double from, double to, const Budget& part, PlanWalking* truth) {
        Pace pace(part, problem_.stop);
        while (pace.step()) {
            if (truth != nullptr) {
                limit.windDownAt(pace.fraction());
            }
            annealer.step(from * std::pow(to / from, pace.fraction()), truth);
        }
        if (showsProgress && problem_.onProgress) {
            problem_.onProgress(annealer.plan());
        }
        return pace.steps();
    };
    // So that by a count of steps the parts take about as long as they do by the clock.
    const double trueStepsPerStep =
        (toursPerTurn_ + toursPerStepAnyway) /
        (4 * picksPerTurn_ * problem_.slownessOfRouting(picksPerTurn_ / toursPerTurn_));
    cool(firstHeat, warm, budget.share(shareGathering), nullptr);
    annealer.useCosts(costs_);
    limit.findPriceAgain();
    const std::int64_t steps = cool(warm, lastHeat, {budget.seconds * shareOnLanes, budget.steps}, nullptr);
    const std::unique_ptr<Router> router = problem_.quickRouter();
    PlanWalking truth(annealer.plan(), tours_, *router);
    cool(heatOfChecking, lastHeat,
         {budget.seconds * shareChecked, budget.share(std::min(0.3, 4 * trueStepsPerStep)).steps}, &truth);
    Pace polishing({budget.seconds * sharePolishing,
                    budget.share(std::min(2.0, trueStepsPerStep / (limit.isSmall() ? 1 : 4))).steps},
                   problem_.stop);
    const Plan polished =
        polish(annealer.plan(), problem_.rules, tours_, costs_, *router, random, polishing, &limit);
    const Metres before = costOf(plan, terms);
    const Metres after = costOf(polished, terms);
    return after < before ? Outcome{polished, after, steps} : Outcome{plan, before, steps};
}

} // namespace reslot
