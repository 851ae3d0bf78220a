#include "core/simulation/advice/options.h"

#include "core/base/jobs/budget.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/methods/in_route/policies.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/crew_rounds.h"
#include "core/simulation/plans/order_days.h"
#include "core/simulation/plans/sheet_settings.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reslot {
namespace {

/// So much of the time for all the options. 0 with no limit.
Seconds timeFor(double share, const MovePlan& plan) {
    return plan.setup->settings()[setting::seconds] * shareOfTimeForOptions * share;
}

/// Of the orders that report the plan's savings, as many as there is time for under either way of working.
Periods periodsFor(const WorkModel& other, const MovePlan& plan, const std::stop_token& stop) {
    const Seconds seconds = timeFor(0.04, plan);
    const OrderSample asToday = sampleMeasurableIn(seconds, comparingModelOf(*plan.setup), *plan.setup, stop);
    const OrderSample changed = sampleMeasurableIn(seconds, other, *plan.setup, stop);
    return Periods::even(plan.measuredOn, asToday.mostOrders <= changed.mostOrders ? asToday : changed);
}

Measurement measureToday(const WorkModel& model, const Periods& periods, const Setup& setup,
                         const std::stop_token& stop) {
    return measure(model, uncountedStockOf(setup), *setup.orders, periods, {stop});
}

/// Carries what was saved on those orders over the horizon.
void takeSavingOf(const Measurement& after, const Periods& periods, const MovePlan& plan,
                  const std::stop_token& stop, Option& option) {
    option.measuredOn = plan.measuredOn;
    option.measured =
        savingBetween(measureToday(comparingModelOf(*plan.setup), periods, *plan.setup, stop), after);
    option.hoursSaved = option.measured.hours().range().times(plan.horizon.orders /
                                                              static_cast<double>(plan.measuredOn.size()));
    option.noteOnSample = noteOnSample(periods);
}

void takeDay(const std::optional<CrewDay>& day, const MovePlan& plan, Option& option) {
    if (!day) {
        return;
    }
    option.hoursSaved = day->withWaiting(option.hoursSaved.value_or(Range()), plan.horizon.orders);
    option.finishesLater = day->finishesLater();
    if (option.finishesLater) {
        option.detail = say("%1, but orders are done later", option.detail);
    }
}

void takeSavingUnder(const WorkModel& model, const MovePlan& plan, const std::stop_token& stop,
                     Option& option) {
    const Periods periods = periodsFor(model, plan, stop);
    takeSavingOf(measureToday(model, periods, *plan.setup, stop), periods, plan, stop, option);
    takeDay(CrewDay::under(model, *plan.setup, stop), plan, option);
}

Option sheetOption(Option option, const StopValue& point, const MovePlan& plan) {
    option.detail = point.moves == 0 ? say("no saving can be told from chance")
                                     : say("%1, once", counted(point.moves, "move"));
    if (point.moves == 0 && plan.crewDay && plan.crewDay->finishesLater()) {
        option.detail = say("walks less, but orders are done later");
    }
    option.advice = say("Move %1", plan.whatMovesAt(point));
    option.hoursSaved = point.moves == 0 ? std::nullopt : std::optional(plan.promiseAt(point).hours);
    option.crewHours = point.crewHours;
    option.measuredOn = plan.measuredOn;
    option.measured = point.saved;
    return option;
}

Option wholePlanOption(const MovePlan& plan, const std::stop_token& stop) {
    Option option{Action::WholePlan, say("A whole new plan"), say("walks less, but orders are done later")};
    const std::optional<CrewDay> day = CrewDay::with(plan.stockAt(plan.curve.back()), *plan.setup, stop);
    if (day && day->finishesLater()) {
        return option;
    }
    const StopValue& all = plan.curve.back();
    option = sheetOption(option, all, plan);
    if (day && option.hoursSaved) {
        option.hoursSaved =
            day->withWaiting(plan.forecast.hoursOver(plan.horizon.orders, all.saved, plan.measuredOn.size()),
                             plan.horizon.orders);
    }
    return option;
}

/// The trial's moves stand for the sheet. After each period, a top-up is made from the orders so far.
Option topUpsOption(const MovePlan& plan, const std::stop_token& stop) {
    const Setup& setup = *plan.setup;
    Option option{Action::TopUps, say("Regular top-ups"), say("needs orders with dates")};
    if (!plan.horizon.days) {
        return option;
    }
    const int period = setup.settings()[setting::topUpDays];
    const OrderDays days(setup, plan.earlierOrders);
    if (days.dayCount() <= period) {
        option.detail =
            say("needs about %1 of orders",
                counted(std::lround((period + 1) / setup.settings().share(setting::holdBack)), "day"));
        return option;
    }
    const auto mostMoves = static_cast<std::size_t>(setup.settings()[setting::topUpMoves]);
    const StopValue& first = plan.chosenBy(setup.settings());
    std::vector<CrewRound> rounds{{plan.earlierOrders, plan.trialStockWith(first.moves)}};
    Seconds topUpTime = 0;
    const int topUpsSeen = (days.dayCount() - 1) / period;
    const auto began = std::chrono::steady_clock::now();
    const Seconds limit = timeFor(0.45, plan);
    for (int day = period; day < days.dayCount(); day += period) {
        if (limit > 0 && secondsSince(began) + plan.timeToPrepare > limit) {
            option.detail = say("there was no time to try them");
            return option;
        }
        const int topUpsLeft = topUpsSeen + 1 - day / period;
        const std::size_t soFar = days.firstOrderOf(day);
        const PastDay known{*setup.orders, soFar, firstHeldBackForTopUp(soFar, setup),
                            rounds.back().stockAfter, plan.horizon};
        if (std::optional<CrewRound> round = roundFor(
                planMovesOn(known, mostMoves, timeLeftOf(limit, began) / topUpsLeft, plan.setup, stop),
                known.orderCount)) {
            topUpTime += round->crewTime;
            rounds.push_back(std::move(*round));
        }
    }
    if (rounds.size() == 1) {
        option.detail = say("no top-up would have paid on your orders");
        return option;
    }

    const int topUpsAhead = (*plan.horizon.days - 1) / period;
    option.detail = say("%1 now, and up to %2 more every %3", counted(first.moves, "move"), mostMoves,
                        counted(period, "day"));
    option.advice = say("Move %1 now, and up to %2 more every %3", plan.whatMovesAt(first), mostMoves,
                        counted(period, "day"));
    option.crewHours = first.crewHours + topUpTime / oneHour / topUpsSeen * topUpsAhead;
    takeSavingOf(measureWithRounds(rounds, setup, plan.periodsMeasured(), stop), plan.periodsMeasured(), plan,
                 stop, option);
    takeDay(CrewDay::with(rounds.back().stockAfter, setup, stop), plan, option);
    return option;
}

/// It is the run that Watch plays, begun where the trial stopped learning. If that is shorter than the
/// horizon, the rest goes as its later half did.
Option inRouteOption(const MovePlan& plan, const std::stop_token& stop) {
    const Setup& setup = *plan.setup;
    Option option{Action::InRoute, say("Pickers move stock as they go"),
                  say("pickers find no free slot worth moving to")};
    if (CrewDay::canDiffer(setup)) {
        option.detail = say("is not judged, since it ignores crowded aisles and busy zones");
        return option;
    }
    const std::size_t first = plan.earlierOrders;
    // Moves take about forty times as long to work out as plain tours, and use only one thread.
    constexpr std::size_t fewestOrders = 1000;
    const std::size_t affordable = std::max(
        sampleMeasurableIn(timeFor(0.25, plan) / 8, comparingModelOf(setup), setup, stop).mostOrders / 10,
        fewestOrders);
    const OrderRange orders{
        first, first + std::min({setup.orders->size() - first,
                                 static_cast<std::size_t>(std::ceil(plan.horizon.orders)), affordable})};
    const Periods periods = Periods::even(orders);
    const Policy policy = setup.settings()[setting::policy] == Policy::NoMoves
                              ? Policy::Payback
                              : setup.settings()[setting::policy];
    WorkModel model = workModelOf(setup);
    // Or a search for batches would take the whole time limit, for each of the two runs.
    model.batching.limits = {};
    Measurement after = measure(model.withMovesInRoute(policy, setup.settings()), setup.startingStock.policy,
                                *setup.orders, periods, {stop});
    if (after.total().moves == 0) {
        return option;
    }
    const Measurement before = measure(model, setup.startingStock.policy, *setup.orders, periods, {stop});
    const std::size_t middle = periods.size() / 2;
    const std::size_t count = periods.size() - middle;
    const double repeats = std::max(plan.horizon.orders - static_cast<double>(orders.size()), 0.0) /
                           static_cast<double>(orders.end - periods[middle].first);
    const Work all = after.total();
    const Work late = after.part(middle, count).total();
    option.crewHours = (all.moving + repeats * late.moving) / oneHour;
    option.detail = say("pickers carry about %1 SKUs as they go",
                        roughly(static_cast<double>(all.moves) + repeats * static_cast<double>(late.moves)));
    option.advice = say("Let pickers move SKUs on their way");
    for (Work& work : after.work) {
        work.moving = 0;
    }
    option.measuredOn = orders;
    option.measured = savingBetween(before, after);
    const Estimate soFar = option.measured.hours();
    const Estimate later = savingBetween(before.part(middle, count), after.part(middle, count)).hours();
    option.hoursSaved =
        Estimate{soFar.mean + repeats * later.mean, soFar.margin + repeats * later.margin}.range();
    return option;
}

bool isGuessed(Assumption assumption, const MovePlan& plan) {
    return std::ranges::count(guessesIn(plan.setup->scenario), assumption) > 0;
}

Option routingOption(const MovePlan& plan, const std::stop_token& stop) {
    Option option{Action::Routing, say("Better routing"), say("tours are the shortest already")};
    if (plan.setup->settings()[setting::routing] != Routing::Optimal) {
        option.detail = say("your system gives each picker the shortest tour");
        option.advice = say("Give pickers the shortest tours");
        WorkModel model = comparingModelOf(*plan.setup);
        model.routing = Routing::Optimal;
        takeSavingUnder(model, plan, stop, option);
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
        WorkModel model = comparingModelOf(*plan.setup);
        model.batching = BatchingTerms::from(settings, Batching::BySavings);
        model.batching.cartOrders = cart;
        takeSavingUnder(model, plan, stop, option);
        option.restsOnAGuess = isGuessed(Assumption::Carts, plan);
    }
    return option;
}

/// The other way than today's.
Option zonesOption(const MovePlan& plan, const std::stop_token& stop) {
    WorkModel model = comparingModelOf(*plan.setup);
    Option option =
        model.picksInZones()
            ? Option{Action::Zoning, say("No zones"), say("one picker takes each cart over the whole floor"),
                     say("Stop picking in zones")}
            : Option{Action::Zoning, say("Pick in zones"),
                     say("each zone picks its share; joining the shares is not counted"),
                     say("Pick in zones")};
    // Zones in the files may well be picked as zones today, though the user has not said so.
    option.restsOnAGuess = !model.picksInZones();
    model.zonePicking = model.picksInZones() ? ZonePicking::Off : ZonePicking::Parallel;
    takeSavingUnder(model, plan, stop, option);
    return option;
}

} // namespace

