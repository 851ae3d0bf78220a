#include "core/simulation/advice/programme/schedules.h"

#include "core/base/jobs/parallel.h"
#include "core/base/jobs/thread_setting.h"
#include "core/base/words.h"
#include "core/evaluation/planned_stock.h"
#include "core/methods/slotting/moves/best_moves.h"
#include "core/simulation/plans/sheet_settings.h"

namespace reslot {

namespace {

constexpr double daysAWeek = 7;

/// The budget that is nearest to the number, by their ratio.
std::size_t budgetNear(double moves) {
    return std::ranges::min(
        budgetsUpTo(static_cast<std::size_t>(std::max(moves, 1.0)) + 1), {},
        [moves](std::size_t budget) { return std::abs(std::log(static_cast<double>(budget) / moves)); });
}

} // namespace

SchedulePricer::SchedulePricer(std::shared_ptr<const Setup> working, std::shared_ptr<const MovePlan> plan,
                               const BacktestSpan& span, AdviceMemory& memory, std::stop_token stop)
    : working_(std::move(working)), plan_(std::move(plan)), span_(span), memory_(memory),
      stop_(std::move(stop)) {}

Backtest SchedulePricer::play(const MoveSchedule& schedule, const BacktestSpan& span, const Setup& setup,
                              BacktestOptions options) const {
    constexpr double shareOfTimeForFirstMoves = 0.02;
    constexpr double shareOfTimeForTopUps = 0.04;
    const auto makeFirst = [&](const std::shared_ptr<const Setup>& same) {
        return roundBefore(span.orders.first, uncountedStockOf(*same), schedule.firstMoves, *same,
                           same->settings()[setting::seconds] * shareOfTimeForFirstMoves, stop_);
    };
    const std::shared_ptr<const BacktestRound> first =
        schedule.firstMoves > 0
            ? memory_.firstRounds.resultFor({schedule.firstMoves, span}, setup, stop_, makeFirst)
            : nullptr;
    options.first = first.get();
    options.seconds = setup.settings()[setting::seconds] * shareOfTimeForTopUps;
    options.stop = stop_;
    return backtest(schedule, span, setup, options);
}

std::shared_ptr<const Backtest> SchedulePricer::backtestOf(const MoveSchedule& schedule,
                                                           const BacktestSpan& span) const {
    return memory_.backtests.resultFor(
        {schedule, span}, *working_, stop_,
        [&](const std::shared_ptr<const Setup>& setup) { return play(schedule, span, *setup, {}); });
}

std::shared_ptr<const Backtest> SchedulePricer::reroutedBacktestOf(const MoveSchedule& schedule) const {
    return memory_.rerouted.resultFor(
        {schedule, span_}, *working_, stop_, [&](const std::shared_ptr<const Setup>& setup) {
            const std::shared_ptr<const Backtest> usual =
                SchedulePricer(setup, plan_, span_, memory_, stop_).backtestOf(schedule);
            // Pickers on other routes make other moves, and the top-ups start from those.
            return play(
                schedule, span_, *setup,
                {.routing = Routing::Optimal,
                 .topUps = schedule.hasMovesInRoute ? std::span<const BacktestRound>() : usual->topUps});
        });
}

void SchedulePricer::playSideBySide(std::span<const MoveSchedule> schedules) const {
    forEachInParallel(schedules.size(), threadCount(working_->settings()),
                      [&](std::size_t one) { backtestOf(schedules[one]); });
}

Saving SchedulePricer::savingBetween(const MoveSchedule& one, const MoveSchedule& other) const {
    // A crew's round falls on one day, but is no matter of chance.
    const auto spread = [](Measurement measured) {
        const Work all = measured.total();
        for (Work& work : measured.work) {
            work.moving =
                all.picks > 0
                    ? all.moving * (static_cast<double>(work.picks) / static_cast<double>(all.picks))
                    : 0;
        }
        return measured;
    };
    return reslot::savingBetween(spread(backtestOf(one)->measured), spread(backtestOf(other)->measured));
}

Worth SchedulePricer::worthOf(const MoveSchedule& schedule, const Horizon& horizon) const {
    Worth once;
    if (schedule.firstMoves > 0) {
        const StopValue& point = plan_->at(schedule.firstMoves);
        once = {plan_->hoursSavedOver(horizon.orders, point), point.crewHours};
    }
    if (!schedule.goesOn()) {
        return once;
    }
    Worth worth = projected(schedule, horizon);
    worth.movingHours += once.movingHours;
    if (const std::optional<CrewDay> day =
            CrewDay::with(backtestOf(schedule)->stockAtTheEnd, *working_, stop_)) {
        worth.hours = day->withWaiting(worth.hours, horizon.orders);
    }
    // Further moves do not undo the first ones, which have seen later orders than any in the backtest.
    if (worth.hours.likely < once.hours.likely) {
        worth.hours = {std::max(worth.hours.low, once.hours.low), once.hours.likely,
                       std::max(worth.hours.high, once.hours.high)};
    }
    return worth;
}

bool SchedulePricer::beats(const MoveSchedule& schedule, const MoveSchedule& other,
                           const Horizon& horizon) const {
    return savingBetween(other, schedule).isBeyondChance() &&
           worthOf(schedule, horizon).netHours() > worthOf(other, horizon).netHours();
}

bool SchedulePricer::finishesLater(const MoveSchedule& schedule) const {
    const std::optional<CrewDay> day = CrewDay::with(backtestOf(schedule)->stockAtTheEnd, *working_, stop_);
    return day && day->finishesLater();
}

Worth SchedulePricer::projected(const MoveSchedule& schedule, const Horizon& horizon) const {
    constexpr std::size_t skusPerMove = 5;
    const Periods periods = span_.periodsIn(*working_);
    const std::size_t count = periodsAtEitherEnd(periods.size());
    const auto savedByASheetFrom = [&](std::size_t period) {
        const BacktestSpan part = span_.part(period, count, *working_);
        return shareSaved(backtestOf({}, part)->measured,
                          backtestOf({working_->catalog.size() / skusPerMove + 1}, part)->measured);
    };
    const Estimate then = savedByASheetFrom(0);
    const Estimate now = savedByASheetFrom(periods.size() - count);
    return Projection{
        periods, backtestOf({})->measured, {now.mean - then.mean, std::hypot(now.margin, then.margin)}}
        .of(*backtestOf(schedule), schedule.topUps, horizon);
}

bool SchedulePricer::hasTimeFor(int everyDays) const {
    const Seconds limit = working_->settings()[setting::seconds] * shareOfTimeForBacktests / 2;
    const Seconds preparing = plan_ ? plan_->timeToPrepare : 0;
    const int rounds = span_.days / everyDays;
    return limit == 0 || secondsSince(began_) + preparing * static_cast<double>(rounds) < limit;
}

bool SchedulePricer::fitsTheCrew(const TopUps& topUps) const {
    const double hours = working_->settings()[setting::crewWeekHours] * topUps.everyDays / daysAWeek;
    const StopValue& alike = *std::ranges::lower_bound(plan_->curve.begin(), plan_->curve.end() - 1,
                                                       topUps.moves, {}, &StopValue::moves);
    return hours == 0 ||
           alike.crewHours * static_cast<double>(topUps.moves) <= hours * static_cast<double>(alike.moves);
}

TopUps SchedulePricer::bestTopUpsAfter(std::size_t firstMoves, const Horizon& horizon) const {
    const Settings& settings = working_->settings();
    const TopUps own = ownTopUpsIn(settings);
    const auto canTry = [&](int everyDays) {
        return span_.canTry(everyDays) && everyDays < horizon.days && hasTimeFor(everyDays);
    };
    if (!areTopUpsChosen(settings)) {
        return canTry(own.everyDays) ? own : TopUps();
    }

    constexpr int usualDays = 14;
    const int startDays = canTry(usualDays) ? usualDays : usualDays / 2;
    TopUps start{startDays,
                 budgetNear(static_cast<double>(std::max(firstMoves, plan_->candidate().moves)) / 4)};
    while (start.moves > 1 && !fitsTheCrew(start)) {
        start.moves = budgetNear(static_cast<double>(start.moves) * 0.6);
    }

    TopUps best;
    const auto netHoursWith = [&](const TopUps& topUps) {
        return projected({firstMoves, topUps}, horizon).netHours();
    };
    const auto tryEach = [&](const std::vector<TopUps>& candidates) {
        std::vector<MoveSchedule> schedules;
        for (const TopUps& one : candidates) {
            if (one != best && canTry(one.everyDays) && fitsTheCrew(one)) {
                schedules.push_back({firstMoves, one});
            }
        }
        playSideBySide(schedules);
        for (const MoveSchedule& one : schedules) {
            if (!best.areMade() || netHoursWith(one.topUps) > netHoursWith(best)) {
                best = one.topUps;
            }
        }
    };
    const auto scaled = [](const TopUps& topUps, double days, double moves) {
        return TopUps{static_cast<int>(topUps.everyDays * days),
                      budgetNear(static_cast<double>(topUps.moves) * moves)};
    };
    // First the moves a day, and then how often to make them. Near the best the saving hardly changes.
    constexpr double clearlyBetter = 1.1;
    const TopUps half = scaled(start, 1, 0.5);
    tryEach({start, half});
    if (best == start && half != start && netHoursWith(start) > clearlyBetter * netHoursWith(half)) {
        tryEach({scaled(start, 1, 2)});
    }
    if (const TopUps fortnightly = best; best.everyDays == usualDays) {
        tryEach({scaled(fortnightly, 0.5, 0.5)});
        if (best == fortnightly) {
            tryEach({scaled(fortnightly, 2, 2)});
        }
    }
    return best;
}

std::size_t SchedulePricer::bestFirstMovesIn(MoveSchedule schedule, const Horizon& horizon) const {
    while (hasTimeFor(schedule.topUps.areMade() ? schedule.topUps.everyDays : 1)) {
        const StopValue& half = plan_->at(std::max(schedule.firstMoves / 2, plan_->mustMove));
        const MoveSchedule fewer{half.moves, schedule.topUps, schedule.hasMovesInRoute};
        if (fewer == schedule || !half.saved.isBeyondChance() || !beats(fewer, schedule, horizon) ||
            finishesLater(fewer)) {
            break;
        }
        schedule = fewer;
    }
    return schedule.firstMoves;
}

std::string SchedulePricer::whyNoTopUps(const Horizon& horizon) const {
    const int days = areTopUpsChosen(working_->settings()) ? static_cast<int>(daysAWeek)
                                                           : working_->settings()[setting::topUpDays];
    if (!horizon.days) {
        return say("They need orders with dates.");
    }
    if (days >= horizon.days) {
        return say("None would fall within %1.", horizon.inWords());
    }
    if (!BacktestSpan::of(*working_, horizon, working_->orders->size()).canTry(days)) {
        return say("The history is too short to try them. It takes about %1 of orders.",
                   counted(4L * days, "day"));
    }
    return span_.canTry(days) && hasTimeFor(days) ? say("The crew has too few hours for them.")
                                                  : say("There was no time to try them.");
}

} // namespace reslot
