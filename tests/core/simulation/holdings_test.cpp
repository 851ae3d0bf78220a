#include "core/evaluation/measure.h"
#include "core/io/export/face_list.h"
#include "core/io/open_files.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/model/rules/facings.h"
#include "core/model/rules/violations.h"
#include "core/scenario/moves_made.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/follow_up.h"
#include "core/simulation/plans/crew_sheet.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/core/sized_scenario.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

namespace reslot::test {

/// SKUs in several pick slots, and a reserve with addresses.
class HoldingsTest : public QObject {
    Q_OBJECT

    Scenario opened(const QByteArrayList& files, const QString& settings = {}) const {
        QStringList paths;
        for (const QByteArray& file : files) {
            paths << scratch_.write(QStringLiteral("%1.csv").arg(paths.size()), file);
        }
        return withSettings(openFiles({}, paths, {}).scenario, settingsOf(settings));
    }

    /// Single picks of A, from each of these locations in turn.
    static QByteArray logOf(const QByteArrayList& locations, int first, int count) {
        QByteArray rows = first == 0 ? "order,sku,location\n" : "";
        for (int order = first; order < first + count; ++order) {
            rows += QByteArray::number(order) + ",A," + locations[order % locations.size()] + '\n';
        }
        return rows;
    }

    Scratch scratch_;
    const QByteArray twoSlots_ = "sku,location\nA,01-01-L1\nA,01-09-L1\n";
    const QString oneAisle_ = "aisles=1 bays=9 levels=1 bay_width=1 end_gap=1 walking_speed=1 ";

private Q_SLOTS:
    void picksAreSharedAsTheLogShows() {
        const QByteArray log = logOf({"01-09-L1", "01-09-L1", "01-09-L1", "01-01-L1"}, 0, 2000);
        const double perTour =
            evaluate(*prepare(opened({log, twoSlots_}, oneAisle_))).distance.value() / 2000;
        QVERIFY2(std::abs(perTour - (0.75 * 18 + 0.25 * 2)) < 0.5, qPrintable(QString::number(perTour)));
        QCOMPARE(evaluate(*prepare(scenarioOf(oneAisle_, "A, A", "A@1-1-L1 A@1-9-L1"))).distance, 4);
    }

    void aSlotThatASkuHasLeftHasNoShare() {
        const auto setup = prepare(opened(
            {logOf({"01-05-L1"}, 0, 500) + logOf({"01-09-L1", "01-01-L1"}, 500, 100), twoSlots_}, oneAisle_));
        const std::span<const PickShares::Share> shares = setup->shares().of(SkuId{0});
        QCOMPARE(shares.size(), 2U);
        QVERIFY(std::abs(shares[0].ofThePicks - 0.5) < 0.02);
    }

    void allSlotsCountForSupplyAndRefills() {
        // The large slot holds 64, and the small one 8.
        const auto setup =
            prepare(sizedScenario("aisles=1 bays=9 levels=2 refill_count=long-run",
                                  QStringLiteral("A,").repeated(3600), "A@1-1-L2 A@1-9-L1", "A=10"));
        QCOMPARE(faceLinesOf(*setup).at(0).supply.holds, 72);
        const Work work = evaluate(*setup);
        const double wanted = 3600.0 / 72 * (300 + 100);
        QVERIFY2(std::abs(work.refilling.value() / wanted - 1) < 0.03,
                 qPrintable(QString::number(work.refilling.value())));
    }

