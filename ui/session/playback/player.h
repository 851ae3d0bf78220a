#pragma once

#include "core/base/units.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <array>

namespace reslot::ui {

/// Anything that can be played, paused and scrubbed. The transport bar and the video export work on this.
class Player : public QObject {
    Q_OBJECT

public:
    /// As a speed: whatever plays the whole run in ten seconds.
    static constexpr double wholeRunSpeed = 0;
    static constexpr Seconds wholeRunTakes = 10;
    /// The others that are offered.
    static constexpr std::array<double, 10> speeds{1, 4, 10, 30, 100, 300, 1000, 3000, 10'000, 100'000};

    Player();

    /// The stops of the scrubber: waves, minutes, days. 0 until there is something to show.
    virtual int stepCount() const = 0;
    virtual int step() const = 0;
    virtual void seekStep(int step) = 0;
    virtual void seekEnd() = 0;
    /// "Wave 12 of 3,000", "Day 2, 08:30".
    virtual QString describe(int step) const = 0;
    virtual bool isAtEnd() const = 0;
    /// Lets so much real time pass.
    virtual void advance(Seconds elapsed) = 0;

    bool isPlaying() const { return timer_.isActive(); }
    void setPlaying(bool playing);
    /// While frames are taken for a video, time runs although it is not playing.
    void setRecording(bool recording) { isRecording_ = recording; }
    bool isRunning() const { return isPlaying() || isRecording_; }
    /// Pauses, too.
    void stepBy(int steps);
    /// Simulated seconds to a real one.
    double speed() const { return speed_; }
    void setSpeed(double speed);

Q_SIGNALS:
    void stepChanged();
    void timeChanged();
    void playingChanged();
    void speedChanged();

private:
    double speed_ = 30;
    bool isRecording_ = false;
    QTimer timer_;
    QElapsedTimer sinceFrame_;
};

} // namespace reslot::ui
