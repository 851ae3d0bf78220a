#include "core/evaluation/measure.h"
#include "core/io/documents/examples.h"
#include "core/methods/routing/routing_rules.h"
#include "core/methods/routing/stop_router.h"
#include "core/scenario/proposal.h"
#include "core/scenario/rack_binding.h"
#include "core/scenario/scenario_building.h"
#include "core/simulation/layouts/best_depot.h"
#include "core/simulation/layouts/layout_comparison.h"
#include "core/simulation/layouts/sequence_proposal.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/shifts/shift.h"
#include "core/simulation/waves/simulation.h"
#include "tests/support/buildings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <set>

namespace reslot::test {

class BuildingScenarioTest : public QObject {
    Q_OBJECT

    static Scenario halls(const QString& settings) {
        return withSettings(loadExample("two-halls"),
                            settingsOf("order_count=1200 warmup=200 iterations=60000 " + settings));
    }

    static QString notesOf(const Setup& setup) {
        QString all;
        std::ranges::for_each(setup.notes,
                              [&](const std::string& note) { all += QString::fromStdString(note); });
        return all;
    }

    /// Aisles 3 m apart with a face 1 m to either side, on two levels. `place` takes a point across and along
    /// the aisles.
    static void addAisles(LocationList& list, const std::string& names, double height,
                          const std::function<Point(double, double)>& place, double gapAfterFive = 0,
                          double bayWidth = 1) {
        for (std::size_t aisle = 0; aisle < names.size(); ++aisle) {
            for (int slot = 0; slot < 40; ++slot) {
                const int bay = slot / 4;
                const Point at = place(3.0 * static_cast<double>(aisle) + (slot / 2 % 2 == 0 ? -1 : 1),
                                       bay * bayWidth + (bay >= 5 ? gapAfterFive : 0));
                list.rows.push_back({message(names.substr(aisle, 1), "-", 11 + slot / 2, "-", 1 + slot % 2),
                                     LocationList::Position{at.x.value(), at.y.value()}, height + slot % 2});
            }
        }
    }

    static Scenario onLocations(const LocationList& list, const QString& settings = {}) {
        return withSettings(
            withLocations(scenarioOf("order_count=200"), std::make_shared<const LocationList>(list)),
            settingsOf(settings));
    }

private Q_SLOTS:
    void bothPoliciesMoveStockOnlyWhereThePickerPasses() {
        for (const QString policy : {"gain", "payback"}) {
            // A move that its route does not allow ends the run.
            const Pair<Work> totals = totalsOf(*prepare(halls("policy=" + policy)));
            QVERIFY(totals.policy.moves > 10);
            QVERIFY(totals.policy.distance < totals.baseline.distance);
        }
    }

    void theSearchBeatsFrequencyUnderCartsToo() {
        for (const QString batching : {"", "batching=fcfs cart_orders=3"}) {
            const PlanComparison comparison(
                prepare(halls("order_count=4000 correlation=60 drift=0 " + batching)));
            const Metres searched = comparison.make(Slotting::Search).work.later.distance;
            const Metres byFrequency = comparison.make(Slotting::Frequency).work.later.distance;
            qInfo("%s: %.1f %% less than frequency", qPrintable(batching),
                  percentSaved(searched, byFrequency));
            QVERIFY(searched < byFrequency);
        }
    }

    void everyMethodMakesAPlanThatFitsWithAndWithoutSizes() {
        const Scenario sized =
            withSettings(loadExample("mixed-racks"),
                         settingsOf("order_count=900 warmup=200 max_facings=3 heavy_first=prefer"));
        const auto building =
            std::make_shared<const Building>(startingBuildingOf(sized, *prepare(sized)->floor));
        for (const Scenario& scenario : {halls("products=300"), withBuilding(sized, building)}) {
            const PlanComparison comparison(
                prepare(withSettings(scenario, settingsOf("iterations=3000 swarm_generations=2"))));
            for (const SlottingMethod& method : slottingMethods()) {
                const Plan plan = comparison.make(method.id).made.plan;
                std::set<SlotId> taken;
                for (const SlotId slot : plan) {
                    QVERIFY(slot == noSlot
                                ? comparison.setup().rules.haveSizes()
                                : comparison.setup().floor->has(slot) && taken.insert(slot).second);
                }
            }
        }
    }

