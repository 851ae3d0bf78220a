#include "core/base/errors.h"
#include "core/base/random.h"
#include "core/evaluation/planned_stock.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/search/lane_crowding.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/shifts/cut_offs.h"
#include "core/simulation/shifts/lane_visits.h"
#include "core/simulation/shifts/roster.h"
#include "core/simulation/shifts/shift_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>
#include <numeric>

namespace reslot::test {

class ShiftsTest : public QObject {
    Q_OBJECT

    static constexpr auto roundTheClock = " shift_start=0 shifts=3 break_minutes=0 ";

    /// Poisson arrivals of the setup's orders.
    static WorkDay poissonDay(const Orders& orders, Seconds interval) {
        WorkDay day{orders, {}};
        Random random(7, RandomStream::Arrivals);
        for (Seconds time = 0; day.arrivals.size() < orders.size();) {
            day.arrivals.push_back(time += random.exponential(interval));
        }
        return day;
    }

    struct Stay {
        Seconds from;
        Seconds to;
    };

    /// What happens on the floor by the clock: the stays in each lane, and the handlings in order.
    struct Observed {
        std::map<LaneId, std::vector<Stay>> stays;
        std::multimap<Seconds, Handling> handlings;
        std::size_t orders = 0;
    };

    static Observed observe(const Setup& setup, const Shift& shift) {
        Observed seen;
        for (const std::vector<Outing>& post : shift.outings) {
            for (const Outing& outing : post) {
                const auto byClock = [&](Seconds into) {
                    Seconds time = outing.start + into;
                    std::ranges::for_each(
                        outing.waits, [&](const Wait& wait) { time += wait.at <= into ? wait.length : 0; });
                    return time;
                };
                const Timeline timeline(*setup.floor, setup.labour(), {&outing.tour, 1});
                RC_ASSERT(magnitude(byClock(timeline.duration()) - outing.end) < 1e-4);
                for (const LaneVisit& visit :
                     laneVisitsOf(outing.tour.route, timeline, *setup.floor, setup.labour().walkingSpeed)) {
                    seen.stays[visit.lane].push_back(
                        {byClock(visit.enters + 1e-4), byClock(visit.leaves - 1e-4)});
                }
                std::ranges::for_each(timeline.handlings(), [&](const Handling& handling) {
                    seen.handlings.emplace(byClock(handling.start), handling);
                });
                seen.orders += outing.tour.orders.size();
            }
        }
        return seen;
    }

    static std::shared_ptr<const Setup> anyBusyFloor(const QString& more) {
        const auto oneOf = [](const QStringList& words) {
            return words[between(0, static_cast<int>(words.size()) - 1)];
        };
        return prepare(
            scenarioOf(QString("aisles=%1 blocks=%2 bays=8 products=25 order_count=500 orders_per_day=300 "
                               "order_size=3 skew=90 starting_slots=random cart_orders=3 "
                               "hourly_profile=0,0,0,0,0,0,1 seed=%3 routing=%4 batching=%5 %6")
                           .arg(between(3, 5))
                           .arg(between(1, 2))
                           .arg(between(1, 999))
                           .arg(oneOf({"s-shape", "return", "largest-gap", "optimal", "nearest-neighbour"}),
                                oneOf({"single", "fcfs", "random", "savings"}), more)));
    }

private Q_SLOTS:
    void onePickerIsAnMG1Queue() {
        const auto setup = prepare(scenarioOf(
            QString("products=200 order_count=60000 order_size=3 order_sizes=poisson starting_slots=random") +
            roundTheClock));
        Picker picker(workModelOf(*setup), setup->startingStock.policy);
        double mean = 0;
        double square = 0;
        for (std::size_t order = 0; order < 60'000; ++order) {
            const double service = setup->labour().timeFor(picker.measure(batchOf(*setup, order))).value();
            mean += service / 60'000;
            square += service * service / 60'000;
        }
        const double load = 0.6;
        const Seconds pollaczekKhinchine = mean + load / mean * square / (2 * (1 - load));
        const ShiftFigures day =
            simulateShift(*setup, ComparedRun::Policy, poissonDay(*setup->orders, mean / load), 1).figures;
        QVERIFY(std::abs(day.meanResponse / pollaczekKhinchine - 1) < 0.03);
        QVERIFY(std::abs(day.utilisation - load) < 0.01);
    }

