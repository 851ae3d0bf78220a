#include "core/simulation/waves/replay.h"

namespace reslot {

Replay::Replay(const Trace& trace, std::size_t recentOrders)
    : trace_(trace), recentOrders_(recentOrders),
      recentWaves_((recentOrders * trace.setup().waveCount() + trace.setup().waves.orders().size() - 1) /
                   trace.setup().waves.orders().size()),
      contenders_{ContenderState(trace.setup(), Contender::Baseline),
                  ContenderState(trace.setup(), Contender::Policy)},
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
    for (const Contender contender : bothContenders) {
        ContenderState& state = contenders_[contender];
        state.picker.warehouse().restore(snapshot[contender]);
        state.recent.clear();
        state.traffic.fill(0);
        state.recentTours = 0;
    }
    nextWave_ = snapshot.policy.wave;
    deliveriesDue_ = false;
}

void Replay::walkNextWave(bool isRecent) {
    for (const Contender contender : bothContenders) {
        if (deliveriesDue_) {
            contenders_[contender].picker.warehouse().endWave();
        }
        walkTours(contender, isRecent);
        if (isRecent) {
            countTraffic(contenders_[contender]);
        }
    }
    ++nextWave_;
    deliveriesDue_ = true;
}

void Replay::walkTours(Contender contender, bool inFull) {
    ContenderState& state = contenders_[contender];
    const std::vector<Batch>* kept = trace_.batchesIn(nextWave_, contender);
    const std::vector<Batch>& batches =
        kept != nullptr ? *kept : state.singly.batch(trace_.setup().waves[nextWave_], {});
    std::span<const Move> movesLeft = trace_.movesIn(nextWave_, contender);
    const std::span<const TourRecord> records = trace_.toursIn(nextWave_, contender);
    state.tours.clear();
    for (std::size_t tour = 0; tour < batches.size(); ++tour) {
        const TourRecord record = records.empty() ? TourRecord() : records[tour];
        const std::span<const Move> moves = movesLeft.first(record.moveCount);
        movesLeft = movesLeft.subspan(record.moveCount);
        if (inFull) {
            state.tours.push_back(state.picker.walk(batches[tour], record.direction, moves, record.via));
        } else {
            state.picker.pick(batches[tour]);
            state.picker.warehouse().carryOut(moves);
        }
    }
}

void Replay::countTraffic(ContenderState& contender) const {
    if (recentWaves_ == 0) {
        return;
    }
    auto& [lanes, legs, tourCount] = contender.recent.emplace_back();
    for (const Tour& tour : contender.tours) {
        const Passings passings(*trace_.setup().floor, tour.route);
        lanes.insert(lanes.end(), passings.lanes().begin(), passings.lanes().end());
        for (std::size_t next = 1; next < tour.route.corners.size(); ++next) {
            legs.push_back({tour.route.corners[next - 1], tour.route.corners[next]});
        }
        ++tourCount;
    }
    contender.recentTours += tourCount;
    for (const LaneId lane : lanes) {
        ++contender.traffic[lane];
    }
    if (contender.recent.size() > recentWaves_) {
        contender.recentTours -= contender.recent.front().tours;
        for (const LaneId lane : contender.recent.front().lanes) {
            --contender.traffic[lane];
        }
        contender.recent.pop_front();
    }
}

std::vector<Footfall> Replay::recentFootfall(Contender contender) const {
    const std::shared_ptr<const Site>& site = trace_.setup().floor->site();
    std::vector<Segment> legs;
    for (const RecentWave& wave : contenders_[contender].recent) {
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
