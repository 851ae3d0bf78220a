#pragma once

#include "core/simulation/replay.h"
#include "core/simulation/timeline.h"
#include "ui/session/run.h"

#include <QElapsedTimer>
#include <QTimer>

namespace reslot::ui {

/// The one clock that both floors and the charts follow: a wave, and the seconds into it.
///
/// Both pickers start a wave together, and the one who is back first waits at the depot.
class Playback : public QObject {
    Q_OBJECT

public:
    /// The span that picks and traffic are shown for.
    static constexpr std::size_t recentOrders = 500;
    /// As a speed: whatever plays the whole run in ten seconds.
    static constexpr double wholeRunSpeed = 0;

    explicit Playback(const Run& run);

    /// False until there is a wave to show. The getters below need it to be true.
    bool isReady() const { return replay_.has_value(); }
    const Trace& trace() const { return *trace_; }
    const Setup& setup() const { return trace_->setup(); }
    const Replay& replay() const { return *replay_; }
    const Timeline& timeline(Side side) const { return timelines_[side]; }
    /// What stands in the slots at this very moment.
    const std::vector<Holding>& holdings(Side side) const { return holdings_[side]; }
    std::size_t wave() const { return replay_->wave(); }
    Seconds time() const { return time_; }
    /// How many of the trace's moves have been put down.
    std::size_t movesDone() const;
    /// Those of the trace's moves that the policy's picker makes on the tour under way.
    IdRange<std::size_t> movesOfTour() const;

    bool isPlaying() const { return timer_.isActive(); }
    /// Whether tours pass too quickly for a picker to be followed.
    bool isTimeLapse() const;
    /// Simulated seconds to a real one.
    void setSpeed(double speed) { speed_ = speed; }
    double speed() const { return speed_; }
    void setPlaying(bool playing);

    /// A wave that has not been simulated yet is gone to as soon as it has.
    void seek(std::size_t wave, Seconds time = 0);
    void stepWaves(int waves);
    void seekEnd();
    /// Goes to the moment at which the picker reaches for it.
    void seekMove(std::size_t move);
    void seekNextMove();
    /// Lets so much real time pass.
    void advance(Seconds elapsed);

Q_SIGNALS:
    /// Another run is being shown. The three below follow.
    void restarted();
    void waveChanged();
    /// holdings() are different.
    void stockChanged();
    void timeChanged();
    void playingChanged();
    void moveSought(std::size_t move);

private:
    void restart();
    void show(std::size_t wave, Seconds time, bool isNewRun = false);
    Seconds durationOf(std::size_t wave) const;
    Seconds meanWaveDuration() const;
    double actualSpeed() const;
    Seconds liftTimeOf(std::size_t move) const;

    const Run& run_;
    std::shared_ptr<const Trace> trace_;
    std::optional<Replay> replay_;
    Pair<Timeline> timelines_;
    Pair<std::vector<Holding>> holdings_;
    Pair<std::size_t> handlingsDone_{};
    Seconds time_ = 0;
    std::optional<std::size_t> awaitedWave_;
    double speed_ = 30;
    QTimer timer_;
    QElapsedTimer sinceFrame_;
};

} // namespace reslot::ui
