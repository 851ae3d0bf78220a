#include "core/io/import/location_reader.h"
#include "core/io/import/slot_reader.h"
#include "core/io/open_files.h"
#include "core/io/project/project_file.h"
#include "core/scenario/proposal.h"
#include "tests/core/io/importing.h"
#include "tests/core/sized_scenario.h"
#include "tests/support/suite.h"

namespace reslot::test {

class SizeReadingTest : public QObject {
    Q_OBJECT

    static QString inMillimetres(const Box& box) {
        return QStringLiteral("%1x%2x%3")
            .arg(qRound(1000 * box.width.value()))
            .arg(qRound(1000 * box.depth.value()))
            .arg(qRound(1000 * box.height.value()));
    }

    static QString refusalOf(const Scenario& scenario) {
        try {
            prepare(scenario);
        } catch (const InputError& error) {
            return error.what();
        }
        return {};
    }

private Q_SLOTS:
    void sizesAreReadInAnyCommonUnit() {
        for (const char* csv :
             {"sku,length_cm,width_cm,height_cm\nA,30,20,10\n",
              "sku,Length (mm),Width,Height\nA,300,200,100\n",
              "sku;Länge;Breite;Höhe;Maßeinheit\nA;0,3;0,2;0,1;m\n",
              "sku,depth,width,height\nA,30 cm,200mm,0.1 m\n", "sku,dimensions\nA,200 x 300 x 100 mm\n",
              "sku,length_in,width_in,height_in\nA,11.811,7.874,3.937\n"}) {
            const auto items = itemsFrom(csv);
            QCOMPARE(inMillimetres(items->items[SkuId{0}].packing.unit), "200x300x100");
            QVERIFY2(!joined(items->notes).contains("name no unit"), csv);
        }
    }

    void aGuessedUnitIsNamed() {
        const auto items = itemsFrom("sku,length,width,height,case pack,may lie\nA,30,20,10,12,yes\n");
        QVERIFY_HAS(joined(items->notes), "taken to be centimetres");
        QCOMPARE(items->items[SkuId{0}].packing.unitsPerCase, 12);
        QVERIFY(items->items[SkuId{0}].packing.mayLie);
    }

    void aWeightMayNameItsUnit() {
        const auto items = itemsFrom("sku,Weight (lb)\nA,500 g\nB,2kg\n");
        QCOMPARE(items->items[SkuId{0}].weight, 0.5);
        QCOMPARE(items->items[SkuId{1}].weight, 2.0);
    }

    void aListWithOnlySizesIsKnownForOneOfItems() {
        const Scratch scratch;
        QVERIFY(openFiles({}, {scratch.write("list.csv", "Item,Length,Width,Height\nA,30,20,10\n")}, {})
                    .scenario.items != nullptr);
    }

    void aSizeThatIsNoNumberCostsOnlyTheSize() {
        const auto items =
            itemsFrom("sku,weight,length_cm,width_cm,height_cm\nA,2,tbd,20,10\nB,3,0,0,0\nC,4,1,1,-1\n");
        QCOMPARE(items->items.size(), 3U);
        QVERIFY(std::ranges::none_of(
            items->items, [](const Item& item) { return item.packing.unit.isKnown() || item.weight == 0; }));
    }

    void ofSeveralPackLevelsTheSmallestIsTheUnit() {
        const auto items = itemsFrom(
            "sku,weight,length_cm,width_cm,height_cm\nA,12,60,40,30\nA,1,30,20,10\nA,500,120,80,150\n");
        QCOMPARE(inMillimetres(items->items[SkuId{0}].packing.unit), "200x300x100");
        QCOMPARE(items->items[SkuId{0}].weight, 1.0);
    }

    void slotsHaveTheirOwnSizeOrThatOfTheirType() {
        const Scratch scratch;
        Scenario scenario = scenarioOf("aisles=1 bays=2 levels=1", "A, B", "A@1-1-L1 B@RESERVE");
        scenario.items = itemsFrom("sku,length_cm,width_cm,height_cm\nA,10,10,10\nB,10,10,10\n");
        scenario.locations = readLocations(
            scratch.write("locations.csv", "location,type,width_cm,depth_cm,height_cm\n01-01-L1,Pallets,,,"
                                           "\n01-01-R1,pallet,50,50,50\n01-02-L1,cage,,,\n"),
            {});
        const auto setup = prepare(scenario);
        const auto unitsIn = [&](const char* code) {
            return setup->rules.fit().unitsIn(skuCalled(*setup, "A"), slotCalled(*setup->floor, code));
        };
        QCOMPARE(unitsIn("1-1-L1"), 8 * 12 * 14);
        QCOMPARE(unitsIn("1-1-R1"), 125);
        QCOMPARE(unitsIn("1-2-L1"), 0);
        QVERIFY_HAS(joined(setup->notes), "no size yet: 'cage'");
        QVERIFY(!joined(setup->notes).contains("has no slot"));
    }

    void badTypesAreRefusedByName() {
        Scenario scenario = sizedScenario("", "A", "A@1-1-L1", "A=10");
        scenario.settings.set(setting::slotTypes, "crate=*");
        QVERIFY_HAS(refusalOf(scenario), "no type 'crate'");
        scenario.settings.set(setting::ownSlotTypes, "crate=40x30");
        QVERIFY_HAS(refusalOf(scenario), "'crate=40x30'");
    }

    void aProjectOfFormatFourKeepsItsSizes() {
        const Scenario scenario = readProject(sample("project-v4/sizes.reslot")).entries.at(0).scenario;
        const Item& item = scenario.items->items[SkuId{0}];
        QCOMPARE(inMillimetres(item.packing.unit), "200x300x100");
        QCOMPARE(inMillimetres(item.packing.wholeCase), "400x600x200");
        QVERIFY(item.packing.unitsPerCase == 8 && item.packing.mayLie && item.isSturdy &&
                item.family == "tea" && item.look == "green");
        QCOMPARE(inMillimetres(scenario.locations->rows.at(0).size), "1000x600x450");
        QCOMPARE(scenario.locations->rows.at(1).type, "bin");
        QVERIFY(scenario.slotSource->list.rows.back().isInReserve());
        QVERIFY(prepare(scenario)->rules.haveSizes());
    }
};

RESLOT_SUITE(SizeReadingTest);

} // namespace reslot::test

#include "size_reading_test.moc"
