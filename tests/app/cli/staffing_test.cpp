#include "tests/app/cli/shell.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace reslot::test {

class StaffingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void staffingReportsBothDays() {
        const Outcome outcome = reslotCli("staffing --example web-shop --staffing-plan frequency --json");
        QCOMPARE(outcome.status, 0);
        const QJsonObject typical = outcome.json()["typical"].toObject();
        QVERIFY(typical["needed_before"].toInt() <
                outcome.json()["peak"].toObject()["needed_before"].toInt());
        QVERIFY(typical["crews"].toArray().size() >= 20);
        const QJsonObject one =
            reslotCli("staffing --example web-shop --staffing-plan none --pickers 9 --day peak --json")
                .json();
        QVERIFY(!one.contains("typical"));
        const QJsonObject crew = one["peak"].toObject()["crews"].toArray().first().toObject();
        QCOMPARE(crew["before"], crew["after"]);
        QCOMPARE(reslotCli("staffing --example web-shop --staffing-plan none --hourly-profile 0").status, 2);
    }

    void objectivesComparesFourMethods() {
        const QJsonObject json =
            reslotCli("objectives --example web-shop --swarm-generations 3 --json").json();
        const QJsonArray plans = json["plans"].toArray();
        QCOMPARE(plans.size(), 4);
        QVERIFY(plans[0]["weighted"].toDouble() < 0.9 * plans[1]["weighted"].toDouble());
        QCOMPARE(json["conflicts"]["frequency"]["correlation"],
                 json["conflicts"]["correlation"]["frequency"]);
    }
};

RESLOT_SUITE(StaffingTest);

} // namespace reslot::test

#include "staffing_test.moc"
