#include "core/evaluation/measure.h"
#include "core/io/documents/examples.h"
#include "core/io/documents/layout_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/documents/stored_settings.h"
#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/methods/in_route/payback/payback_policy.h"
#include "core/methods/in_route/policies.h"
#include "core/model/floor/floor_settings.h"
#include "core/model/rules/crew_settings.h"
#include "core/model/run_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/stations/station_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>

namespace reslot::test {

class ScenarioFileTest : public QObject {
    Q_OBJECT

    static constexpr auto layout =
        R"({"aisles": 4, "bays": 5, "aisle_pitch": 3, "bay_width": 1, "end_gap": 1, "depot": {"aisle": 2, "cross_aisle": 1}})";

private Q_SLOTS:
    void aNewSettingIsStoredOnlyOnceItIsUsed() {
        static constexpr CountSetting declaredLater{{.key = "declared_later", .initial = 3, .most = 9}};
        const SettingList both{&setting::aisles, &declaredLater};
        for (const StoredIn format : {StoredIn::Scenario, StoredIn::RunsFingerprint}) {
            QCOMPARE(toStoredJson(Settings().set(declaredLater, 3), both, format),
                     QJsonObject({{"aisles", 10}}));
            QCOMPARE(toStoredJson(Settings().set(declaredLater, 4), both, format),
                     QJsonObject({{"aisles", 10}, {"declared_later", 4}}));
        }
    }

    void opensFormatVersion1() {
        const Scenario scenario = readScenario(sample("scenario-v1/scenario.json"));
        QCOMPARE(spelled(scenario.orders->orders), "mug*3, 0017*2 mug, 17");
        const Layout floor = layoutFrom(scenario.settings);
        QCOMPARE(std::tuple(floor.aisles, floor.bays, floor.blocks, floor.depotAisle),
                 std::tuple(3, 4, 2, 1));
        const Work work = evaluate(*prepare(scenario));
        QCOMPARE(work.distance, 14 + 22 + 16.0);
        QCOMPARE(scenario.settings[setting::depotPull], 0.0);
    }

    void opensFormatVersion2() {
        const Scenario scenario = readScenario(sample("scenario-v2/scenario.json"));
        QCOMPARE(scenario.settings[setting::depotPull], 150.0);
        QCOMPARE(scenario.settings[setting::stationLayout], StationLayout::Conveyor);
    }

    void opensFormatVersion3AndGoesBackFromItsPlans() {
        const Scenario playing = readScenario(sample("scenario-v3/scenario.json"));
        QCOMPARE(playing.settings[setting::baselinePolicy], Policy::NoMoves);
        const Scenario own = withoutPlans(playing);
        QCOMPARE(own.settings[setting::baselinePolicy], Policy::Gain);
        QCOMPARE(own.settings[setting::warmup], 40);
        QVERIFY(definitionOf(playingPlans(own, playing.plans, 700)) == definitionOf(playing));
    }

    void opensFormatVersion5WithItsSheet() {
        const std::shared_ptr<const Setup> setup = prepare(readScenario(sample("scenario-v5/scenario.json")));
        QCOMPARE(setup->scenario.sheets.at(0)->promisedWalking.value().high, 40.0);
        QCOMPARE(setup->startingStock.policy.homeOf(skuCalled(*setup, "A")),
                 slotCalled(*setup->floor, "1-1-L1"));
    }

    void opensFormatVersion6WithItsPromiseOfHours() {
        const PromisedHours promised =
            readScenario(sample("scenario-v6/scenario.json")).sheets.at(0)->promisedHours.value();
        QVERIFY(promised.saved == (Range{1, 2, 3}));
        QCOMPARE(promised.orders, 500.0);
        QCOMPARE(promised.crewHours, 0.25);
    }

    void opensFormatVersion7WithItsListsAndTheirMap() {
        const Scenario scenario = readScenario(sample("scenario-v7/scenario.json"));
        QCOMPARE(spelled(scenario.orders->orders), "A*12, B*80");
        QCOMPARE(scenario.items->paths.size(), 2U);
        QVERIFY_HAS(toQt(scenario.unreadFiles.at(0)), "scenario-v7/notes.txt");
    }

    void opensFormatVersion8WithTheBookingsOfItsSheet() {
        const auto setup = prepare(readScenario(sample("scenario-v8/scenario.json")));
        // Of 60.5 units, 24 fit the new slot.
        QCOMPARE(setup->reserve.holdings().at(0).units.value(), 100 + 36.5);
        QCOMPARE(setup->floor->codeOf(setup->startingStock.policy.homeOf(skuCalled(*setup, "A"))), "K-1-1");
    }

