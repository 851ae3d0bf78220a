#include "core/simulation/layouts/layout_comparison.h"

#include "core/evaluation/sampling.h"
#include "core/model/building/building.h"
#include "core/scenario/proposal.h"
#include "core/scenario/scenario_building.h"
#include "core/scenario/scenario_floor.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {
namespace {

bool holdsStockOf(const Setup& today, const Floor& floor) {
    return std::ranges::all_of(today.startingStock.policy.holdings(), [&](const Holding& holding) {
        return floor.find(today.floor->codeOf(holding.slot)).has_value();
    });
}

/// A building still needs the locations that came with the stock.
Scenario withoutStock(Scenario scenario) {
    if (scenario.building && scenario.slotSource && !scenario.locations) {
        scenario.locations = scenario.slotSource->locations;
    }
    scenario.slotSource = nullptr;
    return scenario;
}

/// The same SKUs, ordered or not, with no slots given.
Scenario withStockUnplaced(Scenario scenario, const Setup& today) {
    ItemSource items = scenario.items ? *scenario.items : ItemSource();
    for (const SkuId sku : today.catalog.skus()) {
        if (indexOf(items.catalog.add(today.catalog, sku)) == items.items.size()) {
            items.items.append({});
        }
    }
    scenario.items = std::make_shared<const ItemSource>(std::move(items));
    return withoutStock(std::move(scenario));
}

LayoutTrial trialOf(const std::shared_ptr<const Setup>& setup, bool measuresToday, const OrderSample& sample,
                    const std::stop_token& stop) {
    constexpr std::size_t toursKept = 300;
    const OrderRange later{firstHeldBack(*setup), setup->orders->size()};
    const MadePlan best = makePlan(Slotting::Search, problemOf(*setup, later.first, stop));
    LayoutTrial trial{
        .setup = setup, .stock = std::make_shared<const Stock>(stockAfter(best, *setup)), .orders = later};
    const auto keep = [&trial](const Tour& tour) {
        if (trial.tours.size() < toursKept) {
            trial.tours.push_back(tour);
        }
    };
    WorkModel model = comparingModelOf(*setup);
    model.countsWalkBack = true; // Or a bench at the far end would seem to save half of every tour.
    const Periods periods = Periods::even(later, sample);
    trial.work =
        measure(model, *trial.stock, *setup->orders, periods, {.stop = stop, .onTour = keep}).total();
    if (measuresToday) {
        trial.withTodaysSlots =
            measure(model, uncountedStockOf(*setup), *setup->orders, periods, {stop}).total();
    }
    return trial;
}

} // namespace

LayoutComparison compareLayouts(const Pair<Scenario>& scenarios, const std::stop_token& stop) {
    LayoutComparison comparison;
    Pair<Scenario> own{withoutPlans(scenarios.baseline), withoutPlans(scenarios.policy)};

    const std::shared_ptr<const Setup> today = prepare(own.baseline, stop);
    std::vector<std::string> ignored;
    const Pair<std::shared_ptr<const Floor>> floors{today->floor, floorOf(withoutStock(own.policy), ignored)};
    if (own.policy.slotSource && !holdsStockOf(*today, *floors.policy)) {
        own.policy = withStockUnplaced(own.policy, *today);
        comparison.notes.push_back(
            say("The other layout lacks some of today's locations, so only the best slots are compared."));
    }
    // The rules of a grid would otherwise be compared with what stands in for them.
    for (const ComparedRun side : bothRuns) {
        if (floors[side]->isGrid() && floors.baseline->isGrid() != floors.policy->isGrid()) {
            own[side] = withBuilding(
                own[side], std::make_shared<const Building>(startingBuildingOf(own[side], *floors[side])));
            comparison.notes.push_back(say("The grid is walked as a building too, so that both are routed "
                                           "alike, and nobody crosses a corner that has no racks."));
        }
    }
    const OrderSample sample =
        sampleMeasurableIn(today->settings()[setting::seconds] * shareOfTimeForAMeasurement,
                           comparingModelOf(*today), *today, stop);
    if (const auto sampled =
            noteOnSample(Periods::even({firstHeldBack(*today), today->orders->size()}, sample))) {
        comparison.notes.push_back(*sampled);
    }
    for (const ComparedRun side : bothRuns) {
        try {
            comparison.trials[side] =
                trialOf(prepare(own[side], stop), own.policy.slotSource != nullptr, sample, stop);
        } catch (const InputError& error) {
            throw InputError(side == ComparedRun::Policy ? say("The other layout: %1", error.what())
                                                         : error.what());
        }
    }
    if (std::ranges::any_of(bothRuns, [&](ComparedRun side) {
            return own[side].building && own[side].building->first<part::End>() != nullptr;
        })) {
        comparison.notes.push_back(
            say("This comparison does count the walk from the end back to the start."));
    }
    if (!own.baseline.orders) {
        comparison.notes.push_back(say("The orders are generated, so the figures say nothing of your own."));
    }
    comparison.notes.push_back(say("What it takes to rebuild the floor and move the stock is not counted."));
    comparison.notes.push_back(
        say("Each layout's best slots come from one search, so a difference of less than %1 % may be chance.",
            100 * LayoutComparison::chance));
    return comparison;
}

} // namespace reslot
