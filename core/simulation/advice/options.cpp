#include "core/simulation/advice/options.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/crew_times.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/sheet_settings.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/slot_year.h"
#include "core/simulation/shifts/shift_settings.h"
#include "core/simulation/waves/simulation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reslot {
namespace {

/// Time saved on one stretch of orders after another.
class SavedTime {
public:
    void add(Seconds saved, std::size_t orders) {
        hours_.push_back(saved / oneHour);
        orders_.push_back(static_cast<double>(orders));
    }

    double ordersSeen() const { return std::max(std::accumulate(orders_.begin(), orders_.end(), 0.0), 1.0); }

    Range over(const Horizon& horizon) const {
        return sumOverTime(hours_, orders_).range().times(horizon.orders / ordersSeen());
    }

private:
    std::vector<double> hours_;
    std::vector<double> orders_;
};

/// The scenario from where the plan's trial stopped learning, with the stock where it stands today.
Scenario fromTheCutOf(const MovePlan& plan) {
    const Setup& setup = *plan.setup;
    Scenario scenario = setup.scenario;
    scenario.sheets.clear();
    scenario.slotSource = setup.todaysSlots ? setup.todaysSlots
                                            : std::make_shared<const SlotSource>(SlotSource{
                                                  "today", slotsAfter(plan.today, setup.facings, setup)});
    scenario.settings =
        withUsualEffort(scenario.settings).set(setting::warmup, static_cast<int>(plan.earlierOrders));
    resetBaselineRules(scenario.settings);
    return scenario;
}

Option sheetOption(Option option, const StopValue& point, const MovePlan& plan) {
    option.detail = point.moves == 0 ? say("no saving can be told from chance")
                                     : say("%1, once", counted(point.moves, "move"));
    option.advice = say("Move %1", counted(point.moves, "SKU"));
    option.hoursSaved = point.moves == 0 ? std::nullopt : std::optional(plan.promiseAt(point).hours);
    option.crewHours = point.labourHours;
    return option;
}

Option bestMovesOption(const MovePlan& plan, const std::stop_token& /*stop*/) {
    return sheetOption({Action::BestMoves, say("The best moves"), {}}, plan.chosenBy(plan.setup->settings()),
                       plan);
}

Option wholePlanOption(const MovePlan& plan, const std::stop_token& /*stop*/) {
    return sheetOption({Action::WholePlan, say("A whole new plan"), {}}, plan.curve.back(), plan);
}

Option topUpsOption(const MovePlan& plan, const std::stop_token& stop) {
    const int period = plan.setup->settings()[setting::topUpDays];
    Option option{Action::TopUps, say("Regular top-ups"), say("needs orders with dates")};
    if (!plan.horizon.days) {
        return option;
    }
    Scenario scenario = fromTheCutOf(plan);
    scenario.settings.set(setting::horizonDays,
                          std::min(*plan.horizon.days, static_cast<int>(setting::horizonDays.most)));
    scenario.settings.reset(setting::foresight);
    const SlotYear year(scenario, stop);
    if (year.dayCount() <= period) {
        option.detail =
            say("needs about %1 of orders",
                counted(std::lround((period + 1) / scenario.settings.share(setting::holdBack)), "day"));
        return option;
    }
    const SeasonRun never = year.never(stop);
    const SeasonRun regular = year.periodic(period, stop);
    std::vector<Seconds> crewOn(year.dayCount());
    for (const SeasonRun::Reshuffle& reshuffle : regular.reshuffles) {
        crewOn[reshuffle.day + 1] =
            labourUpTo(reshuffle.steps, *year.setup().floor, crewTimesOf(year.setup())).back();
    }
    const auto netUpTo = [&](int day) -> Seconds {
        return day < 0 ? 0
                       : (never.walked[day].total() - regular.walked[day].total()) /
                             plan.setup->labour.walkingSpeed;
    };
    SavedTime saved;
    for (int day = 0; day < year.dayCount(); ++day) {
        if (const OrderRange orders = year.ordersOf(day, day + 1);
            orders.size() > 0 && orders.end > plan.measuredOn().first) {
            saved.add(netUpTo(day) - netUpTo(day - 1) + crewOn[day], orders.size());
        }
    }
    const int topUpsSeen = (year.dayCount() - 1) / period;
    const int topUpsAhead = (*plan.horizon.days - 1) / period;
    option.detail = say("moves now, and again every %1", counted(period, "day"));
    option.advice = say("Move what pays now, and top up every %1", counted(period, "day"));
    option.hoursSaved = saved.over(plan.horizon);
    option.crewHours = (crewOn.front() + std::accumulate(crewOn.begin() + 1, crewOn.end(), Seconds()) /
                                             topUpsSeen * topUpsAhead) /
                       oneHour;
    return option;
}

Option inRouteOption(const MovePlan& plan, const std::stop_token& stop) {
    Option option{Action::InRoute, say("Moves on the way"), say("pickers find no free slot worth moving to")};
    Scenario scenario = fromTheCutOf(plan);
    if (scenario.settings[setting::policy] == Policy::NoMoves) {
        scenario.settings.reset(setting::policy);
    }
    const std::shared_ptr<const Setup> setup = prepare(scenario, stop);
    const Labour& labour = setup->labour;
    SavedTime saved;
    Pair<Work> before;
    std::int64_t firstMoves = 0;
    std::size_t wave = 0;
    const auto take = [&](const WaveRecord& record) {
        Work change = (record.total.baseline - before.baseline) - (record.total.policy - before.policy);
        change.moves = 0;
        before = record.total;
        if (const OrderRange orders = setup->waves[wave++]; orders.end > plan.measuredOn().first) {
            saved.add(labour.timeFor(change), orders.size());
        } else {
            firstMoves = before.policy.moves;
        }
    };
    simulate(
        *setup, [&](const TraceChunk& chunk) { std::ranges::for_each(chunk.waves, take); }, stop);
    if (before.policy.moves > 0) {
        const double moves =
            static_cast<double>(firstMoves) +
            static_cast<double>(before.policy.moves - firstMoves) * plan.horizon.orders / saved.ordersSeen();
        option.detail = say("pickers carry about %1 SKUs as they go", roughly(moves));
        option.advice = say("Let pickers move SKUs on their way");
        option.hoursSaved = saved.over(plan.horizon);
        option.crewHours = labour.perMove * moves / oneHour;
    }
    return option;
}

/// From today's slots, by picking in another way.
Range hoursSavedWith(const Settings& changes, const MovePlan& plan, const std::stop_token& stop) {
    // Carts do not reach across blocks, which must therefore fill several.
    constexpr std::size_t ordersInABlock = 100;
    constexpr std::size_t fewestBlocks = 4;
    const Setup& setup = *plan.setup;
    const SlottingProblem today = problemOf(setup, 0, stop);
    Settings changed = setup.settings();
    changed.overrideWith(changes);
    const auto timeFor = [&](const SlottingProblem& problem, OrderRange orders) {
        const TourSet tours = problem.toursFor(problem.today, orders, problem.settings[setting::batching]);
        return walkingFor(problem.today, tours, *problem.quickRouter()) / setup.labour.walkingSpeed +
               changed[setting::depotSeconds] * static_cast<double>(tours.size());
    };
    const auto [first, end] = plan.measuredOn();
    const std::size_t blocks = std::min(
        std::clamp(plan.laterOrders / ordersInABlock, fewestBlocks, blocksForChance), plan.laterOrders);
    SavedTime saved;
    for (std::size_t block = 0; block < blocks; ++block) {
        throwIfCancelled(stop);
        const OrderRange orders{first + block * (end - first) / blocks,
                                first + (block + 1) * (end - first) / blocks};
        saved.add(timeFor(today, orders) - timeFor(today.with(changed), orders), orders.size());
    }
    return saved.over(plan.horizon);
}

bool isGuessed(Assumption assumption, const MovePlan& plan) {
    return std::ranges::count(guessesIn(plan.setup->scenario), assumption) > 0;
}

Option routingOption(const MovePlan& plan, const std::stop_token& stop) {
    Option option{Action::Routing, say("Better routing"), say("tours are the shortest already")};
    if (plan.setup->settings()[setting::routing] != Routing::Optimal) {
        option.detail = say("your system gives each picker the shortest tour");
        option.advice = say("Give pickers the shortest tours");
        option.hoursSaved = hoursSavedWith(Settings().set(setting::routing, Routing::Optimal), plan, stop);
        option.restsOnAGuess = isGuessed(Assumption::Routing, plan);
    }
    return option;
}

Option batchingOption(const MovePlan& plan, const std::stop_token& stop) {
    // Where there are no carts yet, a small one is tried.
    constexpr int smallCart = 4;
    const Settings& settings = plan.setup->settings();
    Option option{Action::Batching, say("Better batching"), say("orders are batched by their slots already")};
    if (!dependsOnSlots(settings[setting::batching])) {
        const int cart =
            settings[setting::batching] == Batching::Single ? smallCart : settings[setting::cartOrders];
        const std::string load = cart > 0 ? counted(cart, "order") : say("orders");
        option.detail = say("%1 that lie close together share a cart", load);
        option.advice = say("Put %1 that lie close together on each cart", load);
        option.hoursSaved = hoursSavedWith(
            Settings().set(setting::batching, Batching::BySavings).set(setting::cartOrders, cart), plan,
            stop);
        option.restsOnAGuess = isGuessed(Assumption::Carts, plan);
    }
    return option;
}

} // namespace

