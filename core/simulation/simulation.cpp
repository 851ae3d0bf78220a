#include "core/simulation/simulation.h"

#include "core/model/errors.h"
#include "core/reslotting/policies.h"
#include "core/scenario/comparison_settings.h"
#include "core/settings/run_settings.h"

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

/// Notes when each move is lifted and put down, having made sure that the route allows it.
void schedule(TourPlan& plan, const TourAhead& tour, const Stock& stock) {
    if (std::cmp_greater(plan.moves.size(), tour.room)) {
        throw std::logic_error("a policy planned more moves than the cart holds");
    }
    for (Move& move : plan.moves) {
        const auto source = tour.passings.at(stock.floor().spotOf(move.from), plan.direction);
        const auto target = tour.passings.at(stock.floor().spotOf(move.to), plan.direction);
        const Holding* load = stock.find(move.sku, move.from);
        if (load == nullptr || !source || !target || source->first > target->last) {
            throw std::logic_error("a policy planned a move that its route does not allow");
        }
        move.units = load->units;
        move.liftAt = source->first;
        move.putAt = target->last;
    }
    std::ranges::stable_sort(plan.moves, {}, &Move::liftAt);
}

class PairedRun {
public:
    PairedRun(const Setup& setup, const std::stop_token& stop)
        : setup_(setup), stop_(stop), pickers_{Picker(setup, Side::Baseline), Picker(setup, Side::Policy)},
          batchers_{pickers_.baseline.batcher(batchingOn(Side::Baseline, setup.settings()), 2),
                    pickers_.policy.batcher(batchingOn(Side::Policy, setup.settings()), 2)},
          policy_(makePolicy(setup.settings()[setting::policy],
                             {setup.settings(), stock(), setup.zones, setup.rules})),
          movesPerTour_(setup.settings()[setting::movesPerTour]),
          cartSkus_(setup.settings()[setting::cartSkus]), wavesPerSnapshot_(wavesPerSnapshot(setup)) {}

    /// The policy learns from tours like those to come, but the warm-up is not worth a search.
    void warmUp() {
        const bool single = batchingOn(Side::Policy, setup_.settings()) == "single";
        const OrderRange orders{0, setup_.warmup()};
        const Waves waves = single ? Waves(orders) : Waves(*setup_.orders, orders, setup_.settings());
        Batcher batcher = pickers_.policy.batcher(single ? "single" : "fcfs", 1);
        for (std::size_t wave = 0; wave < waves.size(); ++wave) {
            throwIfCancelled(stop_);
            for (const Batch& batch : batcher.batch(waves[wave], pickers_.policy.homes())) {
                observe(batch);
            }
        }
    }

    void runWave(std::size_t wave) {
        if (wave % wavesPerSnapshot_ == 0) {
            chunk_.snapshots.push_back(std::make_shared<const Snapshot>(
                Snapshot{pickers_.baseline.warehouse().state(), pickers_.policy.warehouse().state()}));
        }
        WaveRecord record;
        for (const Side side : bothSides) {
            const std::vector<Batch>& batches =
                batchers_[side].batch(setup_.waves[wave], pickers_[side].homes(), stop_);
            for (const Batch& batch : batches) {
                throwIfCancelled(stop_);
                total_[side] +=
                    side == Side::Policy ? walkWithMoves(batch) : pickers_.baseline.measure(batch);
            }
            pickers_[side].warehouse().endWave();
            if (!batchers_[side].isTrivial()) {
                record.batches[side] = std::make_shared<const std::vector<Batch>>(batches);
            }
        }
        record.total = total_;
        chunk_.waves.push_back(std::move(record));
    }

    TraceChunk takeChunk() {
        chunk_.figures = policy_->figures();
        return std::exchange(chunk_, {});
    }

private:
    const Stock& stock() const { return pickers_.policy.warehouse().stock(); }

    void observe(const Batch& batch) {
        distinct_ = batch.lines;
        if (batch.orders.size() > 1) {
            std::ranges::stable_sort(distinct_, {}, &OrderLine::sku);
            const auto sameSku = [](const OrderLine& a, const OrderLine& b) { return a.sku == b.sku; };
            distinct_.erase(std::unique(distinct_.begin(), distinct_.end(), sameSku), distinct_.end());
        }
        policy_->observe(distinct_);
    }

    Work walkWithMoves(const Batch& batch) {
        Work work = pickers_.policy.pick(batch);
        const Route route = pickers_.policy.route();
        const TourPlan plan = planMoves(route, std::ssize(batch.lines));
        pickers_.policy.warehouse().carryOut(plan.moves);
        for (const Move& move : plan.moves) {
            if (!setup_.rules.allow(move.sku, move.to, stock().skusIn(move.to))) {
                throw std::logic_error("a policy made a move that breaks a rule");
            }
        }
        observe(batch);
        chunk_.tours.push_back({plan.direction, static_cast<std::uint8_t>(plan.moves.size())});
        chunk_.moves.insert(chunk_.moves.end(), plan.moves.begin(), plan.moves.end());
        work.distance = route.length;
        work.moves = std::ssize(plan.moves);
        return work;
    }

    TourPlan planMoves(const Route& route, std::int64_t picks) {
        const auto room = cartSkus_ == 0
                              ? movesPerTour_
                              : static_cast<int>(std::min<std::int64_t>(movesPerTour_, cartSkus_ - picks));
        if (room <= 0) {
            return {policy_->usualDirection(), {}};
        }
        const Passings passings(*setup_.floor, route);
        const TourAhead tour{passings, room};
        TourPlan plan = policy_->plan(tour);
        schedule(plan, tour, stock());
        return plan;
    }

    const Setup& setup_;
    const std::stop_token& stop_;
    Pair<Picker> pickers_;
    Pair<Batcher> batchers_;
    std::unique_ptr<InRoutePolicy> policy_;
    int movesPerTour_;
    int cartSkus_;
    std::size_t wavesPerSnapshot_;
    Pair<Work> total_;
    TraceChunk chunk_;
    std::vector<OrderLine> distinct_;
};

} // namespace

void simulate(const Setup& setup, const std::function<void(TraceChunk)>& report,
              const std::stop_token& stop) {
    PairedRun run(setup, stop);
    run.warmUp();
    auto nextReport = std::chrono::steady_clock::now();
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        run.runWave(wave);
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
    Pair<Work> totals;
    simulate(
        setup, [&](const TraceChunk& chunk) { totals = chunk.waves.back().total; }, stop);
    return totals;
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
