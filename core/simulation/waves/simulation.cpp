#include "core/simulation/waves/simulation.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/comparison_settings.h"
#include "core/simulation/waves/moving_picker.h"

#include <atomic>
#include <chrono>
#include <utility>

namespace reslot {
namespace {

/// Often enough for charts to grow smoothly.
constexpr std::chrono::milliseconds reportInterval{40};

/// Close enough together for an instant seek, unless that would take more memory than they are allowed.
std::size_t wavesPerSnapshot(const Setup& setup) {
    constexpr std::size_t memoryAllowed = std::size_t{256} << 20U;
    const std::size_t bytesEach =
        2 * (sizeof(Holding) + (setup.rules.haveSizes() ? sizeof(Units) : 0)) * (setup.catalog.size() + 64);
    constexpr std::size_t ordersReplayedInAnInstant = 128;
    const std::size_t wavesReplayed =
        ordersReplayedInAnInstant * setup.waveCount() / setup.waves.orders().size();
    return std::max<std::size_t>(wavesReplayed + 1,
                                 setup.waveCount() / std::max<std::size_t>(memoryAllowed / bytesEach, 1));
}

class PairedRun {
public:
    PairedRun(const Setup& setup, const std::stop_token& stop)
        : setup_(setup), stop_(stop), movers_{moverOn(ComparedRun::Baseline), moverOn(ComparedRun::Policy)},
          batchers_{batcherOn(ComparedRun::Baseline), batcherOn(ComparedRun::Policy)},
          hasPolicy_{policyOf(ComparedRun::Baseline, setup.settings()) != Policy::NoMoves, true},
          wavesPerSnapshot_(wavesPerSnapshot(setup)) {
        for (const ComparedRun comparedRun : bothRuns) {
            if (hasPolicy_[comparedRun]) {
                movers_[comparedRun].warmUp({0, setup.warmup()}, stop);
            }
        }
    }

    void runWave(std::size_t wave, bool keepsSnapshots) {
        if (keepsSnapshots && wave % wavesPerSnapshot_ == 0) {
            chunk_.snapshots.push_back(std::make_shared<const Snapshot>(Snapshot{
                movers_.baseline.picker().warehouse().state(), movers_.policy.picker().warehouse().state()}));
        }
        WaveRecord record;
        for (const ComparedRun comparedRun : bothRuns) {
            Picker& picker = movers_[comparedRun].picker();
            const std::vector<Batch>& batches =
                batchers_[comparedRun].batch(setup_.waves[wave], picker.homes(), stop_);
            for (const Batch& batch : batches) {
                throwIfCancelled(stop_);
                total_[comparedRun] +=
                    hasPolicy_[comparedRun] ? walkWithMoves(batch, comparedRun) : picker.measure(batch);
            }
            picker.warehouse().endWave();
            if (!batchers_[comparedRun].isTrivial()) {
                record.batches[comparedRun] = std::make_shared<const std::vector<Batch>>(batches);
            }
        }
        record.total = total_;
        chunk_.waves.push_back(std::move(record));
    }

    const Pair<Work>& total() const { return total_; }

    TraceChunk takeChunk() {
        chunk_.figures = movers_.policy.policy().figures();
        return std::exchange(chunk_, {});
    }

private:
    MovingPicker moverOn(ComparedRun comparedRun) const {
        return {setup_, comparedRun, policyOf(comparedRun, setup_.settings())};
    }
    Batcher batcherOn(ComparedRun comparedRun) {
        return movers_[comparedRun].picker().batcher(batchingOf(comparedRun, setup_.settings()), 2);
    }

    Work walkWithMoves(const Batch& batch, ComparedRun comparedRun) {
        const Tour tour = movers_[comparedRun].walk(batch);
        chunk_.tours[comparedRun].push_back(
            {movers_[comparedRun].direction(), static_cast<std::uint8_t>(tour.moves.size()), tour.via});
        chunk_.moves[comparedRun].insert(chunk_.moves[comparedRun].end(), tour.moves.begin(),
                                         tour.moves.end());
        return tour.work;
    }