    void theReserveCostsItsTrips() {
        const Scenario scenario = opened(
            {"order,sku,quantity\n1,A,4\n2,B,1\n",
             "sku,location,quantity,location "
             "type\nA,01-02-L1,8,pick\nA,01-07-L2,50,reserve\nB,01-09-L2,50,reserve\n",
             "sku,length_cm,width_cm,height_cm,units_per_case\nA,10,10,10,4\nB,10,10,10,4\n"},
            oneAisle_ + "levels=2 own_slot_types=tote=20x20x20 slot_types=tote=* refill_count=long-run");
        const auto setup = prepare(scenario);
        QCOMPARE(setup->floor->reserveSlotCount(), 2U);
        const TimeByTask time = setup->labour().timeByTask(evaluate(*setup));
        // Half a refill of two cases from five bays away, and one pick from the ninth bay.
        QCOMPARE(time.refilling, (60 + 2 * 5 + 2 * 15) / 2.0);
        QCOMPARE(time.reservePicks, 60 + 2 * 9);
        const auto flat = prepare(withSettings(scenario, settingsOf("reserve_times=flat")));
        QCOMPARE(flat->labour().timeByTask(evaluate(*flat)).refilling, 180 / 2.0);
        QCOMPARE(flat->labour().timeByTask(evaluate(*flat)).reservePicks, 90);
    }

    void aReserveThatIsNowhereOnTheFloorKeepsItsAddress() {
        const auto setup = prepare(opened(
            {"order,sku\n1,A\n2,B\n",
             "sku,location,location type\nA,K-1-1,pick\nB,L-2-1,pick\nA,K-1-4,bulk\nB,HB-77-3,bulk\n"}));
        QCOMPARE(setup->floor->aisleCount(), 2);
        QCOMPARE(setup->floor->reserveSlotCount(), 1U);
        QCOMPARE(setup->reserve.holdings().size(), 2U);
        QCOMPARE(setup->startingStock.policy.holdings().size(), 2U);
    }

    void aFarSecondSlotIsMergedWhereNoBetterOneIsFree() {
        const Scenario scenario =
            sizedScenario("aisles=1 bays=20 levels=1 "
                          "blocked=01-0*-R1,01-1*,01-02*,01-03*,01-04*,01-05*,01-06*,01-07*,01-08*,01-09*",
                          QStringLiteral("A,").repeated(300), "A@1-1-L1*30 A@1-20-L1*20", "A=5");
        const MovePlan plan = planBestMoves(prepare(scenario));
        const CrewStep& step = plan.stepsTo(plan.suggested()).back();
        QCOMPARE(plan.suggested().moves, 1U);
        QVERIFY(step.task == CrewStep::Task::Merge && step.units == 20);
    }

    void aFacingIsAddedWhereRefillsAreDear() {
        const MovePlan plan = planBestMoves(
            prepare(sizedScenario("aisles=1 bays=3 levels=1 max_facings=2 reserve_pick_seconds=1000",
                                  QStringLiteral("A*4,").repeated(300), "A@1-1-L1", "A=20")));
        QCOMPARE(plan.stockAt(plan.suggested()).holdingsOf(SkuId{0}).size(), 2U);
        QVERIFY(plan.suggested().saved.time.refilling > 0);
    }

    void aSlowSkuGivesUpItsFacingToABestSeller() {
        const MovePlan plan = planBestMoves(prepare(sizedScenario(
            "aisles=1 bays=30 levels=1 "
            "blocked=*-R1,01-03*,01-04*,01-05*,01-06*,01-07*,01-08*,01-09*,01-1*,01-2* "
            "reserve_pick_seconds=1000",
            QStringLiteral("B,").repeated(300) + "A", "A@1-1-L1*5 A@1-2-L1*5 B@1-30-L1*9", "A=5 B=5")));
        const Stock after = plan.stockAt(plan.curve.back());
        const SkuId bestSeller{0};
        QVERIFY(after.floor().locationOf(after.homeOf(bestSeller)).bay <= 1);
        QCOMPARE(after.holdingsOf(SkuId{1}).size(), 1U);
        QVERIFY(plan.curve.back().saved.walkingPercent().mean > 80);
    }

    void aFaceOfSeveralSlotsMovesAsOne_data() {
        QTest::addColumn<QString>("rule");
        QTest::newRow("freely") << "";
        QTest::newRow("under a rule of arrangement") << "balance_zones=prefer preference_seconds=1";
    }

