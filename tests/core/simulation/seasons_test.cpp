#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rail_replay.h"
#include "core/simulation/seasons/rails/rail_days.h"
#include "core/simulation/seasons/rails/static_policies.h"
#include "core/simulation/seasons/seasons.h"
#include "core/simulation/seasons/slot_year.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <numeric>

namespace reslot::test {

class SeasonsTest : public QObject {
    Q_OBJECT

    /// Floyd and Warshall on the thesis's graph, with two more vertices for the spots.
    static Millimetres shortestInGraph(const RailFloor& floor, RailSpot a, RailSpot b) {
        std::vector<RailSpot> vertices{a, b};
        for (int lane = 0; lane < floor.laneCount(); ++lane) {
            vertices.insert(vertices.end(), {{lane, floor.inner()}, {lane, floor.outer()}});
        }
        const std::size_t count = vertices.size();
        std::vector<std::vector<Millimetres>> away(count, std::vector<Millimetres>(count, 1'000'000));
        for (std::size_t from = 0; from < count; ++from) {
            for (std::size_t to = 0; to < count; ++to) {
                const Point p = floor.pointOf(vertices[from]);
                const Point q = floor.pointOf(vertices[to]);
                if (p.y == q.y || (p.x == q.x && from > 1 && to > 1)) {
                    away[from][to] = static_cast<Millimetres>(std::lround(1000 * rectilinear(p, q).value()));
                }
            }
        }
        for (std::size_t via = 0; via < count; ++via) {
            for (std::vector<Millimetres>& row : away) {
                std::ranges::transform(row, away[via], row.begin(),
                                       [toVia = row[via]](Millimetres direct, Millimetres onward) {
                                           return std::min(direct, toVia + onward);
                                       });
            }
        }
        return away[0][1];
    }

    static RailSpot anyRailSpot(const RailFloor& floor) {
        return {between(0, floor.laneCount() - 1), floor.railStart() + between(0, floor.railLength())};
    }

    static SeasonRun runOn(const RailYear& year, const Settings& settings, RailMethod policy, int period) {
        return year.run(policy, {settings, year.floor, year.garments, period}, SeasonDetail::Evenings);
    }

private Q_SLOTS:
    void distancesAreShortestPaths() {
        const RailFloor floor(settingsOf("racks_per_side=7"));
        QVERIFY(holdsForAll(100, [&] {
            const RailSpot from = between(0, 4) == 0 ? RailSpot() : anyRailSpot(floor);
            const RailSpot to = anyRailSpot(floor);
            RC_ASSERT(floor.distance(from, to) == shortestInGraph(floor, from, to));
        }));
    }

    void theWalkAlwaysGoesToTheNearestEnd() {
        const RailFloor floor(settingsOf("racks_per_side=6"));
        QVERIFY(holdsForAll(100, [&] {
            std::map<std::uint32_t, Hanging> left;
            RailWalk walk(floor);
            for (std::uint32_t number = between(1, 25); number > 0; --number) {
                const RailSpot spot = anyRailSpot(floor);
                walk.add(left[number] = {{},
                                         {},
                                         spot.lane,
                                         spot.out,
                                         std::min(spot.out + between(15, 5000),
                                                  floor.railStart() + floor.railLength())},
                         number);
            }
            RailSpot at;
            walk.walk([&](std::uint32_t number, bool atInnerEnd) {
                const RailSpot next{left.at(number).lane, atInnerEnd ? left[number].from : left[number].to};
                for (const auto& [other, one] : left) {
                    RC_ASSERT(floor.distance(at, next) <= std::min(floor.distance(at, {one.lane, one.from}),
                                                                   floor.distance(at, {one.lane, one.to})));
                }
                left.erase(number);
                at = next;
            });
            RC_ASSERT(left.empty());
        }));
    }

