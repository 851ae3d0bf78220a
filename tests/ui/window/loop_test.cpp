#include "core/io/files/files.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/routing/routing_rules.h"
#include "core/model/rules/rule_settings.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/crew_sheet.h"
#include "core/simulation/plans/sheet_settings.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/stocked_site.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/widgets/lead_sentence.h"
#include "ui/views/advice/follow_up/follow_up_page.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/advice/summary/summary_page.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace reslot::test {

class LoopTest : public QObject {
    Q_OBJECT

    static void press(WindowDriver& app, const QString& button) {
        QVERIFY2(app.find<QAbstractButton>(button).isVisible(), qPrintable(button));
        app.find<QAbstractButton>(button).click();
        app.settle();
    }

private Q_SLOTS:
    void anExportLeadsToASheetAndNextMonthToItsTopUp() {
        WindowDriver app;
        const Scratch scratch;
        MadeUpShop shop;
        ui::Document& document = app.window.document();
        QCOMPARE(app.find<QLabel>("basisBadge").text(), "Example data");
        const QByteArray march = shop.exportOf(20);
        app.drop({scratch.write("march.csv", march)});
        app.settle();
        QCOMPARE(document.scenario().settings[setting::batching], Batching::Single);
        for (QPushButton* offer : app.window.findChildren<QPushButton*>()) {
            if (offer->text() == "Pick 3 orders a tour") {
                offer->click();
                break;
            }
        }
        app.settle();
        QCOMPARE(document.scenario().settings[setting::cartOrders], MadeUpShop::ordersATour);
        QCOMPARE(app.find<QLabel>("basisBadge").text(), "7 guessed answers");
        QVERIFY_HAS(app.find<QLabel>("depotWords").text(), "If wrong: could");
        QCOMPARE(app.find<ui::LineChart>("calibrationChart").lines().front().points.size(), 20);
        press(app, "adoptCalibration");
        QCOMPARE(document.scenario().settings[setting::routing], Routing::Return);
        app.typeInto("answer_currency", "EUR");
        for (const QString guess : {"depot", "scale", "move-time", "volume"}) {
            app.settle();
            press(app, guess + "Confirm");
        }
        QVERIFY(!app.find<QLabel>("basisBadge").isVisible());

        press(app, "toSummary");
        const Recommendation advice = app.find<ui::SummaryPage>().advice().value();
        QCOMPARE(app.find<ui::LeadSentence>("recommendation").sentence(), toQt(advice.headline()));
        app.chooseFileAfter("saveSummary", scratch.path("case.pdf"));
        QVERIFY(scratch.read("case.pdf").startsWith("%PDF"));
        press(app, "summaryToSheet");
        QCOMPARE(app.window.pages().sheet->point().saved.hours().mean, advice.point().saved.hours().mean);
        app.chooseFileAfter("saveSheet", scratch.path("moves.pdf"));
        const std::vector<IssuedMove> moves = document.scenario().sheets.at(0)->moves;
        QCOMPARE(moves.size(), advice.point().moves);
        QVERIFY(document.scenario().sheets.at(0)->programme.value().netHours == advice.netHours());

        document.save(scratch.path("site.reslot"));
        WindowDriver later;
        later.drop({scratch.path("site.reslot")});
        later.settle();
        QVERIFY(guessesIn(*later.window.document().setup()).empty());
        shop.carryOut(moves);
        shop.shiftDemand();
        later.window.showPage("follow-up");
        later.settle();
        const QByteArray april = shop.exportOf(30);
        later.chooseFileAfter("addExport",
                              scratch.write("both.csv", march + april.mid(april.indexOf('\n') + 1)));
        QCOMPARE(later.window.document().setup()->orders->size(), 50U * MadeUpShop::ordersADay);
        const std::vector<MoveProgress> seen = later.find<ui::FollowUpPage>().followed()->moves;
        QVERIFY(std::ranges::none_of(seen, &MoveProgress::isSeenOpen));
        QVERIFY(2 * std::ranges::count_if(seen, &MoveProgress::isSeenDone) > std::ssize(moves));
        QVERIFY_HAS(later.find<QLabel>("followUpVerdict").text(), "no longer suit the demand");
        later.chooseFileAfter("saveTopUp", scratch.path("top-up.csv"));
        QVERIFY(scratch.read("top-up.csv").count('\n') > 2);
        QCOMPARE(later.find<ui::FollowUpPage>().followed()->movesMade(), 0U);
        press(later, "tickAll");
        QCOMPARE(later.find<ui::FollowUpPage>().followed()->movesMade(),
                 later.window.document().scenario().sheets.at(1)->moves.size());
    }

