#include "core/evaluation/measure.h"
#include "core/evaluation/planned_stock.h"
#include "core/io/files/files.h"
#include "core/methods/routing/stop_router.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/advice/options.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/plans/zone_shift.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"
#include "tests/core/any_site.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>
#include <set>

namespace reslot::test {

class ZonesTest : public QObject {
    Q_OBJECT

    static QString twoZones() {
        return "aisles=4 bays=10 levels=1 aisle_pitch=3 bay_width=1 end_gap=1 zone_picking=parallel "
               "zone_aisles=West=1..2,East=3..4 ";
    }

    /// The most picked SKUs would all go to the zone of the depot.
    static Scenario busyShop(const QString& more) {
        return scenarioOf("aisles=6 bays=10 levels=1 products=110 order_count=3000 order_size=3 skew=80 "
                          "drift=0 starting_slots=random depot_seconds=30 iterations=30000 "
                          "orders_per_day=300 zone_picking=parallel zone_aisles=A=1..2,B=3..4,C=5..6 " +
                          more);
    }

private Q_SLOTS:
    void eachZonesShareIsATourFromItsBench() {
        const auto workOf = [](const QString& more) {
            return evaluate(
                *prepare(scenarioOf(twoZones() + "routing=return " + more, "A B, B", "A@1-2-L1 B@4-5-L1")));
        };
        // Into aisle 1 for 2 m, and into aisle 4, which is 9 m from the depot, for 5 m.
        QCOMPARE(workOf("").distance.value(), 4 + 2 * 28.0);
        QCOMPARE(workOf("").tours, 3);
        QCOMPARE(workOf("zone_benches=east=03-01-L1").distance.value(), 4 + 2 * 16.0);
        QCOMPARE(workOf("zone_benches=east=03-01-L1 batching=fcfs cart_orders=2").distance.value(), 4 + 16.0);
        QCOMPARE(workOf("zone_benches=east=03-01-L1 zone_picking=off").distance.value(), 32 + 28.0);
        QCOMPARE(workOf("batching=fcfs cart_orders=2").picks, 3);
    }

    void inABuildingEachIsTheShortestFromTheBenchThatIsDrawn() {
        const Scenario grid = scenarioOf(
            twoZones() + "routing=optimal products=40 order_count=40 order_size=4 starting_slots=random");
        Building building =
            startingBuildingOf(grid, *prepare(withSettings(grid, settingsOf("zone_picking=off")))->floor);
        const Point bench{7.5, 11};
        building.parts.push_back({part::Bench{{"East"}}, {bench}});
        const auto setup = prepare(withBuilding(grid, std::make_shared<const Building>(building)));
        // The same building with its start there is surveyed by itself.
        std::ranges::find_if(building.parts, &Part::is<part::Start>)->points = {bench};
        const Scenario plain = withSettings(withBuilding(grid, std::make_shared<const Building>(building)),
                                            settingsOf("zone_picking=off"));
        const std::shared_ptr<const Floor> fromBench = prepare(plain)->floor;
        int toursInTheEast = 0;
        evaluate(*setup, [&](const Tour& tour) {
            const bool isEast = setup->pickZones.names[tour.zone.value()] == "East";
            const Floor& floor = isEast ? *fromBench : setup->zoned->whole();
            std::set<SpotId> spots;
            for (const Pick& pick : tour.picks) {
                QCOMPARE(setup->pickZones.ofSlot[pick.slot], tour.zone);
                spots.insert(floor.spotOf(floor.find(setup->floor->codeOf(pick.slot)).value()));
            }
            std::vector<SpotId> stops(spots.begin(), spots.end());
            Metres least = std::numeric_limits<Metres>::max();
            do {
                least = std::min(least, lengthThrough(stops, floor));
            } while (std::ranges::next_permutation(stops).found);
            QVERIFY(near(tour.route.length, least) &&
                    straight(tour.route.corners.front(), floor.depot()) < touching);
            toursInTheEast += isEast ? 1 : 0;
        });
        QVERIFY(toursInTheEast > 10);
    }

    void aReplayWalksTheToursThatWereCounted_data() {
        addEveryKindOfSite({"zone_picking=parallel zone_aisles=A=1,B=2..3 zone_benches=B=03-01-L1 "
                            "batching=fcfs cart_orders=3 policy=payback"});
    }

