#include "core/io/documents/layout_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/drawing/dxf.h"
#include "core/io/project/project_file.h"
#include "core/scenario/setup.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_lists.h"
#include "tests/support/suite.h"

namespace reslot::test {

class BuildingFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBuildingOfFormatOneOpensWhole() {
        const std::shared_ptr<const Building> building =
            readLayout(sample("building-v1/building.json")).building;
        const Survey survey = surveyOf(building, {});
        QCOMPARE(faultsOf(survey), "");
        QCOMPARE(survey.floor->slotCount(), 8U + 2 + 5);
        QVERIFY(survey.floor->find("A-07-B") && survey.floor->find("x2") &&
                survey.floor->isNarrow(survey.floor->laneOf(spotCalled(*survey.floor, "A-03-A"))));
        QVERIFY(building->first<part::Stairs>()->kind == Part::Kind(part::Stairs{1, 30, true}));
        QCOMPARE(building->storeyName(1), "Loft");
        QVERIFY(*buildingFromJson(buildingAsJson(*building), "again") == *building);
    }

    void aBuildingOfFormatTwoKeepsItsZonesGuessesAndLayers() {
        const std::shared_ptr<const Building> building =
            readLayout(sample("building-v2/building.json")).building;
        QCOMPARE(building->first<part::Rack>()->as<part::Rack>()->zone, "Cold");
        QVERIFY(building->isScaleGuessed && building->first<part::Start>()->isGuessed &&
                building->first<part::Stairs>()->isGuessed);
        QVERIFY(building->storeys.at(0).backdrop.value().layers == std::vector<std::string>{"WALLS"});
        QCOMPARE(buildingAsJson(*buildingFromJson(buildingAsJson(*building), "again")),
                 buildingAsJson(*building));
    }

    void aBuildingOfFormatThreeKeepsItsBenches() {
        const std::shared_ptr<const Building> building =
            readLayout(sample("building-v3/building.json")).building;
        const Part& bench = *building->first<part::Bench>();
        QVERIFY(bench.name == "Bench 2" && bench.points == std::vector<Point>({{8, 0}}) &&
                bench.as<part::Bench>()->zones == std::vector<std::string>{"Dry"});
        QVERIFY(*buildingFromJson(buildingAsJson(*building), "again")->first<part::Bench>() == bench);
    }

    void aScenarioOfFormatFourHasItsBuilding() {
        QCOMPARE(prepare(readScenario(sample("scenario-v4/scenario.json")))->floor->slotCount(), 6U);
    }

    void aProjectOfFormatFiveKeepsItsSequenceItsBuildingAndItsDraft() {
        const Scratch scratch;
        writeProject(readProject(sample("project-v5/building.reslot")), scratch.path("again.reslot"));
        for (const QString& path : {sample("project-v5/building.reslot"), scratch.path("again.reslot")}) {
            const ProjectEntry entry = readProject(path).entries.at(0);
            QVERIFY(entry.scenario.locations->rows.at(1).sequence == 10.0);
            QCOMPARE(prepare(entry.scenario)->floor->slotCount(), 3U);
            const Backdrop drawing = entry.draft->storeys.at(0).backdrop.value();
            QVERIFY(entry.draft->first<part::Start>() == nullptr && drawing.unit == 0.5 &&
                    drawing.stretch == 2 && drawing.bytes->starts_with("<svg"));
        }
    }

    void aBadBuildingIsRefusedByItsPart() {
        const auto refusal = [](const char* json) { return refusalOf([&] { buildingOf(json); }); };
        QVERIFY_HAS(
            refusal(
                "{'start': [0, 0], 'lanes': [{'from': [0, 0], 'to': [1, 1]}, {'from': [0, 0], 'to': [1]}]}"),
            "site.json, entry 2 of 'lanes': 'to' must be");
        QVERIFY_HAS(refusal("{'start': [0, 0], 'lanes': [{'from': [0, 0], 'to': [1, 1], 'oneway': true}]}"),
                    "'oneway' is not a known key");
        QVERIFY_HAS(refusal("{'start': [0, 0], 'obstacles': [[[0, 0], [1, 1]]]}"), "a list of 3 to");
        QVERIFY_HAS(refusal("{'start': [0, 0, 1]}"), "one of the building's storeys");
        QVERIFY_HAS(refusal("{'start': [0, 1e9]}"), "within 100,000 m");
        QVERIFY_HAS(refusal("{'start': [0, 0], 'version': 4}"), "newer Reslot");
    }

    void aDrawingsBlocksArePlacedTurnedAndScaled() {
        const LineDrawing drawing =
            readDxf(dxfOf("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 R 10 1 "
                          "20 1 0 LINE 10 1 20 1 11 3 21 1 0 ENDBLK 0 ENDSEC "
                          "0 SECTION 2 ENTITIES 0 INSERT 2 R 10 10 20 20 41 3 50 90 0 LWPOLYLINE 10 0 20 0 "
                          "42 1 10 2 20 0 0 TEXT 1 Office 0 ENDSEC 0 EOF"),
                    "plan.dxf");
        QVERIFY(drawing.unit == Metres(0.001));
        QCOMPARE(drawing.lines.size(), 2U);
        QVERIFY(drawing.lines[0] == (std::vector<Point>{{10, 20}, {10, 26}}));
        // A bulge of 1 is half a circle, anticlockwise.
        QVERIFY(std::ranges::all_of(drawing.lines[1], [](Point point) {
            return near(straight(point, {1, 0}), 1) && point.y < 1e-9;
        }));
    }

    void aBadDrawingIsRefusedByItsLine() {
        const auto refusal = [](const std::string& text) {
            return refusalOf([&] { readDxf(text, "plan.dxf"); });
        };
        const std::string whole = dxfOf("0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 5 21 5 0 ENDSEC 0 EOF");
        for (std::size_t length = 1; length + 2 < whole.size(); ++length) {
            QVERIFY_HAS(refusal(whole.substr(0, length)), "cut short");
        }
        QVERIFY_HAS(refusal(dxfOf("0 SECTION 2 ENTITIES 0 LINE 10 five 0 EOF")),
                    "plan.dxf, line 8: 'five' should be a number");
        QVERIFY_HAS(refusal("AutoCAD Binary DXF\r\n"), "binary");
        QVERIFY_HAS(refusal("order,sku\n1,A\n"), "not a DXF");
        QVERIFY_HAS(
            refusal(dxfOf("0 BLOCK 2 R 0 INSERT 2 R 0 ENDBLK 0 SECTION 2 ENTITIES 0 INSERT 2 R 0 EOF")),
            "holds itself");
        QVERIFY_HAS(
            refusal(dxfOf("0 BLOCK 2 R 0 ENDBLK 0 SECTION 2 ENTITIES 0 INSERT 2 R 70 9999 71 9999 0 EOF")),
            "more than the limit");
    }
};

RESLOT_SUITE(BuildingFileTest);

} // namespace reslot::test

#include "building_file_test.moc"