    void theSmallestSectionIsEmptiedFirst() {
        const RailFloor floor({});
        const IdVector<SkuId, Millimetres> widths(1, 40);
        Rails rails(floor, widths);
        rails.append({SkuId{0}, 100}, RailId{0});
        rails.append({SkuId{0}, 5}, RailId{4});
        RailPicking picking(floor);
        picking.open(rails);
        // 12.5 m to the second aisle's rail, 10 m on to the first aisle's, and 7.5 m back.
        QCOMPARE(picking.pick(std::array{OrderLine{SkuId{0}, 8}}), 30'000);
        QCOMPARE(picking.hangings().front().from, floor.railStart() + 3 * 40);
        picking.close(rails);
        QCOMPARE(rails.on(RailId{0}).front().count, 97);
        QVERIFY(rails.on(RailId{4}).empty());
    }

    void aReshuffleCarriesOnlyWhatCannotSlideAndHeedsTheLimit() {
        const RailFloor floor({});
        const IdVector<SkuId, Millimetres> widths(3, 10);
        Rails before(floor, widths);
        Rails after(floor, widths);
        for (const SkuId sku : widths.ids()) {
            before.append({sku, 30}, RailId{0});
            after.append({sku, 30}, sku == SkuId{2} ? RailId{0} : RailId{2});
        }
        const std::vector<Carry> carries = carriesBetween(before, after, floor);
        QCOMPARE(carries.size(), 2U);
        // The two go together if the first is less than the limit, and otherwise one by one.
        QCOMPARE(reshuffleRoute(carries, floor, 50), 7500 + 300 + 15'300 + 300 + 7800);
        QCOMPARE(reshuffleRoute(carries, floor, 30), 7500 + 15'000 + 15'300 + 15'600 + 7800);
        after.takeOff(RailId{0}, 0);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, carriesBetween(before, after, floor));
    }

    void byDemandGoesInFrontOfWhatSellsLess() {
        const RailFloor floor(settingsOf("racks_per_side=1"));
        const IdVector<SkuId, Millimetres> widths(3, 40);
        DemandOf demand(3, 5);
        demand[SkuId{0}] = 9;
        demand[SkuId{1}] = 1;
        Rails rails(floor, widths);
        for (const RailId rail : rails.ids()) {
            rails.append({SkuId{0}, rail == RailId{2} ? 10 : 20}, rail);
            rails.append({SkuId{1}, 10}, rail);
        }
        const RailPlace place = nearestByDemand({SkuId{2}, 10}, rails, floor, &demand).value_or(RailPlace());
        QVERIFY(place.rail == RailId{2});
        QVERIFY(place.index == 1);
        QVERIFY(!nearestByDemand({SkuId{2}, 490}, rails, floor, &demand));
    }

    void theDataSetsAreAsDescribed() {
        for (const auto& [dataSet, products, yearly] :
             {std::tuple(1, 200U, 480.0), std::tuple(2, 100U, 364 * 11.25), std::tuple(3, 150U, 1685.0)}) {
            const GarmentYear year = generateGarmentYear(dataSet, 10, 1);
            QCOMPARE(year.widths.size(), products);
            IdVector<SkuId, Units> stock(products);
            double ordered = 0;
            for (const GarmentYear::Day& day : year.days) {
                for (const std::vector<OrderLine>& list : day.lists) {
                    std::ranges::for_each(
                        list, [&](OrderLine line) { stock[line.sku] -= line.units, ordered += line.units; });
                }
                QVERIFY(std::ranges::min(stock) >= 0);
                std::ranges::for_each(day.deliveries, [&](OrderLine line) { stock[line.sku] += line.units; });
            }
            QCOMPARE(std::ranges::max(stock), 0);
            QVERIFY(std::abs(ordered / products / yearly - 1) < 0.06);
        }
    }

    void noGarmentIsLostAndThePathDrawnIsTheDistanceCounted() {
        for (const char* racks : {"30", "1", "30 by_aisle_ends=true"}) {
            const Settings settings =
                settingsOf(QString("dsa_population=8 dsa_patience=2 racks_per_side=") + racks);
            const RailYear year(1, settings);
            for (const RailPolicyKind& kind : railPolicyKinds()) {
                const SeasonRun run = runOn(year, settings, kind.id, 63);
                // Deliveries are exactly what is ordered, so what was short is what is left.
                QCOMPARE(run.evenings.back().stocked.garments() + run.leftOnDock, run.shortUnits);
                QCOMPARE(run.fullDays > 0, QString(racks) == "1");
                Metres drawn = 0;
                for (int day = 0; day < GarmentYear::dayCount; ++day) {
                    std::ranges::for_each(RailDayReplay(run, day, year.floor, year.garments, 50).trips,
                                          [&](const auto& trip) { drawn += trip.route.length; });
                }
                QVERIFY(magnitude(drawn - run.total().total()) < 0.01);
            }
        }
    }

    void breedingImprovesOnItsFirstChromosomeAndSearchBeatsAll() {
        const Settings settings = settingsOf("foresight=true dsa_population=20");
        const RailYear year(1, settings);
        const auto total = [&](RailMethod policy) {
            return runOn(year, settings, policy, 42).total().total();
        };
        QVERIFY(total(RailMethod::Genetic) < 0.995 * total(RailMethod::ByDemand));
        QVERIFY(total(RailMethod::Search) <
                0.9 * std::min(total(RailMethod::Systematic), total(RailMethod::Genetic)));
    }

    void aWalkWithinOneAisleCanBeMadeToGoByItsNearerEnd() {
        const RailFloor floor(settingsOf("by_aisle_ends=true"));
        const Millimetres inner = floor.inner();
        const Millimetres outer = floor.outer();
        QCOMPARE(floor.distance({2, inner + 3000}, {2, inner + 4000}), 7000);
        QCOMPARE(floor.distance({2, outer - 3000}, {2, outer - 2000}), 5000);
        QCOMPARE(floor.distance({}, {0, inner + 3000}), inner + 3000);
        QCOMPARE(floor.distance({}, {}), 0);
    }

    void withoutForesightTheFutureChangesNothing() {
        const Settings settings;
        const RailYear year(1, settings);
        RailYear other = year;
        for (int day = 200; day < GarmentYear::dayCount; ++day) {
            other.garments.days[day] = {};
            other.garments.orderedBefore[day + 1] = other.garments.orderedBefore[200];
        }
        for (const RailMethod policy : {RailMethod::ByDemand, RailMethod::Search}) {
            QCOMPARE(runOn(year, settings, policy, 21).walked[199],
                     runOn(other, settings, policy, 21).walked[199]);
        }
    }

    void aReshuffleThatWouldNotPayIsSkipped() {
        const QString shop = "season_data=own warmup=500 starting_slots=random drift=0 ";
        const Seasons cheap(scenarioOf(shop));
        const SeasonRun periodic = cheap.run({SlotReshuffling::Periodic, 84});
        QVERIFY(periodic.total().total() < 0.9 * cheap.run({SlotReshuffling::Never}).total().total());
        const Seasons dear(scenarioOf(shop + "move_seconds=3600 walking_speed=10"));
        QCOMPARE(dear.run({SlotReshuffling::Periodic, 84}).walked, dear.run({SlotReshuffling::Never}).walked);
    }

    void aFewDaysOfOrdersAreTooFewToComparePeriods() {
        const Seasons brief(scenarioOf("season_data=own order_count=300 orders_per_day=30"));
        QVERIFY(brief.remarksOn({}).at(0).starts_with("The orders cover only 10 days"));
        QVERIFY(!Seasons(scenarioOf("season_data=own order_count=300 orders_per_day=3")).isTooShort());
    }

    void theThreeWaysWalkTheSameOrders() {
        const Seasons seasons(scenarioOf("season_data=own warmup=500 policy=none"));
        const SeasonRun never = seasons.run({SlotReshuffling::Never});
        const SeasonRun inRoute = seasons.run({SlotReshuffling::InRoute});
        QCOMPARE(inRoute.walked.size(), never.walked.size());
        QVERIFY(magnitude(inRoute.walked[100].picking - never.walked[100].picking) < 0.01);
    }

    void movingNothingInRouteIsTheSameAsNever() {
        const SlotYear year(scenarioOf(
            "policy=none batching=fcfs cart_orders=20 order_count=900 levels=3 level_seconds=0,30,60"));
        const Work never = year.never().measured.total();
        QVERIFY(never.reaching > 0);
        QVERIFY(year.inRoute().measured.total() == never);
        // The time at the racks is no walking.
        QCOMPARE(year.never().total().total(), never.distance);
    }
};

RESLOT_SUITE(SeasonsTest);

} // namespace reslot::test

#include "seasons_test.moc"