    void pickersWaitOnlyAtNarrowLanes() {
        for (const bool isNarrow : {false, true}) {
            Building building = *loadExample("two-halls").building;
            for (Part& one : building.parts) {
                if (one.is<part::Lane>()) {
                    one.kind = part::Lane{true, isNarrow};
                }
            }
            const auto setup = prepare(withBuilding(halls("policy=none order_count=300"),
                                                    std::make_shared<const Building>(building)));
            const Shift shift =
                simulateShift(*setup, ComparedRun::Baseline,
                              {*setup->orders, std::vector<Seconds>(setup->orders->size(), 9 * oneHour)}, 8);
            QCOMPARE(shift.doneTimes.size(), 300U);
            QCOMPARE(shift.figures.waitingTime > 0, isNarrow);
        }
    }

    void aRuleThatNeedsAGridSaysSo() {
        const auto setup = prepare(halls("routing=s-shape"));
        QVERIFY_HAS(notesOf(*setup), "S-shape needs a plain grid");
        QCOMPARE(labelOn(*setup->floor, Routing::SShape), "Aisle by aisle");
    }

    void theBestSlotIsOneThatHoldsEnough() {
        const auto walk = [](const QString& orders) {
            return evaluate(*prepare(scenarioOf(
                "aisles=3 bays=5 aisle_pitch=3 bay_width=1 end_gap=1 routing=optimal pick_from=best", orders,
                "A@3-5-L1*9 B@1-1-L1*9 B@3-4-L1*2 C@1-5-L1*9 C@2-1-L1*9")));
        };
        QCOMPARE(walk("A B*2").distance, 2 * (6 + 5));
        QCOMPARE(walk("A B*3").distance, 2 * 6 + 2 * 6);
        QCOMPARE(walk("A B*3").shortPicks, 0);
        QCOMPARE(walk("C").distance, 2 * 4);
    }

    void aSequenceThatComesBackDownTheOtherSideIsWalkedSo() {
        LocationList list{"places.csv", "places.csv", {}};
        for (const auto& [code, turn] :
             {std::pair("01-01-L1", 1), {"01-05-L1", 2}, {"01-05-R1", 3}, {"01-01-R1", 4}, {"01-03-L1", 5}}) {
            list.rows.push_back({.code = code, .sequence = turn});
        }
        Scenario scenario = scenarioOf("aisles=1 bays=5 bay_width=1 end_gap=1 routing=sequence", "A B C",
                                       "A@01-05-L1 B@01-01-R1 C@01-03-L1");
        scenario.locations = std::make_shared<const LocationList>(list);
        QCOMPARE(evaluate(*prepare(scenario)).distance, 5 + 4 + 2 + 3);
        QVERIFY_HAS(notesOf(*prepare(scenario)), "no sequence number: '01-02-L1'");
    }

    void coordinatesShowHallsAndStoreys() {
        LocationList list{"places.csv", "places.csv", {}};
        addAisles(list, "ABC", 0, [](double across, double along) { return Point{5 + across, 5 + along}; });
        addAisles(list, "DE", 0, [](double across, double along) { return Point{30 + along, 8 + across}; });
        addAisles(list, "MN", 4, [](double across, double along) { return Point{5 + across, 5 + along}; });
        const auto setup = prepare(onLocations(list));
        QVERIFY_HAS(notesOf(*setup), "3 halls on 2 storeys");
        for (const LocationList::Row& row : list.rows) {
            const StoreyPoint place =
                setup->floor->site()->inBuilding(setup->floor->pointOf(setup->floor->find(row.code).value()));
            QVERIFY(magnitude(straight(place.point, {row.position->x, row.position->y}) - Metres(1)) < 0.01);
            QCOMPARE(place.storey, row.height >= 4 ? 1 : 0);
        }
    }

    void aVisibleGapBetweenWideBaysIsACrossAisle() {
        LocationList list{"places.csv", "places.csv", {}};
        addAisles(
            list, "ABC", 0,
            [](double across, double along) {
                return Point{5 + across, 5 + along};
            },
            3, 2.7);
        QCOMPARE(prepare(onLocations(list))->floor->blockCount(), 2);
    }

