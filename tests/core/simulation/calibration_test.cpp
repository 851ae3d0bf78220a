#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/model/floor/floor_settings.h"
#include "core/scenario/guesses.h"
#include "core/scenario/proposal.h"
#include "core/simulation/calibration/calibration.h"
#include "core/simulation/calibration/pace_fit.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace reslot::test {

class CalibrationTest : public QObject {
    Q_OBJECT

    Scenario logged(const QString& log, const QString& pattern = "^$", const QString& replacement = {}) {
        return openFiles(
                   {},
                   {scratch_.write("log.csv",
                                   QString(log).replace(QRegularExpression(pattern), replacement).toUtf8())},
                   {})
            .scenario;
    }

    static bool isWithin(double share, double found, double truth) {
        return std::abs(found / truth - 1) < share;
    }

    Scratch scratch_;

private Q_SLOTS:
    void aLogWithBreaksGivesThePaceTheCartAndTheRouting() {
        const Scenario scenario = logged(MadeUpShop().exportOf(20));
        const Calibration found = calibrate(scenario);
        QVERIFY(isWithin(0.03, found.walkingSpeed.mean, MadeUpShop::speed));
        QVERIFY(isWithin(0.03, found.pickSeconds.mean, MadeUpShop::pickSeconds));
        QVERIFY(isWithin(0.03, found.tourSeconds.value().mean, MadeUpShop::tourSeconds));
        QCOMPARE(found.cartOrders, MadeUpShop::ordersATour);
        QCOMPARE(found.rules.front().rule, Routing::Return);
        QVERIFY(!found.isDepotMoved);
        QCOMPARE(found.days.size(), 20U);
        for (const Calibration::Day& day : found.days) {
            QVERIFY(isWithin(0.1, day.simulatedHours, day.realHours));
        }
        QCOMPARE(sourceOfAnswer(Assumption::Carts, withCalibration(scenario, found)), AnswerSource::File);
    }

    void waitingForOrdersIsNoTimeBetweenTours() {
        std::vector<TimedLeg> legs;
        for (int tour = 0; tour < 300; ++tour) {
            const int waited = tour % 4 == 0 ? 0 : 600 + 20 * tour;
            legs.push_back({static_cast<double>(10 + 30 + 70 + tour % 11 + waited), 30});
        }
        QVERIFY(isWithin(0.03, timeBetweenTours({1, 10}, legs).value(), 75));
    }

    void findingsAreNotAdvisedWhereTheModelIsFarOffTheLog() {
        // The log's carts take three orders, and these settings would split them up.
        const Scenario scenario = logged(MadeUpShop().exportOf(20));
        QVERIFY(calibrate(scenario).fitsTheLog);
        const Scenario tinyCarts = withSettings(scenario, settingsOf("cart_units=1"));
        const Calibration found = calibrate(tinyCarts);
        QVERIFY(!found.fitsTheLog && withCalibration(tinyCarts, found) == tinyCarts);
        QVERIFY(isWithin(0.1, found.days.front().simulatedHours, found.days.front().realHours));
        QVERIFY_HAS(toQt(found.findings.back()), "not advised");
    }

    void theDepotIsFoundWhereItIs() {
        const Calibration found = calibrate(logged(MadeUpShop(4).exportOf(20)));
        QCOMPARE(found.settings[setting::depotAisle], 5);
        QCOMPARE(found.settings[setting::depotCrossAisle], 0);
    }

    void toursAreToldFromOrdersInHandTogether() {
        const Scenario scenario = logged(MadeUpShop().exportOf(20), ",tour,", ",other,");
        QCOMPARE(scenario.orders->ordersPerTour, 0);
        const Calibration found = calibrate(scenario);
        QCOMPARE(found.cartOrders, MadeUpShop::ordersATour);
        QVERIFY(isWithin(0.1, found.walkingSpeed.mean, MadeUpShop::speed));
    }

    void aClockThatTellsOnlyMinutesStillGivesThePace() {
        const Calibration found = calibrate(logged(MadeUpShop().exportOf(120), ":\\d\\d\n", "\n"));
        QVERIFY2(isWithin(0.3, found.walkingSpeed.mean, MadeUpShop::speed),
                 qPrintable(QString::number(found.walkingSpeed.mean)));
    }

    void whatIsNoLogIsRefusedWithTheCause() {
        const QString log = MadeUpShop().exportOf(20);
        QVERIFY_HAS(refusalOf([&] { calibrate(logged(log, " \\d\\d:.*", "")); }), "Each pick needs the time");
        QVERIFY_HAS(refusalOf([&] { calibrate(logged(log, "picker,tour", "p,t")); }),
                    "neither pickers nor tours");
        QVERIFY_HAS(refusalOf([&] { calibrate(logged(MadeUpShop().exportOf(1))); }), "A fit needs 100");
    }

    void theModelIsHeldAgainstTheHoursWorked() {
        // Two tours of 20 m at 1 m/s, with a pick of 1,780 s each.
        const auto setup = prepare(scenarioOf(
            "aisles=1 bays=10 bay_width=1 end_gap=1 walking_speed=1 pick_seconds=1780 hours_worked=2", "A, A",
            "A@1-10-L1"));
        QCOMPARE(modelledHours(*setup), 1.0);
        QVERIFY_HAS(toQt(wordsOnHoursWorked(1, *setup)), "50 % below your 2 h");
    }
};

RESLOT_SUITE(CalibrationTest);

} // namespace reslot::test

#include "calibration_test.moc"
