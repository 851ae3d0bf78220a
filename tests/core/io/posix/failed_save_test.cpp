#include "core/io/files/file_lock.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QElapsedTimer>
#include <QThread>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace reslot::test {

class FailedSaveTest : public QObject {
    Q_OBJECT

    static Project projectOf(const char* name, int scenarios) {
        Scenario scenario = scenarioOf("", "A B, C");
        scenario.name = name;
        return {std::vector<ProjectEntry>(scenarios, {scenario})};
    }

    /// Starts a child process, whose temporary files go into the folder.
    static pid_t startChild(const Scratch& folder, const std::function<void()>& work) {
        const pid_t child = fork();
        if (child < 0) {
            throw std::runtime_error("no child process could be started");
        }
        if (child == 0) {
            qputenv("TMPDIR", QFile::encodeName(folder.path()));
            try {
                work();
            } catch (const std::exception& error) {
                folder.write("error", error.what());
            }
            _exit(0);
        }
        return child;
    }

    /// What the work throws when no file can grow past so many bytes.
    static QString errorOnAFullDisk(rlim_t room, const std::function<void()>& work) {
        const Scratch folder;
        folder.write("error", "no error");
        const pid_t child = startChild(folder, [&] {
            std::signal(SIGXFSZ, SIG_IGN);
            const rlimit limit{room, room};
            setrlimit(RLIMIT_FSIZE, &limit);
            work();
        });
        waitpid(child, nullptr, 0);
        return folder.read("error");
    }

private Q_SLOTS:
    void aLockFileWithNoNameInItIsTakenOver() {
        const Scratch scratch;
        scratch.write("p.reslot.lock", "");
        updateProject(scratch.path("p.reslot"),
                      [](const std::optional<Project>&) { return projectOf("new", 1); });
        QCOMPARE(readProject(scratch.path("p.reslot")).entries.at(0).scenario.name, "new");
    }

    void theLockOfALivingProgramIsNotTakenEvenWithNoName() {
        const Scratch scratch;
        QLockFile held(scratch.path("p.lock"));
        QVERIFY(takeLock(held, {}));
        QVERIFY(QFile::resize(scratch.path("p.lock"), 0));
        QLockFile wanted(scratch.path("p.lock"));
        QVERIFY(!takeLock(wanted, {}));
    }

    void aKilledSaveLeavesAWholeProject() {
        const Scratch scratch;
        const QString path = scratch.path("p.reslot");
        const Project before = projectOf("before", 1);
        const Project after = projectOf("after", 60);
        QElapsedTimer timer;
        timer.start();
        writeProject(after, path);
        const qint64 microsecondsToSave = timer.nsecsElapsed() / 1000;
        // The child never stops saving, and the kills are spread over the time that two saves take.
        constexpr int kills = 40;
        for (int attempt = 0; attempt < kills; ++attempt) {
            writeProject(before, path);
            const pid_t child = startChild(scratch, [&] {
                while (getppid() != 1) {
                    writeProject(after, path);
                }
            });
            QThread::usleep(2 * microsecondsToSave * attempt / kills);
            kill(child, SIGKILL);
            int status = 0;
            waitpid(child, &status, 0);
            QVERIFY(WIFSIGNALED(status));
            QVERIFY(WTERMSIG(status) == SIGKILL);
            const Project found = readProject(path);
            QCOMPARE(found.entries.size(), found.entries[0].scenario.name == "before" ? 1U : 60U);
            QCOMPARE(spelled(found.entries.back().scenario.orders->orders), "A B, C");
        }
    }

    void aKillBeforeTheLastStepLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.write("p.reslot", "old");
        const pid_t child = startChild(scratch, [&] {
            OutputFile file(path);
            file.write(std::string(100'000, 'x'));
            raise(SIGKILL);
        });
        int status = 0;
        waitpid(child, &status, 0);
        QVERIFY(WIFSIGNALED(status));
        QCOMPARE(scratch.read("p.reslot"), "old");
    }

    void aFullDiskLeavesTheOldProject() {
        const Scratch scratch;
        const QString path = scratch.path("p.reslot");
        const Project larger = projectOf("after", 20);
        writeProject(larger, path);
        const auto needed = static_cast<rlim_t>(QFileInfo(path).size());
        writeProject(projectOf("before", 1), path);
        const QByteArray old = scratch.read("p.reslot");
        for (const rlim_t room : {rlim_t{1000}, needed / 2, needed - 1}) {
            const QString error = errorOnAFullDisk(room, [&] { writeProject(larger, path); });
            QVERIFY_HAS(error, "p.reslot could not be saved: ");
            QVERIFY_HAS(error, "disk");
            QVERIFY(scratch.read("p.reslot") == old);
            QCOMPARE(QDir(scratch.path()).entryList(QDir::Files), QStringList{"p.reslot"});
        }
    }

    /// A project is built elsewhere and then copied, so its own disk may be the only one that is full.
    void aFullDiskDuringTheCopyLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.write("p.reslot", "old");
        // Within the write buffer, in one write that stops short, and in many writes.
        for (const qsizetype size : {2000, 100'000, 3 << 20}) {
            const QString source = scratch.write("source", QByteArray(size, 'x'));
            const auto copy = [&] {
                OutputFile file(path);
                file.copyFrom(source);
                file.commit();
            };
            QVERIFY_HAS(errorOnAFullDisk(1000, copy), "p.reslot could not be saved: File too large");
            QCOMPARE(scratch.read("p.reslot"), "old");
        }
    }
};

RESLOT_SUITE(FailedSaveTest);

} // namespace reslot::test

#include "failed_save_test.moc"
