#include "core/simulation/plans/plan_comparison.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/methods/batching/batching_rules.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/model/rules/rule_settings.h"
#include "core/model/run_settings.h"
#include "core/scenario/scenario_items.h"
#include "core/scenario/starting_stock.h"
#include "core/simulation/plans/move_plan.h"

namespace reslot {
namespace {

/// Whether it is there today, and no part of its SKU's pick face.
bool isFurtherStock(const Holding& holding, const Setup& setup) {
    const Stock& today = setup.startingStock.policy;
    return holding.slot != today.homeOf(holding.sku) && today.find(holding.sku, holding.slot) != nullptr &&
           setup.planRules.of(holding.slot).placesTaken > 0;
}

} // namespace

std::size_t firstHeldBack(const Setup& setup) {
    const std::size_t count = setup.orders->size();
    if (count < 2) {
        throw InputError(
            say("Plans are compared on orders that they have not seen, so at least two orders are needed."));
    }
    const auto cut = static_cast<std::size_t>(
        std::llround(static_cast<double>(count) * (1 - setup.settings().share(setting::holdBack))));
    // Slots that were proposed from the warm-up have seen it, so none of it can be held back.
    return std::clamp<std::size_t>(std::max(cut, setup.scenario.slotSource ? 0 : setup.warmup()), 1,
                                   count - 1);
}

Plan todaysPlan(const Setup& setup) {
    return setup.startingStock.policy.homes();
}

MadePlan planOf(const SlotList& list, const Setup& setup) {
    for (const SkuId sku : list.catalog.skus()) {
        if (!setup.catalog.find(list.catalog.key(sku))) {
            throw InputError(say("%1 places %2, which is neither ordered nor in stock.", list.fileName,
                                 inQuotes(list.catalog.code(sku))));
        }
    }
    const Stock planned = stockFromList(setup.floor, setup.catalog, list, StockKeeping::Uncounted);
    const Stock& today = setup.startingStock.policy;
    Plan plan = planned.homes();
    for (const SkuId sku : plan.ids()) { // Further stock stays where it is, even if that is nearer now.
        const auto isNotFurtherStock = [&](const Holding& holding) {
            return !isFurtherStock(holding, setup);
        };
        if (const auto own = std::ranges::find_if(planned.holdingsOf(sku), isNotFurtherStock);
            own != planned.holdingsOf(sku).end()) {
            plan[sku] = own->slot;
        }
    }
    for (const SkuId sku : plan.ids()) {
        const bool isInReserve = setup.rules.haveSizes() && list.catalog.find(setup.catalog.key(sku));
        if (plan[sku] == noSlot && today.homeOf(sku) != noSlot && !isInReserve) {
            throw InputError(say("%1 has no slot for %2, which has one today.", list.fileName,
                                 inQuotes(setup.catalog.code(sku))));
        }
    }
    MadePlan made{plan};
    for (const Facing& facing : setup.rules.haveSizes() ? facingsIn(planned) : std::vector<Facing>()) {
        if (planned.homeOf(facing.sku) == plan[facing.sku] &&
            !isFurtherStock({facing.sku, facing.slot}, setup)) {
            made.facings.push_back(facing);
        }
    }
    return made;
}

Work workAtRacks(const MadePlan& made, OrderRange orders, const Setup& setup, RefillCount count) {
    if (!setup.rules.haveSizes()) {
        return {};
    }
    const Rules rules = setup.planRules.withFacingsFixed(made.facings, made.plan);
    return RackWork(*setup.orders, orders, rules, setup.refillRule, made.plan.size(), count).of(made.plan);
}

SlotList slotsAfter(const Plan& plan, std::span<const Facing> facings, const Setup& setup) {
    SlotList list = toSlotList(plan, facings, setup.rules, setup.catalog, {});
    for (const Holding& holding : setup.startingStock.policy.holdings()) {
        if (isFurtherStock(holding, setup)) {
            list.rows.push_back({list.catalog.add(setup.catalog, holding.sku),
                                 setup.floor->codeOf(holding.slot), 0, list.rows.size() + 1});
        }
    }
    return list;
}

SlottingProblem problemOf(const Setup& setup, std::size_t orderCount, const std::stop_token& stop) {
    SlottingProblem problem{*setup.floor, setup.planRules,      setup.catalog,    *setup.orders,
                            orderCount,   setup.catalog.size(), setup.settings(), todaysPlan(setup)};
    problem.stop = stop;
    problem.todaysFacings = setup.facings;
    // Many SKUs of an export are only known because its later orders name them. Betting on those would be
    // looking ahead.
    problem.expectsNewcomers = orderCount == setup.orders->size() || !setup.scenario.orders;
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
    const auto workWith = [&](const Settings& changes) {
        Scenario changed = setup->scenario;
        changed.settings.overrideWith(changes);
        return PlanComparison(prepare(changed, stop), stop).make(Slotting::Search, stop).work().later;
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
    : setup_(std::move(setup)), cut_(firstHeldBack(*setup_)),
      rulesWithoutSizes_(setup_->planRules.withoutSizes()) {
    today_ = scored({.plan = todaysPlan(*setup_), .facings = setup_->facings}, stop);
}

ScoredPlan PlanComparison::make(Slotting method, const std::stop_token& stop, const std::stop_token& hurry,
                                const std::function<void(const Plan&, Metres)>& onProgress) const {
    std::stop_source either;
    const auto relay = [&either] { either.request_stop(); };
    const std::stop_callback onStop(stop, relay);
    const std::stop_callback onHurry(hurry, relay);
    SlottingProblem problem = problemOf(*setup_, cut_, either.get_token());
    const auto began = std::chrono::steady_clock::now();
    const std::unique_ptr<Router> router = problem.router();
    Seconds nextReport = 0;
    if (onProgress) {
        // Measuring must take only a small part of the method's time.
        static constexpr Seconds leastPause = 0.05;
        static constexpr double pausePerMeasuring = 10;
        problem.onProgress = [&](const Plan& plan) {
            if (const Seconds now = secondsSince(began); now >= nextReport) {
                onProgress(plan, walkingFor(plan, *today_.tours.earlier, *router));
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
    return result;
}

ScoredPlan PlanComparison::scored(MadePlan made, const std::stop_token& stop) const {
    const SlottingProblem problem = problemOf(*setup_, cut_, stop);
    const Batching batching = setup_->settings()[setting::batching];
    const auto toursOf = [&](OrderRange range) {
        return std::make_shared<const TourSet>(problem.toursFor(made.plan, range, batching));
    };
    ScoredPlan result;
    const bool sameTours =
        today_.tours.later && batching == Batching::Single && setup_->settings()[setting::cartUnits] == 0;
    result.tours = sameTours ? today_.tours
                             : Split<std::shared_ptr<const TourSet>>{toursOf({0, cut_}),
                                                                     toursOf({cut_, setup_->orders->size()})};
    throwIfCancelled(stop);
    const std::unique_ptr<Router> router = problem.router();
    result.walking = {walkingFor(made.plan, *result.tours.earlier, *router),
                      walkingFor(made.plan, *result.tours.later, *router)};
    result.atRacks = workAtRacks(made);
    result.made = std::move(made);
    return result;
}

Split<Work> PlanComparison::workAtRacks(const MadePlan& made) const {
    return {reslot::workAtRacks(made, {0, cut_}, *setup_),
            reslot::workAtRacks(made, {cut_, setup_->orders->size()}, *setup_)};
}

Split<double> PlanComparison::percentSavedBy(const ScoredPlan& plan) const {
    const auto saved = [this](const Work& work, const Work& today) {
        return setup_->rules.haveSizes()
                   ? percentOfTimeSaved(setup_->labour.timeFor(work), setup_->labour.timeFor(today))
                   : percentSaved(work.distance, today.distance);
    };
    return {saved(plan.work().earlier, today_.work().earlier), saved(plan.work().later, today_.work().later)};
}

} // namespace reslot
