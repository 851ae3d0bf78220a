#include "ui/session/playback/playback.h"

#include <bit>

namespace reslot::ui {

void Playback::setRacing(bool racing) {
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

Seconds Playback::raceTimeTo(std::size_t wave, Contender contender) const {
    return setup().labour.pickersTimeFor(trace_->totalOf(wave)[contender] -
                                         trace_->totalOf(raceStart_)[contender]);
}

void Playback::placeRival() {
    const Seconds elapsed = raceTimeTo(wave(), Contender::Baseline) + time_;
    std::size_t reached = raceStart_;
    for (std::size_t stride = std::bit_floor(trace_->waveCount()); stride > 0; stride /= 2) {
        if (reached + stride < trace_->waveCount() &&
            raceTimeTo(reached + stride, Contender::Policy) <= elapsed) {
            reached += stride;
        }
    }
    rival_->seek(reached);
    rivalsTime_ = elapsed - raceTimeTo(reached, Contender::Policy);
}

Playback::Standing Playback::standingOf(Contender contender) const {
    // The sums of a long run and of one wave's tours are rounded differently.
    constexpr Seconds slack = 1e-3;
    const std::size_t current = wave(contender);
    const Timeline& own = timelines_[contender];
    const bool isBack = time(contender) >= own.duration() - slack;
    const Timeline::Place place = own.placeAt(time(contender));
    const std::span<const Tour> tours = replay(contender).tours(contender);
    Standing standing{
        (trace_->totalOf(current)[contender] - trace_->totalOf(raceStart_)[contender]).distance +
            (isBack ? 0 : place.walked),
        setup().waves[current].first - setup().waves[raceStart_].first,
        raceTimeTo(current, contender) + std::min(time(contender), own.duration()),
        isBack && current + 1 == setup().waveCount()};
    for (const Tour& done : isBack ? tours : tours.first(place.tour)) {
        standing.walked += done.route.length;
        standing.orders += done.orders.size();
    }
    return standing;
}

} // namespace reslot::ui
