#include "core/simulation/plans/plan_comparison.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/evaluation/sampling.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/rule_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/scenario_items.h"

namespace reslot {

std::size_t firstHeldBackOf(std::size_t count, const Settings& settings) {
    const auto cut = static_cast<std::size_t>(
        std::llround(static_cast<double>(count) * (1 - settings.share(setting::holdBack))));
    return std::clamp<std::size_t>(cut, 1, count - 1);
}

std::size_t firstHeldBack(const Setup& setup) {
    const std::size_t count = setup.orders->size();
    if (count < 2) {
        throw InputError(
            say("Plans are compared on orders that they have not seen, so at least two orders are needed."));
    }
    // Slots that were proposed from the warm-up have seen it, so none of it can be held back.
    return std::max(firstHeldBackOf(count, setup.settings()), setup.scenario.slotSource ? 0 : setup.warmup());
}

SlottingProblem problemOf(const Setup& setup, std::size_t orderCount, const std::stop_token& stop) {
    return problemOf(setup, *setup.orders, orderCount, stop);
}

SlottingProblem problemOf(const Setup& setup, const Orders& orders, std::size_t orderCount,
                          const std::stop_token& stop) {
    SlottingProblem problem{*setup.floor, setup.rules,          setup.catalog,    orders,
                            orderCount,   setup.catalog.size(), setup.settings(), todaysPlan(setup)};
    problem.stop = stop;
    problem.furtherSlots = setup.startingStock.policy.furtherSlots();
    problem.loggedShares = setup.loggedShares;
    // Many SKUs of an export are only known because its later orders name them. Betting on those would be
    // looking ahead.
    problem.expectsNewcomers =
        (&orders == setup.orders.get() && orderCount == orders.size()) || !setup.scenario.orders;
    if (const std::shared_ptr<const ItemSource> items = itemsOf(setup.scenario)) {
        problem.volumes = IdVector<SkuId, double>(problem.skuCount);
        for (const SkuId item : items->catalog.skus()) {
            if (const std::optional<SkuId> sku = setup.catalog.find(items->catalog.key(item))) {
                problem.volumes[*sku] = items->items[item].volume;
            }
        }
    }
    return problem;
}

RuleCost costOfRules(const std::shared_ptr<const Setup>& setup, const std::stop_token& stop) {
    const auto searches = static_cast<double>(2 + std::ranges::count_if(allArrangings, [&](Arranging rule) {
                                                  return setup->rules.arrangement().isInForce(rule);
                                              }));
    const auto workWith = [&](const Settings& changes) {
        Scenario changed = setup->scenario;
        changed.settings.set(setting::seconds, setup->settings()[setting::seconds] / searches);
        changed.settings.overrideWith(changes);
        return PlanComparison(prepare(changed, stop), stop).make(Slotting::Search, stop).work.later;
    };
    RuleCost cost{workWith({}), workWith(Settings().set(setting::obeyRules, false))};
    for (const Arranging rule : allArrangings) {
        if (setup->rules.arrangement().isInForce(rule)) {
            cost.withoutEach.emplace_back(&settingFor(rule),
                                          workWith(Settings().set(settingFor(rule), Strictness::Off)));
        }
    }
    return cost;
}

PlanComparison::PlanComparison(std::shared_ptr<const Setup> setup, const std::stop_token& stop)
    : setup_(std::move(setup)), model_(comparingModelOf(*setup_)),
      sample_(sampleMeasurableIn(setup_->settings()[setting::seconds] * shareOfTimeForAMeasurement, model_,
                                 *setup_, stop)),
      cut_(firstHeldBack(*setup_)), rulesWithoutSizes_(setup_->rules.withoutSizes()),
      measuredToday_(measured(uncountedStockOf(*setup_), stop)),
      today_{.method = {},
             .made = MadePlan::of(setup_->startingStock.policy),
             .work = {measuredToday_.earlier.total(), measuredToday_.later.total()}} {}

std::optional<std::string> PlanComparison::noteOnSample() const {
    const std::optional<std::string> ofLater = reslot::noteOnSample(Periods::even(orders().later, sample_));
    return ofLater ? ofLater : reslot::noteOnSample(Periods::even(orders().earlier, sample_));
}

TourSet PlanComparison::toursOf(OrderRange range, const std::stop_token& stop) const {
    return problemOf(*setup_, cut_, stop).toursFor(today_.made.plan, range, model_.batching.rule);
}

Split<Measurement> PlanComparison::measured(const Stock& stock, const std::stop_token& stop) const {
    return {measure(model_, stock, *setup_->orders, Periods::even(orders().earlier, sample_), {stop}),
            measure(model_, stock, *setup_->orders, Periods::even(orders().later, sample_), {stop})};
}

ScoredPlan PlanComparison::make(Slotting method, const std::stop_token& stop, const std::stop_token& hurry,
                                const std::function<void(const Plan&, Metres)>& onProgress) const {
    std::stop_source either;
    const auto relay = [&either] { either.request_stop(); };
    const std::stop_callback onStop(stop, relay);
    const std::stop_callback onHurry(hurry, relay);
    Settings settings = setup_->settings();
    const std::shared_ptr<const SettingsRead> read = settings.recordApart();
    settings.countAsRead(setup_->dependsOn);
    settings.countAsRead({&setting::holdBack});
    SlottingProblem problem = problemOf(*setup_, cut_, either.get_token()).with(settings);
    const TourSet tours = onProgress ? toursOf(orders().earlier, stop) : TourSet();
    const std::unique_ptr<Router> router = model_.forSearching().router();
    const auto began = std::chrono::steady_clock::now();
    Seconds nextReport = 0;
    if (onProgress) {
        // Measuring must take only a small part of the method's time.
        static constexpr Seconds leastPause = 0.05;
        static constexpr double pausePerMeasuring = 10;
        problem.onProgress = [&](const Plan& plan) {
            if (const Seconds now = secondsSince(began); now >= nextReport) {
                onProgress(plan, walkingFor(plan, tours, *router));
                nextReport = now + std::max(leastPause, pausePerMeasuring * (secondsSince(began) - now));
            }
        };
    }
    MadePlan made = makePlan(method, problem);
    const Seconds took = secondsSince(began);
    throwIfCancelled(stop);
    ScoredPlan result = scored(std::move(made), stop);
    result.method = method;
    result.took = took;
    result.dependsOn = read->list();
    return result;
}

ScoredPlan PlanComparison::scored(MadePlan made, const std::stop_token& stop) const {
    const Stock planned = stockAfter(made, *setup_);
    Split<Measurement> after = measured(planned, stop);
    const Split<Work> work{after.earlier.total(), after.later.total()};
    if (const Stock compared = withoutNewcomers(planned, *setup_); compared.homes() != planned.homes()) {
        after = measured(compared, stop);
    }
    return {.method = {},
            .made = std::move(made),
            .work = work,
            .saved = {savingBetween(measuredToday_.earlier, after.earlier),
                      savingBetween(measuredToday_.later, after.later)}};
}

} // namespace reslot
