#include "core/base/random.h"
#include "core/io/files/files.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/shifts/cut_offs.h"
#include "core/simulation/shifts/people.h"
#include "tests/core/any_site.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <numeric>

namespace reslot::test {

class CrewTest : public QObject {
    Q_OBJECT

    static QString roundTheClock() { return " shift_start=0 shifts=3 break_minutes=0 "; }

    /// All the setup's orders are there at midnight.
    static WorkDay allAtOnce(const Setup& setup) {
        return {*setup.orders, std::vector<Seconds>(setup.orders->size())};
    }
    static Shift play(const Setup& setup, const WorkDay& day, int pickers) {
        return simulateShift(setup, ComparedRun::Policy, day, pickers, ShiftDetail::Outings);
    }

    /// On a floor where walking takes next to no time, and a unit takes a second.
    static Scenario withoutWalking(const QString& settings, const QString& orders, const QString& slotList) {
        return scenarioOf("aisles=3 bays=1 levels=1 aisle_pitch=0.5 end_gap=0.1 walking_speed=10 "
                          "pick_seconds=0 unit_seconds=1 " +
                              settings + roundTheClock(),
                          orders, slotList);
    }

private Q_SLOTS:
    void pickAndPassHasTheThroughputOfALineWithNoBuffers_data() {
        QTest::addColumn<int>("zones");
        QTest::addColumn<int>("room");
        QTest::addColumn<double>("throughput");
        QTest::addRow("two zones") << 2 << 0 << 2.0 / 3;
        QTest::addRow("three zones") << 3 << 0 << 22.0 / 39;
        QTest::addRow("two zones with room for two") << 2 << 2 << 4.0 / 5;
    }

    void pickAndPassHasTheThroughputOfALineWithNoBuffers() {
        QFETCH(int, zones);
        QFETCH(int, room);
        QFETCH(double, throughput);
        constexpr int count = 20'000;
        constexpr double meanUnits = 500;
        Random random(3, RandomStream::Orders);
        QStringList orders;
        for (int order = 0; order < count; ++order) {
            QString& lines = orders.emplaceBack();
            for (int zone = 0; zone < zones; ++zone) {
                lines += QStringLiteral("S%1*%2 ").arg(zone).arg(1 + qFloor(random.exponential(meanUnits)));
            }
        }
        const auto setup = prepare(withoutWalking(
            QStringLiteral("zone_picking=pick-and-pass zone_aisles=A=1,B=2,C=3 carts_waiting=%1").arg(room),
            orders.join(u','), "S0@1-1-L1 S1@2-1-L1 S2@3-1-L1"));
        const double measured =
            count * meanUnits /
            simulateShift(*setup, ComparedRun::Policy, allAtOnce(*setup), zones).figures.lastDone.value();
        QVERIFY2(std::abs(measured / throughput - 1) < 0.02, qPrintable(QString::number(measured)));
    }

    void aBucketBrigadeBalancesItself() {
        constexpr int count = 300;
        const auto setup = prepare(withoutWalking("zone_picking=bucket-brigade picker_paces=300,100,200",
                                                  QStringList(count, "A*600").join(u','), "A@1-1-L1"));
        const Shift shift = play(*setup, allAtOnce(*setup), 3);
        // The paces are 1, 2 and 3, so the hand-overs settle at a sixth and a half of the 600 s.
        const auto handOverOf = [&](std::size_t post) { return shift.outings[post][count / 2].from.value(); };
        QVERIFY(handOverOf(0) == 0 && std::abs(handOverOf(1) - 100) < 0.5 &&
                std::abs(handOverOf(2) - 300) < 0.5);
        QVERIFY(std::abs(shift.figures.lastDone.value() / (count * 600.0 / 6) - 1) < 0.01);
    }

