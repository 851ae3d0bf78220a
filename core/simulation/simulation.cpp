#include "core/simulation/simulation.h"

#include "core/model/errors.h"
#include "core/reslotting/policies.h"
#include "core/scenario/comparison_settings.h"
#include "core/simulation/moving_picker.h"

#include <chrono>
#include <utility>

namespace reslot {
namespace {

/// Often enough for charts to grow smoothly.
constexpr std::chrono::milliseconds reportInterval{40};

/// Close enough together for an instant seek, unless that would take more memory than they are allowed.
std::size_t wavesPerSnapshot(const Setup& setup) {
    constexpr std::size_t memoryAllowed = std::size_t{256} << 20U;
    const std::size_t bytesEach = 2 * sizeof(Holding) * (setup.catalog.size() + 64);
    const std::size_t wavesOf128Orders = 128 * setup.waveCount() / setup.waves.orders().size();
    return std::max<std::size_t>(wavesOf128Orders + 1,
                                 setup.waveCount() / std::max<std::size_t>(memoryAllowed / bytesEach, 1));
}

class PairedRun {
public:
    PairedRun(const Setup& setup, const std::stop_token& stop)
        : setup_(setup), stop_(stop), baseline_(setup, Side::Baseline),
          mover_(setup, Side::Policy, setup.settings()[setting::policy]),
          batchers_{baseline_.batcher(batchingOn(Side::Baseline, setup.settings()), 2),
                    mover_.picker().batcher(batchingOn(Side::Policy, setup.settings()), 2)},
          wavesPerSnapshot_(wavesPerSnapshot(setup)) {
        mover_.warmUp({0, setup.warmup()}, stop);
    }

    void runWave(std::size_t wave, bool keepsSnapshots) {
        if (keepsSnapshots && wave % wavesPerSnapshot_ == 0) {
            chunk_.snapshots.push_back(std::make_shared<const Snapshot>(
                Snapshot{baseline_.warehouse().state(), mover_.picker().warehouse().state()}));
        }
        WaveRecord record;
        for (const Side side : bothSides) {
            Picker& picker = side == Side::Policy ? mover_.picker() : baseline_;
            const std::vector<Batch>& batches =
                batchers_[side].batch(setup_.waves[wave], picker.homes(), stop_);
            for (const Batch& batch : batches) {
                throwIfCancelled(stop_);
                total_[side] += side == Side::Policy ? walkWithMoves(batch) : picker.measure(batch);
            }
            picker.warehouse().endWave();
            if (!batchers_[side].isTrivial()) {
                record.batches[side] = std::make_shared<const std::vector<Batch>>(batches);
            }
        }
        record.total = total_;
        chunk_.waves.push_back(std::move(record));
    }

    const Pair<Work>& total() const { return total_; }

    TraceChunk takeChunk() {
        chunk_.figures = mover_.policy().figures();
        return std::exchange(chunk_, {});
    }

private:
    Work walkWithMoves(const Batch& batch) {
        const Tour tour = mover_.walk(batch);
        chunk_.tours.push_back({mover_.direction(), static_cast<std::uint8_t>(tour.moves.size())});
        chunk_.moves.insert(chunk_.moves.end(), tour.moves.begin(), tour.moves.end());
        return tour.work;
    }

    const Setup& setup_;
    const std::stop_token& stop_;
    Picker baseline_;
    MovingPicker mover_;
    Pair<Batcher> batchers_;
    std::size_t wavesPerSnapshot_;
    Pair<Work> total_;
    TraceChunk chunk_;
};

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
    MovingPicker mover(setup, Side::Policy, setup.settings()[setting::policy]);
    Batcher batcher = mover.picker().batcher(batchingOn(Side::Policy, setup.settings()), 2);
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
    Picker picker(setup, Side::Policy);
    Batcher batcher = picker.batcher(batchingOn(Side::Policy, setup.settings()), 1);
    const HomeOf homes = picker.homes();
    Work total;
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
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

} // namespace reslot