std::string_view keyOf(Action action) {
    return std::array{"nothing",  "best-moves", "whole-plan", "top-ups",
                      "in-route", "routing",    "batching",   "zones"}
        .at(indexOf(action));
}

const Option& Advice::recommended() const {
    return *std::ranges::max_element(options, {}, [](const Option& one) {
        return one.restsOnAGuess || one.finishesLater ? 0 : one.netHours().low;
    });
}

std::string Advice::recommendation() const {
    const Option& best = recommended();
    std::string sentence =
        best.action == Action::Nothing
            ? say("Change nothing for now: no option is sure to save more than it costs over %1.",
                  plan->horizon.inWords())
            : say("%1: it should save %2 h over %3, net of the work of moving.", best.advice,
                  roughly(best.netHours()), plan->horizon.inWords());
    const Option& surest = *std::ranges::max_element(
        options, {}, [](const Option& one) { return one.finishesLater ? 0 : one.netHours().low; });
    if (surest.action == Action::Zoning && &surest != &best) {
        sentence += ' ' + say("If you do not pick in zones yet, that would save more.");
    } else if (&surest != &best) {
        const Assumption guess = surest.action == Action::Routing ? Assumption::Routing : Assumption::Carts;
        sentence += ' ' + say("If the guess about %1 is right (%2), %3 would save more.", kindOf(guess).topic,
                              answerTo(guess, *plan->setup), lowerCase(surest.label));
    }
    return sentence;
}

