#include "core/methods/routing/routing_rules.h"
#include "core/methods/routing/stop_router.h"
#include "core/model/building/building_edits.h"
#include "core/model/building/rack_codes.h"
#include "core/model/building/solids.h"
#include "core/model/survey/grid_as_building.h"
#include "tests/support/buildings.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace reslot::test {

class SurveyTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Floor> floorIn(const Building& building) {
        return surveyOf(std::make_shared<const Building>(building), {}).floor;
    }

    static void requireSameWalks(const Floor& grid, const Floor& lanes) {
        RC_ASSERT(lanes.slotCount() == grid.slotCount());
        const auto twin = [&](SpotId spot) {
            return spotCalled(lanes, grid.codeOf(grid.slotsOf(spot)[between(0, 1)]));
        };
        const std::vector<SpotId> spots = anySpots(grid, 1, 9);
        std::vector<SpotId> twins;
        std::ranges::transform(spots, std::back_inserter(twins), twin);
        RC_ASSERT(
            near(grid.distance(spots.front(), spots.back()), lanes.distance(twins.front(), twins.back())));
        for (const Routing rule : {Routing::Optimal, Routing::Sequence}) {
            RC_ASSERT(
                near(makeRouter(rule, grid)->length(spots), makeRouter(rule, lanes)->route(twins).length));
        }
    }

    /// Blocks of racks, some of them turned, and pillars, in a hall with room round each.
    static Building anyHall() {
        Building building{
            {{part::Start{}, {{1, 1}}}, {part::Wall{}, {{0, 0}, {120, 0}, {120, 40}, {0, 40}, {0, 0}}}}};
        for (int block = between(1, 3); block-- > 0;) {
            const Point corner{10 + 36.0 * block, 10};
            const Selected added =
                addParts(rackBlockFrom({corner, corner + Point{1.0 * between(4, 18), 1.0 * between(4, 18)}},
                                       between(0, 1) == 1, {}, building),
                         building);
            movePoints(
                added, 0,
                [centre = boundsOf(added, building).centre(), by = 7.5 * between(0, 12)](Point point) {
                    return turnedAbout(centre, by, point);
                },
                building);
            const Point pillar{corner.x + Metres(26), 1.0 * between(2, 35)};
            building.parts.push_back(
                {part::Obstacle{}, {pillar, pillar + Point{2, 0}, pillar + Point{1, 2}}});
        }
        return building;
    }