    void threePickersAreAnMMcQueue() {
        // A geometric number of picks and next to no walking is an exponential service time, of 30 s.
        const auto setup =
            prepare(scenarioOf(QString("aisles=1 bays=1 skus_per_slot=400 end_gap=0.01 products=600 "
                                       "order_count=1 pick_seconds=1 walking_speed=10") +
                               roundTheClock));
        Random random(3, RandomStream::Orders);
        Orders::Parts parts;
        while (parts.codes.size() < 60'000) {
            std::vector<OrderLine> lines;
            do {
                lines.push_back({idAt<SkuId>(lines.size())});
            } while (!random.chance(1.0 / 30) && lines.size() < 600);
            parts.append("O", lines);
        }
        const double offered = 2;
        const double allBusy = std::pow(offered, 3) / 6 * 3 / (3 - offered);
        const double erlangC = allBusy / (1 + offered + offered * offered / 2 + allBusy);
        const ShiftFigures day =
            simulateShift(*setup, ComparedRun::Policy, poissonDay({setup->catalog, parts}, 30 / offered), 3)
                .figures;
        QVERIFY(std::abs(day.meanResponse.value() / (30 + erlangC * 30 / (3 - offered)) - 1) < 0.04);
    }

    void aNarrowAisleHoldsOnePickerAndEveryOrderIsPicked() {
        Seconds waited = 0;
        QVERIFY(holdsForAll(25, [&] {
            const auto setup = anyBusyFloor("narrow_aisles=true shift_moves=true move_seconds=4");
            const Shift shift =
                simulateShift(*setup, ComparedRun::Policy, workDayOf(*setup, 200, DayKind::Typical),
                              between(2, 12), ShiftDetail::Outings);
            Observed seen = observe(*setup, shift);
            RC_ASSERT(seen.orders == 300U);
            for (auto& [lane, stays] : seen.stays) {
                std::ranges::sort(stays, {}, &Stay::from);
                RC_ASSERT(std::ranges::adjacent_find(stays, [](Stay a, Stay b) { return b.from < a.to; }) ==
                          stays.end());
            }
            waited += shift.figures.waitingTime;
        }));
        QVERIFY(waited > 0);
    }

    void byTheClockEachSkuIsWhereThePickerReachesForIt() {
        std::int64_t moves = 0;
        QVERIFY(holdsForAll(25, [&] {
            const auto setup = anyBusyFloor(between(0, 1) == 0 ? "shift_moves=true move_seconds=4"
                                                               : "shift_moves=true policy=gain");
            const Shift shift =
                simulateShift(*setup, ComparedRun::Policy, workDayOf(*setup, 200, DayKind::Typical),
                              between(2, 12), ShiftDetail::Outings);
            IdVector<SkuId, SlotId> at = setup->startingStock.policy.homes();
            for (const auto& [time, handling] : observe(*setup, shift).handlings) {
                if (handling.kind == Handling::Kind::Put) {
                    RC_ASSERT(at[handling.sku] == noSlot);
                    RC_ASSERT(std::ranges::count(at, handling.slot) == 0);
                    at[handling.sku] = handling.slot;
                } else {
                    RC_ASSERT(at[handling.sku] == handling.slot);
                    at[handling.sku] = handling.kind == Handling::Kind::Lift ? noSlot : handling.slot;
                }
            }
            moves += shift.figures.work.moves;
        }));
        QVERIFY(moves > 100);
    }

