#include "core/base/text.h"
#include "core/io/files/files.h"
#include "core/model/floor_inference/code_pattern.h"
#include "core/model/floor_inference/inferred_floor.h"
#include "core/scenario/floor_edits.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class FloorInferenceTest : public QObject {
    Q_OBJECT

    static LocationList listOf(const QString& codes) {
        LocationList list{.path = {}, .fileName = "locations.csv", .rows = {}};
        for (const QString& code : codes.split(u' ')) {
            list.rows.push_back({code.toStdString()});
        }
        return list;
    }

    static Location whereIs(const Floor& floor, const char* code) {
        return floor.locationOf(floor.find(code).value());
    }

private Q_SLOTS:
    void patternsAreGuessed_data() {
        QTest::addColumn<QString>("codes");
        QTest::addColumn<QString>("pattern");
        QTest::newRow("level and position") << "A-14-11 A-14-12 A-15-21 B-14-23"
                                            << "A-B-LP";
        QTest::newRow("run together") << "A1119504 A0301101 A0412302"
                                      << "AAABBLP";
        QTest::newRow("dots") << "3.12.B 4.1.A 10.2.C"
                              << "A-B-L";
        QTest::newRow("prefix and side") << "WH-1-4-L-1 WH-2-5-R-2"
                                         << "X-A-B-S-L";
    }

    void patternsAreGuessed() {
        QFETCH(QString, codes);
        QFETCH(QString, pattern);
        QCOMPARE(toQt(inferFloor(listOf(codes), {}).pattern), pattern);
    }

    void codesGiveAislesInNaturalOrderAndOddBaysOnTheLeft() {
        const Floor floor(inferFloor(listOf("10.1.A 2.4.B 9.3.A"), {}).layout);
        QVERIFY(whereIs(floor, "2.4.B") == (Location{0, 1, RackSide::Right, 1}));
        QVERIFY(whereIs(floor, "9.3.A") == (Location{1, 1, RackSide::Left, 0}));
        QVERIFY(whereIs(floor, "10.1.A") == (Location{2, 0, RackSide::Left, 0}));
        QCOMPARE(floor.slotCount(), 3U);
        QCOMPARE(floor.codeOf(floor.find("2.4.b").value()), "2.4.B");
    }

    void theUserCanCorrectTheGuess() {
        const LocationList list = listOf("10.1.A 2.4.B 9.3.A");
        const Floor floor(
            inferFloor(list, settingsOf("code_pattern=B-A-L sides=one-side cross_aisles_after=3")).layout);
        QCOMPARE(whereIs(floor, "2.4.B").aisle, 2);
        QCOMPARE(floor.blockCount(), 2);
        QVERIFY_HAS(refusalOf([&] { inferFloor(list, settingsOf("code_pattern=A-Q")); }), "A-Q");
    }

    void coordinatesGiveBackTheFloorThatTheyWereTakenFrom() {
        QVERIFY(holdsForAll(40, [] {
            const Floor real({.aisles = between(2, 6),
                              .bays = between(3, 8),
                              .levels = between(1, 3),
                              .blocks = between(1, 3),
                              .endGap = 2,
                              .aisleGaps = {1.0 * between(3, 5)}});
            const bool turned = between(0, 1) == 1;
            LocationList list;
            for (const SlotId slot : real.allSlots()) {
                const Location at = real.locationOf(slot);
                const bool isRight = at.side == RackSide::Right;
                const LocationList::Position cm{100 * real.pointOf(slot).x.value() + (isRight ? 90 : -90),
                                                100 * real.pointOf(slot).y.value()};
                list.rows.push_back(
                    {message(at.aisle + 1, "/", 2 * at.bay + (isRight ? 2 : 1), "/", at.level + 1),
                     turned ? LocationList::Position{-cm.y, cm.x} : cm});
            }
            const Floor found(inferFloor(list, settingsOf("coordinate_scale=0.01")).layout);
            RC_ASSERT(found.blockCount() == real.blockCount());
            const auto twinOf = [&](SlotId slot) {
                return found.find(list.rows[indexOf(slot)].code).value();
            };
            for (const SlotId slot : real.allSlots()) {
                RC_ASSERT(found.locationOf(twinOf(slot)) == real.locationOf(slot));
                RC_ASSERT(near(rectilinear(found.pointOf(twinOf(slot)), found.pointOf(twinOf(SlotId{}))),
                               rectilinear(real.pointOf(slot), real.pointOf(SlotId{}))));
            }
        }));
    }

    void locationsThatBridgeACrossAisleDoNotHideIt() {
        LocationList list;
        for (const int aisle : {1, 2}) {
            for (const int y : {0, 1, 2, 3, 5, 7, 8, 9, 10}) {
                list.rows.push_back({message(aisle, "-", y), LocationList::Position{3.0 * aisle, 1.0 * y}});
            }
        }
        QCOMPARE(inferFloor(list, {}).layout.blocks, 2);
    }

    void editsChangeOnlyWhatTheyName() {
        const auto edited = [](const Settings& change) {
            Scenario scenario =
                scenarioOf("aisles=3 bays=10 blocks=2 levels=1 aisle_pitch=3 products=5 order_count=5");
            scenario.settings.overrideWith(change);
            return prepare(scenario);
        };
        const auto before = edited({});
        const Floor& floor = *before->floor;
        const auto shifted = edited(withAisleShifted(floor, 1, 2));
        QCOMPARE(shifted->floor->grid().aisleX(1), 5.0);
        QCOMPARE(shifted->floor->grid().aisleX(2), 8.0);
        QCOMPARE(edited(withCrossAisleWidened(floor, 1, 3))->floor->grid().crossAisleY(2),
                 floor.grid().crossAisleY(2) + 3);
        const SlotId slot = slotCalled(floor, "2-15-L1");
        QCOMPARE(edited(withAisleEndingNear(floor, floor.pointOf(slot)))->floor->slotCount(),
                 floor.slotCount() - 10);
        QVERIFY(!edited(withBlockingToggled(*before, std::array{slot}))->rules.isOpen(slot));
        QCOMPARE(edited(withDepotNear(floor, {5.5, 100}))->floor->layout().depotAisle, 2);
    }
};

RESLOT_SUITE(FloorInferenceTest);

} // namespace reslot::test

#include "floor_inference_test.moc"
