#include "core/simulation/waves/replay.h"

namespace reslot {

Replay::Replay(const Trace& trace, std::size_t recentOrders)
    : trace_(trace), recentOrders_(recentOrders),
      recentWaves_((recentOrders * trace.setup().waveCount() + trace.setup().waves.orders().size() - 1) /
                   trace.setup().waves.orders().size()),
      runs_{RunState(trace.setup(), ComparedRun::Baseline), RunState(trace.setup(), ComparedRun::Policy)},
      recentPicks_(trace.setup().catalog.size()) {}

void Replay::seek(std::size_t wave) {
    if (wave + 1 == nextWave_) {
        return;
    }
    const std::size_t firstRecent = wave - std::min(wave, recentWaves_);
    const Snapshot& snapshot = trace_.snapshotFor(firstRecent);
    if (wave < nextWave_ || snapshot.policy.wave > nextWave_) {
        restore(snapshot);
    }
    while (nextWave_ <= wave) {
        walkNextWave(nextWave_ >= firstRecent);
    }
    wave_ = wave;
    countPicksUntil(trace_.setup().waves[wave].end);
}

void Replay::restore(const Snapshot& snapshot) {
    for (const ComparedRun comparedRun : bothRuns) {
        RunState& state = runs_[comparedRun];
        state.picker.warehouse().restore(snapshot[comparedRun]);
        state.recent.clear();
        state.traffic.fill(0);
        state.recentTours = 0;
    }
    nextWave_ = snapshot.policy.wave;
    deliveriesDue_ = false;
}

void Replay::walkNextWave(bool isRecent) {
    for (const ComparedRun comparedRun : bothRuns) {
        if (deliveriesDue_) {
            runs_[comparedRun].picker.warehouse().endWave();
        }
        walkTours(comparedRun, isRecent);
        if (isRecent) {
            countTraffic(runs_[comparedRun]);
        }
    }
    ++nextWave_;
    deliveriesDue_ = true;
}

void Replay::walkTours(ComparedRun comparedRun, bool inFull) {
    RunState& state = runs_[comparedRun];
    const std::vector<Batch>* kept = trace_.batchesIn(nextWave_, comparedRun);
    const std::vector<Batch>& batches =
        kept != nullptr ? *kept : state.singly.batch(trace_.setup().waves[nextWave_], {});
    std::span<const Move> movesLeft = trace_.movesIn(nextWave_, comparedRun);
    const std::span<const TourRecord> records = trace_.toursIn(nextWave_, comparedRun);
    state.tours.clear();
    std::size_t tour = 0;
    const auto walk = [&](const Batch& batch) {
        const TourRecord record = records.empty() ? TourRecord() : records[tour++];
        const std::span<const Move> moves = movesLeft.first(record.moveCount);
        movesLeft = movesLeft.subspan(record.moveCount);
        if (inFull) {
            state.tours.push_back(state.picker.walk(batch, record.direction, moves));
        } else {
            state.picker.pick(batch);
            state.picker.warehouse().carryOut(moves);
        }
    };
    for (const Batch& cart : batches) {
        if (state.picker.mustSplit(cart)) {
            std::ranges::for_each(state.picker.sharesOf(cart), walk);
        } else {
            walk(cart);
        }
    }
}

void Replay::countTraffic(RunState& state) const {
    if (recentWaves_ == 0) {
        return;
    }
    auto& [lanes, legs, tourCount] = state.recent.emplace_back();
    for (const Tour& tour : state.tours) {
        const Passings passings(*trace_.setup().floor, tour.route);
        lanes.insert(lanes.end(), passings.lanes().begin(), passings.lanes().end());
        for (std::size_t next = 1; next < tour.route.corners.size(); ++next) {
            legs.push_back({tour.route.corners[next - 1], tour.route.corners[next]});
        }
        ++tourCount;
    }
    state.recentTours += tourCount;
    for (const LaneId lane : lanes) {
        ++state.traffic[lane];
    }
    if (state.recent.size() > recentWaves_) {
        state.recentTours -= state.recent.front().tours;
        for (const LaneId lane : state.recent.front().lanes) {
            --state.traffic[lane];
        }
        state.recent.pop_front();
    }
}

std::vector<Footfall> Replay::recentFootfall(ComparedRun comparedRun) const {
    const std::shared_ptr<const Site>& site = trace_.setup().floor->site();
    std::vector<Segment> legs;
    for (const RecentWave& wave : runs_[comparedRun].recent) {
        std::ranges::copy_if(wave.legs, std::back_inserter(legs), [&](const Segment& leg) {
            return !site || site->inBuilding(leg.from).storey == site->inBuilding(leg.to).storey;
        });
    }
    return footfallOf(legs);
}

void Replay::countPicksUntil(std::size_t endOrder) {
    const std::size_t firstOrder = endOrder - std::min(endOrder, recentOrders_);
    if (endOrder < pickedUntil_ || firstOrder >= pickedUntil_) {
        recentPicks_.fill(0);
        pickedFrom_ = pickedUntil_ = firstOrder;
    }
    const auto count = [this](std::size_t order, int change) {
        for (const OrderLine& line : trace_.setup().orders->lines(order)) {
            recentPicks_[line.sku] += change;
        }
    };
    for (; pickedUntil_ < endOrder; ++pickedUntil_) {
        count(pickedUntil_, 1);
    }
    for (; pickedFrom_ < firstOrder; ++pickedFrom_) {
        count(pickedFrom_, -1);
    }
}

} // namespace reslot
