#pragma once

#include "core/scenario/supply.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/timeline.h"
#include "ui/session/playback/player.h"
#include "ui/session/run.h"

namespace reslot::ui {

/// The one clock that both floors and the charts follow: a wave, and the seconds into it.
///
/// Both pickers start a wave together, and the one who is back first waits at the depot.
class Playback : public Player {
    Q_OBJECT

public:
    /// The span that picks and traffic are shown for.
    static constexpr std::size_t recentOrders = 500;

    explicit Playback(const Run& run);

    /// False until there is a wave to show. The getters below need it to be true.
    bool isReady() const { return replay_.has_value(); }
    const Trace& trace() const { return *trace_; }
    const Setup& setup() const { return trace_->setup(); }
    const Replay& replay() const { return *replay_; }
    const Timeline& timeline(Contender contender) const { return timelines_[contender]; }
    /// In as many of the first orders as count as recent.
    const IdVector<SkuId, int>& firstPicks() const { return firstPicks_; }
    /// What stands in the slots at this very moment.
    const std::vector<Holding>& holdings(Contender contender) const { return holdings_[contender]; }
    /// Of the face that the SKU has after this wave. Nothing is known without sizes.
    Supply supplyOf(SkuId sku, Contender contender) const;
    std::size_t wave() const { return replay_->wave(); }
    Seconds time() const { return time_; }
    /// How many of the trace's moves have been put down.
    std::size_t movesDone(Contender contender) const;
    /// Those of the trace's moves that the policy's picker makes on the tour under way.
    IdRange<std::size_t> movesOfTour() const;

    /// Whether tours pass too quickly for a picker to be followed.
    bool isTimeLapse() const;

    int stepCount() const override { return isReady() ? static_cast<int>(setup().waveCount()) : 0; }
    int step() const override { return static_cast<int>(wave()); }
    void seekStep(int step) override { seek(step); }
    QString describe(int step) const override;
    bool isAtEnd() const override;
    /// A wave that has not been simulated yet is gone to as soon as it has.
    void seek(std::size_t wave, Seconds time = 0);
    void seekEnd() override;
    /// Goes to the moment at which the picker reaches for it.
    void seekMove(std::size_t move);
    void seekNextMove();
    void advance(Seconds elapsed) override;

Q_SIGNALS:
    /// Another run is being shown. The two below and timeChanged() follow.
    void restarted();
    void waveChanged();
    /// holdings() are different.
    void stockChanged();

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
    IdVector<SkuId, int> firstPicks_;
    Pair<Timeline> timelines_;
    Pair<std::vector<Holding>> holdings_;
    Pair<std::size_t> handlingsDone_{};
    Seconds time_ = 0;
    std::optional<std::size_t> awaitedWave_;
};

} // namespace reslot::ui
