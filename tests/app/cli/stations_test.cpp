#include "tests/app/cli/shell.h"
#include "tests/support/suite.h"

namespace reslot::test {

class StationsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void stationsGivesTheModelAndTheSimulation() {
        const QJsonObject json = reslotCli("stations --products 600 --mean-lines 2 --pickers 2 "
                                           "--reshuffle-seconds 19.2 --batch 16 --json")
                                     .json();
        QCOMPARE(json["model"]["batch_reshuffle_s"].toDouble(), 576.0);
        QVERIFY(std::abs(json["simulation"]["pick_area_m"].toDouble() - 4.676) < 0.05);
        QVERIFY(json["simulation"]["stable"].toBool());
        QVERIFY(reslotCli("stations --example stations --batch 40 --days 1 --json").json()["model"].isNull());
        const Outcome unstable = reslotCli("stations --arrival-seconds 5");
        QVERIFY(unstable.status == 0);
        QVERIFY(unstable.err.contains("unstable"));
    }
};

RESLOT_SUITE(StationsTest);

} // namespace reslot::test

#include "stations_test.moc"
