#include "core/io/documents/building_file.h"
#include "core/io/documents/examples.h"
#include "core/methods/routing/network_tours.h"
#include "core/methods/routing/passings.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/routing/shortest_stops.h"
#include "core/methods/routing/spot_choice.h"
#include "core/methods/slotting/search/lane_pricer.h"
#include "core/model/survey/grid_as_building.h"
#include "core/model/survey/survey.h"
#include "core/scenario/setup.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <QJsonArray>

#include <numeric>
#include <set>

namespace reslot::test {

class BuildingRoutingTest : public QObject {
    Q_OBJECT

    /// With one-way aisles, stairs, and an end apart from the start.
    static const Floor& halls() {
        static const std::shared_ptr<const Setup> setup = prepare(loadExample("two-halls"));
        return *setup->floor;
    }

    static Metres shortestByTrying(std::vector<SpotId> stops, const Floor& floor) {
        std::ranges::sort(stops);
        Metres least = std::numeric_limits<Metres>::max();
        do {
            least = std::min(least, lengthThrough(stops, floor));
        } while (std::ranges::next_permutation(stops).found);
        return least;
    }

    /// The textbook recursion over sets of stops.
    static Metres shortestBySets(const std::vector<SpotId>& stops, const Floor& floor) {
        const std::size_t count = stops.size();
        std::vector<Metres> rest(count << count, std::numeric_limits<Metres>::max());
        Metres least = std::numeric_limits<Metres>::max();
        for (std::size_t set = 0; set < (1U << count); ++set) {
            for (std::size_t at = 0; at < count; ++at) {
                Metres& best = rest[set * count + at];
                if (set == 0) {
                    best = floor.toEnd(stops[at]);
                }
                for (std::size_t next = 0; next < count; ++next) {
                    if ((set >> next & 1U) != 0) {
                        best = std::min(best, floor.distance(stops[at], stops[next]) +
                                                  rest[(set ^ (1U << next)) * count + next]);
                    }
                }
                if (set + 1 == (1U << count)) {
                    least = std::min(least, floor.fromStart(stops[at]) + best);
                }
            }
        }
        return least;
    }

    /// Four aisles and three cross aisles, with some pieces missing and a few slanting lanes more.
    static std::shared_ptr<const Floor> anyFloorOfLanes() {
        Random random(between(1, 9999), RandomStream::Slots);
        const auto junction = [&random] {
            return QJsonArray{4 * static_cast<int>(random.below(4)), 10 * static_cast<int>(random.below(3))};
        };
        QJsonArray lanes;
        const auto add = [&lanes](const QJsonArray& from, const QJsonArray& to) {
            if (from != to) {
                lanes.append(QJsonObject{{"from", from}, {"to", to}});
            }
        };
        LocationList list;
        for (int x = 0; x <= 12; x += 4) {
            add({x, 0}, {x, 20});
            for (int y = 0; y <= 20 && x > 0; y += 10) {
                if (y == 0 || random.chance(0.7)) {
                    add({x - 4, y}, {x, y});
                }
            }
            for (int y = 0; y <= 20; y += 2) {
                list.rows.push_back({message("L", x, "-", y), LocationList::Position{1.0 * x, 1.0 * y}});
            }
        }
        add(junction(), junction());
        const QJsonArray start = junction();
        const QJsonObject json{
            {"start", start}, {"end", random.chance(0.5) ? start : junction()}, {"lanes", lanes}};
        return surveyOf(buildingFromJson(json, "lanes.json"), {.locations = &list}).floor;
    }

    static std::vector<SpotId> anyStopsOn(const Floor& floor, int least, int most) {
        Random random(between(1, 9999), RandomStream::Orders);
        std::vector<SpotId> stops = floor.spots().toVector();
        random.shuffle(stops);
        stops.resize(between(least, most));
        return stops;
    }

private Q_SLOTS:
    void theAutomatonFindsTheShortestTourOnLanes() {
        QVERIFY(holdsForAll(150, [] {
            const std::shared_ptr<const Floor> floor = anyFloorOfLanes();
            RC_ASSERT(floor != nullptr && NetworkAutomaton::of(*floor) != nullptr);
            const std::vector<SpotId> stops = anyStopsOn(*floor, 1, 10);
            std::vector<SpotId> arranged = stops;
            NetworkTours(NetworkAutomaton::of(*floor)).arrange(arranged);
            RC_ASSERT(std::ranges::is_permutation(arranged, stops));
            RC_ASSERT(near(lengthThrough(arranged, *floor), shortestBySets(stops, *floor)));
        }));
        QVERIFY(NetworkAutomaton::of(halls()) == nullptr);
    }