    void aFaceOfSeveralSlotsMovesAsOne() {
        QFETCH(QString, rule);
        const MovePlan plan = planBestMoves(
            prepare(sizedScenario("aisles=2 bays=30 levels=1 reserve_pick_seconds=1000 " + rule,
                                  QStringLiteral("A*4,").repeated(300), "A@2-29-L1*8 A@2-30-L1*8", "A=20")));
        const Stock after = plan.stockAt(plan.suggested());
        QCOMPARE(after.slotsOf(SkuId{0}).size(), 2U);
        QCOMPARE(facesOf(SkuId{0}, after, &plan.setup->rules.fit()).size(), 1U);
        QVERIFY(plan.suggested().saved.walkingPercent().mean > 80);
        QCOMPARE(plan.suggested().saved.time.refilling, 0);
    }

    void everyStopOfASheetWithFacingsObeysTheRulesAndItsBudget() {
        QVERIFY(holdsForAll(40, [] {
            QStringList stock;
            int skus = 0;
            for (int place = 0; place < 2 * 2 * 8; ++place) {
                const int bay = place % 8;
                const bool isFacing = bay > 0 && !stock.isEmpty() && between(0, 2) == 0;
                if (isFacing || between(0, 4) > 0) {
                    skus += isFacing ? 0 : 1;
                    stock << QStringLiteral("S%1@%2-%3-L%4*1")
                                 .arg(skus - 1)
                                 .arg(1 + place / 16)
                                 .arg(1 + bay)
                                 .arg(1 + place / 8 % 2);
                }
            }
            RC_PRE(skus > 3);
            QStringList cubes;
            QStringList orders;
            for (int sku = 0; sku < skus; ++sku) {
                cubes << QStringLiteral("S%1=%2").arg(sku).arg(between(4, 10));
                orders << QStringLiteral("S%1").arg(sku);
            }
            const std::array<int, 3> busy{between(0, skus - 1), between(0, skus - 1), between(0, skus - 1)};
            for (int order = 0; order < 240; ++order) {
                orders << QStringLiteral("S%1*%2").arg(busy.at(order % 3)).arg(1 + order % 3);
            }
            const auto setup = prepare(sizedScenario(
                QStringLiteral("aisles=2 bays=8 levels=2 bay_width=4 iterations=300 max_facings=%1")
                    .arg(between(1, 3)),
                orders.join(u','), stock.join(u' '), cubes.join(u' ')));
            const SlottingProblem problem = problemOf(*setup, setup->orders->size(), {});
            const auto mostMoves = static_cast<std::size_t>(between(1, 15));
            const std::vector<SheetStage> stages = bestMoves(problem, {mostMoves});
            RC_ASSERT(moveCountOf(stages) <= mostMoves);
            Stock now = problem.todaysStock();
            RC_ASSERT(stages.empty() || crewStepsFor(stages, now, *setup, SheetKind::Moves).back().endsStage);
            for (const SheetStage& stage : stages) {
                carryOut(stage, now);
                RC_ASSERT(violationsIn(now, setup->rules).empty());
            }
        }));
    }