private Q_SLOTS:
    void aGridAsLanesHasTheSameWalks() {
        QVERIFY(holdsForAll(150, [] {
            const Floor grid(anyLayout());
            const std::shared_ptr<const Floor> lanes = floorIn(buildingFrom(grid, GridLanes::Drawn));
            RC_ASSERT(lanes != nullptr);
            requireSameWalks(grid, *lanes);
        }));
    }

    void theLanesDerivedForAGridAreItsOwn() {
        QVERIFY(holdsForAll(60, [] {
            Layout layout = anyLayout();
            layout.aislePitch = between(20, 50) / 10.0;
            layout.endGap = layout.bayWidth / 2 + Metres(between(4, 15) / 10.0);
            const Floor grid(layout);
            const Building building = buildingFrom(grid, GridLanes::Derived);
            RC_ASSERT(building.derivesLanes && floorIn(building) != nullptr);
            requireSameWalks(grid, *floorIn(building));
        }));
    }

    void derivedLanesReachEveryRackAndCrossNothing() {
        QVERIFY(holdsForAll(40, [] {
            const Building building = anyHall();
            const Survey survey = surveyOf(std::make_shared<const Building>(building), {});
            RC_ASSERT(faultsOf(survey).toStdString() == "");
            for (const Way& way : survey.ways) {
                for (const Part& one : building.parts) {
                    const Outline solid = one.is<part::Rack>() ? one.footprint().outline() : one.points;
                    for (std::size_t corner = 0; solid.size() > 2 && corner < solid.size(); ++corner) {
                        RC_ASSERT(!crossingOf(way.line, {solid[corner], solid[(corner + 1) % solid.size()]}));
                    }
                }
            }
        }));
    }

    void aOneWayLaneIsWalkedRound() {
        const Survey survey = surveyAt(
            "{'start': [0, 0], 'end': [6, 0], 'lanes': [{'from': [0, 0], 'to': [0, 8], 'one_way': true},"
            "{'from': [0, 8], 'to': [6, 0]}, {'from': [0.009, 0], 'to': [6, 0]}]}",
            {{-1, 2}, {-1, 5}});
        const Floor& floor = *survey.floor;
        QCOMPARE(floor.distance(spotCalled(floor, "P0"), spotCalled(floor, "P1")), 3);
        QCOMPARE(floor.distance(spotCalled(floor, "P1"), spotCalled(floor, "P0")), 3 + 10 + 6 + 2);
        const Route route = routeThrough(std::array{spotCalled(floor, "P0")}, floor);
        QCOMPARE(route.length, 18);
        QVERIFY(!route.isReversible && route.walked(Direction::Backward).corners == route.corners);
    }

    void openGroundIsWalkedRoundObstaclesWithTheirClearance() {
        const QByteArray box = "'start': [0, 0], 'obstacles': [[[3, -4], [5, -4], [5, 4], [3, 4]]]}";
        const Survey bare = surveyAt("{" + box, {{8, 0}, {3, 0}});
        QCOMPARE(bare.floor->fromStart(spotCalled(*bare.floor, "P0")), 5 + 2 + 5);
        QCOMPARE(bare.floor->fromStart(spotCalled(*bare.floor, "P1")), 3);
        const Survey kept = surveyAt("{'clearance': 1, " + box, {{8, 0}, {3, 0}});
        QVERIFY(near(kept.floor->fromStart(spotCalled(*kept.floor, "P0")), 2 * std::hypot(2, 5) + 4));
        QVERIFY(near(routeThrough(std::array{spotCalled(*kept.floor, "P1"), spotCalled(*kept.floor, "P0")},
                                  *kept.floor)
                         .length,
                     3 + 1 + 5 + 4 + std::hypot(2, 5) + 2 * std::hypot(2, 5) + 4));
    }

    void stairsCostTheirTime() {
        LocationList list = locationsAt({{0, 7}});
        list.rows[0].height = 4.5;
        const auto building = buildingOf(
            "{'start': [0, 0], 'storeys': [{}, {'height': 4}], 'stairs': [{'from': [3, 0], 'to': [0, 2], "
            "'seconds': 30}],"
            "'lanes': [{'from': [0, 0], 'to': [3, 0]}, {'from': [0, 2], 'to': [0, 9], 'storey': 1}]}");
        const std::shared_ptr<const Floor> floor =
            surveyOf(building, {.locations = &list, .walkingSpeed = 0.5}).floor;
        QCOMPARE(floor->fromStart(SpotId{0}), 3 + 15 + 5);
        QVERIFY(floor->site()->inBuilding(floor->pointOf(SpotId{0})) == (StoreyPoint{{0, 7}, 1}));
    }

    void aWallIsPassedOnlyByItsDoor() {
        const QByteArray room = "'start': [0, 0], 'racks': [{'from': [12, 2], 'to': [12, 3], 'codes': 'X'}], "
                                "'walls': [{'points': [[8, -1], [16, -1], [16, 21], [8, 21], [8, -1]]}]}";
        const Survey shut = surveyAt("{" + room);
        QVERIFY_HAS(faultsOf(shut), "No way leads from the start to 'X', at x 12.4 m, y 2.5 m");
        QCOMPARE(shut.cutOff.size(), 1U);
        const Survey open = surveyAt("{'doors': [{'from': [8, 17], 'to': [8, 19]}], " + room);
        const Metres direct = std::hypot(8, 17) + std::hypot(3, 14.5);
        QVERIFY(open.floor->fromStart(SpotId{0}) > direct &&
                open.floor->fromStart(SpotId{0}) < 1.42 * direct);
    }

    void aPlaceBehindARackIsJoinedRoundItsCorner() {
        Building building{{{part::Start{}, {{12, 3}}}, {part::End{}, {{30, 25}}}}};
        addParts(rackBlockFrom({{0, 0}, {7.2, 20}}, false, {}, building), building);
        const std::shared_ptr<const Floor> floor = floorIn(building);
        const Metres roundTheCorner = std::hypot(4.8, 3) + 1.8 + 0.5;
        QVERIFY(floor->fromStart(spotCalled(*floor, "A02-01-R1")) < 1.42 * roundTheCorner);
    }

    void faultsPointAtTheirPlace() {
        const QByteArray lane = "{'from': [0, 0], 'to': [9, 0]}";
        QVERIFY_HAS(
            faultsOf(surveyAt("{'start': [0, 0], 'lanes': [" + lane + ", {'from': [5, 0.3], 'to': [5, 9]}]}",
                              {{5, 8}})),
            "miss each other by 0.30 m at x 5.0 m");
        QVERIFY_HAS(
            faultsOf(surveyAt("{'start': [0, 0], 'lanes': [{'from': [0, 0], 'to': [9, 0], 'one_way': true}]}",
                              {{5, 1}})),
            "No way leads to the end of the tour from 'P0'");
        QVERIFY_HAS(
            faultsOf(surveyAt("{'start': [4, 2], 'walls': [{'points': [[4, 0], [4, 9]]}]}", {{5, 1}})),
            "start is inside a wall, a rack or an obstacle, at x 4.0 m, y 2.0 m");
        QVERIFY_HAS(faultsOf(surveyAt("{'start': [0, 0], 'lanes': [" + lane +
                                          "], 'walls': [{'points': [[4, -1], [4, 9]]}]}",
                                      {{5, 1}})),
                    "runs into a wall or an obstacle at x 3.9 m");
        QVERIFY_HAS(
            faultsOf(surveyAt("{'start': [0, 0], 'obstacles': [[[1, 1], [5, 1], [5, 5]]]}", {{4, 2}})),
            "where nobody can pick: 'P0'");
        QVERIFY_HAS(faultsOf(surveyAt("{'start': [0, 0], 'lanes': [" + lane + "]}", {{500, 800}})),
                    "No lane passes");
        QVERIFY_HAS(
            faultsOf(surveyAt(
                "{'start': [0, 0], 'racks': [{'from': [2, 2], 'to': [2, 5], 'bays': 3, 'codes': 'A'}]}")),
            "Its codes need {bay}");
    }

    void tooManyJunctionsAreRefused() {
        Building mesh{{{part::Start{}, {{0, 0}}}}};
        for (int line = 0; line < 80; ++line) {
            mesh.parts.push_back({part::Lane{}, {{0, 1.0 * line}, {80, 1.0 * line}}});
            mesh.parts.push_back({part::Lane{}, {{1.0 * line, 0}, {1.0 * line, 80}}});
        }
        QVERIFY_HAS(faultsOf(surveyOf(std::make_shared<const Building>(mesh), {})),
                    "more than 4,000 junctions");
    }

    void tooManyRacksAreRefusedBeforeTheirLanesAreLookedFor() {
        Building hall{{{part::Start{}, {{0, -2}}}}};
        hall.derivesLanes = true;
        for (int rack = 0; rack <= 8000; ++rack) {
            hall.parts.push_back({part::Rack{}, {{3.0 * rack, 0}, {3.0 * rack, 5}}});
        }
        QVERIFY_HAS(faultsOf(surveyOf(std::make_shared<const Building>(hall), {})), "along 8,001 racks");
    }

    void manySolidsAreSeenAsFewAre() {
        std::vector<Outline> pillars;
        for (int pillar = 0; pillar < 300; ++pillar) {
            const double x = 2.0 * pillar;
            pillars.push_back({{x, 0}, {x + 1, 0}, {x + 1, 1}, {x, 1}});
        }
        const Sight sight(pillars);
        QVERIFY(sight.isInASolid({400.5, 0.5}) && !sight.isInASolid({401.5, 0.5}));
        QCOMPARE(sight.firstHit({{401.5, 0.5}, {420, 0.5}}).value().x, 402);
        QCOMPARE(sight.clearPartsOf({{401.5, 0.5}, {405.5, 0.5}}).size(), 3U);
        QVERIFY(sight.isClear({{401.5, -3}, {401.5, 3}}));
    }

    void aDrawnLaneCorrectsADerivedOne() {
        Building building{{{part::Start{}, {{1.8, -1}}}}};
        addParts(rackBlockFrom({{0, 0}, {7.2, 10}}, false, {}, building), building);
        const auto walkTo = [&](const char* code) {
            return floorIn(building)->fromStart(spotCalled(*floorIn(building), code));
        };
        QVERIFY(near(walkTo("A02-01-L1"), 3.6 + 1.5));
        building.parts.push_back({part::Lane{.isOneWay = true}, {{5.4, 11}, {5.4, -1}}});
        QVERIFY(near(walkTo("A02-01-L1"), 12 + 3.6 + 10.5));
        building.parts.back() = {part::Lane{.isClosed = true}, {{1.8, -1}, {5.4, -1}}};
        QVERIFY(near(walkTo("A02-10-R3"), 12 + 3.6 + 1.5));
        cutCrossAisle({{-1, 5}, {9, 5}}, 0, building);
        QVERIFY(near(walkTo("A02-07-L1"), 6 + 3.6 + 1.5));
        QVERIFY(!floorIn(building)->find("A02-06-L1"));
    }

    void rackCodesFollowTheirPattern() {
        const part::Rack rack{.codes = "{aisle}.{bay:3}{level:A}-{place:0}", .firstBay = 8, .bayStep = 2};
        QCOMPARE(codeOf(rack, "K", {.bay = 2, .place = 0, .level = 27}), "K.012AB-0");
    }

    void theLaneTreeIsExactOnAComb() {
        const Floor grid({.aisles = 6, .bays = 4, .depotAisle = 2});
        const std::shared_ptr<const Floor> floor = floorIn(buildingFrom(grid, GridLanes::Drawn));
        const auto laneOf = [&](const char* code) { return floor->laneOf(spotCalled(*floor, code)); };
        QVERIFY(magnitude(floor->laneTree().lengthTo(
                              std::array{laneOf("01-01-L1"), laneOf("05-01-L1"), laneOf("06-01-L1")}) -
                          Metres(2 * 15 + 3 * 2)) < 1e-3);
    }
};

RESLOT_SUITE(SurveyTest);

} // namespace reslot::test

#include "survey_test.moc"
