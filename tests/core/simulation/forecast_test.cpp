#include "core/io/documents/scenario_file.h"
#include "core/io/files/files.h"
#include "core/io/import/forecast_reader.h"
#include "core/io/open_files.h"
#include "core/io/project/project_file.h"
#include "core/io/text/file_map.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/expected_orders.h"
#include "core/simulation/plans/move_planning.h"
#include "tests/support/fixtures.h"
#include "tests/support/made_up_shop.h"
#include "tests/support/suite.h"

#include <QDate>

#include <cmath>

namespace reslot::test {

class ForecastTest : public QObject {
    Q_OBJECT

    /// The orders end on 20 March 2025.
    Scenario shopWith(const QByteArray& list, const Settings& reading = {}) {
        const Scenario shop =
            openFiles({}, {scratch_.write("log.csv", MadeUpShop().exportOf(20))}, {}).scenario;
        return withSettings(
            list.isEmpty() ? shop : openFiles(shop, {scratch_.write("ahead.csv", list)}, reading).scenario,
            settingsOf("promise_days=20"));
    }

    /// In as many orders as the horizon has.
    static int picksOf(const char* code, const Scenario& scenario) {
        const auto setup = prepare(scenario);
        const std::shared_ptr<const Orders> orders = ExpectedOrders::of(*setup).toPlanOn;
        return countPicks(*orders, 0, orders->size(),
                          setup->catalog.size())[setup->catalog.find(code).value()];
    }

    /// Ten orders a day. Each quarter has its own best sellers, which come back after a year if the shop is
    /// seasonal.
    Scenario yearsOf(int days, bool isSeasonal, const QString& settings = {}) {
        QByteArray text = "order,sku,date\n";
        Random random(1, RandomStream::Orders);
        for (int order = 0; order < 10 * days; ++order) {
            const int quarter = order / 910;
            const int sku = (static_cast<int>(120 * std::pow(random.fraction(), 5)) +
                             15 * (isSeasonal ? quarter % 4 : quarter)) %
                            120;
            text += QStringLiteral("%1,S%2,%3\n")
                        .arg(order)
                        .arg(sku)
                        .arg(QDate(2024, 1, 1).addDays(order / 10).toString(Qt::ISODate))
                        .toUtf8();
        }
        return withSettings(openFiles({}, {scratch_.write("years.csv", text)}, {}).scenario,
                            settingsOf("starting_slots=random " + settings));
    }

    Scratch scratch_;

private Q_SLOTS:
    void aForecastIsToldByItsColumns() {
        for (const QByteArray list : {"sku,picks\nS1,12\n", "Item,Forecast Lines,Forecast Units\nS1,12,30\n",
                                      "Artikel;Prognose\nS1;12,0\n", "sku,week,picks\nS1,1,5\nS1,2,7\n"}) {
            const Scenario scenario = shopWith(list);
            QVERIFY2(scenario.forecasts.size() == 1 && !scenario.items && scenario.unreadFiles.empty(),
                     list.data());
            QCOMPARE(picksOf("s1", scenario), 12);
        }
        QVERIFY(shopWith("sku,picks,weight\nS1,12,3\n").forecasts.empty());
    }

    void aRowThatCannotBeReadIsNamed() {
        for (const auto& [list, cause] :
             {std::pair("sku,uplift\nS1,lots\n", "no uplift"), std::pair("sku,picks\nS1,-4\n", "-4"),
              std::pair("sku,uplift,from,to\nS1,2,soon,2025-04-01\n", "no date"),
              std::pair("sku,uplift,from,to\nS1,2,2025-04-03,2025-04-01\n", "ends before it begins")}) {
            const QString error =
                refusalOf([&, text = list] { readForecast(scratch_.write("bad.csv", text), {}); });
            QVERIFY_HAS(error, "bad.csv");
            QVERIFY_HAS(error, "row 2");
            QVERIFY_HAS(error, cause);
        }
    }

