#include "core/methods/in_route/gain/flow_solver.h"
#include "core/methods/in_route/gain/gain_model.h"
#include "core/methods/in_route/gain/genetic_solver.h"
#include "core/methods/routing/routing_rules.h"
#include "core/simulation/waves/simulation.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class GainTest : public QObject {
    Q_OBJECT

    static MoveProblem anyProblem() {
        MoveProblem problem;
        problem.candidateCount = between(1, 6);
        problem.targetRoom.resize(between(1, 5));
        problem.cartRoom = between(1, 4);
        problem.gains.resize(problem.candidateCount * problem.targetCount());
        std::ranges::generate(problem.targetRoom, [] { return between(0, 2); });
        std::ranges::generate(problem.gains, [] { return std::max(between(-3, 12), 0); });
        return problem;
    }

    static bool isFeasible(const MoveProblem& problem, const MoveChoice& choice) {
        return std::ssize(choice) <= problem.cartRoom &&
               std::ranges::all_of(choice, [&](const ChosenMove& move) {
                   return std::ranges::count(choice, move.candidate, &ChosenMove::candidate) == 1 &&
                          std::ranges::count(choice, move.target, &ChosenMove::target) <=
                              problem.targetRoom[move.target] &&
                          move.gain == problem.gain(move.candidate, move.target);
               });
    }

    static double bestByBruteForce(const MoveProblem& problem) {
        const std::size_t options = problem.targetCount() + 1;
        double best = 0;
        for (std::size_t plan = 0; plan < static_cast<std::size_t>(std::pow(options, problem.candidateCount));
             ++plan) {
            MoveChoice choice;
            for (std::size_t candidate = 0, digits = plan; candidate < problem.candidateCount;
                 ++candidate, digits /= options) {
                if (digits % options > 0) {
                    choice.push_back(
                        {candidate, digits % options - 1, problem.gain(candidate, digits % options - 1)});
                }
            }
            if (totalGain(choice) > best && isFeasible(problem, choice)) {
                best = totalGain(choice);
            }
        }
        return best;
    }

private Q_SLOTS:
    void theFlowFindsWhatBruteForceFinds() {
        QVERIFY(holdsForAll(150, [] {
            const MoveProblem problem = anyProblem();
            const MoveChoice choice = solveExactly(problem);
            RC_ASSERT(isFeasible(problem, choice));
            RC_ASSERT(totalGain(choice) == bestByBruteForce(problem));
        }));
    }

    void theGeneticAlgorithmIsFeasibleAndComesNear() {
        double evolved = 0;
        double exact = 0;
        QVERIFY(holdsForAll(100, [&] {
            const MoveProblem problem = anyProblem();
            Random random(1, RandomStream::Policy);
            const MoveChoice choice = solveGenetically(problem, {30, 20, 2, 0.8, 0.1}, random);
            RC_ASSERT(isFeasible(problem, choice));
            RC_ASSERT(totalGain(choice) <= totalGain(solveExactly(problem)));
            evolved += totalGain(choice);
            exact += totalGain(solveExactly(problem));
        }));
        QVERIFY(evolved > 0.9 * exact);
    }

    void gainsFollowThePublishedFormulas() {
        // Zone A is aisle 1, with one free slot and one half taken by R. P and Q are popular, and P sells
        // with R.
        const auto setup =
            prepare(scenarioOf("aisles=3 bays=1 aisle_pitch=2 skus_per_slot=2 units_per_slot=20 zone_a=34",
                               "P R, P R, P Q, Q, C", "R@1-1-L1*2 P@3-1-L1*4 Q@2-1-L1*5 C@3-1-R1*1"));
        RollingDemand demand(4, 5);
        for (std::size_t order = 0; order < 5; ++order) {
            demand.observe(setup->orders->lines(order));
        }
        const Floor& floor = *setup->floor;
        const Passings passings(floor, makeRouter(Routing::SShape, floor)->route(floor.spots().toVector()));
        const GainParameters parameters{.popularityWeight = 0.25, .minSupport = 0.2, .popularShare = 1};
        const GainModel model({setup->settings(), setup->startingStock.policy, setup->zones, setup->rules},
                              parameters, demand, {passings, 4});
        const MoveProblem& problem = model.problem();
        QCOMPARE(problem.candidateCount, 2U);
        QVERIFY(problem.targetRoom == std::vector({1, 2}));
        // The only affinity is P's to R's slot, so it is scaled to 1. Frequencies are 3/5 and 2/5.
        QCOMPARE(problem.gain(0, 0), (0.75 * 1 + 0.25 * 0.6) * 4 * 4);
        QCOMPARE(problem.gain(0, 1), 0.25 * 0.6 * 4 * 4);
        QCOMPARE(problem.gain(1, 0), 0.25 * 0.4 * 5 * 2);

        GainParameters asPrinted = parameters;
        asPrinted.scaleAsPrinted = true;
        const double affinity = 0.4 * (0.4 / (0.6 * 0.4)) * 2 / 4;
        QCOMPARE(GainModel({setup->settings(), setup->startingStock.policy, setup->zones, setup->rules},
                           asPrinted, demand, {passings, 4})
                     .problem()
                     .gain(0, 0),
                 (affinity * 0.75 * affinity + 0.25 * 0.6) * 4 * 4);
        QCOMPARE(explain(model.toMove({0, 0, 1}), setup->catalog, floor),
                 "P was picked on 3 of the last 5 tours, yet stood outside zone A. In 01-01-L1 it is 4 m "
                 "nearer to "
                 "the depot, "
                 "and next to R, which was on 2 of those tours too.");
    }

    void walksBackwardsAndMovesOnlyIntoZoneA() {
        const Trace trace =
            simulate(prepare(scenarioOf("policy=gain starting_slots=random order_count=400 warmup=99")));
        QVERIFY(trace.moves().size() > 10);
        for (const Move& move : trace.moves()) {
            QVERIFY(trace.setup().zones[move.from] != Zone::A);
            QCOMPARE(trace.setup().zones[move.to], Zone::A);
        }
        QCOMPARE(trace.toursIn(0)[0].direction, Direction::Backward);
        QVERIFY(trace.figures().empty());
    }

    void reportsHowFarTheSolversAreApart() {
        const Trace trace = simulate(
            prepare(scenarioOf("policy=gain solver=genetic population=2 generations=1 starting_slots=random "
                               "products=380 aisles=20 order_size=15 order_count=300 warmup=99")));
        QCOMPARE(trace.figures().front().key, "genetic_gap_pct");
        QVERIFY(trace.figures().front().value > 5);
        QVERIFY(trace.figures().front().value <= 100);
    }
};

RESLOT_SUITE(GainTest);

} // namespace reslot::test

#include "gain_test.moc"
