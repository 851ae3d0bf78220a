#include "ui/session/playback/clock.h"

namespace reslot::ui {

void Clock::setSpan(Seconds start, Seconds end, Seconds stepLength, Words words) {
    start_ = start;
    end_ = std::max(end, start);
    stepLength_ = stepLength;
    words_ = std::move(words);
    if (time_ < start_ || time_ >= end_) {
        time_ = start_;
    }
    Q_EMIT stepChanged();
    Q_EMIT timeChanged();
}

void Clock::seek(Seconds time) {
    const int before = step();
    time_ = std::clamp(time, start_, end_);
    if (step() != before) {
        Q_EMIT stepChanged();
    }
    Q_EMIT timeChanged();
}

void Clock::advance(Seconds elapsed) {
    seek(time_ + elapsed * (speed() == wholeRunSpeed ? (end_ - start_) / wholeRunTakes : speed()));
    if (isAtEnd()) {
        setPlaying(false);
    }
}

} // namespace reslot::ui