    void anEveningKeepsToOneArea() {
        QByteArray places = "location,pick zone\n";
        QByteArray stock = "sku,location\n";
        QByteArray orders = "order,sku\n";
        for (int slot = 0; slot < 4 * 12; ++slot) {
            const QByteArray code =
                QStringLiteral("%1-%2-1").arg(QChar(u'A' + slot / 12)).arg(1 + slot % 12).toUtf8();
            places += code + ",Hall " + code.front() + '\n';
            stock += 'S' + QByteArray::number(slot) + ',' + code + '\n';
        }
        // The last four SKUs of each aisle but the first sell.
        for (int order = 0; order < 1200; ++order) {
            orders += QByteArray::number(order) + ",S" +
                      QByteArray::number(12 * (1 + order % 3) + 8 + order / 3 % 4) + '\n';
        }
        const auto zonesByEvening = [&](const QString& settings) {
            const MovePlan plan =
                planBestMoves(prepare(opened({orders, stock, places}, "evening_hours=0.15 " + settings)));
            const CrewSheet sheet = crewSheetOf(plan, plan.curve.back());
            std::vector<std::set<std::uint32_t>> zones(sheet.parts.size());
            for (const CrewSheet::Step& one : sheet.steps) {
                if (sheet.parts[one.part].area.find("then") == std::string::npos) {
                    zones[one.part].insert({plan.setup->pickZones.ofSlot[one.step.move.from],
                                            plan.setup->pickZones.ofSlot[one.step.move.to]});
                }
            }
            return std::ranges::max(zones, {}, &std::set<std::uint32_t>::size).size();
        };
        QCOMPARE(zonesByEvening(""), 2U);
        QCOMPARE(zonesByEvening("keep_pick_zones=true"), 1U);
    }

    void aBestSellerGetsASecondSlotWhereTheRouterChooses() {
        // A goes with B or with C, which are pinned in the outer aisles.
        const QString settings = "aisles=9 bays=30 levels=1 routing=optimal pinned=B,C pick_from=";
        const auto slotsOfA = [&](const QString& pickFrom) {
            const MovePlan plan = planBestMoves(
                prepare(scenarioOf(settings + pickFrom + " depot_aisle=5",
                                   QStringLiteral("A B, A C,").repeated(150), "A@9-3-L1 B@1-5-L1 C@9-5-L1")));
            return plan.stockAt(plan.curve.back()).holdingsOf(SkuId{0}).size();
        };
        QCOMPARE(slotsOfA("nearest"), 1U);
        QCOMPARE(slotsOfA("best"), 2U);
    }

    void aTopUpLeavesAloneAMoveOfWhichNoPickTells() {
        Scenario scenario = opened({logOf({"01-09-L1"}, 0, 200), "sku,location\nA,01-09-L1\nB,01-02-L1\n"},
                                   oneAisle_ + "blocked=*-R1");
        const auto targetOfA = [&] {
            const MovePlan plan = planTopUp(prepare(scenario));
            return plan.setup->floor->codeOf(plan.stockAt(plan.curve.back()).homeOf(SkuId{0}));
        };
        QCOMPARE(targetOfA(), "01-01-L1");
        scenario.sheets = {std::make_shared<const IssuedSheet>(
            IssuedSheet{.slotsBefore = std::make_shared<const SlotList>(scenario.slotSource->list),
                        .moves = {{"B", "b", "01-02-L1", "01-01-L1"}}})};
        QCOMPARE(targetOfA(), "01-03-L1");
    }

    void picksFromASecondSlotSayNothingAboutAMove() {
        const auto progressAfter = [&](const QByteArrayList& picked, const std::string& to) {
            Scenario scenario = opened({logOf(picked, 0, 60), twoSlots_}, oneAisle_);
            scenario.sheets = {std::make_shared<const IssuedSheet>(
                IssuedSheet{.slotsBefore = std::make_shared<const SlotList>(scenario.slotSource->list),
                            .moves = {{"A", "a", "01-09-L1", to}}})};
            return followUp(prepare(scenario), 0).moves.at(0);
        };
        QVERIFY(progressAfter({"01-02-L1", "01-01-L1"}, "01-02-L1").isSeenDone);
        QVERIFY(progressAfter({"01-09-L1", "01-01-L1"}, "01-02-L1").isSeenOpen());
        QVERIFY(progressAfter({"01-01-L1"}, "01-02-L1").pickedAt == noSlot);
        // A slot that is given up shows by its silence.
        QVERIFY(progressAfter({"01-01-L1"}, "").isSeenDone);
        QVERIFY(!progressAfter({"01-09-L1", "01-01-L1", "01-01-L1"}, "").isMade);
    }
};

RESLOT_SUITE(HoldingsTest);

} // namespace reslot::test

#include "holdings_test.moc"
