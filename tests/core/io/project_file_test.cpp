#include "core/evaluation/measure.h"
#include "core/io/open_files.h"
#include "core/io/project/database.h"
#include "core/io/project/project_file.h"
#include "core/io/text/reading_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/core/io/spelled_lists.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>

namespace reslot::test {

class ProjectFileTest : public QObject {
    Q_OBJECT

    static constexpr RunRecord run{
        {{100.1, 4, 0, 1, 3, 2.5},
         {.distance = 80.25, .picks = 4, .moves = 2, .tours = 3, .reaching = 1.0 / 3, .moving = 2 * 36}}};

    /// Has every kind of data. The files that it came from are gone when it is returned.
    static Project wholeProject() {
        const Scratch files;
        files.write(
            "orders.csv",
            "order,sku,description,qty,date,location\nO2,Café,Beans,2,2024-03-02 10:00,A-1-1\n"
            "O2,0017,,1,2024-03-02 10:00,A-2-1\nO1,0017,,3,2024-03-01,A-2-1\nO1,POST,,1,2024-03-01,\n");
        files.write("slots.csv", "sku,location,units\nCafé,A-1-1,50\n0017,B-2-1,60\n");
        files.write("items.csv", "sku,weight,volume,class,pinned\nCafé,1.5,0.25,dry,yes\n0017,2,,,\n");
        files.write("locations.csv",
                    "location,x,y,z,zone,max_weight,max_volume,blocked\nA-1-1,0,1,1,dry,20,2,\n"
                    "A-2-1,0,2,1,,,,\nB-1-1,4,1,1,,,,yes\nB-2-1,4,2,1,,,,\n");
        Scenario today = openFiles({}, {files.path()}, Settings().set(setting::exclude, "POST")).scenario;
        today.name = "Today";
        Scenario other = today;
        other.name = "Tomorrow ☀";
        other.settings.overrideWith(settingsOf("routing=optimal walking_speed=1.1"));
        const auto plan =
            std::make_shared<const SlotList>(scenarioOf("", "", "Café@A-1-1 0017@A-2-1").slotSource->list);
        other.plans.policy = plan;
        return {{{today},
                 {other, run, {{"frequency", plan, {"A note."}, true}}},
                 {Scenario{.name = "Generated"}}},
                1};
    }

