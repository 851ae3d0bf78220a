#pragma once

#include "core/scenario/supply.h"
#include "core/simulation/waves/replay.h"
#include "core/simulation/waves/timeline.h"
#include "ui/session/playback/player.h"
#include "ui/session/run.h"

namespace reslot::ui {

/// The one clock that both floors and the charts follow: a wave, and the seconds into it.
///
/// Both pickers start a wave together, and the one who is back first waits at the depot. In a race neither
/// waits: the clock is then the left picker's, and the right one may be at another wave.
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
    const Replay& replay(ComparedRun comparedRun) const {
        return rival_ && comparedRun == ComparedRun::Policy ? *rival_ : *replay_;
    }
    const Timeline& timeline(ComparedRun comparedRun) const { return timelines_[comparedRun]; }
    /// In as many of the first orders as count as recent.
    const IdVector<SkuId, int>& firstPicks() const { return firstPicks_; }
    /// What stands in the slots at this very moment.
    const std::vector<Holding>& holdings(ComparedRun comparedRun) const { return holdings_[comparedRun]; }
    /// Of the face that the SKU has after this wave. Nothing is known without sizes.
    Supply supplyOf(SkuId sku, ComparedRun comparedRun) const;
    std::size_t wave() const { return replay_->wave(); }
    Seconds time() const { return time_; }
    std::size_t wave(ComparedRun comparedRun) const { return replay(comparedRun).wave(); }
    Seconds time(ComparedRun comparedRun) const {
        return comparedRun == ComparedRun::Policy ? rivalsTime_ : time_;
    }
    /// How many of the trace's moves have been put down.
    std::size_t movesDone(ComparedRun comparedRun) const;
    /// Those of the trace's moves that the picker makes on the tour under way.
    IdRange<std::size_t> movesOfTour(ComparedRun comparedRun) const;

    /// Whether tours pass too quickly for a picker to be followed.
    bool isTimeLapse() const;

    /// Whether it stands still at the end of a wave of several tours, which are then all drawn.
    bool showsWholeWave() const;

    /// What a picker has done since the start of the race.
    struct Standing {
        Metres walked = 0;
        std::size_t orders = 0;
        Seconds time = 0;
        bool hasFinished = false;
    };
    bool isRacing() const { return rival_.has_value(); }
    /// A race starts at the current wave, or at any earlier one that is gone to.
    void setRacing(bool racing);
    Standing standingOf(ComparedRun comparedRun) const;

    enum class Showing : std::uint8_t { Played, Finished };
    /// Goes to a typical late wave, once the run is complete. It is played at a pace that can be followed, or
    /// shown with both tours walked.
    void showDifference(Showing showing);
    /// All waves from the start, in a few seconds.
    void playTimeLapse();
    /// A shorter one, and then the typical late wave. It begins by itself when other data come while it
    /// plays.
    void playOpening();
    /// Goes to a move that brings a best seller a long way, and plays it slowly or shows it just made.
    void playAMove(Showing showing = Showing::Played);
    /// From its start, at a pace that can be followed.
    void playWave(std::size_t wave);

    struct ToldMove {
        ComparedRun comparedRun = ComparedRun::Policy;
        std::size_t move = 0;

        bool operator==(const ToldMove&) const = default;
    };
    /// Of the tours under way, the move that was lifted last, or else the first to come. None if there is no
    /// time to read about it.
    std::optional<ToldMove> moveToTell() const;
    bool slowsAtMoves() const { return slowsAtMoves_; }
    void setSlowsAtMoves(bool slows) { slowsAtMoves_ = slows; }

    int stepCount() const override { return isReady() ? static_cast<int>(setup().waveCount()) : 0; }
    int step() const override { return static_cast<int>(wave()); }
    void seekStep(int step) override { seek(step); }
    QString describe(int step) const override;
    bool isAtEnd() const override;
    /// A wave that has not been simulated yet is gone to as soon as it has.
    void seek(std::size_t wave, Seconds time = 0);
    void seekEnd() override;
    /// Goes to the moment at which the picker reaches for it.
    void seekMove(std::size_t move, ComparedRun comparedRun = ComparedRun::Policy);
    /// On whichever floor it comes first.
    void seekNextMove();
    void advance(Seconds elapsed) override;

Q_SIGNALS:
    /// Another run is being shown. waveChanged(), stockChanged() and timeChanged() follow.
    void restarted();
    /// The simulation has finished, or was stopped.
    void runEnded();
    void waveChanged();
    /// holdings() are different.
    void stockChanged();

    void moveSought(std::size_t move, reslot::ComparedRun comparedRun);
    void racingChanged();

private:
    void restart();
    enum class Change : std::uint8_t { Time, Pace, Run };
    void show(std::size_t wave, Seconds time, Change change = Change::Time);
    Seconds durationOf(std::size_t wave) const;
    Seconds meanWaveDuration() const;
    double actualSpeed() const;
    /// That speed, or less while a move is under way.
    double speedForNow() const;
    /// The slowest of those offered at which the wave takes only some seconds.
    double speedToWatch(std::size_t wave) const;
    void advanceOpening(Seconds elapsed);
    Seconds liftTimeOf(std::size_t move, ComparedRun comparedRun) const;
    /// From the start of the race to that of the wave.
    Seconds raceTimeTo(std::size_t wave, ComparedRun comparedRun) const;
    void placeRival();

    const Run& run_;
    std::shared_ptr<const Trace> trace_;
    std::optional<Replay> replay_;
    /// In a race, it is at the right picker's wave.
    std::optional<Replay> rival_;
    std::size_t raceStart_ = 0;
    IdVector<SkuId, int> firstPicks_;
    Pair<Timeline> timelines_;
    Pair<std::vector<Holding>> holdings_;
    Pair<std::size_t> handlingsDone_{};
    Seconds time_ = 0;
    Seconds rivalsTime_ = 0;
    std::optional<std::size_t> awaitedWave_;
    /// A show that needs the whole run, and was asked for before that was there.
    std::function<void()> awaitedShow_;
    /// How long the opening has played. None unless it is playing.
    std::optional<Seconds> opening_;
    bool slowsAtMoves_ = true;
    /// The floor of the move that was gone to last.
    ComparedRun soughtOn_ = ComparedRun::Policy;
};

} // namespace reslot::ui
