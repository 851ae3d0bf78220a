#include "tests/app/cli/shell.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class SeasonsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void seasonsCountsTheThreeDistancesApart() {
        const QJsonObject json = reslotCli("seasons --period-days 84 --json").json();
        QCOMPARE(json["runs"].toArray().size(), 3);
        const QJsonObject best = json["best"].toObject();
        QCOMPARE(best["policy"], "search");
        QVERIFY(best["reshuffling_m"].toDouble() > 0);
        QVERIFY(!best["knows_future"].toBool());
        QCOMPARE(best["picking_m"].toDouble() + best["put_away_m"].toDouble() +
                     best["reshuffling_m"].toDouble(),
                 best["total_m"].toDouble());
        QCOMPARE(reslotCli("seasons --period-days 0").status, 2);
    }
};

RESLOT_SUITE(SeasonsTest);

} // namespace reslot::test

#include "seasons_test.moc"