    /// Holds a project against what wholeProject() put into it.
    static void verifyWhole(const Project& project) {
        QCOMPARE(std::tuple(project.entries.size(), project.current), std::tuple(3U, 1U));
        const auto& [scenario, keptRun, plans, draft] = project.entries[1];
        QCOMPARE(toQt(scenario.name), "Tomorrow ☀");
        QCOMPARE(prepare(scenario)->labour().walkingSpeed, 1.1);
        const Orders& orders = scenario.orders->orders;
        QCOMPARE(spelled(orders), "0017*3, Café*2 0017");
        QCOMPARE(toQt(orders.code(1)), "O2");
        QCOMPARE(orders.time(1).value(), 1'709'373'600);
        QCOMPARE(toQt(orders.catalog().description(SkuId{0})), "Beans");
        QCOMPARE(toQt(scenario.orders->reading[setting::exclude]), "POST");
        QVERIFY_HAS(toQt(scenario.orders->notes.at(0)), "excluded");
        QVERIFY(scenario.orders->pickedFrom);
        QCOMPARE(spelled(scenario.orders->pickedFrom->list), "Café@A-1-1 0017@A-2-1");
        QCOMPARE(spelled(scenario.slotSource->list), "Café@A-1-1*50 0017@B-2-1*60");
        QCOMPARE(spelled(*scenario.items), "Café/1.5/0.25/dry/pinned 0017/2/0//");
        QCOMPARE(spelled(*scenario.locations),
                 "A-1-1/0,1/1/dry/20/2/ A-2-1/0,2/1//0/0/ B-1-1/4,1/1//0/0/blocked B-2-1/4,2/1//0/0/");
        QCOMPARE(spelled(*scenario.plans.policy), "Café@A-1-1 0017@A-2-1");
        QVERIFY(keptRun == run);
        QVERIFY(!project.entries[0].run);
        QVERIFY(!scenario.plans.baseline);
        QCOMPARE(spelled(*plans.at(0).list), "Café@A-1-1 0017@A-2-1");
        QVERIFY(plans[0].method == "frequency");
        QVERIFY(plans[0].notes.at(0) == "A note.");
        QVERIFY(plans[0].isEdited);
        QVERIFY(scenario.orders == project.entries[0].scenario.orders);
        QVERIFY(!project.entries[2].scenario.orders);
    }

    /// Empty if the file opens. It also makes sure that reading has changed and added nothing.
    static QString refusal(const QByteArray& bytes) {
        const Scratch scratch;
        QString text = refusalOf([&] { verifyWhole(readProject(scratch.write("p.reslot", bytes))); });
        if (scratch.read("p.reslot") != bytes || QDir(scratch.path()).entryList(QDir::Files).size() != 1) {
            throw std::logic_error("reading has changed the project");
        }
        return text;
    }

    static QByteArray savedAfter(const QString& statement) {
        const Scratch scratch;
        writeProject(wholeProject(), scratch.path("p.reslot"));
        Database(scratch.path("p.reslot"), Database::Access::Create).run(statement);
        return scratch.read("p.reslot");
    }

private Q_SLOTS:
    void reopensWithoutItsSourceFiles() {
        const Scratch scratch;
        const Project saved = wholeProject();
        const QString path = scratch.path("50% off? #1 é.reslot");
        writeProject(saved, path);
        const Project again = readProject(path);
        verifyWhole(again);
        for (std::size_t entry = 0; entry < saved.entries.size(); ++entry) {
            const Scenario& before = saved.entries[entry].scenario;
            const Scenario& after = again.entries.at(entry).scenario;
            for (const Setting* setting : scenarioSettings()) {
                QVERIFY2(after.settings.value(*setting) == before.settings.value(*setting),
                         setting->key.data());
            }
            QVERIFY(evaluate(*prepare(after)) == evaluate(*prepare(before)));
        }
    }

    void opensFormatVersion1() { verifyWhole(readProject(sample("project-v1/small.reslot"))); }

    void opensFormatVersion3() {
        const Scenario scenario = readProject(sample("project-v3/lists.reslot")).entries.at(0).scenario;
        QCOMPARE(scenario.locations->pattern, "L-B-A");
        QVERIFY(scenario.locations->passedOver == std::vector<std::string>{"DOCK"});
        QVERIFY_HAS(toQt(scenario.locations->notes.at(0)), "DOCK");
        QCOMPARE(scenario.locations->volumeUnit, 1.0);
        QCOMPARE(scenario.items->volumeUnit, 0.001);
        QVERIFY_HAS(toQt(scenario.slotSource->notes.at(0)), "no location");
        QCOMPARE(prepare(scenario)->floor->aisleCount(), 3);
    }

    void opensFormatVersion6() {
        const Scenario scenario = readProject(sample("project-v6/followed.reslot")).entries.at(0).scenario;
        QCOMPARE(scenario.orders->log->entries.size(), scenario.orders->orders.pickCount());
        QCOMPARE(scenario.orders->ordersPerTour, 2);
        QCOMPARE(scenario.sheets.at(0)->moves.at(0).sku, "A");
        QVERIFY(scenario.sheets.at(0)->moves.at(0).isTicked);
    }

    void opensFormatVersion7() {
        const ProjectEntry entry = readProject(sample("project-v7/promised.reslot")).entries.at(0);
        QVERIFY(entry.scenario.sheets.at(0)->promisedHours.value().saved.high > 0);
        QVERIFY(entry.run.value().work.policy.moving > 0);
    }

    void opensFormatVersion8() {
        const Scenario scenario = readProject(sample("project-v8/site.reslot")).entries.at(0).scenario;
        const LocationList::Row& row = scenario.locations->rows.at(2);
        QCOMPARE(row.storey, "1");
        QCOMPARE(row.pickZone, "Loft");
        QCOMPARE(row.capacity, 90);
        QCOMPARE(scenario.items->paths.size(), 2U);
        QCOMPARE(scenario.items->items[scenario.items->catalog.find("b").value()].unitsPerPallet, 80);
        QCOMPARE(scenario.fileMap, "pallets.csv: sku=Zork");
    }

    void opensFormatVersion9() {
        const Scenario scenario = readProject(sample("project-v9/site.reslot")).entries.at(0).scenario;
        QCOMPARE(scenario.slotSource->list.rows.at(0).quantity(), 60.5);
        QCOMPARE(scenario.items->items[SkuId{2}].picksPerWeek, 12.0);
        QCOMPARE(scenario.items->items[SkuId{2}].similarSku, "b");
        QCOMPARE(scenario.sheets.at(0)->moves.at(0).bookings.size(), 2U);
        const auto setup = prepare(scenario);
        QCOMPARE(setup->reserve.locations().size(), 2U);
        QCOMPARE(setup->floor->reserveSlotCount(), 1U);
        QCOMPARE(setup->floor->placesIn(slotCalled(*setup->floor, "K-2-1")), 2);
    }

    void opensFormatVersion10() {
        const Scenario scenario = readProject(sample("project-v10/zones.reslot")).entries.at(0).scenario;
        const Orders& orders = scenario.orders->orders;
        QVERIFY(orders.due(0) == 15 * 3600 && !orders.due(1) && orders.due(2) == 34 * 3600);
        QCOMPARE(prepare(scenario)->zoned->floors.size(), 2U);
    }

    void opensFormatVersion11() {
        const Scenario scenario = readProject(sample("project-v11/programme.reslot")).entries.at(0).scenario;
        QCOMPARE(scenario.forecasts.size(), 3U);
        QVERIFY(scenario.forecasts[0]->rows.at(0).picks == 40 && !scenario.forecasts[0]->rows.at(0).units);
        QVERIFY(hasRealDate(scenario.forecasts[1]->rows.at(0).lastDay));
        QCOMPARE(scenario.sheets.at(0)->programme.value().after.cartOrders, 4);
    }

    void aRunFromBeforeVersion7StillPaysForItsMoves() {
        const ProjectEntry entry = readProject(sample("project-v6/moved.reslot")).entries.at(0);
        const Work work = entry.run.value().work.policy;
        QVERIFY(work.moves > 0);
        QCOMPARE(work.moving, 2.0 * static_cast<double>(work.moves));
    }

    void aKeptPlanLastsUntilASettingThatItReadChanges() {
        const Scratch scratch;
        const Scenario scenario = scenarioOf("", "A B, C, A", "A@1-1-L1 B@1-2-L1 C@1-3-L1");
        const PlanComparison comparison(prepare(scenario));
        std::vector<KeptPlan> plans;
        for (const Slotting method : {Slotting::Frequency, Slotting::Search}) {
            const ScoredPlan made = comparison.make(method);
            plans.push_back({std::string(setting::method.keyOf(method)),
                             std::make_shared<const SlotList>(
                                 slotListOf(stockAfter(made.made, comparison.setup()), comparison.setup())),
                             {},
                             false,
                             made.dependsOn});
        }
        writeProject({{{scenario, std::nullopt, plans}}}, scratch.path("p.reslot"));
        const ProjectEntry entry = readProject(scratch.path("p.reslot")).entries.at(0);
        const auto keptAfter = [&](const QString& changes) {
            return plansStillValid(entry.plans, entry.scenario,
                                   withSettings(entry.scenario, settingsOf(changes)))
                .size();
        };
        QCOMPARE(keptAfter("hourly_wage=9 move_seconds=5 pick_seconds=3 policy=gain baseline_routing=return"),
                 2U);
        QCOMPARE(keptAfter("routing=return"), 1U);
        QCOMPARE(keptAfter("aisles=7"), 0U);
    }

    void refusesANewerProjectUntouched() {
        QVERIFY_HAS(refusal(savedAfter("PRAGMA user_version = 99")),
                    "p.reslot was saved by a newer Reslot (format 9");
    }

    void refusesADamagedProjectUntouched() {
        const QByteArray whole = savedAfter("SELECT 1");
        QCOMPARE(refusal(whole), "");
        QVERIFY_HAS(refusal(""), "not a Reslot project");
        QVERIFY_HAS(refusal(savedAfter("PRAGMA application_id = 7")), "not a Reslot project");
        for (const QByteArray& bytes :
             {QByteArray("order,sku\n1,A\n"), whole.left(whole.size() / 2), whole.chopped(1),
              QByteArray(whole).replace("Today", "Toady"), savedAfter("DROP TABLE data"),
              savedAfter("DELETE FROM data WHERE id = 1"), savedAfter("DELETE FROM scenarios")}) {
            QVERIFY_HAS(refusal(bytes), "p.reslot is a damaged project");
        }
    }

    void neverMisreadsAProjectWithAChangedByte() {
        const QByteArray whole = savedAfter("SELECT 1");
        int refused = 0;
        // The file's own header closely, and the rest here and there.
        for (qsizetype at = 0; at < whole.size(); at += at < 120 ? 1 : 97) {
            QByteArray changed = whole;
            changed[at] = static_cast<char>(changed[at] ^ 3);
            refused += refusal(changed).isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 50);
    }

    void doesNotSaveOverItsOwnOrders() {
        const Scratch scratch;
        const QString orders = scratch.write("orders.csv", "order,sku\n1,A\n");
        const Project project{{{openFiles({}, {orders}, {}).scenario}}};
        QVERIFY_HAS(refusalOf([&] { writeProject(project, orders); }), "would be lost");
        QCOMPARE(scratch.read("orders.csv"), "order,sku\n1,A\n");
    }
};

RESLOT_SUITE(ProjectFileTest);

} // namespace reslot::test

#include "project_file_test.moc"
