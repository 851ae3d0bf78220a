#include "core/simulation/advice/programme/recommending.h"

#include "core/base/words.h"
#include "core/evaluation/planned_stock.h"
#include "core/evaluation/sampling.h"
#include "core/simulation/advice/programme/part_words.h"
#include "core/simulation/advice/programme/schedules.h"
#include "core/simulation/advice/programme/ways.h"

namespace reslot {

namespace {

std::vector<double> netHoursSoFar(const Measurement& before, const Measurement& after) {
    std::vector<double> soFar;
    soFar.reserve(before.work.size());
    double hours = 0;
    for (std::size_t period = 0; period < before.work.size(); ++period) {
        soFar.push_back(hours += before.labour.hoursFor(before.work[period] - after.work[period]));
    }
    return soFar;
}

/// The schedule with only its parts up to that one.
MoveSchedule upTo(Action action, const MoveSchedule& schedule) {
    return {action >= Action::Moves ? schedule.firstMoves : 0,
            action >= Action::TopUps ? schedule.topUps : TopUps(),
            action >= Action::InRoute && schedule.hasMovesInRoute};
}

class Adviser {
public:
    Adviser(const std::shared_ptr<const Setup>& today, AdviceMemory& memory, const std::stop_token& stop,
            const RecommendOptions& options)
        : today_(today), memory_(memory), stop_(stop), options_(options), horizon_(Horizon::of(*today)),
          ways_(*today, memory, stop), way_(ways_.bestWay()), working_(setupWorking(way_, today, stop)) {}

    const WayOfWorking& wayOfTheSheet() const { return way_; }

    Recommendation recommend() {
        if (options_.pricesOtherParts || wanted(Action::Moves) != Wanted::No ||
            wanted(Action::TopUps) != Wanted::No) {
            plan_ = sheetByItself(working_, memory_, stop_, [this](const MovePlan& soFar, std::size_t most) {
                showGrowing(soFar, most);
            });
        }
        const SchedulePricer schedules(working_, plan_, spanInTime(), memory_, stop_);
        const MoveSchedule schedule = withBestFirstMoves(bestSchedule(schedules), schedules);
        if (schedule != MoveSchedule()) {
            moved_ = schedules.backtestOf(schedule);
        }
        isRerouted_ = ways_.isWorthIt(Action::Routing, way_, moved_);
        Recommendation advice = withParts(schedule, plan_, schedules);
        if (options_.playsBacktest && !advice.partsThatAreOn().empty()) {
            addBacktest(advice, schedules);
        }
        if (topUps_.areMade()) {
            advice.toppedUp = schedules.backtestOf({firstMovesTried_, topUps_});
        }
        if (horizon_.days) {
            const Horizon year = Horizon::of(*today_, 365);
            const Worth worth = worthUpTo(Action::Routing, way_, schedule, year, schedules);
            advice.netHoursAYear = year.hoursFrom(worth.hours).less(worth.movingHours);
            advice.todaysHoursAYear = advice.todaysHours() / horizon_.orders * year.orders;
        }
        for (ProgrammePart& part : advice.parts) {
            if (!part.isOn && part.isPossible) {
                priceOtherPart(part, advice, schedules);
            }
        }
        return advice;
    }

private:
    Wanted wanted(Action action) const { return today_->settings()[settingFor(action)]; }
    bool mayMoveInRoute() const { return partFor(Action::InRoute, way_, {}, nullptr, *working_).isPossible; }
    std::size_t movesOfTheSheet() const { return plan_ ? plan_->chosenBy(today_->settings()).moves : 0; }

    void showGrowing(const MovePlan& soFar, std::size_t most) const {
        if (options_.onSheet) {
            options_.onSheet(soFar, most);
        }
        if (!options_.onGrowing || wanted(Action::Moves) == Wanted::No) {
            return;
        }
        if (const auto plan = std::make_shared<const MovePlan>(withFirstPromiseOver(horizon_, soFar, stop_));
            plan->suggested().moves > 0) {
            options_.onGrowing(withParts({plan->chosenBy(today_->settings()).moves}, plan,
                                         SchedulePricer(working_, plan, {}, memory_, stop_)));
        }
    }