    void opensFormatVersion9WithItsZones() {
        const auto setup = prepare(readScenario(sample("scenario-v9/scenario.json")));
        QCOMPARE(crewOn(*setup->floor, setup->settings()), 3);
        QCOMPARE(setup->zoned->floorOf(setup->pickZones.find("Dry").value()).depot().x.value(), 8.0);
    }

    void opensFormatVersion10WithItsForecastsAndItsProgramme() {
        const Scenario scenario = readScenario(sample("scenario-v10/scenario.json"));
        QCOMPARE(scenario.forecasts.size(), 3U);
        QCOMPARE(scenario.forecasts[1]->rows.at(0).uplift, 2.5);
        QCOMPARE(scenario.forecasts[2]->orders, 2U);
        const PromisedProgramme programme = scenario.sheets.at(0)->programme.value();
        QVERIFY(programme.before.batching == Batching::Single &&
                programme.after.batching == Batching::BySavings);
        QCOMPARE(programme.topUps.everyDays, 7);
    }

    void aScenarioFromBeforeVersion8KeepsItsFlatTimesForTheReserve() {
        const auto hasTripsIn = [](int version) {
            const Scratch scratch;
            const QString json =
                QStringLiteral(
                    R"({"format": "reslot-scenario", "version": %1, "floor_from_slots": true, "orders": ["%2/orders.csv"],
"slots": "%2/stock.csv", "items": "%2/items.csv", "settings": {"slot_types": "bin=*"}})")
                    .arg(version)
                    .arg(sample("scenario-v8"));
            return prepare(readScenario(scratch.write("old.json", json.toUtf8())))
                ->rules.timeReserveByTrips();
        };
        QVERIFY(!hasTripsIn(5));
        QVERIFY(hasTripsIn(8));
    }

    void noExampleLeavesASettingInTheUsersData() {
        const Scratch scratch;
        const QString orders = scratch.write("orders.csv", "order,sku\n1,A\n2,B\n3,A\n4,C\n");
        const QString slotList = scratch.write("slots.csv", "sku,location\nA,X-1-1\nB,X-2-1\nC,X-2-3\n");
        const QString floor = scratch.write(
            "floor.json", R"({"aisles": 10, "bays": 24, "aisle_pitch": 3, "bay_width": 1, "end_gap": 1})");
        for (const QStringList& files :
             {QStringList{orders}, QStringList{orders, slotList}, QStringList{floor, orders}}) {
            const Scenario plain = openFiles({}, files, {}).scenario;
            for (const QString& name : exampleNames()) {
                Scenario oneByOne = loadExample(name);
                oneByOne.name += " 2";
                for (const QString& file : files) {
                    oneByOne = openFiles(oneByOne, {file}, {}).scenario;
                }
                for (const Scenario& opened : {openFiles(loadExample(name), files, {}).scenario, oneByOne}) {
                    QVERIFY2(definitionOf(opened) == definitionOf(plain),
                             qPrintable(name + " with " + files.join(u' ')));
                }
            }
        }
        const Scenario changed = withSettings(loadExample("web-shop"), settingsOf("walking_speed=1.2"));
        QCOMPARE(openFiles(changed, {orders}, {}).scenario.settings[setting::walkingSpeed], 1.2);
    }

    void savesEverySettingAndMovesWithItsData() {
        const Scratch scratch;
        Scenario scenario =
            openFiles({}, {scratch.write("a/data/orders.csv", "order,sku\n1,A\n2,B\n")}, {}).scenario;
        scenario.settings.overrideWith(settingsOf("policy=gain walking_speed=1.1 compare_solvers=true "
                                                  "slot_types=bin=* refill_rule=minimum heavy_first=hard"));
        scenario.plans.policy =
            std::make_shared<const SlotList>(scenarioOf("", "A", "B@2-3-R1 A@1-1-L1").slotSource->list);
        writeScenario(scenario, scratch.path("a/saved.json"));
        QVERIFY(QDir().rename(scratch.path("a"), scratch.path("b")));
        const Scenario again = readScenario(scratch.path("b/saved.json"));
        for (const Setting* setting : scenarioSettings()) {
            // One that is newer than the format is only stored while it differs from its default.
            const bool isStored = !toStoredJson(scenario.settings, {setting}, StoredIn::Scenario).isEmpty();
            QVERIFY2(again.settings.isGiven(*setting) == isStored &&
                         again.settings.value(*setting) == scenario.settings.value(*setting),
                     setting->key.data());
        }
        QCOMPARE(spelled(again.orders->orders), "A, B");
        QCOMPARE(again.ownFloor, false);
        QVERIFY(!again.plans.baseline);
        QVERIFY(prepare(again)->startingStock.policy.holdings() ==
                prepare(scenario)->startingStock.policy.holdings());
    }