    void codesAreBoundToRacksAisleByAisle() {
        LocationList list{"places.csv", "places.csv", {}};
        addAisles(list, "KLM", 0, [](double across, double along) { return Point{across, along}; });
        const Scenario scenario = onLocations(list);
        Building building{{{part::Start{}, {{1.8, -1}}}}};
        const Selected racks = addParts(rackBlockFrom({{0, 0}, {7.2, 20}}, false, {}, building), building);
        const auto survey = [&] { return surveyIn(scenario, std::make_shared<const Building>(building)); };
        QCOMPARE(survey().leftOver.size(), 120U);
        bindCodes(byAisle(survey().leftOver, scenario), racks, building);
        QCOMPARE(byAisle(survey().leftOver, scenario).at(0).name, "M");
        const auto pointOf = [&](const char* code) {
            return survey().floor->pointOf(survey().floor->find(code).value());
        };
        QVERIFY(straight(pointOf("L-14-2"), {5.4, 3}) < 1e-6 && pointOf("L-13-1") == pointOf("L-14-2"));
        reverseRack(building.parts.back());
        QVERIFY(straight(pointOf("L-14-2"), {5.4, 17}) < 1e-6);
    }

    void stockInALocationWithNoRackIsRefused() {
        Scenario scenario = scenarioOf("", "A B", "A@X1 B@X9");
        scenario.locations =
            std::make_shared<const LocationList>(LocationList{"places.csv", "places.csv", {{"X1"}, {"X9"}}});
        scenario.building = buildingOf(
            "{'start': [0, 0], 'racks': [{'from': [2, 2], 'to': [2, 5], 'bays': 3, 'codes': 'X{bay}'}]}");
        QVERIFY_HAS(refusalOf([&] { prepare(scenario); }),
                    "hold stock, but are on no rack and have no place: 'X9'");
    }

    void aLayoutAgainstItselfSavesNothingAndAFarBenchCosts() {
        const Scenario today = halls("routing=sequence");
        const LayoutComparison same = compareLayouts({today, today});
        QCOMPARE(same.trials.policy.work.distance, same.trials.baseline.work.distance);
        QVERIFY(same.isWithinChance());
        Building far = *today.building;
        addParts(std::array{Part{part::End{}, {{44, 29}}}}, far);
        const LayoutComparison worse =
            compareLayouts({today, withBuilding(today, std::make_shared<const Building>(far))});
        QVERIFY(worse.trials.policy.work.distance > worse.trials.baseline.work.distance &&
                !worse.isWithinChance());
        QCOMPARE(worse.trials.policy.work.picks, worse.trials.baseline.work.picks);
    }

    void aBenchAtTheBackSavesNothingOnceTheWalkBackIsCounted() {
        Scenario today = scenarioOf("iterations=500 routing=optimal", "A, A, A, A, A, A, A, A, A, A", "A@X5");
        const QByteArray aisle =
            "'start': [0, 0], 'racks': [{'from': [1, 1], 'to': [1, 6], 'bays': 5, 'codes': 'X{bay}'}]}";
        today.building = buildingOf("{" + aisle);
        const LayoutComparison both =
            compareLayouts({today, withBuilding(today, buildingOf("{'end': [0, 5.5], " + aisle))});
        QCOMPARE(both.trials.policy.withTodaysSlots.value().distance,
                 both.trials.baseline.withTodaysSlots.value().distance);
    }

    void theBestDepotIsWhereThePicksAre() {
        const DepotAdvice advice =
            adviseOnDepot(scenarioOf("aisles=5 bays=6 aisle_pitch=3 bay_width=1 end_gap=1",
                                     "A, B, A B, A, B, A, A B, A, B, A", "A@4-6-L1 B@4-5-L1"));
        QVERIFY(straight(advice.place.point, {9, 7}) < 1e-6);
        QVERIFY(advice.walking.policy < advice.walking.baseline / 5);
    }

    void theProposedSequenceWalksWhatItSays() {
        const Scenario scenario =
            withSettings(halls("routing=sequence order_size=6"), settingsOf("iterations=1500"));
        const SequenceProposal proposal = proposeSequence(scenario);
        QVERIFY(proposal.shortest < proposal.proposed && proposal.proposed < proposal.today);
        const Setup& setup = *proposal.setup;
        LocationList list{"places.csv", "places.csv", {}};
        std::ranges::for_each(proposal.order, [&](SlotId slot) {
            list.rows.push_back(
                {.code = setup.floor->codeOf(slot), .sequence = static_cast<double>(list.rows.size())});
        });
        const auto plan = std::make_shared<const SlotList>(slotListOf(uncountedStockOf(setup), setup));
        Scenario sequenced = playingPlans(scenario, {plan, plan}, static_cast<int>(firstHeldBack(setup)));
        sequenced.locations = std::make_shared<const LocationList>(list);
        QVERIFY(near(evaluate(*prepare(sequenced)).distance, proposal.proposed));
    }
};

RESLOT_SUITE(BuildingScenarioTest);

} // namespace reslot::test

#include "building_scenario_test.moc"
