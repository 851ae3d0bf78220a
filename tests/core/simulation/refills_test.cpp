#include "core/evaluation/measure.h"
#include "core/io/export/move_sheet_file.h"
#include "core/scenario/crew/crew_steps.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"
#include "tests/core/sized_scenario.h"
#include "tests/support/suite.h"

#include <numeric>

namespace reslot::test {

class RefillsTest : public QObject {
    Q_OBJECT

    static QString anyRefillRule() {
        return between(0, 1) == 0
                   ? QString()
                   : QStringLiteral("refill_rule=minimum refill_minimum=%1 refill_maximum=%2 refill_delay=%3")
                         .arg(between(0, 40))
                         .arg(between(50, 100))
                         .arg(between(0, 9));
    }

private Q_SLOTS:
    void refillsAndReservePicksAreCountedAndTimed() {
        // A takes 17 units from a face of 8, B 64 from one of 64, and C has two facings of 8.
        const auto setup = prepare(
            sizedScenario("aisles=1 bays=2 levels=2 reserve_pick_seconds=50", "A*8 B*64 R, A*9 R*500 C*17",
                          "A@1-1-L2 B@1-1-L1 C@1-1-R2 C@1-2-R2 R@RESERVE", "A=10 B=10 C=10 R=10"));
        const Work work = evaluate(*setup);
        QCOMPARE(work.refills, 3);
        QCOMPARE(work.reservePicks, 2);
        QCOMPARE(work.shortPicks, 0);
        QCOMPARE(setup->labour().timeFor(work),
                 work.distance / setup->labour().walkingSpeed + Seconds(6 * 18 + 3 * 100 + 2 * 50));
    }

    void aPlanIsChargedForTheFaceThatItHasUsedUp() {
        const auto setup = prepare(sizedScenario("levels=2", "A*2, A*4", "A@1-1-L2", "A=10"));
        QCOMPARE(evaluate(*setup).refilling, Seconds(0));
        QCOMPARE(PlanComparison(setup).today().work.earlier.refilling +
                     PlanComparison(setup).today().work.later.refilling,
                 Seconds(75));
    }

    void aPickerFindsAFaceEmptyUntilItsRefillComes() {
        const auto workWith = [](const QString& delay) {
            return evaluate(
                *prepare(sizedScenario("levels=2 refill_rule=minimum refill_minimum=25 refill_delay=" + delay,
                                       "A*6, A*2, A, A, A*8", "A@1-1-L2", "A=10")));
        };
        // It is down to its minimum of 2 after the first order.
        QCOMPARE(workWith("2").emptyFaces, 2);
        QCOMPARE(workWith("2").refills, 1);
        QCOMPARE(workWith("9").emptyFaces, 3);
        QCOMPARE(workWith("9").refills, 0);
    }

    void noUnitIsLostBetweenReserveAndFace() {
        QVERIFY(holdsForAll(30, [] {
            const auto setup =
                prepare(anySizedScenario("aisles=3 bays=3 levels=2 " + anyRefillRule(), between(4, 30), 80));
            Picker picker(workModelOf(*setup), setup->startingStock.policy);
            PickFaces& faces = *picker.warehouse().faces();
            const auto inFaces = [&] {
                const std::vector<Units> left = faces.state().left;
                return std::accumulate(left.begin(), left.end(), std::int64_t{0});
            };
            const std::int64_t atFirst = inFaces();
            for (std::size_t order = 0; order < setup->orders->size(); ++order) {
                picker.pick(batchOf(*setup, order));
                for (const SkuId sku : setup->catalog.skus()) {
                    RC_ASSERT(faces.unitsLeft(sku) >= 0);
                    RC_ASSERT(faces.unitsLeft(sku) <= setup->rules.unitsInFace(sku, picker.homes()(sku)));
                }
            }
            RC_ASSERT(atFirst + faces.state().unitsFromReserve ==
                      inFaces() + static_cast<std::int64_t>(setup->orders->unitCount()));
        }));
    }

