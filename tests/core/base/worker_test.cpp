#include "core/base/jobs/deadline.h"
#include "core/base/jobs/worker.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/simulation.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <atomic>
#include <future>

namespace reslot::test {

class WorkerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewJobCancelsTheOneBefore() {
        std::promise<void> begun;
        std::promise<bool> firstHadEnded;
        std::atomic<bool> ended = false;
        Worker worker;
        worker.start([&](const std::stop_token& stop) {
            begun.set_value();
            while (!stop.stop_requested()) {
                std::this_thread::yield();
            }
            ended = true;
            throw Cancelled();
        });
        begun.get_future().wait();
        worker.start(
            [&](const std::stop_token& stop) { firstHadEnded.set_value(ended && !stop.stop_requested()); });
        QVERIFY(firstHadEnded.get_future().get());
    }

    void aDeadlineStopsWorkAndTellsWhy() {
        const Deadline soon(0.001, {});
        while (!soon.token().stop_requested()) {
            std::this_thread::yield();
        }
        QVERIFY(soon.hasPassed());

        const std::stop_source user;
        const Deadline far(86'400, user.get_token());
        QVERIFY(!far.token().stop_requested());
        user.request_stop();
        QVERIFY(far.token().stop_requested());
        QVERIFY(!far.hasPassed());
    }

    void closingStopsARunHalfWay() {
        const auto setup = prepare(scenarioOf("order_count=200000 order_size=2"));
        std::promise<void> begun;
        std::size_t waves = 0;
        {
            Worker worker;
            worker.start([&](const std::stop_token& stop) {
                const auto report = [&](const TraceChunk& chunk) {
                    if (std::exchange(waves, waves + chunk.waves.size()) == 0) {
                        begun.set_value();
                        while (!stop.stop_requested()) {
                            std::this_thread::yield();
                        }
                    }
                };
                simulate(*setup, report, stop);
            });
            begun.get_future().wait();
        }
        QVERIFY(waves > 0);
        QVERIFY(waves < setup->waveCount());
    }

    void aTraceCanBeReplayedWhileItsRunGoesOn() {
        const auto setup = prepare(scenarioOf("order_count=3000 starting_slots=random starting_units=9"));
        std::mutex mutex;
        std::vector<TraceChunk> mailbox;
        Worker worker;
        worker.start([&](const std::stop_token& stop) {
            const auto report = [&](TraceChunk chunk) {
                const std::scoped_lock lock(mutex);
                mailbox.push_back(std::move(chunk));
            };
            simulate(*setup, report, stop);
        });
        Trace trace(setup);
        Replay replay(trace, 50);
        while (!trace.isComplete()) {
            std::this_thread::yield();
            std::unique_lock lock(mutex);
            const std::vector<TraceChunk> arrived = std::exchange(mailbox, {});
            lock.unlock();
            for (const TraceChunk& chunk : arrived) {
                trace.append(chunk);
                replay.seek(trace.waveCount() - 1);
            }
        }
        QVERIFY(std::ranges::equal(trace.moves(), simulate(setup).moves()));
    }
};

RESLOT_SUITE(WorkerTest);

} // namespace reslot::test

#include "worker_test.moc"
