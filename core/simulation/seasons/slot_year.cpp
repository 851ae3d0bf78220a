#include "core/simulation/seasons/slot_year.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/proposal.h"
#include "core/simulation/seasons/common/season_settings.h"

namespace reslot {

namespace {

constexpr int usualSlotHorizon = 84;
constexpr std::size_t mostMovesAtOnce = 2000;

Orders someOrdersOf(const Orders& orders, OrderRange range) {
    Orders::Parts parts;
    for (std::size_t order = range.first; order < range.end; ++order) {
        parts.append(orders.code(order), orders.lines(order));
        parts.times.push_back(orders.time(order).value_or(0));
    }
    return {orders.catalog(), std::move(parts)};
}

WorkModel modelInRoute(const Setup& setup) {
    return comparingModelOf(setup).withMovesInRoute(setup.settings()[setting::policy], setup.settings());
}

/// Gives the run its walking so far on each day.
SeasonRun withWalking(SeasonRun run, const std::map<int, Metres>& crewWalkingByDay = {}) {
    Walked walked;
    for (const Work& work : run.measured.work) {
        const auto crew = crewWalkingByDay.find(static_cast<int>(run.walked.size()));
        walked.picking += work.distance;
        walked.reshuffling += crew != crewWalkingByDay.end() ? crew->second : 0;
        walked.moves += work.moves;
        run.walked.push_back(walked);
    }
    return run;
}

} // namespace

SlotYear::SlotYear(const Scenario& scenario, const std::stop_token& stop)
    : setup_(prepare(withoutPlans(scenario), stop)), days_(*setup_, setup_->warmup()) {
    constexpr int mostDays = 3660;
    if (days_.dayCount() > mostDays) {
        throw InputError(
            say("The orders span %1 days, and the limit for reshuffles is %2.", days_.dayCount(), mostDays));
    }
    // Moves in route are the slowest to run, and get half the time.
    days_.endBefore(
        firstOrdersRunnableIn(setup_->settings()[setting::seconds] / 2, modelInRoute(*setup_), *setup_, stop)
            .end);
}

Periods SlotYear::eachDay() const {
    std::vector<std::size_t> starts;
    for (int day = 0; day <= days_.dayCount(); ++day) {
        starts.push_back(days_.firstOrderOf(day));
    }
    return Periods(std::move(starts));
}

std::optional<CrewRound> SlotYear::reshuffleBefore(int day, const Stock& stock, Seconds seconds,
                                                   const std::stop_token& stop) const {
    const Settings& settings = setup_->settings();
    const bool knowsFuture = settings[setting::foresight];
    const int horizon =
        settings[setting::horizonDays] > 0 ? settings[setting::horizonDays] : usualSlotHorizon;
    const OrderRange range =
        knowsFuture ? days_.ordersOf(day, day + horizon) : days_.ordersOf(day - horizon, day);
    if (range.size() < 2) {
        return std::nullopt;
    }
    const double daysSeen = knowsFuture ? horizon : std::max(day - days_.dayOf(range.first), 1);
    const Orders seen = someOrdersOf(*setup_->orders, range);
    const PastDay known{seen,
                        seen.size(),
                        firstHeldBackOf(seen.size(), settings),
                        stock,
                        {horizon, horizon / daysSeen * static_cast<double>(seen.size())}};
    return roundFor(planMovesOn(known, mostMovesAtOnce, seconds, setup_, stop), days_.firstOrderOf(day));
}

SeasonRun SlotYear::never(const std::stop_token& stop) const {
    return withWalking(
        {.policy = SlotReshuffling::Never, .measured = measureWithRounds({}, *setup_, eachDay(), stop)});
}

SeasonRun SlotYear::periodic(int period, const std::stop_token& stop) const {
    SeasonRun run{SlotReshuffling::Periodic, period, setup_->settings()[setting::foresight]};
    std::vector<CrewRound> rounds;
    // The sheets share half of a time limit.
    const Seconds forEach =
        setup_->settings()[setting::seconds] / 2 / std::ceil(1.0 * days_.dayCount() / period);
    for (int day = 0; day < days_.dayCount(); day += period) {
        if (std::optional<CrewRound> round = reshuffleBefore(
                day, rounds.empty() ? uncountedStockOf(*setup_) : rounds.back().stockAfter, forEach, stop)) {
            run.reshuffles.push_back({day - 1, round->steps});
            rounds.push_back(std::move(*round));
        }
    }
    run.measured = measureWithRounds(rounds, *setup_, eachDay(), stop);
    std::map<int, Metres> crewWalking;
    for (std::size_t number = 0; number < rounds.size(); ++number) {
        const std::vector<CrewStep>& steps = rounds[number].steps;
        const int day = run.reshuffles[number].day + 1;
        run.measured.work[day] += {.moves = std::ranges::count_if(steps, &CrewStep::completesMove),
                                   .moving = rounds[number].crewTime};
        std::ranges::for_each(steps, [&](const CrewStep& step) { crewWalking[day] += step.walked; });
    }
    return withWalking(std::move(run), crewWalking);
}

SeasonRun SlotYear::inRoute(const std::stop_token& stop) const {
    return withWalking({.policy = SlotReshuffling::InRoute,
                        .measured = measure(modelInRoute(*setup_), uncountedStockOf(*setup_), *setup_->orders,
                                            eachDay(), {stop})});
}

} // namespace reslot
