#include "core/base/jobs/budget.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/io/documents/examples.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/lane_annealer.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/demand/order_generator.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/size_settings.h"
#include "core/project/studies/patterns_study.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/bench/bench.h"

namespace reslot::bench {
namespace {

void benchmarkRouting() {
    constexpr int tourCount = 10'000;
    const Floor floor({.aisles = 20, .bays = 45});
    Random random(1, RandomStream::Orders);
    std::vector<std::array<SpotId, 30>> tours(tourCount);
    for (auto& tour : tours) {
        std::ranges::generate(tour, [&] { return idAt<SpotId>(random.below(floor.spots().size())); });
    }
    const auto timeEach = [&](Routing rule) {
        const std::unique_ptr<Router> router = makeRouter(rule, floor);
        return millisecondsFor(
                   5,
                   [&] { std::ranges::for_each(tours, [&](const auto& tour) { router->length(tour); }); }) /
               tourCount;
    };
    report("The length of an optimal tour of 30 picks in 20 aisles", timeEach(Routing::Optimal),
           "its S-shape tour", timeEach(Routing::SShape));
}

void benchmarkSwaps(const Setup& setup, const std::string& name) {
    constexpr int swaps = 5000;
    const SlottingProblem problem = problemOf(setup, setup.orders->size());
    const TourSet tours = problem.orderSet();
    const Plan plan = makePlan(Slotting::Frequency, problem).plan;
    const std::unique_ptr<Router> router = problem.router();
    const double rescoring = millisecondsFor(5, [&] { walkingFor(plan, tours, *router); });
    Random random = problem.random();
    const SlotCosts costs(problem, tours, SlotCosts::pullFor(tours, problem));
    LaneAnnealer annealer(problem.rules, tours, LaneModel::fit(tours, plan, *router), costs, plan, random);
    const double onMasks = millisecondsFor(3, [&] {
        for (int swap = 0; swap < swaps; ++swap) {
            annealer.step(1);
        }
    });
    report("A swap on lane masks, " + name, onMasks / swaps, "scoring all orders again", rescoring);
    PlanWalking walking(plan, tours, *router);
    const double routed = millisecondsFor(1, [&] {
        for (int swap = 0; swap < swaps; ++swap) {
            const auto other = idAt<SkuId>(random.below(plan.size()));
            walking.evaluate({idAt<SkuId>(random.below(plan.size())), plan[other], other});
        }
    });
    report("A swap on true lengths, " + name, routed / swaps, "scoring all orders again", rescoring);
}

void benchmarkThreads(Scenario year) {
    const auto timePerSwap = [&](int threads) {
        year.settings.set(setting::threads, threads).set(setting::seconds, 5.0);
        const std::shared_ptr<const Setup> setup = prepare(year);
        return 5000.0 / static_cast<double>(
                            makePlan(Slotting::Search, problemOf(*setup, setup->orders->size())).swaps);
    };
    report("A swap in a 5 s search of the year on two threads", timePerSwap(2), "one thread", timePerSwap(1));
}

void benchmarkSwarm(Scenario year) {
    const auto timeOn = [&](int threads) {
        year.settings.set(setting::threads, threads).set(setting::swarmGenerations, 20);
        const std::shared_ptr<const Setup> setup = prepare(year);
        return millisecondsFor(1,
                               [&] { makePlan(Slotting::Igpso, problemOf(*setup, setup->orders->size())); });
    };
    report("20 generations of `igpso` on the year on two threads", timeOn(2), "one thread", timeOn(1));
}

void benchmarkAgainstAnnealing(Scenario instance) {
    const PlanComparison published(prepare(instance));
    const Metres byFrequency = published.make(Slotting::Frequency).work.later.distance;
    const ScoredPlan annealing = published.make(Slotting::PatternAnnealing);
    instance.settings.set(setting::seconds, 0.09 * annealing.took);
    const ScoredPlan search = PlanComparison(prepare(instance)).make(Slotting::Search);
    const auto saving = [&](const ScoredPlan& plan) {
        return fixed(percentSaved(plan.work.later.distance, byFrequency), 1) + " %";
    };
    report("`search` on 30 × 30, saving " + saving(search), 1000 * search.took.value(),
           "`annealing`, saving " + saving(annealing), 1000 * annealing.took.value());
}

/// Saving against seconds, from slots that have gone stale over the year.
void benchmarkMoves(Scenario year) {
    constexpr std::size_t moves = 300;
    const auto savingIn = [&](double seconds) {
        year.settings.set(setting::seconds, seconds);
        const PlanComparison comparison(prepare(year));
        const Plan plan =
            makePlanWithin(moves, Slotting::Search, problemOf(comparison.setup(), comparison.cut())).plan;
        return fixed(percentSaved(comparison.scored({plan}).work.later.distance,
                                  comparison.today().work.later.distance),
                     1) +
               " %";
    };
    constexpr double longest = 8;
    const std::string best = savingIn(longest);
    for (const double seconds : {0.25, 0.5, 2.0}) {
        report("The best 300 moves of the year, saving " + savingIn(seconds), 1000 * seconds,
               "saving " + best, 1000 * longest);
    }
}

void benchmarkSheet(const std::string& name, const Scenario& scenario) {
    const auto began = std::chrono::steady_clock::now();
    std::optional<Seconds> firstCurve;
    std::optional<Seconds> hundredMoves;
    planBestMoves(prepare(scenario), {}, std::nullopt, [&](const MovePlan& soFar, std::size_t /*most*/) {
        if (!firstCurve && soFar.curve.size() > 1) {
            firstCurve = secondsSince(began);
        }
        if (!hundredMoves && soFar.trial.back()->mostMoves >= 100) {
            hundredMoves = secondsSince(began);
        }
    });
    const Seconds whole = secondsSince(began);
    report("The first piece of the sheet's curve, " + name, 1000 * firstCurve.value_or(whole).value(),
           "the whole sheet", 1000 * whole.value());
    report("Its best 100 moves", 1000 * hundredMoves.value_or(whole).value(), "the whole sheet",
           1000 * whole.value());
}

void benchmarkSizes() {
    const PlanComparison comparison(prepare(withSettings(
        loadExample("mixed-racks"), Settings()
                                        .set(setting::products, 100'000)
                                        .set(setting::orderCount, 200'000)
                                        .set(setting::aisles, 150)
                                        .set(setting::bays, 60)
                                        .set(setting::levels, 5)
                                        .set(setting::slotTypes, "bin=*, shelf=level 2, pallet=level 1"))));
    report("`search` on 100,000 SKUs with sizes", 1000 * comparison.make(Slotting::Search).took.value(),
           "`fluid`", 1000 * comparison.make(Slotting::FluidModel).took.value());
}

} // namespace

void benchmarkPlans(const Scenario& year) {
    const Scenario largest = patternsInstance(30, 30, 70, 1);
    benchmarkRouting();
    benchmarkSwaps(*prepare(largest), "30 × 30");
    benchmarkSwaps(*prepare(year), "the year");
    benchmarkThreads(year);
    benchmarkMoves(year);
    benchmarkSheet("the example `web-shop`", loadExample("web-shop"));
    benchmarkSheet("with 200,000 orders",
                   withSettings(loadExample("web-shop"), Settings().set(setting::orderCount, 200'000)));
    benchmarkSheet("the year", year);
    benchmarkSizes();
    benchmarkSwarm(year);
    benchmarkAgainstAnnealing(largest);
}

} // namespace reslot::bench
