#include "core/methods/routing/passings.h"
#include "core/methods/routing/routing_rules.h"
#include "tests/support/fixtures.h"
#include "tests/support/paths.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>

namespace reslot::test {

class RoutingTest : public QObject {
    Q_OBJECT

    /// Held and Karp's programme over sets of stops, which knows nothing of aisles.
    static Metres shortestByBruteForce(const Floor& floor, const std::vector<SpotId>& spots) {
        const std::size_t count = spots.size();
        const auto fromDepot = [&](std::size_t stop) {
            return rectilinear(floor.depot(), floor.pointOf(spots[stop]));
        };
        std::vector<std::vector<Metres>> endingAt(std::size_t{1} << count, std::vector<Metres>(count, 1e18));
        Metres shortest = 1e18;
        for (std::size_t visited = 1; visited < endingAt.size(); ++visited) {
            for (std::size_t last = 0; last < count; ++last) {
                const std::size_t before = visited & ~(std::size_t{1} << last);
                Metres& length = endingAt[visited][last];
                for (std::size_t previous = 0; previous < count && before != visited; ++previous) {
                    length = std::min(length, before == 0 ? fromDepot(last)
                                                          : endingAt[before][previous] +
                                                                floor.distance(spots[previous], spots[last]));
                }
                if (visited + 1 == endingAt.size()) {
                    shortest = std::min(shortest, length + fromDepot(last));
                }
            }
        }
        return shortest;
    }

private Q_SLOTS:
    void optimalIsTheShortestTourUpToFourBlocks() {
        QVERIFY(holdsForAll(600, [] {
            const Floor floor(anyLayout(4));
            const std::vector<SpotId> spots = anySpots(floor, 1, 9);
            RC_ASSERT(
                near(makeRouter(Routing::Optimal, floor)->length(spots), shortestByBruteForce(floor, spots)));
        }));
    }

    void noRuleBeatsOptimalAndCombinedBeatsItsParts() {
        QVERIFY(holdsForAll(200, [] {
            const Floor floor(anyLayout(7));
            const std::vector<SpotId> spots = anySpots(floor, 1, 30);
            const auto lengthBy = [&](Routing rule) { return makeRouter(rule, floor)->length(spots); };
            for (const Choice& rule : routingChoices) {
                RC_ASSERT(lengthBy(Routing::Optimal) <= lengthBy(rule.as<Routing>()) + 1e-6);
            }
            RC_ASSERT(lengthBy(Routing::Combined) <=
                      std::min(lengthBy(Routing::SShape), lengthBy(Routing::Return)) + 1e-6);
            RC_ASSERT(floor.blockCount() > 1 ||
                      lengthBy(Routing::LargestGap) <= lengthBy(Routing::Midpoint) + 1e-6);
        }));
    }

    void eachRuleGivesTheLengthWorkedOutByHand() {
        // Aisles are 10 m long and 2 m apart. The middle one has picks 4 m and 6 m in.
        const Floor floor({.aisles = 3, .bays = 9, .aislePitch = 2});
        std::vector<SpotId> spots;
        for (const char* code : {"1-1-L1", "2-4-L1", "2-6-R1", "3-9-L1"}) {
            spots.push_back(floor.spotOf(slotCalled(floor, code)));
        }
        for (const auto& [rule, inAisles] :
             std::initializer_list<std::pair<Routing, Metres>>{{Routing::SShape, 38},
                                                               {Routing::Return, 32},
                                                               {Routing::Midpoint, 36},
                                                               {Routing::LargestGap, 32},
                                                               {Routing::Combined, 22},
                                                               {Routing::NearestNeighbour, 22},
                                                               {Routing::Optimal, 22}}) {
            QCOMPARE(makeRouter(rule, floor)->length(spots), 8 + inAisles);
        }
    }

    void everyRuleWalksItsLengthPastEveryPick() {
        for (const Choice& rule : routingChoices) {
            QVERIFY2(holdsForAll(400,
                                 [&] {
                                     const Floor floor(anyLayout(5));
                                     const std::vector<SpotId> spots = anySpots(floor, 0, 25);
                                     const std::unique_ptr<Router> router =
                                         makeRouter(rule.as<Routing>(), floor);
                                     const Route route = router->route(spots).walked(
                                         between(0, 1) == 0 ? Direction::Forward : Direction::Backward);
                                     RC_ASSERT(near(lengthOnCentreLines(floor.layout(), route.corners),
                                                    route.length));
                                     RC_ASSERT(near(router->length(spots), route.length));
                                     for (const SpotId spot : spots) {
                                         RC_ASSERT(!passingsOf(route.corners, floor.pointOf(spot)).empty());
                                     }
                                 }),
                     rule.key.data());
        }
    }

    void sShapeHasItsClosedFormInOneBlock() {
        QVERIFY(holdsForAll(300, [] {
            Layout layout = anyLayout(1);
            layout.depotAisle = layout.depotCrossAisle = 0;
            const Floor floor(layout);
            const std::vector<SpotId> spots = anySpots(floor, 1, 12);
            std::map<Metres, Metres> deepest;
            for (const SpotId spot : spots) {
                deepest[floor.pointOf(spot).x] =
                    std::max(deepest[floor.pointOf(spot).x], floor.pointOf(spot).y);
            }
            const auto [lastX, lastDepth] = *deepest.rbegin();
            const auto odd = static_cast<double>(deepest.size() % 2);
            const Metres expected =
                2 * lastX + (static_cast<double>(deepest.size()) - odd) * floor.grid().blockLength(0) +
                odd * 2 * lastDepth;
            RC_ASSERT(near(makeRouter(Routing::SShape, floor)->length(spots), expected));
        }));
    }

    void sShapeClearsTheFarBlockFirst() {
        const Floor floor({.aisles = 4, .bays = 4, .blocks = 2, .aislePitch = 2});
        std::vector<SpotId> spots;
        for (const char* code : {"1-2-L1", "2-6-L1", "4-7-L1", "3-1-L1"}) {
            spots.push_back(floor.spotOf(slotCalled(floor, code)));
        }
        const std::vector<Point> expected{{0, 0}, {0, 5}, {2, 5}, {2, 10}, {6, 10},
                                          {6, 5}, {4, 5}, {4, 0}, {0, 0}};
        QVERIFY(makeRouter(Routing::SShape, floor)->route(spots).corners == expected);
    }

    void passingsAgreeWithThePathInBothDirections() {
        QVERIFY(holdsForAll(150, [] {
            const Floor floor(anyLayout());
            const Route route = makeRouter(Routing::SShape, floor)->route(anySpots(floor, 1, 10));
            const Passings passings(floor, route);
            for (const Direction direction : {Direction::Forward, Direction::Backward}) {
                const Route walked = route.walked(direction);
                for (const SpotId spot : floor.spots()) {
                    const std::vector<Metres> expected = passingsOf(walked.corners, floor.pointOf(spot));
                    const std::optional<Passing> passing = passings.at(spot, direction);
                    RC_ASSERT(passing.has_value() == !expected.empty());
                    if (passing) {
                        RC_ASSERT(near(passing->first, expected.front()));
                        RC_ASSERT(near(passing->last, expected.back()));
                        RC_ASSERT(rectilinear(walked.pointAt(passing->last), floor.pointOf(spot)) < 1e-6);
                    }
                }
            }
        }));
    }
};

RESLOT_SUITE(RoutingTest);

} // namespace reslot::test

#include "routing_test.moc"
