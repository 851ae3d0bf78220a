#include "core/simulation/waves/simulation.h"

#include "core/base/errors.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/crew/crew_steps.h"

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

WorkModel modelOfRun(ComparedRun comparedRun, const Setup& setup) {
    WorkModel model = workModelOf(setup, comparedRun)
                          .withMovesInRoute(policyOf(comparedRun, setup.settings()), setup.settings());
    model.batching.limits = model.batching.limits.share(0.5);
    return model;
}

class PairedRun {
public:
    PairedRun(const Setup& setup, const std::stop_token& stop)
        : setup_(setup), stop_(stop), runs_{runOf(ComparedRun::Baseline), runOf(ComparedRun::Policy)},
          wavesPerSnapshot_(wavesPerSnapshot(setup)) {
        for (const ComparedRun comparedRun : bothRuns) {
            runs_[comparedRun].learnFrom(*setup.orders, {0, setup.warmup()}, stop);
        }
    }

    void runWave(std::size_t wave, bool keepsSnapshots) {
        if (keepsSnapshots && wave % wavesPerSnapshot_ == 0) {
            chunk_.snapshots.push_back(std::make_shared<const Snapshot>(Snapshot{
                runs_.baseline.picker().warehouse().state(), runs_.policy.picker().warehouse().state()}));
        }
        WaveRecord record;
        for (const ComparedRun comparedRun : bothRuns) {
            PickingRun& run = runs_[comparedRun];
            const OnTour keepMoves = [this, comparedRun](const Tour& tour) {
                keepMovesOf(tour, comparedRun);
            };
            const std::vector<Batch>& batches = run.batchesOf(setup_.waves[wave], stop_);
            for (const Batch& batch : batches) {
                throwIfCancelled(stop_);
                total_[comparedRun] += run.makesMoves() ? run.pick(batch, keepMoves) : run.pick(batch);
            }
            run.endWave();
            if (!run.hasTrivialBatches()) {
                record.batches[comparedRun] = std::make_shared<const std::vector<Batch>>(batches);
            }
        }
        record.total = total_;
        chunk_.waves.push_back(std::move(record));
    }

    const Pair<Work>& total() const { return total_; }

    TraceChunk takeChunk() {
        chunk_.figures = runs_.policy.figures();
        return std::exchange(chunk_, {});
    }

private:
    PickingRun runOf(ComparedRun comparedRun) const {
        return {modelOfRun(comparedRun, setup_), setup_.startingStock[comparedRun], *setup_.orders,
                setup_.waves.orders()};
    }

    void keepMovesOf(const Tour& tour, ComparedRun comparedRun) {
        chunk_.tours[comparedRun].push_back({tour.direction, static_cast<std::uint8_t>(tour.moves.size())});
        chunk_.moves[comparedRun].insert(chunk_.moves[comparedRun].end(), tour.moves.begin(),
                                         tour.moves.end());
    }

    const Setup& setup_;
    const std::stop_token& stop_;
    Pair<PickingRun> runs_;
    std::size_t wavesPerSnapshot_;
    Pair<Work> total_;
    TraceChunk chunk_;
};

} // namespace

void simulate(const Setup& setup, const std::function<void(TraceChunk)>& report,
              const std::stop_token& stop) {
    PairedRun run(setup, stop);
    const Pair<Stock>& stock = setup.startingStock;
    const Seconds planChange = setup.scenario.plans.baseline == setup.scenario.plans.policy
                                   ? 0
                                   : crewTimeBetween(stock.baseline, stock.policy, setup);
    auto nextReport = std::chrono::steady_clock::now();
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        run.runWave(wave, true);
        const auto now = std::chrono::steady_clock::now();
        if (now >= nextReport || wave + 1 == setup.waveCount()) {
            TraceChunk chunk = run.takeChunk();
            chunk.planChange = planChange;
            report(std::move(chunk));
            nextReport = now + reportInterval;
        }
    }
}

Trace simulate(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop) {
    Trace trace(setup);
    simulate(
        *setup, [&](const TraceChunk& chunk) { trace.append(chunk); }, stop);
    return trace;
}

Pair<Work> totalsOf(const Setup& setup, const std::stop_token& stop) {
    PairedRun run(setup, stop);
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        run.runWave(wave, false);
    }
    return run.total();
}

} // namespace reslot
