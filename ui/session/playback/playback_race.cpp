#include "ui/session/playback/playback.h"

#include <bit>

namespace reslot::ui {

void Playback::setRacing(bool racing) {
    opening_.reset();
    if (isReady() && racing != isRacing()) {
        if (racing) {
            rival_.emplace(*trace_, recentOrders);
            raceStart_ = wave();
        } else {
            rival_.reset();
        }
        show(wave(), 0, Change::Pace);
    }
    Q_EMIT racingChanged();
}

Seconds Playback::raceTimeTo(std::size_t wave, ComparedRun comparedRun) const {
    return trace_->labour().pickersTimeFor(trace_->totalOf(wave)[comparedRun] -
                                           trace_->totalOf(raceStart_)[comparedRun]);
}

void Playback::placeRival() {
    const Seconds elapsed = raceTimeTo(wave(), ComparedRun::Baseline) + time_;
    std::size_t reached = raceStart_;
    for (std::size_t stride = std::bit_floor(trace_->waveCount()); stride > 0; stride /= 2) {
        if (reached + stride < trace_->waveCount() &&
            raceTimeTo(reached + stride, ComparedRun::Policy) <= elapsed) {
            reached += stride;
        }
    }
    rival_->seek(reached);
    rivalsTime_ = elapsed - raceTimeTo(reached, ComparedRun::Policy);
}

Playback::Standing Playback::standingOf(ComparedRun comparedRun) const {
    // The sums of a long run and of one wave's tours are rounded differently.
    constexpr Seconds slack = 1e-3;
    const std::size_t current = wave(comparedRun);
    const Timeline& own = timelines_[comparedRun];
    const bool isBack = time(comparedRun) >= own.duration() - slack;
    const Timeline::Place place = own.placeAt(time(comparedRun));
    const std::span<const Tour> tours = replay(comparedRun).tours(comparedRun);
    Standing standing{
        (trace_->totalOf(current)[comparedRun] - trace_->totalOf(raceStart_)[comparedRun]).distance +
            (isBack ? 0 : place.walked),
        setup().waves[current].first - setup().waves[raceStart_].first,
        raceTimeTo(current, comparedRun) + std::min(time(comparedRun), own.duration()),
        isBack && current + 1 == setup().waveCount()};
    for (const Tour& done : isBack ? tours : tours.first(place.tour)) {
        standing.walked += done.route.length;
        standing.orders += done.orders.size();
    }
    return standing;
}

} // namespace reslot::ui