    void longToursInAGridDrawnAsLanesAreThoseOfTheGrid() {
        const std::shared_ptr<const Floor> grid =
            prepare(scenarioOf("aisles=9 bays=10 blocks=3 levels=1 products=50"))->floor;
        const std::shared_ptr<const Floor> drawn =
            surveyOf(std::make_shared<const Building>(buildingFrom(*grid, GridLanes::Drawn)), {}).floor;
        QVERIFY(holdsForAll(30, [&] {
            const std::vector<SpotId> stops = anyStopsOn(*grid, 13, 90);
            std::vector<SpotId> same;
            std::ranges::transform(stops, std::back_inserter(same), [&](SpotId stop) {
                return drawn->spotOf(drawn->find(grid->codeOf(grid->slotsOf(stop)[0])).value());
            });
            RC_ASSERT(near(makeRouter(Routing::Optimal, *drawn)->length(same),
                           makeRouter(Routing::Optimal, *grid)->length(stops)));
        }));
    }

    void theShortestTourIsThatOfBruteForce() {
        QVERIFY(holdsForAll(60, [] {
            const std::vector<SpotId> few = anySpots(halls(), 1, 7);
            RC_ASSERT(
                near(makeRouter(Routing::Optimal, halls())->length(few), shortestByTrying(few, halls())));
            const std::vector<SpotId> twelve = anySpots(halls(), 12, 12);
            RC_ASSERT(
                near(makeRouter(Routing::Optimal, halls())->length(twelve), shortestBySets(twelve, halls())));
        }));
    }

    void longerToursAreNearTheShortest() {
        Metres found = 0;
        Metres shortest = 0;
        QVERIFY(holdsForAll(25, [&] {
            const std::vector<SpotId> spots = anySpots(halls(), 15, 15);
            found += makeRouter(Routing::Optimal, halls())->length(spots);
            shortest += shortestBySets(spots, halls());
        }));
        qInfo("15 stops: %.3f %% over the shortest", 100 * (found / shortest - 1));
        QVERIFY(found > shortest - lengthTolerance && found < 1.001 * shortest);
    }

    void theImproverReachesTheShortestTourOfFiftyStops() {
        // The general router does not know that this floor is a grid, where the shortest tour is known.
        const Floor floor(Layout{.aisles = 14, .bays = 10, .blocks = 3});
        int tours = 0;
        int reached = 0;
        QVERIFY(holdsForAll(40, [&] {
            const std::vector<SpotId> stops = anyStopsOn(floor, 50, 50);
            const Metres shortest = makeRouter(Routing::Optimal, floor)->length(stops);
            const Metres found = ShortestStopsRouter(floor).length(stops);
            RC_ASSERT(found > shortest - lengthTolerance && found < 1.02 * shortest);
            ++tours;
            reached += near(found, shortest) ? 1 : 0;
        }));
        QVERIFY2(100 * reached >= 95 * tours, qPrintable(QString::number(reached)));
    }

    void theImproverKeepsEveryStopAndNeverLengthensATourThroughOneWayAisles() {
        QVERIFY(holdsForAll(100, [] {
            const std::vector<SpotId> stops = anyStopsOn(halls(), 3, 40);
            StopTable table;
            table.fill(stops, halls());
            std::vector<StopTable::Stop> given(stops.size() + 2, table.depot());
            std::iota(given.begin() + 1, given.end() - 1, 0);
            std::vector<StopTable::Stop> tour = given;
            TourImprover().improve(
                tour, table,
                {static_cast<std::size_t>(between(1, 12)), static_cast<std::size_t>(between(0, 5))});
            RC_ASSERT(std::ranges::is_permutation(tour, given) && tour.front() == table.depot() &&
                      tour.back() == table.depot());
            RC_ASSERT(table.lengthOf(tour) <= table.lengthOf(given) + 1e-6);
        }));
    }