    void refusesScenariosThatItCannotOpenWhole() {
        const Scratch scratch;
        const auto refusal = [&](const QByteArray& rest) {
            return refusalOf([&] {
                readScenario(scratch.write("s.json", R"({"format": "reslot-scenario", )" + rest + "}"));
            });
        };
        QVERIFY_HAS(refusal(R"("version": 99)"), "newer Reslot");
        QVERIFY_HAS(refusal(R"("version": 1, "setings": {})"), "'setings' is not a known key");
        QVERIFY_HAS(refusal(R"("version": 1, "settings": {"aisles": 0})"), "s.json: Aisles (aisles) must be");
        QVERIFY_HAS(refusal(R"("version": 1, "orders": ["gone.csv"])"), "gone.csv, which does not exist");
        QVERIFY_HAS(refusal(R"("version": 1, "orders": "o.csv")"), "must be a list");
        QVERIFY_HAS(refusal("\n\n\"version\" 1"), "s.json, line 3");
    }

    void readsLayoutsAndNamesTheirFaults() {
        const Scratch scratch;
        QVERIFY(
            layoutFrom(readLayout(scratch.write("l.json", QByteArray("\xEF\xBB\xBF") + layout)).settings) ==
            Layout({.aisles = 4, .bays = 5, .depotAisle = 1, .depotCrossAisle = 1}));
        const auto refusal = [&](const char* from, const char* to) {
            return refusalOf(
                [&] { readLayout(scratch.write("l.json", QByteArray(layout).replace(from, to))); });
        };
        QVERIFY_HAS(refusal("\"bays\": 5,", ""), "l.json: a layout needs 'bays'");
        QVERIFY_HAS(refusal("\"aisle\": 2", "\"aisle\": 5"), "l.json: The depot is at aisle 5");
        QVERIFY_HAS(refusal("\"end_gap\": 1", "\"end_gap\": [1]"), "End gap");
    }

    void tellsDroppedFilesApartByTheirContent() {
        const Scratch scratch;
        const QString orders = scratch.write("1.csv", "order,sku\n1,A\n");
        const Scenario scenario =
            openFiles({},
                      {orders, scratch.write("2.csv", "sku,location\nA,3-1-L1\n,3-2-L1\n"),
                       scratch.write("3.json", layout)},
                      {})
                .scenario;
        QCOMPARE(evaluate(*prepare(scenario)).distance, 2 * (3 + 5.0));
        QVERIFY(openFiles(scenario, {orders}, {}).scenario.slotSource);
        QVERIFY(
            !openFiles(scenario, {scratch.write("other.csv", "order,sku\n1,Z\n")}, {}).scenario.slotSource);
        const Scenario own = openFiles({}, {scratch.write("4.csv", "sku,location\nA,shelf\n")}, {}).scenario;
        QCOMPARE(toQt(own.locations->rows.at(0).code), "shelf");
    }

    void everyExampleRuns() {
        QCOMPARE(QDir(":/examples").count(), exampleNames().size());
        for (const QString& name : exampleNames()) {
            QVERIFY(prepare(loadExample(name))->waves.orders().size() >= 3000);
        }
    }

    void ownOrdersTakeOnlyTheUsersChangesFromAnExample() {
        const Scratch scratch;
        const Scenario example =
            withSettings(loadExample("shared-slots"), Settings().set(setting::moveSeconds, 50.0));
        const Scenario own =
            openFiles(example, {scratch.write("orders.csv", "order,sku\n1,A\n2,B\n")}, {}).scenario;
        QCOMPARE(own.settings[setting::moveSeconds], 50.0);
        QCOMPARE(own.settings[setting::ordersPerDay], 0);
        QCOMPARE(own.settings[setting::policy], Policy::Payback);
    }

    void rowsForSeveralLotsAreOneSkuInTheirSlot() {
        const Scratch scratch;
        const QString list = scratch.write("lots.csv", "sku,location\nA,1-1-L1\nA,1-1-L1\nB,1-2-L1\n");
        QCOMPARE(openFiles({}, {list}, {}).scenario.settings[setting::skusPerSlot], 1);
    }
};

RESLOT_SUITE(ScenarioFileTest);

} // namespace reslot::test

#include "scenario_file_test.moc"