    void aViewWorksAgainOnlyForASettingThatItHasRead() {
        WindowDriver app;
        const Scratch scratch;
        ui::Document& document = app.window.document();
        app.drop({scratch.write("march.csv", MadeUpShop().exportOf(10))});
        app.settle();
        app.window.showPage("moves");
        app.settle();
        const ui::SheetPage& page = *app.window.pages().sheet;
        const MovePlan first = *page.plan();
        const auto after = [&](const Setting& setting, const SettingValue& value) {
            document.change(setting, value);
            app.settle();
            return *page.plan();
        };
        // With one order a tour there are no waves, so nothing is worked out.
        QVERIFY(after(setting::waveMinutes, 7.0).setup == first.setup);
        // These are shown or printed, but the search has not read them.
        for (const Setting* shown : SettingList{&setting::hourlyWage, &setting::sheetParts}) {
            const MovePlan plan = after(*shown, 3);
            QVERIFY(plan.setup->settings() == document.scenario().settings);
            QVERIFY(plan.trial == first.trial);
        }
        QVERIFY(after(setting::depotSeconds, 30.0).trial != first.trial);
    }

    void theSameFilesGiveTheSameScenarioInTheWindow() {
        const Scratch scratch;
        const QStringList files{scratch.write("march.csv", MadeUpShop().exportOf(2))};
        const Scenario plain = openFiles({}, files, {}).scenario;
        WindowDriver app;
        app.drop(files);
        app.settle();
        QVERIFY(app.window.document().scenario().settings.agreeOn(scenarioSettings(), plain.settings));
    }

    void aMoveIsStruckOutAndTheRestPlannedAgain() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("march.csv", MadeUpShop().exportOf(10))});
        app.settle();
        app.window.showPage("moves");
        app.settle();
        const ui::SheetPage& page = *app.window.pages().sheet;
        const SkuId struck = crewSheetOf(*page.plan(), page.point()).steps[1].step.move.sku;
        app.find<QTableView>("stepList").selectRow(1);
        press(app, "strikeOut");
        QVERIFY(page.point().moves > 0);
        QCOMPARE(page.plan()->stockAt(page.plan()->curve.back()).homeOf(struck),
                 page.plan()->today.homeOf(struck));
    }

    void theCrewsEveningsNeedNoNewSearchAndNewSkusGetASheet() {
        WindowDriver app;
        const Scratch scratch;
        app.drop(StockedSite(1).filesIn(scratch, 15));
        app.settle();
        app.window.showPage("moves");
        app.settle();
        const ui::SheetPage& page = *app.window.pages().sheet;
        const auto searched = page.plan()->trial;
        app.typeInto("crewSize", "2");
        app.settle();
        app.typeInto("eveningHours", "1");
        app.settle();
        QVERIFY(page.plan()->trial == searched);
        QVERIFY(crewSheetOf(*page.plan(), page.point()).parts.at(1).person == 1);
        QCOMPARE(app.find<QTableView>("stepList").model()->headerData(1, Qt::Horizontal).toString(),
                 "Evening / person");

        app.drop(
            {scratch.write("new.csv", "sku,length_cm,width_cm,height_cm,picks_per_week\nNEW,5,5,5,30\n")});
        app.settle();
        app.window.showPage("moves");
        app.settle();
        auto& source = app.find<QComboBox>("sheetSource");
        QCOMPARE(source.itemText(1), "Put away 1 new SKU");
        QTest::keyClick(&source, Qt::Key_Down);
        app.settle();
        const QAbstractItemModel& steps = *app.find<QTableView>("stepList").model();
        QCOMPARE(steps.rowCount(), 1);
        QCOMPARE(steps.index(0, ui::StepTable::FromColumn).data().toString(), "RECEIVING");
    }

    void theTableOfSkusIsFilteredSortedAndSaved() {
        WindowDriver app;
        const Scratch scratch;
        app.drop({scratch.write("march.csv", MadeUpShop().exportOf(10))});
        app.settle();
        app.window.showPage("data");
        app.settle();
        app.typeInto("skuFilter", "nearer");
        press(app, "worstPlaced");
        app.chooseFileAfter("saveSkus", scratch.path("skus.csv"));
        const QStringList rows = QString(scratch.read("skus.csv")).trimmed().split(u'\n');
        QVERIFY(rows.at(1).startsWith("S0,"));
        QCOMPARE(rows.filter("nearer").size(), rows.size() - 1);
        app.find<QTableView>("skuList").selectRow(0);
        press(app, "pinSku");
        QCOMPARE(app.window.document().scenario().settings[setting::pinned], "S0");
    }
};

RESLOT_SUITE(LoopTest);

} // namespace reslot::test

#include "loop_test.moc"