    void aReplayWalksTheToursThatWereCounted() {
        QFETCH(SiteKind, kind);
        QVERIFY(holdsForAll(1, [&] {
            const auto setup = prepare(anySite(kind, 120));
            const Trace trace = simulate(setup);
            Replay replay(trace, 0);
            for (std::size_t wave = 0; wave < trace.waveCount(); ++wave) {
                replay.seek(wave);
                Work work;
                std::ranges::for_each(replay.tours(ComparedRun::Policy),
                                      [&work](const Tour& tour) { work += tour.work; });
                RC_ASSERT(near(work.distance, trace.workIn(wave).policy.distance) &&
                          work.tours == trace.workIn(wave).policy.tours);
            }
            RC_ASSERT(trace.totalOf(trace.waveCount()).policy.picks ==
                      static_cast<std::int64_t>(setup->orders->pickCount()));
        }));
    }

    void aPlanKeepsEachZoneWithinWhatItsPickersCanDo() {
        const auto mostPicksInAZone = [](const QString& more) {
            const auto setup = prepare(busyShop(more));
            const Stock planned =
                stockAfter(makePlan(Slotting::Search, problemOf(*setup, setup->orders->size())), *setup);
            double most = 0;
            for (const ZoneShift::Zone& zone :
                 ZoneShift::between(uncountedStockOf(*setup), planned, *setup).zones) {
                most = std::max(most, zone.picks.policy / static_cast<double>(setup->orders->pickCount()));
            }
            return most;
        };
        QVERIFY(mostPicksInAZone("") > 0.65);
        QVERIFY(mostPicksInAZone("zone_pickers=A=1,B=1,C=1") < 0.5);
    }

    void aSheetSaysHowItShiftsTheWork() {
        const auto setup = prepare(busyShop(""));
        const MovePlan sheet = planBestMoves(setup, {}, 30);
        QVERIFY_HAS(toQt(sheet.notesOnArrangementAt(sheet.curve.back()).at(0)),
                    "shifts work between the zones: A gets");
        double before = 0;
        double after = 0;
        for (const ZoneShift::Zone& zone : sheet.zoneShiftAt(sheet.curve.back()).zones) {
            before += zone.picks.baseline;
            after += zone.picks.policy;
        }
        QCOMPARE(before, static_cast<double>(setup->orders->pickCount()));
        QCOMPARE(after, before);
    }

    void zonesOrNotIsAnOptionLikeAnyOther() {
        const Scenario zoned = busyShop("");
        const auto setup = prepare(zoned);
        AdviceMemory memory;
        const Option option = optionFor(Action::Zoning, *setup, memory);
        const auto hoursOf = [&](const Scenario& scenario) {
            const auto own = prepare(scenario);
            return measure(workModelOf(*own), setup->startingStock.policy, *own->orders,
                           Periods(option.measuredOn))
                .hours();
        };
        QVERIFY(std::abs(option.measured.hours().mean -
                         (hoursOf(zoned) - hoursOf(withSettings(zoned, settingsOf("zone_picking=off"))))) <
                1e-6);
        const Pair<Work> played =
            totalsOf(*prepare(withSettings(zoned, settingsOf("baseline_zone_picking=off policy=none"))));
        QVERIFY(played.baseline.tours == 3000 && played.policy.tours > 4500);
    }

    void whatIsAmissWithZonesIsSaid() {
        const auto faultOf = [](const QString& more) {
            try {
                return toQt(prepare(scenarioOf(twoZones() + "products=20 " + more))->notes.at(0));
            } catch (const InputError& error) {
                return toQt(error.what());
            }
        };
        QVERIFY_HAS(faultOf("zone_aisles=West=7..9"), "there is no aisle '7..9'");
        QVERIFY_HAS(faultOf("zone_aisles=West"), "has no '='");
        QVERIFY_HAS(faultOf("zone_aisles=All=1..4"), "The floor has no pick zones");
        QVERIFY_HAS(faultOf("zone_pickers=North=2"), "there is no zone 'North'");
        QVERIFY_HAS(faultOf("zone_benches=East=nowhere"), "is not on the floor");
        QVERIFY_HAS(faultOf("zone_benches=North=03-01-L1"), "no location is in a zone of that name");
    }
};

RESLOT_SUITE(ZonesTest);

} // namespace reslot::test

#include "zones_test.moc"
