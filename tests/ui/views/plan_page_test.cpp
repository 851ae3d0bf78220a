#include "core/evaluation/planned_stock.h"
#include "core/io/documents/plan_file.h"
#include "core/io/files/files.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/waves/trace.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/plan/plan_floor.h"
#include "ui/views/plan/plan_table.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace reslot::test {

class PlanPageTest : public QObject {
    Q_OBJECT

    static ui::PlanBoard& openPlans(WindowDriver& app, const char* steps = "30000") {
        app.typeInto("iterations", steps);
        app.settle();
        app.trigger("planPage");
        return app.window.pages().plan->board();
    }

    static int rowOf(const ui::PlanBoard& board, Slotting method) {
        return static_cast<int>(std::ranges::find(board.entries(), method, &ui::PlanEntry::method) -
                                board.entries().begin());
    }

private Q_SLOTS:
    void aPlanFromAFileJoinsTheThreeMethodsAndIsKept() {
        const Scratch scratch;
        WindowDriver app;
        const ui::PlanBoard& board = openPlans(app);
        app.settle();
        const auto& list = app.find<QTableView>("planList");
        const auto rowsShown = [&] {
            return std::ranges::count(IdRange<int>(list.model()->rowCount()).toVector(), false,
                                      [&](int row) { return list.isRowHidden(row); });
        };
        QCOMPARE(rowsShown(), 4);
        const Setup& setup = board.comparison()->setup();
        const ScoredPlan byFrequency = board.entries()[board.rowOf(Slotting::Frequency)].result.value();
        OutputFile file(scratch.path("mine.csv"));
        writePlan(slotListOf(stockAfter(byFrequency.made, setup), setup), setup, file);
        app.chooseFileAfter("addOwnPlan", scratch.path("mine.csv"));
        QCOMPARE(rowsShown(), 5);
        QCOMPARE(board.nameOf(board.shownRow()), "mine.csv");
        QVERIFY(board.entries().back().result.value().work.later == byFrequency.work.later);
        app.find<QPushButton>("moreMethods").click();
        QCOMPARE(rowsShown(), 20);

        app.window.document().save(scratch.path("kept.reslot"));
        app.drop({scratch.path("kept.reslot")});
        app.settle();
        app.window.document().change(setting::routing, Routing::Return);
        app.settle();
        QCOMPARE(board.nameOf(19), "mine.csv");
        QVERIFY(board.entries().back().result.value().work.later.distance != byFrequency.work.later.distance);
    }