    void twoPickersDoNotTakeTheSameUnit() {
        const auto setup =
            prepare(scenarioOf(QString("replenish=false") + roundTheClock, "A*2, A*2, A", "A@1-1-L1*3"));
        const Shift shift =
            simulateShift(*setup, ComparedRun::Policy, {*setup->orders, {0, 0, 0}}, 3, ShiftDetail::Outings);
        QCOMPARE(std::accumulate(
                     shift.outings.begin(), shift.outings.end(), 0,
                     [](int units, const auto& post) { return units + post.at(0).tour.picks.at(0).taken; }),
                 3);
        QCOMPARE(shift.figures.work.shortPicks, 2);
    }

    void aCartWaitsToFillButNotForEver() {
        const auto setup = prepare(
            scenarioOf(QString("batching=fcfs cart_orders=2 fill_minutes=5") + roundTheClock, "A, B, A"));
        const Shift shift = simulateShift(*setup, ComparedRun::Policy, {*setup->orders, {10, 100, 1000}}, 1,
                                          ShiftDetail::Outings);
        QCOMPARE(shift.outings[0].at(0).start, 100.0);
        QCOMPARE(shift.outings[0].at(1).start, 1300.0);
    }

    void nobodyStartsOutsideShiftsOrInABreak() {
        const Roster roster(settingsOf("shift_start=8 shifts=1 shift_hours=8 break_minutes=60"));
        const auto start = [&](std::size_t post, double free, double ready, double last) {
            return roster.nextStart(post, 3600 * free, 3600 * ready, 3600 * last) / 3600;
        };
        QCOMPARE(start(0, 0, 3, -1), 8.0);
        QCOMPARE(start(0, 9, 11.5, 8.5), 12.0);
        QCOMPARE(start(1, 9, 11.5, 8.5), 11.5);
        QCOMPARE(start(0, 11.25, 11, 10.5), 12.25);
        QCOMPARE(start(0, 12.5, 12, 12.25), 12.5);
        QCOMPARE(start(0, 16.1, 15, 15.9), 32.0);
        QCOMPARE(roster.dutyUntil(3600 * 34), 3600.0 * 9);
        QVERIFY_THROWS_EXCEPTION(InputError, Roster(settingsOf("shifts=4")));
    }

    void theCrewThatIsNeededIsTheSmallestThatMeetsTheTarget() {
        const Scenario scenario = scenarioOf(
            "starting_slots=random staffing_plan=frequency orders_per_day=4000 response_hours=0.5");
        const Staffing staffing(scenario, makeStaffingPlan(scenario));
        const CrewSweep sweep = staffing.sweep(DayKind::Peak);
        for (const ComparedRun comparedRun : bothRuns) {
            const auto longest = [&](int crew) {
                return simulateShift(staffing.setup(), comparedRun, staffing.day(DayKind::Peak), crew)
                    .figures.longestResponse;
            };
            QVERIFY(longest(sweep.needed[comparedRun].value_or(1)) <= 1800);
            QVERIFY(longest(sweep.needed[comparedRun].value_or(2) - 1) > 1800);
        }
        QVERIFY(sweep.needed.policy < sweep.needed.baseline);
    }

    void aPlanThatCrowdsOneAisleIsWarnedOf() {
        const Scenario scenario = scenarioOf(
            "starting_slots=random staffing_plan=abc narrow_aisles=true skew=90 drift=0 orders_per_day=1500");
        const Staffing staffing(scenario, makeStaffingPlan(scenario));
        const CrewSweep sweep = staffing.sweep(DayKind::Typical, std::array{12});
        QVERIFY(
            staffing.remarksOn(DayKind::Typical, sweep, sweep.crews.front()).at(0).find("finishes later") !=
            std::string::npos);
    }

    void aTargetShorterThanATourIsBlamedOnTheTour() {
        const Staffing staffing(scenarioOf("staffing_plan=none response_hours=0.1 pick_seconds=120 "
                                           "orders_per_day=20 hourly_profile=0,0,0,0,0,0,0,0,0,1"),
                                nullptr);
        const CrewSweep sweep = staffing.sweep(DayKind::Typical);
        QVERIFY(!sweep.needed.baseline);
        QVERIFY(staffing.remarksOn(DayKind::Typical, sweep, sweep.crews.back())
                    .at(0)
                    .find("one order still takes") != std::string::npos);
    }

