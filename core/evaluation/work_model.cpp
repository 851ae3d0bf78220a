#include "core/evaluation/work_model.h"

#include "core/methods/routing/stop_router.h"
#include "core/methods/routing/zoned_router.h"
#include "core/model/run_settings.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/stock_settings.h"

namespace reslot {

namespace {

bool hasChoiceOfSlots(const Setup& setup) {
    const auto hasChoice = [](const Stock& stock) {
        return stock.isCounted() || std::ranges::any_of(stock.skus().toVector(), [&](SkuId sku) {
                   return stock.holdingsOf(sku).size() > 1;
               });
    };
    return hasChoice(setup.startingStock.baseline) || hasChoice(setup.startingStock.policy);
}

WorkModel basicModelOf(const Setup& setup, ComparedRun comparedRun, const Settings& settings) {
    WorkModel model{.rules = &setup.rules,
                    .labour = setup.labour(),
                    .routing = routingOf(comparedRun, settings),
                    .batching = BatchingTerms::from(settings, batchingOf(comparedRun, settings)),
                    .zonePicking = zonePickingOf(comparedRun, settings),
                    .zoned = setup.zoned,
                    .perUnit = settings[setting::unitSeconds],
                    .loggedShares = setup.loggedShares};
    if (hasChoiceOfSlots(setup)) {
        model.pickFrom = settings[setting::pickFrom];
    }
    if (setup.rules.haveSizes()) {
        model.refills = RefillRule::from(settings);
        model.refills.count = RefillCount::InTheLongRun;
    }
    return model;
}

} // namespace

std::unique_ptr<Router> WorkModel::router() const {
    if (picksInZones()) {
        return std::make_unique<ZonedRouter>(
            floor(), *zoned, [this](const Floor& one) { return routerOn(one); }, 0);
    }
    return routerOn(zoned ? zoned->whole() : floor());
}

std::unique_ptr<Router> WorkModel::routerOn(const Floor& one) const {
    if (pickSequence && routing == Routing::Sequence) {
        return std::make_unique<SequenceRouter>(one, *pickSequence);
    }
    return routesQuickly ? reslot::forSearching(makeRouter(routing, one)) : makeRouter(routing, one);
}

WorkModel WorkModel::forSearching() const {
    WorkModel quick = *this;
    quick.routesQuickly = true;
    return quick;
}

WorkModel WorkModel::working(const WayOfWorking& way, const Settings& settings) const {
    WorkModel other = *this;
    other.batching =
        BatchingTerms::from(Settings(settings).set(setting::cartOrders, way.cartOrders), way.batching);
    other.routing = way.routing;
    other.zonePicking = way.zonePicking;
    return other;
}

WorkModel WorkModel::withMovesInRoute(Policy policy, const Settings& settings) const {
    WorkModel moving = *this;
    moving.inRoute = {policy, settings};
    moving.inRoute.settings.set(setting::routing, routing);
    return moving;
}

WorkModel workModelOf(const Setup& setup, ComparedRun comparedRun) {
    return workModelOf(setup, comparedRun, setup.settings());
}

WorkModel workModelOf(const Setup& setup, ComparedRun comparedRun, const Settings& settings) {
    WorkModel model = basicModelOf(setup, comparedRun, settings);
    if (model.batching.rule == Batching::BySearch) {
        model.batching.limits = {settings[setting::seconds], settings[setting::iterations]};
    }
    if (setup.rules.haveSizes() && !setup.scenario.plans.baseline && !setup.scenario.plans.policy) {
        model.refills.count = settings[setting::refillCount];
    }
    if (setup.startingStock[comparedRun].isCounted() && settings[setting::replenish]) {
        model.replenishment = {.enabled = true,
                               .reorderShare = settings.share(setting::reorderLevel),
                               .leadWaves = settings[setting::leadWaves]};
    }
    return model;
}

WorkModel comparingModelOf(const Setup& setup) {
    WorkModel model = basicModelOf(setup, ComparedRun::Policy, setup.settings());
    // A plan may give a SKU its second slot.
    model.pickFrom = setup.settings()[setting::pickFrom];
    return model;
}

} // namespace reslot