    void noOrderOrUnitIsLostAndNobodyWaitsForEver_data() {
        const QString crew =
            " zone_aisles=A=1,B=2,C=3 zone_benches=C=03-01-L1 narrow_aisles=true replenishers=1 "
            "pack_seconds=20 packers=1 cut_offs=11:00,15:00 picker_paces=80,120";
        addEveryKindOfSite(
            {"zone_picking=off shift_moves=true" + crew,
             "zone_picking=parallel batching=savings cart_orders=3 shift_moves=true" + crew,
             "zone_picking=pick-and-pass carts_waiting=0 batching=fcfs cart_orders=2 cart_units=9" + crew,
             "zone_picking=bucket-brigade" + crew});
    }

    void noOrderOrUnitIsLostAndNobodyWaitsForEver() {
        QFETCH(SiteKind, kind);
        QVERIFY(holdsForAll(3, [&] {
            SiteKind busy = kind;
            busy.settings += " orders_per_day=150";
            const Staffing staffing(anySite(busy, 200), nullptr);
            const WorkDay& day = staffing.day(DayKind::Typical);
            const Shift shift = play(staffing.setup(), day, between(1, 7));
            std::size_t units = 0;
            std::vector<Seconds> lastBack(day.orders.size(), -1);
            for (const std::vector<Outing>& post : shift.outings) {
                for (const Outing& outing : post) {
                    for (const Pick& pick :
                         outing.from == 0 ? std::span(outing.tour.picks) : std::span<const Pick>()) {
                        units += pick.taken + pick.missing;
                    }
                    for (const std::size_t order : outing.tour.orders) {
                        RC_ASSERT(outing.start >= day.arrivals[order]);
                        lastBack[order] = std::max(lastBack[order], outing.end);
                    }
                }
            }
            RC_ASSERT(units == day.orders.unitCount() &&
                      shift.figures.work.picks == static_cast<std::int64_t>(day.orders.pickCount()));
            for (std::size_t order = 0; order < day.orders.size(); ++order) {
                RC_ASSERT(lastBack[order] >= 0 && shift.pickedAt[order] >= lastBack[order] &&
                          shift.doneAt[order] > shift.pickedAt[order] + 19.9);
            }
            for (const Person& person : peopleOf(shift, Roster(staffing.setup().settings()))) {
                RC_ASSERT(std::ranges::adjacent_find(person.spells, [](const Spell& one, const Spell& next) {
                              return next.start < one.end - 1e-6;
                          }) == person.spells.end());
            }
            const Parcels parcels(shift, day);
            RC_ASSERT(parcels.missedBy(1e9) == shift.figures.lateOrders.value() &&
                      parcels.toPackAt(1e9) + parcels.readyAt(1e9) == 0);
        }));
    }

    void theMostUrgentOrderIsPickedAndPackedFirst() {
        for (const QString way :
             {"", "batching=fcfs cart_orders=2", "zone_picking=parallel zone_aisles=A=1,B=2..3"}) {
            const auto setup = prepare(withoutWalking(way + " pack_seconds=150 packers=1",
                                                      QStringList(8, "A*100").join(u','), "A@1-1-L1"));
            WorkDay day = allAtOnce(*setup);
            day.arrivals.back() = 50;
            day.dueTimes = {9000, 8000, 9000, 9000, 9000, 9000, 9000, 700};
            const Shift shift = play(*setup, day, 1);
            QCOMPARE(shift.figures.lateOrders, 0U);
            QVERIFY(shift.doneAt[1] < shift.doneAt[0] && shift.doneAt[7] < shift.doneAt[3]);
        }
    }

    void anOrderThatNamesOnlyADayIsDueAtThatDaysLastCutOff() {
        Orders::Parts parts;
        for (const Orders::Due due : {Orders::Due(), Orders::Due(10 * 3600), Orders::Due(secondsPerDay)}) {
            parts.append(std::to_string(parts.codes.size()), {}, due);
        }
        const Orders orders({}, std::move(parts));
        const std::vector<Seconds> arrivals(3, 9 * oneHour);
        QVERIFY(dueTimesOf(orders, arrivals, settingsOf("cut_offs=16:00,12:00")) ==
                std::vector({12 * oneHour, 10 * oneHour, 40 * oneHour}));
        QVERIFY(!std::isfinite(dueTimesOf(orders, arrivals, {}).front().value()));
    }