    void theUsersDaysAreChosenByTheirPicks() {
        Orders::Parts parts;
        const Timestamp monday = 20'000 * secondsPerDay;
        for (const int day : {0, 1, 1, 1, 2, 2}) {
            parts.append("O", std::array{OrderLine{}});
            parts.times.push_back(monday + day * secondsPerDay + 30'000 + std::ssize(parts.times));
        }
        Scenario scenario = scenarioOf("", "A");
        scenario.orders = std::make_shared<const OrderSource>(
            OrderSource{{}, {}, {scenario.orders->orders.catalog(), parts}, {}});
        const auto setup = prepare(scenario);
        QCOMPARE(workDayOf(*setup, 0, DayKind::Peak).arrivals,
                 (std::vector<Seconds>{30'001, 30'002, 30'003}));
        QCOMPARE(workDayOf(*setup, 0, DayKind::Typical).date, monday + 2 * secondsPerDay);
    }

    void anOrderIsDueAtTheFirstCutOffThatLeavesTheLeadTime() {
        const auto dueHoursOf = [](const std::string& cutOffs) {
            std::vector<double> hours;
            for (const Seconds due : dueTimesOf(
                     Orders(), std::array{0 * oneHour, 11.5 * oneHour, 11.6 * oneHour, 16 * oneHour},
                     Settings().set(setting::cutOffs, cutOffs).set(setting::cutOffLeadMinutes, 30.0))) {
                hours.push_back(due / oneHour);
            }
            return hours;
        };
        QCOMPARE(dueHoursOf("16:15, 12"), (std::vector<double>{12, 12, 16.25, 36.0}));
        QCOMPARE(dueHoursOf("4:15 PM, 12pm"), dueHoursOf("12:00,16:15"));
        QVERIFY(dueHoursOf("").empty());
        for (const char* wrong : {"25:00", "12:60", "noon", "13 pm", "12.30"}) {
            QVERIFY_HAS(refusalOf([&] { dueHoursOf(wrong); }), "is not a time of day");
        }
    }

    void withCutOffsTheCrewThatIsNeededIsTheSmallestWithNoLateOrder() {
        const Staffing staffing(
            scenarioOf("staffing_plan=none orders_per_day=1500 cut_offs=12:00,17:00 cut_off_lead_minutes=20"),
            nullptr);
        const WorkDay& day = staffing.day(DayKind::Typical);
        const auto lateWith = [&](int crew) {
            const Shift shift =
                simulateShift(staffing.setup(), ComparedRun::Baseline, day, crew, ShiftDetail::Outings);
            std::size_t late = 0;
            for (const std::vector<Outing>& outings : shift.outings) {
                for (const Outing& outing : outings) {
                    late += std::ranges::count_if(outing.tour.orders, [&](std::size_t order) {
                        return outing.end > day.dueTimes[order];
                    });
                }
            }
            return std::pair(late, shift.figures.lateOrders.value());
        };
        const int needed = staffing.sweep(DayKind::Typical).needed.baseline.value();
        QCOMPARE(lateWith(needed).first, 0U);
        const auto [counted, said] = lateWith(needed - 1);
        QVERIFY(counted > 0 && said == counted);
    }

    void moreVolumeGrowsTheRealDay() {
        Orders::Parts parts;
        Scenario scenario = scenarioOf("", "A B C D");
        for (int order = 0; order < 40; ++order) {
            const std::array lines{OrderLine{SkuId{0}}, OrderLine{SkuId{1}}, OrderLine{SkuId{2}},
                                   OrderLine{SkuId{3}}};
            parts.append("O", std::span(lines).first(1 + order % 4));
            parts.times.push_back(20'000 * secondsPerDay + 30'000 + Timestamp{100} * order);
        }
        scenario.orders = std::make_shared<const OrderSource>(
            OrderSource{{}, {}, {scenario.orders->orders.catalog(), parts}, {}});
        for (const auto& [settings, count] :
             {std::pair("volume=130", 52U), {"orders_per_day=120", 120U}, {"volume=50", 20U}}) {
            const WorkDay day =
                workDayOf(*prepare(withSettings(scenario, settingsOf(settings))), 0, DayKind::Typical);
            QCOMPARE(day.orders.size(), count);
            QCOMPARE(TourSet::ofOrders(day.orders, count, 4).pickCount(), count * 5 / 2);
            QVERIFY(day.date && std::ranges::is_sorted(day.arrivals) && day.arrivals.front() >= 30'000 &&
                    day.arrivals.back() <= 33'900);
        }
    }

    void aSearchThatKnowsTheCrewKeepsItOutOfItsOwnWay() {
        const QString settings =
            "aisles=8 bays=20 levels=1 products=280 order_count=4000 skew=85 drift=0 starting_slots=random "
            "iterations=60000 "
            "orders_per_day=600 hourly_profile=0,0,0,0,0,0,1 narrow_aisles=true pickers=";
        const auto crowded = prepare(scenarioOf(settings + "7"));
        const auto dayWithPlanFor = [&](const QString& pickers) {
            const auto setup = prepare(scenarioOf(settings + pickers));
            const MadePlan made = makePlan(Slotting::Search, problemOf(*setup, firstHeldBack(*setup)));
            return CrewDay::with(stockAfter(made, *crowded), *crowded, {}).value();
        };
        QVERIFY(dayWithPlanFor("1").finishesLater());
        const CrewDay spread = dayWithPlanFor("7");
        QVERIFY(spread.planned.meanResponse < spread.today.meanResponse);

        MovePlan sheet = planBestMoves(crowded, {}, 50);
        QVERIFY(sheet.suggested().moves > 0 && !sheet.crewDay.value().finishesLater());
        sheet.crewDay = dayWithPlanFor("1");
        QCOMPARE(sheet.suggested().moves, 0U);
        QVERIFY_HAS(toQt(sheet.verdictOn(sheet.suggested())), "finish later");
    }

    void theCostOfCrowdingFollowsItsSwaps() {
        const auto setup = prepare(scenarioOf(
            "products=60 order_count=400 warmup=0 starting_slots=random narrow_aisles=true pickers=9"));
        const SlottingProblem problem = problemOf(*setup, 400);
        const auto terms = laneCrowdingOf(problem, problem.orderSet());
        QVERIFY(holdsForAll(20, [&] {
            Plan plan = problem.today;
            AreaLoads crowding(terms, plan);
            double cost = crowding.cost();
            for (int swap = 0; swap < 30; ++swap) {
                const auto sku = idAt<SkuId>(between(0, 29));
                const auto other = idAt<SkuId>(between(30, 59));
                const bool toReserve = between(0, 5) == 0;
                cost +=
                    crowding.changeOfSwap(sku, toReserve ? noSlot : plan[other], toReserve ? noSku : other);
                crowding.swap(sku, toReserve ? noSlot : plan[other], toReserve ? noSku : other);
                plan[sku] = toReserve ? noSlot : std::exchange(plan[other], plan[sku]);
            }
            RC_ASSERT(cost > 0 && std::abs(cost / AreaLoads(terms, plan).cost() - 1) < 1e-6);
        }));
    }

    void withNoPlanBothFloorsWorkAlike() {
        const Staffing staffing(scenarioOf("order_count=600 baseline_routing=optimal baseline_batching=fcfs"),
                                nullptr);
        const Pair<Shift> both = staffing.shifts(DayKind::Typical, 2, ShiftDetail::Figures, {});
        QCOMPARE(both.baseline.figures.work.distance, both.policy.figures.work.distance);
    }
};

RESLOT_SUITE(ShiftsTest);

} // namespace reslot::test

#include "shifts_test.moc"