    void pickersCarryOnlyWhatFitsTheCartAndReplaysAgree() {
        std::size_t moves = 0;
        QVERIFY(holdsForAll(10, [&] {
            const auto setup = prepare(
                anySizedScenario("aisles=5 bays=4 levels=2 starting_slots=random moves_per_tour=2 "
                                 "cart_litres=40 move_seconds=1 policy=" +
                                     QString(between(0, 1) == 0 ? "gain " : "payback ") + anyRefillRule(),
                                 12, 400));
            const Trace trace = simulate(setup);
            for (const Move& move : trace.moves()) {
                // A full small slot is at most 8 litres, and a full large one more than 20.
                RC_ASSERT(
                    setup->floor->locationOf(move.from).level + setup->floor->locationOf(move.to).level == 2);
            }
            moves += trace.moves().size();
            Replay replay(trace, 0);
            for (const std::size_t wave : {399, 7, 260}) {
                replay.seek(wave);
                RC_ASSERT(replay.tours(ComparedRun::Policy).front().work.refills ==
                          trace.workIn(wave).policy.refills);
            }
        }));
        QVERIFY(moves > 0);
    }

    void aSheetsStepsLeadToItsPlanAndSaveWhatItSays() {
        QVERIFY(holdsForAll(15, [] {
            const PlanComparison comparison(prepare(anySizedScenario(
                "aisles=2 bays=3 levels=2 starting_slots=random iterations=2000", between(8, 30), 80)));
            const ScoredPlan target = comparison.make(Slotting::Search);
            const MovePlan sheet = planMovesTo(target.made, comparison.sharedSetup());
            Plan at = sheet.today.homes();
            for (const CrewStep& step : sheet.stepsTo(sheet.curve.back())) {
                RC_ASSERT(at[step.move.sku] == step.from.slot);
                RC_ASSERT(step.to.slot == noSlot || std::ranges::count(at, step.to.slot) == 0);
                RC_ASSERT(step.task != CrewStep::Task::Clear || target.made.plan[step.move.sku] == noSlot);
                at[step.move.sku] = step.to.slot;
            }
            RC_ASSERT(at == target.made.plan);
            RC_ASSERT(std::abs(sheet.percentSavedAt(sheet.curve.back()) -
                               target.saved.later.hoursPercent().mean) < 1e-6);
        }));
    }

    void aMoveCostsWhatItCarries() {
        const auto stepWith = [](const QString& settings, const QString& slotList) {
            const auto setup = prepare(sizedScenario("levels=2 " + settings, "A", slotList, "A=10"));
            const std::array stages{SheetStage{{SkuId{0}, SlotId{0}, SlotId{1}}}};
            const CrewStep step = crewStepsFor(stages, uncountedStockOf(*setup), *setup).back();
            return step.time - step.walked / setup->labour().walkingSpeed;
        };
        // 61 litres are three armfuls.
        QCOMPARE(stepWith("", "A@1-1-L1*61"), Seconds(60 + 3 * 15));
        QCOMPARE(stepWith("", "A@1-1-L1"), Seconds(335));
        QCOMPARE(stepWith("move_cost=flat move_seconds=40", "A@1-1-L1*61"), Seconds(40));
    }

    void theSheetGivesQuantitiesAndMarksFreeMoves() {
        const PlanComparison comparison(
            prepare(sizedScenario("aisles=1 bays=1 levels=2 orders_per_day=10",
                                  QString("A*4 B, ").repeated(40), "A@1-1-L2*5 B@1-1-R2*7", "A=10 B=1")));
        const MovePlan sheet = planBestMoves(comparison.sharedSetup());
        const std::vector<SheetLine> lines = linesOf(sheet, sheet.suggested());
        QCOMPARE(lines.size(), 1U);
        QCOMPARE(lines.front().step().units, 5);
        QCOMPARE(lines.front().supply.holds, 64);
        QCOMPARE(lines.front().supply.days.value_or(0), 1.6);
        QCOMPARE(lines.front().supply.minimum, 32);
        QVERIFY(lines.front().isFreeWithRefill);
    }
};

RESLOT_SUITE(RefillsTest);

} // namespace reslot::test

#include "refills_test.moc"
