#include "core/simulation/waves/telling_waves.h"
#include "ui/session/playback/playback.h"

namespace reslot::ui {

double Playback::speedToWatch(std::size_t wave) const {
    constexpr Seconds longestToWatch = 12;
    return *std::lower_bound(speeds.begin(), speeds.end() - 1, durationOf(wave) / longestToWatch);
}

void Playback::showDifference(Showing showing) {
    if (run_.isRunning() || !isReady()) {
        awaitedShow_ = [this, showing] { showDifference(showing); };
        return;
    }
    setRacing(false);
    const std::size_t typical = typicalLateWave(*trace_);
    if (showing == Showing::Played) {
        playWave(typical);
    } else {
        seek(typical, durationOf(typical));
        setPlaying(false);
    }
}

void Playback::playWave(std::size_t wave) {
    seek(wave);
    setSpeed(speedToWatch(wave));
    setPlaying(true);
}

void Playback::playTimeLapse() {
    setRacing(false);
    seek(0);
    setSpeed(wholeRunSpeed);
    setPlaying(true);
}

void Playback::playOpening() {
    setRacing(false);
    setPlaying(true);
    opening_ = 0;
}

void Playback::advanceOpening(Seconds elapsed) {
    constexpr Seconds length = 3.5;
    opening_ = opening_.value_or(0) + elapsed;
    const double share = std::min(opening_.value_or(0) / length, 1.0);
    // Where no stock moves, a time-lapse has nothing to show.
    const bool hasMoves =
        !trace_->moves(ComparedRun::Policy).empty() || !trace_->moves(ComparedRun::Baseline).empty();
    if (!run_.isRunning() && (share == 1 || !hasMoves)) {
        return showDifference(Showing::Played);
    }
    const auto wave = static_cast<std::size_t>(0.75 * share * static_cast<double>(setup().waveCount()));
    show(std::min(wave, trace_->waveCount() - 1), 0);
}

bool Playback::showsWholeWave() const {
    const bool hasSeveral = std::ranges::any_of(
        bothRuns, [this](ComparedRun side) { return replay(side).tours(side).size() > 1; });
    return hasSeveral && !isRunning() && !isRacing() && time_ >= durationOf(wave());
}

void Playback::playAMove(Showing showing) {
    if (run_.isRunning() || !isReady()) {
        awaitedShow_ = [this, showing] { playAMove(showing); };
    } else if (const std::optional<std::size_t> move = tellingMove(*trace_)) {
        constexpr Seconds approach = 10;
        seekMove(*move);
        if (showing == Showing::Finished) {
            seek(wave(), timelines_.policy.duration());
            return setPlaying(false);
        }
        seek(wave(), std::max<Seconds>(time_ - approach, 0));
        setSpeed(speedToWatch(wave()));
        setPlaying(true);
    }
}

std::optional<Playback::ToldMove> Playback::moveToTell() const {
    if (!isReady() || isRacing() || isTimeLapse() || showsWholeWave()) {
        return std::nullopt;
    }
    for (const ComparedRun comparedRun :
         {soughtOn_, soughtOn_ == ComparedRun::Policy ? ComparedRun::Baseline : ComparedRun::Policy}) {
        std::optional<ToldMove> told;
        for (const std::size_t move : movesOfTour(comparedRun)) {
            if (!told || liftTimeOf(move, comparedRun) <= time_) {
                told = {comparedRun, move};
            }
        }
        if (told) {
            return told;
        }
    }
    return std::nullopt;
}

double Playback::speedForNow() const {
    constexpr Seconds timeToRead = 6;
    const std::optional<ToldMove> told = slowsAtMoves_ ? moveToTell() : std::nullopt;
    if (!told) {
        return actualSpeed();
    }
    const Timeline& own = timelines_[told->comparedRun];
    const IdRange<std::size_t> moves = movesOfTour(told->comparedRun);
    const Seconds firstLift = liftTimeOf(moves[0], told->comparedRun);
    Seconds lastPut = firstLift;
    for (const Handling& handling : own.handlings()) {
        if (handling.kind == Handling::Kind::Put && handling.tour == own.placeAt(time_).tour) {
            lastPut = handling.end;
        }
    }
    const double slow =
        std::max((lastPut - firstLift) / (timeToRead * static_cast<double>(moves.size())), 1.0);
    return firstLift <= time_ && time_ < lastPut ? std::min(actualSpeed(), slow) : actualSpeed();
}

} // namespace reslot::ui
