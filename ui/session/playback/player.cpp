#include "ui/session/playback/player.h"

namespace reslot::ui {

Player::Player() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.setInterval(16);
    connect(&timer_, &QTimer::timeout, this, [this] {
        constexpr Seconds longestFrame = 0.1; // After a hiccup, carry on from where it was.
        advance(std::min<Seconds>(static_cast<double>(sinceFrame_.restart()) / 1000, longestFrame));
    });
}

void Player::setPlaying(bool playing) {
    if (playing == isPlaying()) {
        return;
    }
    if (playing) {
        if (isAtEnd()) {
            seekStep(0);
        }
        sinceFrame_.start();
        timer_.start();
    } else {
        timer_.stop();
    }
    Q_EMIT playingChanged();
}

void Player::stepBy(int steps) {
    if (stepCount() > 0) {
        setPlaying(false);
        seekStep(std::max(step() + steps, 0));
    }
}

void Player::setSpeed(double speed) {
    if (std::exchange(speed_, speed) != speed) {
        Q_EMIT speedChanged();
    }
}

} // namespace reslot::ui