    void packersAreAQueueOfTheirOwn() {
        const auto lastDoneWith = [](int packers) {
            const auto setup =
                prepare(withoutWalking(QStringLiteral("pack_seconds=60 packers=%1").arg(packers),
                                       QStringList(10, "A*10").join(u','), "A@1-1-L1"));
            return qRound(play(*setup, allAtOnce(*setup), 1).figures.lastDone.value());
        };
        QCOMPARE(lastDoneWith(0), 10 * 10 + 60);
        QCOMPARE(lastDoneWith(1), 10 + 10 * 60);
        QCOMPARE(lastDoneWith(2), 20 + 5 * 60);
    }

    void aPickerWaitsForTheReplenisher() {
        // A small slot holds eight of these, and takes 100 s to refill.
        const auto dayWith = [](int replenishers) {
            const auto setup = prepare(sizedScenario(
                QStringLiteral("aisles=1 bays=2 levels=2 pick_seconds=1 walking_speed=10 replenishers=%1")
                        .arg(replenishers) +
                    roundTheClock(),
                QStringList(10, "A*8, B*8").join(u','), "A@1-1-L2 B@1-2-L2", "A=10 B=10"));
            return play(*setup, allAtOnce(*setup), 2);
        };
        QVERIFY(dayWith(0).figures.lastDone < 20);
        const Shift alone = dayWith(1);
        const auto refills = static_cast<double>(alone.refilling.at(0).size());
        QVERIFY(refills >= 18 && std::abs(alone.figures.lastDone.value() - 100 * refills) < 10);
        QVERIFY(alone.figures.waitingForRefills > 0.9 * alone.figures.lastDone - 100);
        QVERIFY(dayWith(2).figures.lastDone < 0.6 * alone.figures.lastDone);
    }

    void pickersAreSharedAmongTheZonesByTheirWork() {
        const auto crewsOf = [](const QString& more, int pickers) {
            const auto setup = prepare(withoutWalking("zone_picking=parallel zone_aisles=A=1,B=2,C=3 " + more,
                                                      QStringList(20, "A*300 B*100 C*200").join(u','),
                                                      "A@1-1-L1 B@2-1-L1 C@3-1-L1"));
            std::vector<int> crews;
            std::ranges::transform(play(*setup, allAtOnce(*setup), pickers).figures.zones,
                                   std::back_inserter(crews), &ZoneFigures::pickers);
            return crews;
        };
        QCOMPARE(crewsOf("", 6), std::vector({3, 1, 2}));
        QCOMPARE(crewsOf("", 2), std::vector({1, 0, 1}));
        QCOMPARE(crewsOf("zone_pickers=A=1,B=4,C=1", 6), std::vector({1, 4, 1}));
    }

    void staffingTestsTheChosenSheet() {
        const Scenario scenario =
            scenarioOf("starting_slots=random products=200 order_count=2000 iterations=3000 sheet_moves=20");
        const Staffing staffing(scenario, makeStaffingPlan(scenario));
        const std::size_t moved = skusMoved(staffing.setup().startingStock.baseline.homes(),
                                            staffing.setup().startingStock.policy.homes());
        QVERIFY(moved >= 15 && moved <= 24);
        QVERIFY_HAS(toQt(staffing.nameOf(ComparedRun::Policy)), "Move sheet");
    }

    void moreWaitingComesOffTheHoursSaved() {
        const CrewDay day{.today = {.pickers = 2, .work = {}, .waitingTime = oneHour},
                          .planned = {.pickers = 2, .work = {}, .waitingTime = 2 * oneHour},
                          .orders = 100,
                          .countsWaiting = true};
        QVERIFY(day.withWaiting({50, 60, 70}, 1000) == Range({30, 40, 50}));
        QVERIFY(CrewDay({day.planned, day.today, 100, true}).withWaiting({50, 60, 70}, 1000) ==
                Range({50, 80, 90}));
    }
};

RESLOT_SUITE(CrewTest);

} // namespace reslot::test

#include "crew_test.moc"