    BacktestSpan spanInTime() const {
        // Moves in route take about ten times as long to work out as plain tours.
        constexpr double shareOfTime = 0.004;
        const Seconds seconds = today_->settings()[setting::seconds] * shareOfTime;
        return BacktestSpan::of(
            *today_, horizon_,
            sampleMeasurableIn(seconds, comparingModelOf(*working_), *working_, stop_).mostOrders);
    }

    /// Each part is added if it beats the programme so far. Moves in route may then make the crew's moves
    /// needless.
    MoveSchedule bestSchedule(const SchedulePricer& schedules) {
        MoveSchedule best;
        const auto isWorthIt = [&](Action action, const MoveSchedule& with, const MoveSchedule& without) {
            return wanted(action) == Wanted::Yes ||
                   (wanted(action) == Wanted::IfItPays && schedules.beats(with, without, horizon_));
        };
        const bool mustMove = plan_ && (plan_->mustMove > 0 || today_->settings()[setting::sheetMoves] > 0);
        if (wanted(Action::Moves) == Wanted::Yes ||
            (wanted(Action::Moves) == Wanted::IfItPays &&
             (mustMove || schedules.worthOf({movesOfTheSheet()}, horizon_).netHours() > 0))) {
            best.firstMoves = movesOfTheSheet();
        }
        if (plan_ && (wanted(Action::TopUps) != Wanted::No || options_.pricesOtherParts)) {
            firstMovesTried_ = best.firstMoves;
            topUps_ = schedules.bestTopUpsAfter(best.firstMoves, horizon_);
            const MoveSchedule with{best.firstMoves, topUps_};
            if (topUps_.areMade() && isWorthIt(Action::TopUps, with, best) &&
                (wanted(Action::TopUps) == Wanted::Yes || !schedules.finishesLater(with))) {
                best = with;
            }
        }
        if (!mayMoveInRoute() || wanted(Action::InRoute) == Wanted::No) {
            return best;
        }

        const bool keepsFirstMoves = mustMove || wanted(Action::Moves) == Wanted::Yes;
        MoveSchedule inRoute{keepsFirstMoves ? best.firstMoves : 0,
                             wanted(Action::TopUps) == Wanted::Yes ? best.topUps : TopUps(), true};
        for (const MoveSchedule& more : {MoveSchedule{best.firstMoves, inRoute.topUps, true},
                                         MoveSchedule{best.firstMoves, best.topUps, true}}) {
            if (more != inRoute && !schedules.beats(more, inRoute, horizon_)) {
                break;
            }
            inRoute = more;
        }
        return isWorthIt(Action::InRoute, inRoute, best) ? inRoute : best;
    }

    /// The sheet's own trial has played every number of moves, but with nothing after them.
    MoveSchedule withBestFirstMoves(MoveSchedule schedule, const SchedulePricer& schedules) {
        if (schedule.firstMoves == 0 || !schedule.goesOn() || today_->settings()[setting::sheetMoves] > 0 ||
            plan_->forecastOrders) {
            return schedule;
        }
        if (const std::size_t moves = schedules.bestFirstMovesIn(schedule, horizon_);
            moves != schedule.firstMoves) {
            schedule.firstMoves = firstMovesTried_ = moves;
            plan_ = withMovesByBacktest(moves, *plan_);
        }
        return schedule;
    }

    /// Of the parts up to that one, with the way as those have left it.
    Worth worthUpTo(Action action, const WayOfWorking& way, const MoveSchedule& schedule,
                    const Horizon& horizon, const SchedulePricer& schedules) const {
        const Worth worth =
            Worth{ways_.hoursSavedOver(horizon, way)} + schedules.worthOf(upTo(action, schedule), horizon);
        return action == Action::Routing && isRerouted_
                   ? worth + Worth{ways_.hoursAddedOver(horizon, action, way, moved_)}
                   : worth;
    }