std::vector<std::string> Advice::assumptions() const {
    std::vector<std::string> all = plan->assumptions();
    for (const Option& option : options) {
        if (option.noteOnSample) {
            all.push_back(say("%1: %2", option.label, *option.noteOnSample));
        }
    }
    return all;
}

Advice firstAdviceOn(std::shared_ptr<const MovePlan> plan) {
    const Option bestMoves = sheetOption({Action::BestMoves, say("The best moves"), {}},
                                         plan->chosenBy(plan->setup->settings()), *plan);
    return {std::move(plan), {{Action::Nothing, say("Do nothing"), say("as today"), {}, Range()}, bestMoves}};
}

Advice adviseOn(std::shared_ptr<const MovePlan> plan, const std::stop_token& stop,
                const std::function<void(const Advice&, std::size_t)>& onProgress) {
    std::vector measures{wholePlanOption, topUpsOption, inRouteOption, routingOption, batchingOption};
    if (plan->setup->zoned) {
        measures.push_back(zonesOption);
    }
    Advice advice = firstAdviceOn(std::move(plan));
    for (const auto& measure : measures) {
        if (onProgress) {
            onProgress(advice, measures.size() + 2);
        }
        advice.options.push_back(measure(*advice.plan, stop));
    }
    return advice;
}

} // namespace reslot
