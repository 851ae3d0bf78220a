#include "core/model/floor/location_code.h"
#include "core/model/floor/zones.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class FloorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void placesSlotsByTheLayoutsFormulas() {
        const Floor floor({.aisles = 10,
                           .bays = 20,
                           .levels = 3,
                           .blocks = 2,
                           .aislePitch = 3.6,
                           .bayWidth = 0.8,
                           .endGap = 0.8});
        QCOMPARE(floor.allSlots().size(), 2400U);
        QCOMPARE(floor.grid().crossAisleY(1), 16.8);
        const Point point = floor.pointOf(slotCalled(floor, "03-22-R3"));
        QCOMPARE(point.x, 7.2);
        QCOMPARE(point.y, 16.8 + 0.8 + 0.8);
    }

    void everySlotHasItsOwnCode() {
        QVERIFY(holdsForAll(30, [] {
            const Floor floor(anyLayout());
            for (const SlotId slot : floor.allSlots()) {
                RC_ASSERT(floor.slotAt(parseLocationCode(floor.codeOf(slot)).value()) == slot);
            }
        }));
    }

    void writesAndReadsLocationCodes() {
        QCOMPARE(locationCode({9, 104, RackSide::Right, 0}), "10-105-R1");
        QVERIFY(parseLocationCode("3-12-l2") == Location({2, 11, RackSide::Left, 1}));
        for (const char* bad :
             {"", "03-12", "03-12-X2", "00-01-L1", "03-12-L2x", "-3-12-L2", "99999999999-1-L1"}) {
            QVERIFY2(!parseLocationCode(bad), bad);
        }
    }

    void distanceIsTheShortestWayByAnyCrossAisle() {
        QVERIFY(holdsForAll(200, [] {
            const Floor floor(anyLayout());
            const std::vector<SpotId> spots = anySpots(floor, 2, 2);
            const Point a = floor.pointOf(spots[0]);
            const Point b = floor.pointOf(spots[1]);
            Metres shortest = a.x == b.x ? magnitude(a.y - b.y) : 1e9;
            for (int crossAisle = 0; crossAisle <= floor.blockCount(); ++crossAisle) {
                const Metres y = floor.grid().crossAisleY(crossAisle);
                shortest = std::min(shortest, magnitude(a.y - y) + magnitude(a.x - b.x) + magnitude(y - b.y));
            }
            RC_ASSERT(near(floor.distance(spots[0], spots[1]), shortest));
        }));
    }

    void zonesFollowTheAislesOutwardsFromTheDepot() {
        const Floor floor({.aisles = 5, .bays = 10, .depotAisle = 4});
        const Zones zones = divideIntoZones(floor, 0.2, 0.3);
        QCOMPARE(std::ranges::count(zones, Zone::A), 20);
        QCOMPARE(zones[slotCalled(floor, "5-10-L1")], Zone::A);
        QCOMPARE(zones[slotCalled(floor, "3-5-L1")], Zone::B);
        QCOMPARE(zones[slotCalled(floor, "3-6-L1")], Zone::C);
    }

    void refusesImpossibleFloors() {
        QVERIFY_HAS(refusalOf([] { Floor({.aisles = 1000, .bays = 2000, .levels = 50}); }),
                    "limit is 2,000,000");
        QVERIFY_HAS(refusalOf([] { Floor({.aisles = 3, .depotAisle = 3}); }), "aisle 4");
        QVERIFY_HAS(refusalOf([] { Floor({.depotCrossAisle = 2}); }), "cross aisle 2");
    }
};

RESLOT_SUITE(FloorTest);

} // namespace reslot::test

#include "floor_test.moc"
