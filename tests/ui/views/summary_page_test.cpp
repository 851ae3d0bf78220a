#include "core/io/files/files.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "tests/support/drifting_shop.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/advice/summary/summary_page.h"

#include <QAbstractButton>
#include <QAction>
#include <QLabel>
#include <QSlider>

namespace reslot::test {

class SummaryPageTest : public QObject {
    Q_OBJECT

    static void press(WindowDriver& app, const QString& button) {
        QVERIFY2(app.find<QAbstractButton>(button).isVisible() &&
                     app.find<QAbstractButton>(button).isEnabled(),
                 qPrintable(button));
        app.find<QAbstractButton>(button).click();
        app.settle();
    }

    void openShop(WindowDriver& app, MadeUpShop& shop) {
        app.drop({scratch_.write("march.csv", shop.exportOf(35))});
        app.settle();
        app.window.showPage("summary");
        app.settle();
    }

    static Recommendation adviceIn(WindowDriver& app) { return app.find<ui::SummaryPage>().advice().value(); }

    Scratch scratch_;

private Q_SLOTS:
    void aProgrammeIsTheSameOnEveryScreen() {
        WindowDriver app;
        MadeUpShop shop;
        openShop(app, shop);
        const Recommendation first = adviceIn(app);
        QVERIFY_HAS(app.find<QLabel>("batchingDetail").text(), "if the guess about the carts is right");

        press(app, "batchingSwitch");
        press(app, "top-upsSwitch");
        const Recommendation advice = adviceIn(app);
        QVERIFY(advice.way.batching == Batching::BySavings && advice.schedule.topUps.areMade());
        app.chooseFileAfter("saveCalendar", scratch_.path("days.ics"));
        QCOMPARE(scratch_.read("days.ics").count("BEGIN:VEVENT"), std::ssize(calendarOf(advice)));

        press(app, "summaryToSheet");
        const ui::SheetPage& sheet = *app.window.pages().sheet;
        QCOMPARE(sheet.point().moves, advice.schedule.firstMoves);
        QCOMPARE(sheet.plan()->promiseAt(sheet.point()).hours.likely, advice.find(Action::Moves)->hoursSaved);
        app.chooseFileAfter("saveSheet", scratch_.path("moves.csv"));

        shop.carryOut(app.window.document().scenario().sheets.at(0)->moves);
        app.drop({scratch_.write("april.csv", shop.exportOf(14))});
        app.settle();
        QVERIFY_HAS(app.find<QLabel>("programmeVerdict").text(), toQt(advice.netHoursInWords()));
        press(app, "adoptWay");
        QCOMPARE(app.window.document().scenario().settings[setting::batching], Batching::BySavings);
        QVERIFY(!app.find<QAbstractButton>("adoptWay").isVisible());
        QVERIFY(first.netHours().likely < advice.netHours().likely);
    }

    void theMoveSheetFollowsTheNumberThatTheBacktestChose() {
        WindowDriver app;
        app.drop({scratch_.write("orders.csv", driftingOrders(98, 1)),
                  scratch_.write("stock.csv", stockOfDriftingShop())});
        app.settle();
        app.window.document().change(settingsOf("promise_days=56 aisle_pitch=8 bay_width=3 with_in_route=off "
                                                "with_top_ups=on move_seconds=400"),
                                     "Set up");
        const auto movesOnTheSheet = [&app] {
            app.window.showPage("moves");
            app.settle();
            return app.window.pages().sheet->point().moves;
        };
        const std::size_t once = movesOnTheSheet();
        app.window.showPage("summary");
        app.settle();
        const std::size_t first = adviceIn(app).schedule.firstMoves;
        QVERIFY(first < once);
        QCOMPARE(movesOnTheSheet(), first);
    }

