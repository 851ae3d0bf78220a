#include "ui/session/playback/playback.h"

#include "ui/kit/theme/format.h"

namespace reslot::ui {

Playback::Playback(const Run& run) : run_(run) {
    connect(this, &Playback::waveChanged, this, &Player::stepChanged);
    connect(&run, &Run::traceReplaced, this, &Playback::restart);
    connect(&run, &Run::grew, this, [this] {
        if (awaitedWave_) {
            seek(*awaitedWave_);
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
    replay_.reset();
    trace_ = run_.trace();
    replay_.emplace(*trace_, recentOrders);
    firstPicks_ = countPicks(*setup().orders, 0, std::min(recentOrders, setup().orders->size()),
                             setup().catalog.size());
    show(0, 0, true);
}

void Playback::show(std::size_t wave, Seconds time, bool isNewRun) {
    const bool isNewWave = isNewRun || wave != replay_->wave();
    replay_->seek(wave);
    time_ = time;
    bool isNewStock = false;
    for (const Contender contender : bothContenders) {
        if (isNewWave) {
            timelines_[contender] = Timeline(*setup().floor, setup().labour, replay_->tours(contender));
        }
        const std::size_t done = timelines_[contender].handlingsDoneAt(time);
        if (std::exchange(handlingsDone_[contender], done) != done || isNewWave) {
            holdings_[contender] = timelines_[contender].holdingsAt(time, replay_->stock(contender));
            isNewStock = true;
        }
    }
    if (isNewRun) {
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

std::size_t Playback::movesDone(Contender contender) const {
    const std::span<const Handling> done = timelines_[contender].handlings().first(handlingsDone_[contender]);
    return trace_->movesBefore(wave(), contender) +
           std::ranges::count(done, Handling::Kind::Put, &Handling::kind);
}

IdRange<std::size_t> Playback::movesOfTour() const {
    const std::span<const Tour> tours = replay_->tours(Contender::Policy);
    const std::size_t current = timelines_.policy.placeAt(time_).tour;
    std::size_t first = trace_->movesBefore(wave());
    for (const Tour& earlier : tours.first(current)) {
        first += earlier.moves.size();
    }
    return {first, tours[current].moves.size()};
}

Supply Playback::supplyOf(SkuId sku, Contender contender) const {
    const Rules& rules = replay_->rules(contender);
    return rules.haveSizes()
               ? reslot::supplyOf(sku, rules.unitsInFace(sku, replay_->stock(contender).homeOf(sku)), setup())
               : Supply();
}

bool Playback::isTimeLapse() const {
    constexpr Seconds shortestToFollow = 0.15;
    if (!isPlaying()) {
        return false;
    }
    const Work total = trace_->totalOf(trace_->waveCount()).baseline;
    return setup().labour.timeFor(total) / static_cast<double>(total.tours) / actualSpeed() <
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

void Playback::seekMove(std::size_t move) {
    seek(trace_->waveOfMove(move));
    seek(wave(), liftTimeOf(move));
    Q_EMIT moveSought(move);
}

void Playback::seekNextMove() {
    if (!isReady()) {
        return;
    }
    std::size_t move = trace_->movesBefore(wave());
    while (move < trace_->movesBefore(wave() + 1) && liftTimeOf(move) <= time_) {
        ++move;
    }
    if (move < trace_->moves().size()) {
        seekMove(move);
    }
}

/// For a move of the current wave. Lifts happen in the order of the moves.
Seconds Playback::liftTimeOf(std::size_t move) const {
    std::size_t liftsToSkip = move - trace_->movesBefore(wave());
    for (const Handling& handling : timelines_.policy.handlings()) {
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
    std::size_t next = wave();
    Seconds time = time_ + elapsed * actualSpeed();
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
    return std::max(setup().labour.pickersTimeFor(work.baseline), setup().labour.pickersTimeFor(work.policy));
}

Seconds Playback::meanWaveDuration() const {
    return setup().labour.timeFor(trace_->totalOf(trace_->waveCount()).baseline) /
           static_cast<double>(trace_->waveCount());
}

double Playback::actualSpeed() const {
    return speed() != wholeRunSpeed
               ? speed()
               : meanWaveDuration() * static_cast<double>(setup().waveCount()) / wholeRunTakes;
}

} // namespace reslot::ui
