#include "core/io/files/files.h"
#include "core/project/catalogue/setting_groups.h"
#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace reslot::test {

class IdleFlagsTest : public QObject {
    Q_OBJECT

    static Outcome run(const QString& command, const QString& flags) {
        const QString folder = sample("release-0aaf88f/");
        return reslotCli(
            command + " --json --layout % --orders % --slots % " +
                QString(flags).replace("SIZES", "--items % --slot-types bin=*"),
            {folder + "floor.json", folder + "orders.csv", folder + "slots.csv", folder + "sizes.csv"});
    }

    static QString idleFlagsIn(const Outcome& outcome) {
        return QRegularExpression("no effect from (.*)\\.\n").match(outcome.err).captured(1);
    }

    static QString anotherValueOf(const Setting& setting) {
        if (setting.isChoice()) {
            return toQt(setting.initial == SettingValue(setting.choices.back().key)
                            ? setting.choices.front().key
                            : setting.choices.back().key);
        }
        if (const bool* isOn = std::get_if<bool>(&setting.initial)) {
            return *isOn ? "false" : "true";
        }
        return QString::number(std::min(toQt(toText(setting.initial)).toDouble() + 1, setting.most));
    }

private Q_SLOTS:
    void aFlagThatIsNotReadGetsANote_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("flags");
        QTest::addColumn<QString>("idle");
        QTest::newRow("typed slots") << "evaluate"
                                     << "SIZES --refill-seconds 9 --reserve-pick-seconds 9"
                                     << "--refill-seconds";
        QTest::newRow("typed slots on a sheet") << "sheet --max-moves 2"
                                                << "SIZES --refill-seconds 9"
                                                << "--refill-seconds";
        QTest::newRow("no cases") << "evaluate"
                                  << "SIZES --fit-by cases"
                                  << "--fit-by";
        QTest::newRow("one slot each") << "evaluate"
                                       << "--pick-from best"
                                       << "--pick-from";
        QTest::newRow("no sizes") << "evaluate"
                                  << "--refill-count long-run --depot-seconds 5"
                                  << "--refill-count";
        QTest::newRow("no batching") << "sheet --max-moves 2"
                                     << "--cart-orders 4"
                                     << "--cart-orders";
        QTest::newRow("no moves") << "evaluate"
                                  << "--move-seconds 4"
                                  << "--move-seconds";
        QTest::newRow("another policy") << "simulate"
                                        << "--policy gain --lookback 90 --zone-a 30"
                                        << "--lookback";
        QTest::newRow("all are read") << "evaluate"
                                      << "--batching fcfs --cart-orders 4 --wave-minutes 9 --routing return"
                                      << "";
    }

    void aFlagThatIsNotReadGetsANote() {
        QFETCH(QString, command);
        QFETCH(QString, flags);
        const Outcome outcome = run(command, flags);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        QTEST(idleFlagsIn(outcome), "idle");
    }

    /// Otherwise the window would go on showing a result that the setting has outdated.
    void aSettingThatIsNotReadChangesNothing() {
        int idle = 0;
        for (const QString command :
             {"evaluate SIZES", "simulate --warmup 20", "sheet --max-moves 3", "sheet --max-moves 3 SIZES",
              "staffing --staffing-plan frequency --pickers 2"}) {
            const auto resultOf = [](const Outcome& outcome) {
                QJsonObject result = outcome.json();
                result.remove("notes");
                return result;
            };
            const QString name = command.section(u' ', 0, 0);
            const QJsonObject usual = resultOf(run(name, command.section(u' ', 1)));
            for (const Setting* one : scenarioSettings()) {
                const QString flag = "--" + toQt(one->key).replace(u'_', u'-');
                if (one->isText() || command.contains(flag)) {
                    continue;
                }
                const Outcome outcome =
                    run(name, command.section(u' ', 1) + ' ' + flag + ' ' + anotherValueOf(*one));
                if (outcome.status == 0 && idleFlagsIn(outcome) == flag) {
                    ++idle;
                    QVERIFY2(resultOf(outcome) == usual, qPrintable(command + ' ' + flag));
                }
            }
        }
        QVERIFY(idle > 100);
    }
};

RESLOT_SUITE(IdleFlagsTest);

} // namespace reslot::test

#include "idle_flags_test.moc"