    void theSampleSiteGoesRoundTheWholeLoopAndLeavesNothingBehind() {
        WindowDriver app;
        app.window.document().openExample("sample-site");
        app.settle();
        QCOMPARE(app.find<QLabel>("basisBadge").text(), "Example data");
        app.window.showPage("moves");
        app.settle();
        app.chooseFileAfter("saveSheet", scratch_.path("sample.csv"));
        app.window.showPage("follow-up");
        app.settle();
        const std::size_t orders = app.window.document().setup()->orders->size();
        press(app, "nextMonth");
        QCOMPARE(app.window.document().setup()->orders->size(), orders + 2400);
        QVERIFY_HAS(app.find<QLabel>("followUpVerdict").text(), "saved");

        app.drop({scratch_.write("own.csv", "order,sku\n1,A\n2,B\n3,A\n4,C\n")});
        app.settle();
        const Scenario& own = app.window.document().scenario();
        QVERIFY(!own.locations && !own.items && !own.slotSource && own.sheets.empty());
    }

    void anotherNumberOfMovesAsksForANewPromise() {
        WindowDriver app;
        MadeUpShop shop;
        openShop(app, shop);
        const auto isAskedFor = [&app] {
            app.window.showPage("moves");
            app.settle();
            return std::ranges::any_of(
                app.window.currentPage().findChildren<QLabel*>(),
                [](const QLabel* label) { return label->text().contains("Open Summary again"); });
        };
        QVERIFY(!isAskedFor());
        auto& slider = app.find<QSlider>("extent");
        slider.setValue(slider.value() / 2);
        QVERIFY(isAskedFor());

        app.window.showPage("summary");
        app.settle();
        QVERIFY(!isAskedFor());
        app.chooseFileAfter("saveSheet", scratch_.path("fewer.csv"));
        app.settle();
        QVERIFY(app.window.document().scenario().sheets.back()->programme.has_value());
    }

    void aSwitchIsTakenBackAndAPartIsWatched() {
        WindowDriver app;
        MadeUpShop shop;
        openShop(app, shop);
        const Range first = adviceIn(app).netHours();
        press(app, "best-movesSwitch");
        QCOMPARE(adviceIn(app).schedule.firstMoves, 0U);
        press(app, "withdrawChoices");
        QVERIFY(adviceIn(app).netHours() == first);

        press(app, "batchingWatch");
        const Settings& played = app.window.document().scenario().settings;
        QVERIFY(batchingOf(ComparedRun::Baseline, played) == Batching::Single &&
                batchingOf(ComparedRun::Policy, played) == Batching::BySavings);
        app.window.showPage("summary");
        app.settle();
        QVERIFY(adviceIn(app).netHours() == first);
    }

    void aGuessIsConfirmedAndAForecastDropped() {
        WindowDriver app;
        MadeUpShop shop;
        openShop(app, shop);
        const QString weightiest = app.find<QLabel>("guess1").text();
        press(app, "guess1Confirm");
        QVERIFY(app.find<QLabel>("guess1").text() != weightiest);

        app.drop({scratch_.write("forecast.csv", "sku,picks\nS15,3000\n")});
        app.settle();
        QVERIFY(app.find<ui::SummaryPage>().isVisible() && adviceIn(app).plan->forecastOrders);
        app.find<QAction>("forgetForecasts").trigger();
        app.settle();
        QVERIFY(!adviceIn(app).plan->forecastOrders);
    }

    void aWageMayHaveADecimalComma() {
        WindowDriver app;
        app.window.showPage("operation");
        app.settle();
        for (const auto& [typed, wage] :
             {std::pair("18,50", 18.5), std::pair("1,850", 1850.0), std::pair("19.25", 19.25)}) {
            app.typeInto("answer_hourly_wage", typed);
            app.settle();
            QCOMPARE(app.window.document().scenario().settings[setting::hourlyWage], wage);
        }
    }
};

RESLOT_SUITE(SummaryPageTest);

} // namespace reslot::test

#include "summary_page_test.moc"