std::string_view keyOf(Action action) {
    return std::array{"nothing", "best-moves", "whole-plan", "top-ups", "in-route", "routing", "batching"}.at(
        indexOf(action));
}

const Option& Advice::recommended() const {
    return *std::ranges::max_element(
        options, {}, [](const Option& one) { return one.restsOnAGuess ? 0 : one.netHours().low; });
}

std::string Advice::recommendation() const {
    const Option& best = recommended();
    std::string sentence =
        best.action == Action::Nothing
            ? say("Change nothing for now: no option is sure to save more than it costs over %1.",
                  plan->horizon.inWords())
            : say("%1: it should save %2 h over %3, net of the work of moving.", best.advice,
                  roughly(best.netHours()), plan->horizon.inWords());
    const Option& surest =
        *std::ranges::max_element(options, {}, [](const Option& one) { return one.netHours().low; });
    if (&surest != &best) {
        const Assumption guess = surest.action == Action::Routing ? Assumption::Routing : Assumption::Carts;
        sentence += ' ' + say("If the guess about %1 is right (%2), %3 would save more.", kindOf(guess).topic,
                              answerTo(guess, *plan->setup), lowerCase(surest.label));
    }
    return sentence;
}

Advice adviseOn(std::shared_ptr<const MovePlan> plan, const std::stop_token& stop,
                const std::function<void(const Advice&, std::size_t)>& onProgress) {
    constexpr std::array measures{bestMovesOption, wholePlanOption, topUpsOption,
                                  inRouteOption,   routingOption,   batchingOption};
    Advice advice{std::move(plan), {{Action::Nothing, say("Do nothing"), say("as today"), {}, Range()}}};
    for (const auto& measure : measures) {
        if (onProgress) {
            onProgress(advice, measures.size() + 1);
        }
        advice.options.push_back(measure(*advice.plan, stop));
    }
    return advice;
}

} // namespace reslot
