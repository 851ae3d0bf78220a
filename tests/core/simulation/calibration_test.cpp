#include "core/base/random.h"
#include "core/evaluation/measure.h"
#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/guesses.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/calibration/calibration.h"
#include "core/simulation/calibration/findings.h"
#include "core/simulation/calibration/one_way_aisles.h"
#include "core/simulation/calibration/pace_fit.h"
#include "core/simulation/waves/timeline.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

#include <QDateTime>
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

    /// A log of the scenario's tours with some noise, by one picker for each zone.
    Scenario loggedToursOf(const Scenario& truth, const Scenario& floor) {
        const auto setup = prepare(truth);
        const Labour labour = setup->labour();
        Random random(5, RandomStream::Arrivals);
        QString log = "order,sku,quantity,location,picker,tour,date\n";
        std::map<PickZoneId, Seconds> clocks;
        int number = 0;
        evaluate(*setup, [&](const Tour& tour) {
            Seconds& clock = clocks[tour.zone.value_or(0)];
            Metres walked = 0;
            ++number;
            const Timeline timeline(*setup->floor, labour, {&tour, 1});
            for (const Handling& pick : timeline.handlings()) {
                const int units = 1 + static_cast<int>(random.below(8) * random.below(8));
                clock += ((pick.walked - std::exchange(walked, pick.walked)) / labour.walkingSpeed +
                          labour.perPick + truth.settings[setting::unitSeconds] * units) *
                         (0.9 + 0.2 * random.fraction());
                log += QStringLiteral("O%1,%2,%3,%4,P%5,T%6,%7\n")
                           .arg(tour.orders.front())
                           .arg(toQt(setup->catalog.code(pick.sku)))
                           .arg(units)
                           .arg(toQt(setup->floor->codeOf(pick.slot)))
                           .arg(tour.zone.value_or(0))
                           .arg(number)
                           .arg(QDateTime(QDate(2025, 3, 13), QTime(1, 0), Qt::UTC)
                                    .addSecs(qRound(clock.value()))
                                    .toString("yyyy-MM-dd HH:mm:ss"));
            }
            clock += (tour.route.length - walked) / labour.walkingSpeed + labour.perTour;
        });
        Scenario given = floor;
        given.ownFloor = true;
        given.orders = logged(log).orders;
        given.slotSource = given.orders->pickedFrom;
        return given;
    }

    static Scenario sixAisles() {
        return scenarioOf("aisles=6 bays=20 levels=1 aisle_pitch=8 products=200 order_count=250 order_size=8 "
                          "skew=50 starting_slots=random");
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

    void zonesTheirBenchesAndTheTimeForAUnitAreFound() {
        const Scenario truth = withSettings(
            sixAisles(), settingsOf("zone_picking=parallel zone_aisles=A=1..3,B=4..6 zone_benches=B=04-01-L1 "
                                    "walking_speed=1 pick_seconds=9 unit_seconds=0.5 depot_seconds=70"));
        const Calibration found = calibrate(loggedToursOf(truth, sixAisles()));
        QCOMPARE(found.settings[setting::zoneAisles], "Z1=1..3,Z2=4..6");
        QCOMPARE(found.settings[setting::zonePickers], "Z1=1,Z2=1");
        QVERIFY_HAS(toQt(found.settings[setting::zoneBenches]), "Z2=0");
        QVERIFY(found.settings[setting::zoneBenches].find("Z1") == std::string::npos);
        QVERIFY(isWithin(0.05, found.unitSeconds.value(), 0.5) && isWithin(0.1, found.pickSeconds.mean, 9) &&
                isWithin(0.15, found.tourSeconds.value().mean, 70));
        QVERIFY(found.fitsTheLog && !found.building);
    }

    void oneWayAislesAreFoundOnlyWhereThereAreSome() {
        const Scenario grid =
            withSettings(sixAisles(), settingsOf("order_size=5 order_count=700 routing=optimal"));
        const Scenario drawn = withBuilding(
            grid, std::make_shared<const Building>(startingBuildingOf(grid, *prepare(grid)->floor)));
        const auto twoWay = prepare(drawn);
        std::map<LaneId, bool> lanes;
        for (const LaneId lane : twoWay->floor->lanes()) {
            lanes.emplace(lane, indexOf(lane) % 2 == 1);
        }
        const Scenario truth =
            withBuilding(grid, std::make_shared<const Building>(withOneWayLanes(lanes, *twoWay->floor)));
        const Scenario given = loggedToursOf(truth, grid);
        const Calibration found = calibrate(given);
        QCOMPARE(found.oneWayLanes, 6U);
        QVERIFY(isWithin(0.05, found.walkingSpeed.mean, 0.75) && found.unitSeconds == 0);
        QCOMPARE(std::ranges::count(prepare(withCalibration(given, found))->floor->site()->ways, true,
                                    &Way::isOneWay),
                 6);
        const Calibration returning =
            calibrate(loggedToursOf(withSettings(grid, settingsOf("routing=return")), grid));
        QVERIFY(!returning.building && !returning.settings.isGiven(setting::zonePicking));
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
