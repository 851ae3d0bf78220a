#include "core/simulation/replay.h"

namespace reslot {

Replay::Replay(const Trace& trace, std::size_t recentWaves)
    : trace_(trace), recentWaves_(recentWaves), sides_{SideState(trace.setup()), SideState(trace.setup())},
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
    countPicksUntil(trace_.setup().orderOf(wave) + 1);
}

void Replay::restore(const Snapshot& snapshot) {
    for (const Side side : bothSides) {
        SideState& state = sides_[side];
        state.picker.warehouse().restore(snapshot[side]);
        state.recentLanes.clear();
        state.traffic.fill(0);
        state.recentTours = 0;
    }
    nextWave_ = snapshot.policy.wave;
    deliveriesDue_ = false;
}

void Replay::walkNextWave(bool isRecent) {
    const std::size_t order = trace_.setup().orderOf(nextWave_);
    for (const Side side : bothSides) {
        SideState& state = sides_[side];
        if (deliveriesDue_) {
            state.picker.warehouse().endWave();
        }
        const bool moving = side == Side::Policy;
        const std::span<const Move> moves = moving ? trace_.movesIn(nextWave_) : std::span<const Move>();
        if (isRecent) {
            state.tours = {
                state.picker.walk(order, moving ? trace_.directionIn(nextWave_) : Direction::Forward, moves)};
            countTraffic(state);
        } else {
            state.picker.pick(order);
            state.picker.warehouse().carryOut(moves);
        }
    }
    ++nextWave_;
    deliveriesDue_ = true;
}

void Replay::countTraffic(SideState& side) const {
    if (recentWaves_ == 0) {
        return;
    }
    auto& [lanes, tourCount] = side.recentLanes.emplace_back();
    for (const Tour& tour : side.tours) {
        const Passings passings(*trace_.setup().floor, tour.route);
        lanes.insert(lanes.end(), passings.lanes().begin(), passings.lanes().end());
        ++tourCount;
    }
    side.recentTours += tourCount;
    for (const LaneId lane : lanes) {
        ++side.traffic[lane];
    }
    if (side.recentLanes.size() > recentWaves_) {
        side.recentTours -= side.recentLanes.front().second;
        for (const LaneId lane : side.recentLanes.front().first) {
            --side.traffic[lane];
        }
        side.recentLanes.pop_front();
    }
}

void Replay::countPicksUntil(std::size_t endOrder) {
    const std::size_t firstOrder = endOrder - std::min(endOrder, recentWaves_);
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