    void thePathDrawnIsTheDistanceCountedAndPassesEveryStop() {
        QVERIFY(holdsForAll(100, [] {
            const Floor& floor = halls();
            const std::vector<SpotId> spots = anySpots(floor, 1, 30);
            const std::unique_ptr<Router> router =
                makeRouter(setting::routing.values()[between(0, 7)], floor);
            const Route route = router->route(spots);
            Metres drawn = 0;
            for (std::size_t next = 1; next < route.corners.size(); ++next) {
                const StoreyPoint from = floor.site()->inBuilding(route.corners[next - 1]);
                const StoreyPoint to = floor.site()->inBuilding(route.corners[next]);
                drawn += from.storey == to.storey ? straight(from.point, to.point) : 20 * 0.75;
            }
            RC_ASSERT(near(drawn, route.length) && near(route.length, router->length(spots)));
            const Passings passings(floor, route);
            for (const SpotId spot : spots) {
                RC_ASSERT(straight(route.pointAt(passings.at(spot).value().first), floor.pointOf(spot)) <
                          1e-6);
            }
        }));
    }

    void theBestSpotsAreThoseOfBruteForce() {
        QVERIFY(holdsForAll(40, [] {
            const Floor floor(anyLayout(2));
            const std::unique_ptr<Router> router = makeRouter(Routing::Optimal, floor);
            std::vector<std::vector<SpotId>> options(between(1, 5));
            std::ranges::generate(options, [&] { return anySpots(floor, 4, 4); });
            const auto lengthOf = [&](const auto& choose) {
                std::vector<SpotId> spots;
                for (std::size_t pick = 0; pick < options.size(); ++pick) {
                    spots.push_back(options[pick][choose(pick)]);
                }
                return router->length(spots);
            };
            Metres least = std::numeric_limits<Metres>::max();
            for (std::size_t way = 0; way < (1U << (2 * options.size())); ++way) {
                least = std::min(least, lengthOf([way](std::size_t pick) { return way >> (2 * pick) & 3U; }));
            }
            RC_ASSERT(near(
                lengthOf([chosen = chooseSpots(options, *router)](std::size_t pick) { return chosen[pick]; }),
                least));
        }));
    }

    void theTreesPricesAreThoseOfARecount() {
        const std::shared_ptr<const Setup> setup = prepare(loadExample("two-halls"));
        const Floor& floor = *setup->floor;
        const TourSet tours = TourSet::ofOrders(*setup->orders, 300, setup->catalog.size());
        Plan plan = setup->startingStock.policy.homes();
        const auto recount = [&] {
            Metres total = 0;
            for (std::size_t tour = 0; tour < tours.size(); ++tour) {
                std::vector<LaneId> lanes;
                std::ranges::for_each(tours.skusOf(tour),
                                      [&](SkuId sku) { lanes.push_back(floor.laneOf(plan[sku])); });
                total += floor.laneTree().lengthTo(lanes);
            }
            return total.value();
        };
        const std::unique_ptr<LanePricer> pricer = lanePricerFor(setup->rules, tours, plan, {});
        std::vector<float> prices(pricer->laneCount());
        for (std::size_t tour = 0; tour < 60; ++tour) {
            const SkuId sku = tours.skusOf(tour).front();
            const SkuId other = tours.skusOf(tour + tour % 2).back();
            const LanePricer::Lane home = pricer->positionOf(plan[sku]).lane;
            const LanePricer::Lane there = pricer->positionOf(plan[other]).lane;
            pricer->priceEveryLane(sku, home, prices);
            const double expected =
                recount() + (home == there ? 0 : prices[there] + pricer->changeOfSwap(home, other, there));
            pricer->move(sku, home, there);
            pricer->move(other, there, home);
            std::swap(plan[sku], plan[other]);
            QVERIFY(std::abs(recount() - expected) < 0.1);
        }
    }
};

RESLOT_SUITE(BuildingRoutingTest);

} // namespace reslot::test

#include "building_routing_test.moc"
