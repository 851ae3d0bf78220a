#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

/// What each command does when its limit is far too short. None of them is timed.
class TimeLimitTest : public QObject {
    Q_OBJECT

    /// With batches that take a while to form.
    static QString slowShop() {
        return " --json --example web-shop --warmup 0 --order-count 30000 --wave-minutes 60 --batching "
               "savings "
               "--cart-orders 5 --wave-orders 250";
    }
    static QString inNoTime() { return slowShop() + " --seconds 0.001"; }

private Q_SLOTS:
    void evaluateScalesUpASample() {
        const QJsonObject all = reslotCli("evaluate" + slowShop()).json();
        const Outcome sampled = reslotCli("evaluate" + inNoTime());
        QVERIFY_HAS(sampled.out, "scaled up from that sample");
        QCOMPARE(all["orders_measured"].toInt(), 30000);
        QVERIFY(sampled.json()["orders_measured"].toInt() <= 15000);
        QCOMPARE(sampled.json()["orders"], all["orders"]);
        QVERIFY(std::abs(sampled.json()["hours"].toDouble() / all["hours"].toDouble() - 1) < 0.03);
    }

    void everyTourIsWrittenAllTheSame() {
        const Scratch scratch;
        const Outcome outcome = reslotCli("evaluate --tours %" + inNoTime(), {scratch.path("tours.jsonl")});
        QCOMPARE(outcome.json()["orders_measured"].toInt(), 30000);
        QCOMPARE(scratch.read("tours.jsonl").count('\n'), outcome.json()["tours"].toInt());
    }

    void runsWithMovesTakeTheFirstOrders() {
        QVERIFY_HAS(reslotCli("tune --policy payback --vary margin=1,3" + inNoTime()).out, "only the first");
        const Outcome seasons = reslotCli("seasons --season-data own" + inNoTime());
        QVERIFY_HAS(seasons.out, "only the first");
        QVERIFY(seasons.json()["days"].toInt() < 183);
    }

    void staffingFindsTheSameCrewFromFewerTries() {
        const auto dayOf = [](const QString& flags) {
            return reslotCli("staffing --staffing-plan none --day typical" + flags)
                .json()["typical"]
                .toObject();
        };
        const QJsonObject all = dayOf(slowShop());
        const QJsonObject few = dayOf(inNoTime());
        QVERIFY(all["needed_before"].toInt() > 1);
        QCOMPARE(few["needed_before"], all["needed_before"]);
        QVERIFY(few["crews"].toArray().size() < all["crews"].toArray().size());
    }

    void anExperimentCanStopEarly() {
        const Outcome outcome =
            reslotCli("experiment --vary margin=1,2,3 --replications 500 --stop-after 0.01" + slowShop());
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        QCOMPARE(outcome.json()["complete"], QJsonValue(false));
    }
};

RESLOT_SUITE(TimeLimitTest);

} // namespace reslot::test

#include "time_limit_test.moc"
