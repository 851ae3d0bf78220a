#include "ui/session/playback/playback.h"

#include "ui/kit/theme/format.h"

namespace reslot::ui {

Playback::Playback(const Run& run) : run_(run) {
    connect(this, &Player::playingChanged, this, [this] { opening_.reset(); });
    connect(this, &Player::speedChanged, this, [this] { opening_.reset(); });
    connect(this, &Playback::waveChanged, this, &Player::stepChanged);
    connect(&run, &Run::traceReplaced, this, &Playback::restart);
    connect(&run, &Run::grew, this, [this] {
        if (awaitedWave_) {
            seek(*awaitedWave_);
        }
    });
    connect(&run, &Run::runningChanged, this, [this] {
        if (!run_.isRunning()) {
            Q_EMIT runEnded();
        }
        if (const std::function<void()> show = std::exchange(awaitedShow_, {})) {
            show();
        }
    });
}

void Playback::restart() {
    // After a change of setting the user wants to see the same wave again; with other data, the start.
    const Scenario& scenario = run_.trace()->setup().scenario;
    if (isReady() && scenario.orders == setup().scenario.orders && scenario.name == setup().scenario.name &&
        scenario.plans == setup().scenario.plans) {
        // The same share of the way, that is, since batching changes how many waves there are.
        awaitedWave_ =
            awaitedWave_.value_or(wave()) * run_.trace()->setup().waveCount() / setup().waveCount();
    } else if (isReady()) {
        awaitedWave_.reset();
    }
    const bool wasRacing = isRacing();
    const bool opens = isPlaying() && !wasRacing && (!awaitedWave_ || opening_) && !awaitedShow_;
    rival_.reset();
    replay_.reset();
    trace_ = run_.trace();
    replay_.emplace(*trace_, recentOrders);
    if (wasRacing) {
        rival_.emplace(*trace_, recentOrders);
    }
    firstPicks_ = countPicks(*setup().orders, 0, std::min(recentOrders, setup().orders->size()),
                             setup().catalog.size());
    if (opens) {
        awaitedWave_.reset();
        opening_ = opening_.value_or(0);
    }
    show(0, 0, Change::Run);
}

void Playback::show(std::size_t wave, Seconds time, Change change) {
    const Pair<std::size_t> before{this->wave(ComparedRun::Baseline), this->wave(ComparedRun::Policy)};
    replay_->seek(wave);
    time_ = rivalsTime_ = time;
    if (isRacing()) {
        raceStart_ = std::min(raceStart_, wave);
        placeRival();
    }
    bool isNewWave = false;
    bool isNewStock = false;
    for (const ComparedRun comparedRun : bothRuns) {
        const bool hasOtherTours = change != Change::Time || before[comparedRun] != this->wave(comparedRun);
        if (hasOtherTours) {
            timelines_[comparedRun] =
                Timeline(*setup().floor, trace_->labour(), replay(comparedRun).tours(comparedRun));
            isNewWave = true;
        }
        const std::size_t done = timelines_[comparedRun].handlingsDoneAt(this->time(comparedRun));
        if (std::exchange(handlingsDone_[comparedRun], done) != done || hasOtherTours) {
            holdings_[comparedRun] = timelines_[comparedRun].holdingsAt(
                this->time(comparedRun), replay(comparedRun).stock(comparedRun));
            isNewStock = true;
        }
    }
    if (change == Change::Run) {
        Q_EMIT restarted();
    }
    if (isNewWave) {
        Q_EMIT waveChanged();
    }
    if (isNewStock) {
        Q_EMIT stockChanged();
    }
    Q_EMIT timeChanged();
}

std::size_t Playback::movesDone(ComparedRun comparedRun) const {
    const std::span<const Handling> done =
        timelines_[comparedRun].handlings().first(handlingsDone_[comparedRun]);
    return trace_->movesBefore(wave(comparedRun), comparedRun) +
           std::ranges::count(done, Handling::Kind::Put, &Handling::kind);
}

IdRange<std::size_t> Playback::movesOfTour(ComparedRun comparedRun) const {
    const std::span<const Tour> tours = replay(comparedRun).tours(comparedRun);
    const std::size_t current = timelines_[comparedRun].placeAt(time(comparedRun)).tour;
    std::size_t first = trace_->movesBefore(wave(comparedRun), comparedRun);
    for (const Tour& earlier : tours.first(current)) {
        first += earlier.moves.size();
    }
    return {first, tours[current].moves.size()};
}

Supply Playback::supplyOf(SkuId sku, ComparedRun comparedRun) const {
    const PickFaces* faces = replay(comparedRun).faces(comparedRun);
    return faces != nullptr ? reslot::supplyOf(sku, faces->capacityOf(sku), setup()) : Supply();
}

bool Playback::isTimeLapse() const {
    constexpr Seconds shortestToFollow = 0.15;
    if (!isRunning() || opening_) {
        return opening_.has_value();
    }
    const Work total = trace_->totalOf(trace_->waveCount()).baseline;
    return trace_->labour().timeFor(total) / static_cast<double>(total.tours) / actualSpeed() <
           shortestToFollow;
}

bool Playback::isAtEnd() const {
    return isReady() && !run_.isRunning() && wave() + 1 == trace_->waveCount() && time_ >= durationOf(wave());
}

QString Playback::describe(int step) const {
    const QString day = Format::day(setup().orders->time(setup().waves[step].first).value_or(0));
    const QString text = tr("Wave %1 of %2").arg(Format::count(step + 1), Format::count(setup().waveCount()));
    return day.isEmpty() ? text : text + " · " + day;
}

void Playback::seek(std::size_t wave, Seconds time) {
    opening_.reset();
    const bool toCome =
        !isReady() || (wave >= trace_->waveCount() && !trace_->isComplete() && run_.isRunning());
    awaitedWave_ = toCome ? std::optional(wave) : std::nullopt;
    if (isReady()) {
        const std::size_t shown = std::min(wave, trace_->waveCount() - 1);
        show(shown, std::min(time, durationOf(shown)));
    }
}

void Playback::seekEnd() {
    if (isReady()) {
        seek(setup().waveCount() - 1, std::numeric_limits<Seconds>::max());
    }
}

void Playback::seekMove(std::size_t move, ComparedRun comparedRun) {
    setRacing(false);
    seek(trace_->waveOfMove(move, comparedRun));
    seek(wave(), liftTimeOf(move, comparedRun));
    soughtOn_ = comparedRun;
    Q_EMIT moveSought(move, comparedRun);
}

void Playback::seekNextMove() {
    if (!isReady()) {
        return;
    }
    setRacing(false);
    std::vector<std::tuple<std::size_t, Seconds, ComparedRun, std::size_t>> next;
    for (const ComparedRun comparedRun : bothRuns) {
        std::size_t move = trace_->movesBefore(wave(), comparedRun);
        const std::size_t end = trace_->movesBefore(wave() + 1, comparedRun);
        // Of two moves at the same moment, the left one comes first.
        while (move < end &&
               std::pair(liftTimeOf(move, comparedRun), comparedRun) <= std::pair(time_, soughtOn_)) {
            ++move;
        }
        if (move < trace_->moves(comparedRun).size()) {
            next.emplace_back(trace_->waveOfMove(move, comparedRun),
                              move < end ? liftTimeOf(move, comparedRun) : 0, comparedRun, move);
        }
    }
    if (next.empty()) {
        return;
    }
    const auto [itsWave, itsTime, comparedRun, move] = std::ranges::min(next);
    if (itsWave == wave()) {
        seekMove(move, comparedRun);
    } else {
        // Which of a later wave's moves comes first is known only there.
        seek(itsWave, -1);
        seekNextMove();
    }
}

/// For a move of the current wave. Lifts happen in the order of the moves.
Seconds Playback::liftTimeOf(std::size_t move, ComparedRun comparedRun) const {
    std::size_t liftsToSkip = move - trace_->movesBefore(wave(), comparedRun);
    for (const Handling& handling : timelines_[comparedRun].handlings()) {
        if (handling.kind == Handling::Kind::Lift && liftsToSkip-- == 0) {
            return handling.start;
        }
    }
    return 0;
}

void Playback::advance(Seconds elapsed) {
    if (!isReady() || (awaitedWave_ && run_.isRunning())) {
        return;
    }
    if (opening_) {
        return advanceOpening(elapsed);
    }
    std::size_t next = wave();
    Seconds time = time_ + elapsed * speedForNow();
    for (; time >= durationOf(next) && next + 1 < trace_->waveCount(); ++next) {
        time -= durationOf(next);
    }
    const bool atEnd = time >= durationOf(next);
    seek(next, time);
    if (atEnd && !run_.isRunning()) {
        setPlaying(false);
    }
}

Seconds Playback::durationOf(std::size_t wave) const {
    const Pair<Work> work = trace_->workIn(wave);
    if (isRacing()) {
        // The last wave lasts until both have finished.
        const Seconds own = trace_->labour().pickersTimeFor(work.baseline);
        return wave + 1 < trace_->waveCount() || wave < raceStart_
                   ? own
                   : std::max(own, raceTimeTo(wave + 1, ComparedRun::Policy) -
                                       raceTimeTo(wave, ComparedRun::Baseline));
    }
    return std::max(trace_->labour().pickersTimeFor(work.baseline),
                    trace_->labour().pickersTimeFor(work.policy));
}

Seconds Playback::meanWaveDuration() const {
    return trace_->labour().timeFor(trace_->totalOf(trace_->waveCount()).baseline) /
           static_cast<double>(trace_->waveCount());
}

double Playback::actualSpeed() const {
    return speed() != wholeRunSpeed
               ? speed()
               : meanWaveDuration() * static_cast<double>(setup().waveCount()) / wholeRunTakes;
}

} // namespace reslot::ui