    bool isOn(Action action, const MoveSchedule& schedule) const {
        const WayOfWorking today = WayOfWorking::from(today_->settings());
        switch (action) {
        case Action::Batching:
            return way_.batching != today.batching;
        case Action::Zoning:
            return way_.zonePicking != today.zonePicking;
        case Action::Moves:
            return schedule.firstMoves > 0;
        case Action::TopUps:
            return schedule.topUps.areMade();
        case Action::InRoute:
            return schedule.hasMovesInRoute;
        case Action::Routing:
            break;
        }
        return isRerouted_;
    }

    Recommendation withParts(const MoveSchedule& schedule, const std::shared_ptr<const MovePlan>& plan,
                             const SchedulePricer& schedules) const {
        const Saving byWay = ways_.savingOf(way_);
        const double scale = horizon_.orders / static_cast<double>(ways_.periods().all().size());
        Recommendation advice{.today = today_,
                              .horizon = horizon_,
                              .way = isRerouted_ ? changedBy(Action::Routing, way_, *today_) : way_,
                              .schedule = schedule,
                              .plan = plan,
                              .todaysWork = byWay.timeBefore.times(scale),
                              .noteOnSample = noteOnSample(ways_.periods())};
        advice.finishesLater = ways_.finishesLater(advice.way);
        if (schedule.topUps.areMade()) {
            advice.hoursOfATopUp = schedules.backtestOf(schedule)->usualTopUp() / oneHour;
        }
        WayOfWorking way = WayOfWorking::from(today_->settings());
        for (const Action action : allActions) {
            if (action == Action::Zoning && !today_->zoned) {
                continue;
            }
            const WayOfWorking changed = changedBy(action, way, *today_);
            const MoveSchedule named{plan ? plan->chosenBy(today_->settings()).moves : 0, topUps_};
            ProgrammePart& part = advice.parts.emplace_back(
                partFor(action, changed, named, plan.get(), assumptionBehind(action) ? *today_ : *working_));
            if (isOn(action, schedule)) {
                const Worth soFar = worthUpTo(action, action == Action::Routing ? way : changed, schedule,
                                              horizon_, schedules);
                way = changed;
                part.isOn = true;
                part.hoursSaved = soFar.hours.likely - advice.worth.hours.likely;
                part.movingHours = soFar.movingHours - advice.worth.movingHours;
                part.detail = whatItTakes(part, advice);
                advice.worth = soFar;
            }
        }
        return advice;
    }

    void addBacktest(Recommendation& advice, const SchedulePricer& schedules) const {
        const Measurement before =
            SchedulePricer(today_, nullptr, schedules.span(), memory_, stop_).backtestOf({})->measured;
        const auto played = [&](const MoveSchedule& schedule) {
            return isRerouted_ ? schedules.reroutedBacktestOf(schedule) : schedules.backtestOf(schedule);
        };
        const Measurement after = played(advice.schedule)->measured;
        PastSaving past{schedules.span(), savingBetween(before, after), netHoursSoFar(before, after)};
        if (advice.schedule.firstMoves > 0 && advice.schedule.goesOn()) {
            past.soFarWithFirstMovesOnly =
                netHoursSoFar(before, played({advice.schedule.firstMoves})->measured);
        }
        advice.finishesLater = advice.finishesLater ||
                               (advice.schedule.topUps.areMade() && schedules.finishesLater(advice.schedule));
        past.played = schedules.backtestOf(advice.schedule);
        advice.backtest = std::move(past);
    }

