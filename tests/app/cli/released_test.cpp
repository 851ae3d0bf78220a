#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

namespace reslot::test {
namespace {

QStringList recordedLines(const QString& path) {
    QFile file(path);
    file.open(QIODevice::ReadOnly);
    QStringList lines = QString::fromUtf8(file.readAll()).split(u'\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) { return line.startsWith(u'#'); });
    return lines;
}

enum class Promised : std::uint8_t { Keys, Values };

/// Where an answer has lost something that the released one had. It may have more.
QStringList breaksIn(const QJsonValue& now, const QJsonValue& released, Promised promised,
                     const QString& at) {
    const bool mayBeNull =
        promised == Promised::Keys && !now.isUndefined() && (now.isNull() || released.isNull());
    if (now.type() != released.type()) {
        return mayBeNull ? QStringList() : QStringList(at + " is missing, or of another type");
    }
    QStringList breaks;
    for (const QString& key : released.toObject().keys()) {
        breaks += breaksIn(now[key], released[key], promised, at + '.' + key);
    }
    for (qsizetype index = 0; index < released.toArray().size(); ++index) {
        breaks += breaksIn(now[index], released[index], promised, at + '.' + QString::number(index));
    }
    const bool isSame = released.isDouble() ? near(now.toDouble(), released.toDouble()) : now == released;
    if (promised == Promised::Values && !released.isObject() && !released.isArray() && !isSame) {
        breaks += at + " was " + released.toVariant().toString() + ", and is " + now.toVariant().toString();
    }
    return breaks;
}

/// A flag as its line in the help gives it: "--blocks 1   (a whole number from 1 to 50)".
struct FlagLine {
    explicit FlagLine(const QString& line)
        : name(line.section(u' ', 0, 0)), usual(line.section("   (", 0, 0).section(u' ', 1)) {
        static const QRegularExpression list(QStringLiteral("one of: ([^;)]+)"));
        static const QRegularExpression range(QStringLiteral(R"(number from (\S+) to ([^\s;)]+))"));
        choices = list.match(line).captured(1).split(", ", Qt::SkipEmptyParts);
        least = range.match(line).captured(1).remove(u',').toDouble();
        most = range.match(line).captured(2).remove(u',').toDouble();
    }

    bool takesAllOf(const FlagLine& released) const {
        // A flag that took one file may come to take several.
        return (usual == released.usual || usual == released.usual + "...") && least <= released.least &&
               most >= released.most && std::ranges::all_of(released.choices, [this](const QString& one) {
                   return choices.contains(one);
               });
    }

    QString name;
    /// The default, or what the help calls the value.
    QString usual;
    QStringList choices;
    double least = 0;
    double most = 0;
};

} // namespace

/// A program that was written against any release must keep working. record-release makes the records.
class ReleasedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<QString>("folder");
        const QFileInfoList releases = QDir(sample(".")).entryInfoList({"release-*"});
        QVERIFY(!releases.isEmpty());
        for (const QFileInfo& release : releases) {
            QTest::newRow(qPrintable(release.fileName())) << release.filePath() + '/';
        }
    }

    void everyFlagKeepsItsDefaultAndItsValues() {
        QFETCH_GLOBAL(QString, folder);
        const QStringList flags = recordedLines(folder + "flags.tsv");
        QVERIFY(!flags.isEmpty());
        QHash<QString, QString> helpOf;
        for (const QString& flag : flags) {
            const FlagLine released(flag.section(u'\t', 0, 0));
            for (const QString& command : flag.section(u'\t', 1).split(u' ')) {
                if (!helpOf.contains(command)) {
                    helpOf.insert(command, reslotCli(command + " --help-all").out);
                }
                const QRegularExpression line("\n  (" + released.name + "( .*)?)\n");
                const QString now = line.match(helpOf[command]).captured(1);
                QVERIFY2(!now.isEmpty(), qPrintable(command + " has lost " + released.name));
                QVERIFY2(FlagLine(now).takesAllOf(released), qPrintable(now + " was " + flag));
            }
        }
    }

    void everyAnswerKeepsItsKeysAndExactOnesTheirValues() {
        QFETCH_GLOBAL(QString, folder);
        const Scratch scratch;
        const QStringList commands = recordedLines(folder + "commands.txt");
        const QStringList answers = recordedLines(folder + "answers.jsonl");
        QCOMPARE(answers.size(), commands.size());
        QVERIFY(!commands.isEmpty());
        for (qsizetype index = 0; index < commands.size(); ++index) {
            QStringList words =
                QString(commands[index])
                    .replace("OWN", "--layout @floor.json --orders @orders.csv --slots @slots.csv")
                    .split(u' ');
            const QString name = words.takeFirst();
            const Promised promised = words.takeFirst() == "exact" ? Promised::Values : Promised::Keys;
            QStringList paths;
            for (QString& word : words) {
                if (word.startsWith(u'@') || word.startsWith(u'%')) {
                    paths.append(word.startsWith(u'@') ? folder + word.mid(1) : scratch.path(word.mid(1)));
                    word = "%";
                }
            }
            const Outcome outcome = reslotCli(words.join(u' ') + " --json", paths);
            QVERIFY2(outcome.status == 0, qPrintable(name + ": " + outcome.err));
            const QJsonDocument record = QJsonDocument::fromJson(answers[index].toUtf8());
            QCOMPARE(record["name"].toString(), name);
            QCOMPARE(breaksIn(outcome.json(), record["answer"], promised, name), QStringList());
        }
    }

    void aLostKeyOrAChangedValueWouldBeNoticed() {
        const QJsonObject released{{"hours", 1.5}, {"plans", QJsonArray{QJsonObject{{"method", "mih"}}}}};
        QJsonObject now = released;
        now.insert("hours", 1.6);
        now.insert("more", true);
        QCOMPARE(breaksIn(now, released, Promised::Keys, "").size(), 0);
        QCOMPARE(breaksIn(now, released, Promised::Values, "").size(), 1);
        now.insert("plans", QJsonArray{QJsonObject()});
        QCOMPARE(breaksIn(now, released, Promised::Keys, "").size(), 1);
        QVERIFY(!FlagLine("--day peak   (one of: peak)")
                     .takesAllOf(FlagLine("--day peak   (one of: typical, peak)")));
    }
};

RESLOT_SUITE(ReleasedTest);

} // namespace reslot::test

#include "released_test.moc"
