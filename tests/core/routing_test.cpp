#include "core/routing/passings.h"
#include "core/routing/routing_rules.h"
#include "tests/support/fixtures.h"
#include "tests/support/paths.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>

namespace reslot::test {

class RoutingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyRuleWalksItsLengthPastEveryPick() {
        for (const Choice& rule : routingChoices()) {
            QVERIFY2(holdsForAll(400,
                                 [&] {
                                     const Floor floor(anyLayout(5));
                                     const std::vector<SpotId> spots = anySpots(floor, 0, 25);
                                     const std::unique_ptr<Router> router = makeRouter(rule.key, floor);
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
            const Metres expected = 2 * lastX +
                                    (static_cast<double>(deepest.size()) - odd) * floor.blockLength(0) +
                                    odd * 2 * lastDepth;
            RC_ASSERT(near(makeRouter("s-shape", floor)->length(spots), expected));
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
        QVERIFY(makeRouter("s-shape", floor)->route(spots).corners == expected);
    }

    void passingsAgreeWithThePathInBothDirections() {
        QVERIFY(holdsForAll(150, [] {
            const Floor floor(anyLayout());
            const Route route = makeRouter("s-shape", floor)->route(anySpots(floor, 1, 10));
            const Passings passings(floor, route);
            for (const Direction direction : {Direction::Forward, Direction::Backward}) {
                const Route walked = route.walked(direction);
                for (const SpotId spot : floor.spots()) {
                    const std::vector<Metres> expected = passingsOf(walked.corners, floor.pointOf(spot));
                    const std::optional<Passing> passing = passings.at(spot, direction);
                    RC_ASSERT(passing.has_value() == !expected.empty());
                    if (passing) {
                        RC_ASSERT(near(passing->first, expected.front()) &&
                                  near(passing->last, expected.back()));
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
