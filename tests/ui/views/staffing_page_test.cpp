#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/simulation/shifts/shift_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/views/plan/plan_floor.h"
#include "ui/views/plan/plan_page.h"
#include "ui/views/staffing/crew_page.h"
#include "ui/views/staffing/staffing_page.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QPushButton>
#include <QTabWidget>

namespace reslot::test {

class StaffingPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void answersHowManyPickers() {
        WindowDriver app;
        app.window.document().change(setting::staffingPlan, Slotting::Frequency);
        app.trigger("staffingPage");
        app.settle();
        auto& page = app.find<ui::StaffingPage>();
        const CrewSweep sweep = page.shown()->staffing->sweep(DayKind::Peak);
        QCOMPARE(
            app.find<QWidget>("peakCrew").accessibleDescription().section(',', 0, 0),
            QString("%1 → %2").arg(sweep.needed.baseline.value_or(0)).arg(sweep.needed.policy.value_or(0)));

        auto& chart = app.find<ui::LineChart>("peakSweep");
        const QPoint point = chart.positionOf({12, 1}).toPoint();
        QWidget* overlay = chart.childAt(point);
        QTest::mouseClick(overlay, Qt::LeftButton, {}, overlay->mapFrom(&chart, point));
        app.settle();
        QCOMPARE(page.shown()->kind, DayKind::Peak);
        QCOMPARE(page.shown()->shifts.policy.figures.pickers, 12);
        app.find<QPushButton>("watchTheDay").click();
        app.settle();
        QCOMPARE(app.find<ui::CrewPage>().shown()->shifts.policy.outings.size(), 12U);
        QCOMPARE(app.find<ui::CrewPage>().shown()->shifts.policy.figures.meanResponse,
                 page.shown()->shifts.policy.figures.meanResponse);

        app.typeInto("shifts", "5");
        app.settle();
        QVERIFY(app.error().contains("do not fit in a day"));
    }

    void opensOnATargetThatCanBeMetWhenOneOrderIsTooLong() {
        QByteArray orders = "order,sku\n";
        for (int order = 0; order < 200; ++order) {
            for (int line = 0; line < (order == 190 ? 500 : 1); ++line) {
                orders += QStringLiteral("%1,S%2\n").arg(order).arg(order % 7 + line).toUtf8();
            }
        }
        const Scratch scratch;
        WindowDriver app;
        app.window.document().change(setting::staffingPlan, Slotting::Frequency);
        app.drop({scratch.write("orders.csv", orders)});
        app.settle();
        app.trigger("staffingPage");
        app.settle();
        QVERIFY_HAS(app.find<QWidget>("typicalCrew").accessibleDescription(), "→");
        QVERIFY_HAS(app.find<ui::Banner>("staffingRemarks").text(), "the target was eased");
        app.window.document().history().undo();
        app.settle();
        QVERIFY_HAS(app.find<QWidget>("typicalCrew").accessibleDescription(), "Out of reach");
        app.find<ui::Banner>("staffingRemarks").findChildren<QPushButton*>().back()->click();
        app.settle();
        QVERIFY_HAS(app.find<QWidget>("typicalCrew").accessibleDescription(), "→");
    }

    void weighingObjectivesCanBeStoppedAndBegunAgain() {
        WindowDriver app;
        app.window.document().change(Settings().set(setting::swarmGenerations, 4), {});
        app.trigger("planPage");
        app.settle();
        auto& page = app.find<ui::PlanPage>();
        const auto& chart = app.find<ui::LineChart>("objectiveConvergence");
        app.find<QTabWidget>("planCharts").setCurrentIndex(1);
        QVERIFY(page.isBusy());
        app.find<QAbstractButton>("stop").click();
        QVERIFY(!page.isBusy());
        QVERIFY(chart.lines().empty());

        page.startAgain();
        app.settle();
        QCOMPARE(chart.lines().size(), 4U);
    }

    void theWeightsRedrawTheObjectives() {
        WindowDriver app;
        app.window.document().change(Settings()
                                         .set(setting::objective, SearchAim::WeightedObjectives)
                                         .set(setting::swarmGenerations, 4),
                                     {});
        app.trigger("planPage");
        app.find<QTabWidget>("planCharts").setCurrentIndex(1);
        app.settle();
        const auto& chart = app.find<ui::LineChart>("objectiveConvergence");
        QCOMPARE(chart.lines().size(), 4U);
        const double before = chart.lines()[0].points.back().y();
        QVERIFY(before < chart.lines()[1].points.back().y());
        QCOMPARE(app.find<ui::LineChart>("tradeOff").lines().at(0).points.size(), 7);
        app.typeInto("frequency_weight", "9");
        app.settle();
        QVERIFY(chart.lines()[0].points.back().y() > before);

        app.find<QComboBox>("planColouring").setCurrentIndex(1);
        QCOMPARE(app.find<ui::PlanFloor>().key().swatches.size(), 2U);
    }
};

RESLOT_SUITE(StaffingPageTest);

} // namespace reslot::test

#include "staffing_page_test.moc"