    const Setup& setup_;
    const std::stop_token& stop_;
    Pair<MovingPicker> movers_;
    Pair<Batcher> batchers_;
    /// A baseline without one is only measured, which is much quicker.
    Pair<bool> hasPolicy_;
    std::size_t wavesPerSnapshot_;
    Pair<Work> total_;
    TraceChunk chunk_;
};

Work walkWaves(const Setup& setup, std::size_t first, std::size_t end, Picker& picker, Batcher& batcher,
               const std::function<void(const Tour&)>& onTour) {
    const HomeOf homes = picker.homes();
    Work total;
    for (std::size_t wave = first; wave < end; ++wave) {
        for (const Batch& batch : batcher.batch(setup.waves[wave], homes)) {
            if (onTour) {
                const Tour tour = picker.walk(batch);
                onTour(tour);
                total += tour.work;
            } else {
                total += picker.measure(batch);
            }
        }
        picker.warehouse().endWave();
    }
    return total;
}

} // namespace

void simulate(const Setup& setup, const std::function<void(TraceChunk)>& report,
              const std::stop_token& stop) {
    PairedRun run(setup, stop);
    auto nextReport = std::chrono::steady_clock::now();
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        run.runWave(wave, true);
        const auto now = std::chrono::steady_clock::now();
        if (now >= nextReport || wave + 1 == setup.waveCount()) {
            report(run.takeChunk());
            nextReport = now + reportInterval;
        }
    }
}

Trace simulate(const std::shared_ptr<const Setup>& setup) {
    Trace trace(setup);
    simulate(*setup, [&](const TraceChunk& chunk) { trace.append(chunk); }, {});
    return trace;
}

Pair<Work> totalsOf(const Setup& setup, const std::stop_token& stop) {
    PairedRun run(setup, stop);
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        run.runWave(wave, false);
    }
    return run.total();
}

Work workWithMoves(const Setup& setup, const std::stop_token& stop) {
    MovingPicker mover(setup, ComparedRun::Policy, setup.settings()[setting::policy]);
    Batcher batcher = mover.picker().batcher(batchingOf(ComparedRun::Policy, setup.settings()), 2);
    mover.warmUp({0, setup.warmup()}, stop);
    Work total;
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        for (const Batch& batch : batcher.batch(setup.waves[wave], mover.picker().homes(), stop)) {
            throwIfCancelled(stop);
            total += mover.walk(batch).work;
        }
        mover.picker().warehouse().endWave();
    }
    return total;
}

Work evaluate(const Setup& setup, const std::function<void(const Tour&)>& onTour) {
    // A fixed length, so that the sum is rounded alike on every machine.
    constexpr std::size_t wavesPerStretch = 100'000;
    const Batching batching = batchingOf(ComparedRun::Policy, setup.settings());
    // Otherwise a wave depends on those before it, or must follow them.
    const bool areWavesIndependent = !onTour && !setup.rules.haveSizes() &&
                                     !setup.startingStock.policy.isCounted() && batching == Batching::Single;
    const std::size_t length =
        areWavesIndependent ? wavesPerStretch : std::max<std::size_t>(setup.waveCount(), 1);
    std::vector<Work> stretches((setup.waveCount() + length - 1) / length);
    const std::size_t threads = std::min(threadCount(setup.settings()[setting::threads]), stretches.size());
    // Each takes the next stretch when it is free, since cores differ in speed.
    std::atomic<std::size_t> next = 0;
    forEachInParallel(threads, threads, [&](std::size_t /*thread*/) {
        Picker picker(setup, ComparedRun::Policy);
        Batcher batcher = picker.batcher(batching, 1);
        for (std::size_t stretch = next++; stretch < stretches.size(); stretch = next++) {
            stretches[stretch] =
                walkWaves(setup, stretch * length, std::min((stretch + 1) * length, setup.waveCount()),
                          picker, batcher, onTour);
        }
    });
    Work total;
    std::ranges::for_each(stretches, [&](const Work& work) { total += work; });
    return total;
}

} // namespace reslot
