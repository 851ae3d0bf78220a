#include "core/simulation/simulation.h"

#include "core/model/errors.h"
#include "core/reslotting/policies.h"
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
    return std::max<std::size_t>(128,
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
    explicit PairedRun(const Setup& setup)
        : setup_(setup), pickers_{Picker(setup), Picker(setup)},
          policy_(makePolicy(setup.settings()[setting::policy], {setup.settings(), stock(), setup.zones})),
          movesPerTour_(setup.settings()[setting::movesPerTour]),
          cartSkus_(setup.settings()[setting::cartSkus]), wavesPerSnapshot_(wavesPerSnapshot(setup)) {}

    void observe(std::size_t order) { policy_->observe(setup_.orders->lines(order)); }

    void runWave(std::size_t wave) {
        if (wave % wavesPerSnapshot_ == 0) {
            chunk_.snapshots.push_back(std::make_shared<const Snapshot>(
                Snapshot{pickers_.baseline.warehouse().state(), pickers_.policy.warehouse().state()}));
        }
        const std::size_t order = setup_.orderOf(wave);
        total_.baseline += pickers_.baseline.pick(order);
        total_.baseline.distance += pickers_.baseline.distance();

        Work work = pickers_.policy.pick(order);
        const Route route = pickers_.policy.route();
        const TourPlan plan = planMoves(route, work.picks);
        pickers_.policy.warehouse().carryOut(plan.moves);
        work.distance = route.length;
        work.moves = static_cast<std::int64_t>(plan.moves.size());
        total_.policy += work;

        for (const Side side : bothSides) {
            pickers_[side].warehouse().endWave();
        }
        observe(order);
        chunk_.waves.push_back({total_, plan.direction});
        chunk_.moves.insert(chunk_.moves.end(), plan.moves.begin(), plan.moves.end());
    }

    TraceChunk takeChunk() {
        chunk_.figures = policy_->figures();
        return std::exchange(chunk_, {});
    }

private:
    const Stock& stock() const { return pickers_.policy.warehouse().stock(); }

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
    Pair<Picker> pickers_;
    std::unique_ptr<InRoutePolicy> policy_;
    int movesPerTour_;
    int cartSkus_;
    std::size_t wavesPerSnapshot_;
    Pair<Work> total_;
    TraceChunk chunk_;
};

} // namespace

void simulate(const Setup& setup, const std::function<void(TraceChunk)>& report,
              const std::stop_token& stop) {
    PairedRun run(setup);
    for (std::size_t order = 0; order < setup.warmup; ++order) {
        throwIfCancelled(stop);
        run.observe(order);
    }
    auto nextReport = std::chrono::steady_clock::now();
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        throwIfCancelled(stop);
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

Work evaluate(const Setup& setup, const std::function<void(const Tour&)>& onTour) {
    Picker picker(setup);
    Work total;
    for (std::size_t wave = 0; wave < setup.waveCount(); ++wave) {
        if (onTour) {
            const Tour tour = picker.walk(setup.orderOf(wave));
            onTour(tour);
            total += tour.work;
        } else {
            total += picker.pick(setup.orderOf(wave));
            total.distance += picker.distance();
        }
        picker.warehouse().endWave();
    }
    return total;
}

} // namespace reslot
