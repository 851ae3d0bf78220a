#include "core/model/sizes.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class SizesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSlotHoldsWholeUnitsTheBetterWayRound() {
        QVERIFY(holdsForAll(300, [] {
            const std::array unit{between(1, 60), between(1, 60), between(1, 60)};
            const std::array room{between(1, 130), between(1, 130), between(1, 130)};
            const auto box = [](const std::array<int, 3>& sides) {
                return Box{sides[0] * oneCentimetre, sides[1] * oneCentimetre, sides[2] * oneCentimetre};
            };
            const auto countAs = [&](const std::array<int, 3>& turned) {
                return (room[0] / turned[0]) * (room[1] / turned[1]) * (room[2] / turned[2]);
            };
            RC_ASSERT(unitsThatFit({box(unit)}, 0, box(room), 0, FitBy::WholeUnits) ==
                      std::max(countAs(unit), countAs({unit[1], unit[0], unit[2]})));
            std::array turned = unit;
            std::ranges::sort(turned);
            int most = countAs(turned);
            while (std::next_permutation(turned.begin(), turned.end())) {
                most = std::max(most, countAs(turned));
            }
            RC_ASSERT(unitsThatFit({.unit = box(unit), .mayLie = true}, 0, box(room), 0, FitBy::WholeUnits) ==
                      most);
        }));
    }

    void casesAndLoadsLimitIt() {
        const Box room{0.4, 0.4, 0.4};
        const Box unit{0.1, 0.1, 0.1};
        QCOMPARE(unitsThatFit({unit, 10}, 0, room, 0, FitBy::WholeUnits), 64);
        QCOMPARE(unitsThatFit({unit, 10}, 0, room, 0, FitBy::WholeCases), 60);
        QCOMPARE(unitsThatFit({unit, 10, {0.3, 0.2, 0.2}}, 0, room, 0, FitBy::WholeCases), 40);
        QCOMPARE(unitsThatFit({unit, 10}, 2, room, 51, FitBy::WholeUnits), 25);
        QCOMPARE(unitsThatFit({unit, 10}, 2, room, 51, FitBy::WholeCases), 20);
    }

    void stockIsCarriedByTheCaseOrTheArmful() {
        const Box litre{0.1, 0.1, 0.1};
        QCOMPARE(casesIn({litre, 12}, 25), 3);
        QCOMPARE(casesIn({litre, 12}, 24), 2);
        QCOMPARE(casesIn({litre}, 61), 3);
        QCOMPARE(casesIn({{1, 1, 1}}, 2), 2);
        QCOMPARE(casesIn({litre}, 0), 0);
    }
};

RESLOT_SUITE(SizesTest);

} // namespace reslot::test

#include "sizes_test.moc"
