#include "core/io/project/project_file.h"
#include "tests/app/cli/shell.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QFileInfo>
#include <QJsonArray>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

#include <thread>

namespace reslot::test {

/// Nothing that is written costs the user something that was there.
class OutputsTest : public QObject {
    Q_OBJECT

    static QString scenariosIn(const QString& path) {
        QStringList names;
        for (const ProjectEntry& entry : readProject(path).entries) {
            names.append(QString::fromStdString(entry.scenario.name));
        }
        names.sort();
        return names.join(u',');
    }

private Q_SLOTS:
    void savesAtTheSameTimeKeepEveryScenario() {
        const Scratch scratch;
        {
            std::vector<std::jthread> savers;
            for (const char* name : {"A", "B", "C", "D"}) {
                savers.emplace_back([&scratch, name] {
                    updateProject(scratch.path("p.reslot"), [name](std::optional<Project> saved) {
                        Project project = std::move(saved).value_or(Project{.entries = {}});
                        project.entries.push_back({{.name = name}});
                        return project;
                    });
                });
            }
        }
        QCOMPARE(scenariosIn(scratch.path("p.reslot")), "A,B,C,D");
    }

    void twoFilesOfOneNameGetAScenarioEach() {
        const Scratch north;
        const Scratch south;
        for (const Scratch* site : {&north, &south, &south, &north}) {
            QCOMPARE(reslotCli("simulate --orders % --save-project %",
                               {site->write("orders.csv", "order,sku\n1,A\n2,B\n"), north.path("p.reslot")})
                         .status,
                     0);
        }
        QCOMPARE(scenariosIn(north.path("p.reslot")), "orders,orders 2");
    }

    void noOutputReplacesAProjectOrAPipe() {
        const Scratch scratch;
        const QString orders = scratch.write("orders.csv", "order,sku\n1,A\n2,B\n");
        QCOMPARE(reslotCli("simulate --orders % --save-project %", {orders, scratch.path("p.reslot")}).status,
                 0);
        QVERIFY_HAS(reslotCli("evaluate --orders % --tours %", {orders, scratch.path("p.reslot")}).err,
                    "is a project, and would be lost");
        QCOMPARE(scenariosIn(scratch.path("p.reslot")), "orders");
#ifdef Q_OS_UNIX
        QCOMPARE(mkfifo(QFile::encodeName(scratch.path("pipe")).constData(), 0600), 0);
        for (const QString flag : {"--tours", "--save-project", "--save-scenario"}) {
            QVERIFY_HAS(reslotCli("simulate --orders % " + flag + " %", {orders, scratch.path("pipe")}).err,
                        "a pipe or a device");
            QVERIFY(!QFileInfo(scratch.path("pipe")).isFile());
        }
#endif
    }

    void inspectSaysHowToUndoWhatItDecided() {
        const Scratch scratch;
        const QString orders = scratch.write("orders.csv", "order,sku,status\n1,A,cancelled\n2,B,\n");
        const QJsonObject decided = reslotCli("inspect --json %", {orders}).json();
        QCOMPARE(decided["orders"].toInt(), 1);
        QCOMPARE(reslotCli("inspect --json % " + decided["undo"].toArray().at(0).toString(), {orders})
                     .json()["orders"]
                     .toInt(),
                 2);
    }
};

RESLOT_SUITE(OutputsTest);

} // namespace reslot::test

#include "outputs_test.moc"