    void priceOtherPart(ProgrammePart& part, const Recommendation& advice,
                        const SchedulePricer& schedules) const {
        MoveSchedule with = advice.schedule;
        if (part.action == Action::Moves) {
            with.firstMoves = movesOfTheSheet();
        } else if (part.action == Action::TopUps) {
            with.topUps = topUps_;
        } else if (part.action == Action::InRoute) {
            with.hasMovesInRoute = true;
        }
        if (!assumptionBehind(part.action) && with == advice.schedule &&
            (plan_ || options_.pricesOtherParts)) {
            part.isPossible = false;
            part.detail = part.action == Action::Moves ? plan_->verdictOn(plan_->suggested())
                                                       : schedules.whyNoTopUps(horizon_);
            return;
        }
        // A change that only waits for a guess is always worth a hint.
        if (!options_.pricesOtherParts && (!part.restsOnAGuess || wanted(part.action) == Wanted::No)) {
            part.detail = say("It is left out.");
            return;
        }
        const WayOfWorking way = changedBy(part.action, way_, *today_);
        if (way != way_) {
            part.hoursSaved = ways_.hoursAddedOver(horizon_, part.action, advice.way, moved_).likely;
        } else {
            const Worth before = schedules.worthOf(advice.schedule, horizon_);
            const Worth after = schedules.worthOf(with, horizon_);
            part.hoursSaved = after.hours.likely - before.hours.likely;
            part.movingHours = after.movingHours - before.movingHours;
            if (isRerouted_) { // What the shortest tours save depends on the slots.
                const auto byRouting = [&](const std::shared_ptr<const Backtest>& moved) {
                    return ways_.hoursAddedOver(horizon_, Action::Routing, way_, moved).likely;
                };
                part.hoursSaved += byRouting(schedules.backtestOf(with)) - byRouting(moved_);
            }
        }
        const bool isLater = way != way_ ? ways_.finishesLater(way)
                                         : part.action == Action::TopUps && schedules.finishesLater(with);
        part.detail = isLater ? say("Orders would be done later.") : whatItWouldAdd(part, advice);
        part.restsOnAGuess = part.restsOnAGuess && !isLater;
    }

    std::shared_ptr<const Setup> today_;
    AdviceMemory& memory_;
    const std::stop_token& stop_;
    const RecommendOptions& options_;
    Horizon horizon_;
    WayPricer ways_;
    /// Without any change of routing.
    WayOfWorking way_;
    std::shared_ptr<const Setup> working_;
    std::shared_ptr<const MovePlan> plan_;
    /// The best that were found, whether they are in the programme or not.
    TopUps topUps_;
    std::size_t firstMovesTried_ = 0;
    /// The backtest of the chosen schedule. Null if that moves nothing.
    std::shared_ptr<const Backtest> moved_;
    bool isRerouted_ = false;
};

} // namespace

Recommendation recommend(const std::shared_ptr<const Setup>& today, AdviceMemory& memory,
                         const std::stop_token& stop, const RecommendOptions& options) {
    const auto recorded = std::make_shared<Setup>(*today);
    const RecordedScenario scenario(today->scenario);
    recorded->scenario = scenario.scenario();
    Adviser adviser(recorded, memory, stop, options);
    Recommendation advice = adviser.recommend();
    if (advice.plan && advice.plan->movesByBacktest) {
        memory.fewerFirstMoves.keep({}, scenario.dependenciesSoFar(),
                                    std::make_shared<const FewerFirstMoves>(FewerFirstMoves{
                                        adviser.wayOfTheSheet(), advice.schedule.firstMoves}));
    }
    if (advice.schedule.firstMoves > 0) {
        memory.promises.keep(advice.schedule.firstMoves, scenario.dependenciesSoFar(),
                             std::make_shared<const PromisedProgramme>(advice.promise()));
    }
    return advice;
}

std::vector<WeighedGuess> guessesBehind(const Recommendation& advice, AdviceMemory& memory,
                                        const std::stop_token& stop) {
    const auto weigh = [&stop](const std::shared_ptr<const Setup>& setup) {
        return weighGuesses(setup->scenario, stop);
    };
    const SavingMix mix{advice.worth.hours.likely,
                        advice.backtest ? advice.backtest->saved.time : TimeByTask(),
                        advice.worth.movingHours, advice.horizon};
    std::vector<WeighedGuess> guesses =
        weighedFor(mix, *memory.guesses.resultFor({}, *advice.today, stop, weigh), *advice.today);
    std::erase_if(guesses, [](const WeighedGuess& guess) { return !guess.matters(); });
    return guesses;
}

} // namespace reslot