    void aPromotionCountsForItsDaysAndLeavesTheOthersAlone() {
        const Scenario plain = shopWith({});
        const int usual = picksOf("s5", plain);
        QCOMPARE(picksOf("s5", shopWith("sku,uplift\nS5,3\n")), 3 * usual);
        QCOMPARE(picksOf("s5", shopWith("sku,uplift,from,to\nS5,+200 %,2025-03-31,2025-05-31\n")), 2 * usual);
        QCOMPARE(picksOf("s5", shopWith("sku,uplift,from,to\nS5,3,2025-01-01,2025-03-20\n")), usual);
        QCOMPARE(picksOf("s0", shopWith("sku,uplift\nS5,3\n")), picksOf("s0", plain));
        for (const QByteArray days : {"31/03/2025,01/05/2025", "3/31/2025,5/1/2025"}) {
            QCOMPARE(picksOf("s5", shopWith("sku,uplift,from,to\nS5,3," + days + '\n')), 2 * usual);
        }
        QVERIFY_HAS(refusalOf([this] { shopWith("sku,uplift,from,to\nS5,3,03/04/2025,05/04/2025\n"); }),
                    "day or the month");
    }

    void knownOrdersStandForTheirShareOfThoseToCome() {
        QByteArray known = "order,sku\n";
        for (int order = 0; order < 10 * MadeUpShop::ordersADay; ++order) {
            known += "K" + QByteArray::number(order) + ",S9\n";
        }
        const Scenario scenario =
            shopWith(known, withChoice({}, "ahead.csv", setting::fileKind, "known-orders"));
        QCOMPARE(scenario.orders->orders.size(), 20U * MadeUpShop::ordersADay);
        QVERIFY(std::abs(picksOf("s9", scenario) - (420 + picksOf("s9", shopWith({})) / 2)) <= 1);
    }

    void theSheetIsMadeForTheForecastWhateverItsPeriod() {
        // A slow seller takes over from the best one.
        const auto sheetFor = [&](int scale) {
            QByteArray list = "sku,picks\nS0,0\nS15," + QByteArray::number(600 * scale) + '\n';
            for (int sku = 1; sku < 15; ++sku) {
                list += QStringLiteral("S%1,%2\n").arg(sku).arg(10 * scale).toUtf8();
            }
            return planBestMoves(prepare(shopWith(list)));
        };
        const MovePlan plan = sheetFor(1);
        const Stock after = plan.stockAt(plan.suggested());
        const auto metresTo = [&](const char* code) {
            return plan.setup->floor->distanceFromDepot(after.homeOf(plan.setup->catalog.find(code).value()));
        };
        QVERIFY(metresTo("s15") < 3 && metresTo("s0") > 10);
        QVERIFY_HAS(toQt(plan.notes.back()), "If demand stays as it was");
        QCOMPARE(sheetFor(4).promiseAt(plan.suggested()).hours.likely,
                 plan.promiseAt(plan.suggested()).hours.likely);
    }

    void lastYearIsUsedOnlyWhereTheBacktestSaysThatItHelps() {
        const auto verdictOn = [](const Scenario& scenario) {
            const ExpectedOrders expected = ExpectedOrders::of(*prepare(scenario));
            return std::pair(expected.toPlanOn != expected.forTrials,
                             expected.notes.empty() ? QString() : toQt(expected.notes.front()));
        };
        QVERIFY(verdictOn(yearsOf(6 * 91, true)).first);
        QVERIFY(!verdictOn(yearsOf(6 * 91, true, "last_year=off")).first);
        QVERIFY_HAS(verdictOn(yearsOf(6 * 91, false)).second, "would not have helped");
        QVERIFY_HAS(verdictOn(yearsOf(4 * 91, true)).second, "no backtest can show");
        QVERIFY(verdictOn(yearsOf(4 * 91, true, "last_year=on")).first);
        QVERIFY(verdictOn(yearsOf(3 * 91, true, "last_year=on")).second.isEmpty());
    }

    void forecastsAreKeptWithTheScenario() {
        const Scenario both =
            openFiles(shopWith("sku,picks\nS1,12\n"),
                      {scratch_.write("offers.csv", "sku,uplift,to\nS1,3,2025-03-30\n")}, {})
                .scenario;
        writeScenario(both, scratch_.path("both.json"));
        writeProject({.entries = {{both}}}, scratch_.path("both.reslot"));
        QCOMPARE(picksOf("s1", readScenario(scratch_.path("both.json"))), 24);
        QCOMPARE(picksOf("s1", readProject(scratch_.path("both.reslot")).entries.at(0).scenario), 24);
    }
};

RESLOT_SUITE(ForecastTest);

} // namespace reslot::test

#include "forecast_test.moc"