    void makesPlansWhenLookedAtAndAnotherWhenTicked() {
        WindowDriver app;
        QVERIFY(app.window.pages().plan->board().comparison() == nullptr);
        auto& list = app.find<QTableView>("planList");
        const QAbstractItemModelTester tester(list.model());
        const ui::PlanBoard& board = openPlans(app);
        app.settle();
        const int search = rowOf(board, Slotting::Search);
        QCOMPARE(board.shownRow(), search);
        const double saved = percentSaved(board.comparison()->make(Slotting::Search).work.later.distance,
                                          board.comparison()->today().work.later.distance);
        QCOMPARE(list.model()->index(search, ui::PlanTable::SavedColumn).data().toString(),
                 ui::Format::percent(saved));
        QVERIFY(app.find<ui::LineChart>("convergence").lines().at(0).points.size() >= 2);

        const QModelIndex classes = list.model()->index(rowOf(board, Slotting::AbcWithinAisles), 0);
        QVERIFY(!board.entries()[classes.row()].result);
        app.find<QPushButton>("moreMethods").click();
        QCoreApplication::processEvents();
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {10, list.visualRect(classes).center().y()});
        app.settle();
        QVERIFY(board.entries()[classes.row()].result);
    }

    void aDraggedSkuShowsItsEffectAndCanBeTakenBack() {
        WindowDriver app;
        ui::PlanBoard& board = openPlans(app);
        app.settle();
        const ScoredPlan before = *board.entries()[board.shownRow()].result;
        const Floor& floor = *board.comparison()->setup().floor;
        auto& view = app.find<ui::PlanFloor>();
        const auto pixelOf = [&](const char* code) {
            return view.toView()
                .map(ui::FloorShapes(floor).rectOf(slotCalled(floor, code)).center())
                .toPoint();
        };
        QTest::mousePress(&view, Qt::LeftButton, {}, pixelOf("1-1-L1"));
        QTest::mouseMove(&view, pixelOf("10-20-R1"));
        const QString effect = app.find<QLabel>("planRemark").text();
        QTest::mouseRelease(&view, Qt::LeftButton, {}, pixelOf("10-20-R1"));

        app.settle();
        const ScoredPlan& after = *board.entries()[board.shownRow()].result;
        const Metres afresh =
            walkingFor(after.made.plan, board.comparison()->toursOf(board.comparison()->orders().later),
                       *problemOf(board.comparison()->setup(), 0).router());
        QVERIFY(afresh > before.work.later.distance);
        QCOMPARE(after.work.later.distance, afresh);
        QVERIFY_HAS(effect, '+' + ui::Format::distance(afresh - before.work.later.distance));
        QCOMPARE(board.nameOf(board.shownRow()), "Optimised, edited");
        app.trigger("undo");
        app.settle();
        QVERIFY(after.made.plan == before.made.plan);
        QCOMPARE(after.work.later.distance, before.work.later.distance);
    }

    void theBoldFigureIsNetOfMovingAndAsTheSheetPromises() {
        WindowDriver app;
        const ui::PlanBoard& board = openPlans(app);
        app.settle();
        const QAbstractItemModel& table = *app.find<QTableView>("planList").model();
        const auto isBold = [&](int row, int column) {
            return table.index(row, column).data(Qt::FontRole).value<QFont>().bold();
        };
        const int search = rowOf(board, Slotting::Search);
        const ScoredPlan made = board.entries()[search].result.value();
        const MovePlan sheet = planMovesTo(made.made, board.comparison()->sharedSetup());
        const NetSaving net = board.entries()[search].net.value();
        QCOMPARE(net.hours.likely + net.crewHours, sheet.promiseAt(sheet.curve.back()).hours.likely);
        QVERIFY(std::abs(net.crewHours / sheet.curve.back().crewHours - 1) < 0.02);

        // The time for a move has no bearing on the plans, so they are measured again but not made again.
        app.window.document().change(setting::moveSeconds, 3600.0);
        app.settle();
        QCOMPARE(board.entries()[search].result->took, 0);
        QVERIFY(board.entries()[search].result->made.plan == made.made.plan);
        QVERIFY(board.entries()[search].net->hours.high < 0);
        QVERIFY(isBold(0, ui::PlanTable::NetColumn) && !isBold(search, ui::PlanTable::NetColumn) &&
                !isBold(search, ui::PlanTable::SavedColumn));
    }

    void aGroupLightsUpOnTheFloor() {
        WindowDriver app;
        const ui::PlanBoard& board = openPlans(app);
        app.settle();
        auto& view = app.find<ui::PlanFloor>();
        const QImage plain = view.grab().toImage();
        QTest::mouseClick(app.find<QTableView>("groupList").viewport(), Qt::LeftButton, {}, {20, 5});
        QVERIFY(view.lit() == board.groups().groups.at(0).itemset.skus);
        QVERIFY(view.grab().toImage() != plain);
    }

    void playingTwoPlansWalksWhatTheTableSays() {
        WindowDriver app;
        const ui::PlanBoard& board = openPlans(app);
        app.settle();
        const PlanComparison* const comparison = board.comparison();
        app.find<QAbstractButton>("playPlans").click();
        app.settle();
        QVERIFY(app.find<QWidget>("policyFloor").isVisible());
        QCOMPARE(app.trace().totalOf(app.trace().waveCount()).baseline.distance,
                 comparison->today().work.later.distance);
        QCOMPARE(app.trace().totalOf(app.trace().waveCount()).policy.distance,
                 board.entries()[rowOf(board, Slotting::Search)].result->work.later.distance);

        app.trigger("movesPage");
        app.settle();
        const StopValue whilePlaying = app.window.pages().sheet->point();

        app.trigger("floorPage");
        app.choose("baselineTitle", {"Stock stays where it is"});
        app.choose("policyTitle", {"Pickers move stock as they go: Payback"});
        app.trigger("planPage");
        app.settle();
        QCOMPARE(board.comparison(), comparison);
        QCOMPARE(app.trace().waveCount(), 5000U);
        QVERIFY(!app.trace().moves().empty());
        const MovePlan own = planBestMoves(comparison->sharedSetup());
        QCOMPARE(whilePlaying.saved.walking, own.suggested().saved.walking);
    }

    void stopKeepsTheSearchsBestPlanAndAChangeStartsAfresh() {
        WindowDriver app;
        const ui::PlanBoard& board = openPlans(app, "3000000");
        const int search = rowOf(board, Slotting::Search);
        QVERIFY(QTest::qWaitFor([&] { return board.entries()[search].plan() != nullptr; }, 300'000));
        app.find<QAbstractButton>("stopPlans").click();
        app.settle();
        QCOMPARE(board.entries()[search].result->made.notes.at(0), "The optimiser was stopped early.");
        app.typeInto("hold_back", "50");
        QVERIFY(QTest::qWaitFor(
            [&] { return board.comparison() != nullptr && board.comparison()->cut() == 3000; }, 120'000));
        QVERIFY(!board.entries()[search].result);
    }
};

RESLOT_SUITE(PlanPageTest);

} // namespace reslot::test

#include "plan_page_test.moc"
