#include "core/scenario/setup.h"

#include "core/batching/batcher.h"
#include "core/demand/order_generator.h"
#include "core/model/errors.h"
#include "core/model/text.h"
#include "core/routing/frontier_automaton.h"
#include "core/scenario/comparison_settings.h"
#include "core/scenario/starting_stock.h"
#include "core/scenario/stock_settings.h"
#include "core/settings/floor_settings.h"
#include "core/settings/run_settings.h"
#include "core/slotting/rankings.h"

namespace reslot {
namespace {

std::shared_ptr<const Orders> ordersOf(const Scenario& scenario, const std::stop_token& stop) {
    if (scenario.orders) {
        return {scenario.orders, &scenario.orders->orders};
    }
    return std::make_shared<Orders>(generateOrders(scenario.settings, stop));
}

Catalog catalogOf(const Scenario& scenario, const Orders& orders) {
    Catalog catalog = orders.catalog();
    const auto addAll = [&](const Catalog& more) {
        for (const SkuId sku : more.skus()) {
            catalog.add(more.code(sku), more.key(sku));
        }
    };
    if (scenario.slotSource) {
        addAll(scenario.slotSource->list.catalog);
    }
    if (scenario.items) {
        addAll(scenario.items->catalog);
    }
    for (const Side side : bothSides) {
        if (scenario.plans[side]) {
            addAll(scenario.plans[side]->catalog);
        }
    }
    return catalog;
}

/// Null if the side's slots are to be proposed.
const SlotList* slotListOn(Side side, const Scenario& scenario) {
    if (scenario.plans[side]) {
        return scenario.plans[side].get();
    }
    return scenario.slotSource ? &scenario.slotSource->list : nullptr;
}

Stock stockOn(Side side, const Scenario& scenario, const std::shared_ptr<const Floor>& floor,
              const Orders& orders, const Catalog& catalog) {
    // A plan says nothing of units, and a pair must count alike on both sides.
    const bool counting = !scenario.plans.baseline && !scenario.plans.policy;
    if (const SlotList* list = slotListOn(side, scenario)) {
        return stockFromList(floor, catalog, *list,
                             counting && list->hasUnits ? StockKeeping::Counted : StockKeeping::Uncounted);
    }
    const Settings& settings = scenario.settings;
    const bool byFrequency = settings[setting::startingSlots] == "frequency";
    Random random(settings[setting::seed], RandomStream::Slots);
    const std::size_t seen = byFrequency ? settings[setting::warmup] : 0;
    const std::vector<SkuId> skus = skusByPicks(countPicks(orders, 0, seen, catalog.size()), random);
    std::vector<SlotId> slotOrder = slotsByDistance(*floor);
    if (!byFrequency) {
        random.shuffle(slotOrder);
    }
    return spreadStock(floor, skus, slotOrder, counting ? settings[setting::startingUnits] : 0);
}

void noteProposedSlots(Setup& setup) {
    const Scenario& scenario = setup.scenario;
    if (scenario.orders &&
        (slotListOn(Side::Baseline, scenario) == nullptr || slotListOn(Side::Policy, scenario) == nullptr)) {
        const bool learnt = scenario.settings[setting::startingSlots] == "frequency" && setup.warmup() > 0;
        setup.notes.push_back(
            learnt ? message("No slots were given, so the SKUs are slotted by frequency on the first ",
                             counted(setup.warmup(), "order"), ". Savings count from there on.")
                   : "No slots were given, so the SKUs start at random.");
    }
}

void noteSkusWithoutSlot(Setup& setup, Side side) {
    constexpr std::size_t namedAtMost = 3;
    std::size_t count = 0;
    std::string names;
    for (const SkuId sku : setup.orders->catalog().skus()) {
        if (setup.startingStock[side].homeOf(sku) == noSlot && count++ < namedAtMost) {
            names += message(names.empty() ? "" : ", ", inQuotes(setup.catalog.code(sku)));
        }
    }
    if (count == 0) {
        return;
    }
    const std::string& file = slotListOn(side, setup.scenario)->fileName;
    if (count == setup.orders->catalog().size()) {
        throw InputError(message(file, ": none of the ordered SKUs (", names, ") has a slot here. ",
                                 setup.scenario.orders ? "Do the files belong together?"
                                                       : "Open the orders that go with it."));
    }
    setup.notes.push_back(message(file, " has no slot for ", counted(count, "ordered SKU"), " (", names,
                                  count > namedAtMost ? ", ..." : "",
                                  "). Their picks are reported as short."));
}

} // namespace

std::vector<std::string> generalNotes(const Scenario& scenario, const Floor& floor) {
    std::vector<std::string> notes = scenario.orders ? scenario.orders->notes : std::vector<std::string>();
    if (!scenario.ownFloor && (scenario.orders || scenario.slotSource)) {
        notes.insert(notes.begin(), message("No floor was given, so this one is a proposal: ",
                                            counted(floor.aisleCount(), "aisle"), " of ",
                                            counted(floor.baysPerAisle(), "bay"), " on ",
                                            counted(floor.levelCount(), "level"), "."));
    }
    const bool optimal = routingOn(Side::Baseline, scenario.settings) == "optimal" ||
                         routingOn(Side::Policy, scenario.settings) == "optimal";
    if (optimal && floor.blockCount() > FrontierAutomaton::maxBlocks) {
        notes.push_back(message("Shortest routes are approximate for tours that span more than ",
                                FrontierAutomaton::maxBlocks, " blocks."));
    }
    return notes;
}

std::shared_ptr<const Setup> prepare(const Scenario& scenario, const std::stop_token& stop) {
    const Settings& settings = scenario.settings;
    const auto floor = std::make_shared<const Floor>(layoutFrom(settings));
    if (settings[setting::zoneA] + settings[setting::zoneB] > 100) {
        throw InputError(message("Zones A and B take ", settings[setting::zoneA] + settings[setting::zoneB],
                                 " % of the slots together, which is more than there are."));
    }
    const std::shared_ptr<const Orders> orders = ordersOf(scenario, stop);
    const auto warmup = static_cast<std::size_t>(settings[setting::warmup]);
    if (warmup >= orders->size()) {
        throw InputError(message("A warm-up of ", counted(warmup, "order"), " leaves none of the ",
                                 orders->size(), " to simulate."));
    }
    Catalog catalog = catalogOf(scenario, *orders);
    checkCart(*orders, settings);
    Stock stock = stockOn(Side::Policy, scenario, floor, *orders, catalog);
    const bool sameStart = scenario.plans.baseline == scenario.plans.policy;
    Stock baselineStock = sameStart ? stock : stockOn(Side::Baseline, scenario, floor, *orders, catalog);
    const OrderRange afterWarmup{warmup, orders->size()};
    Setup setup{
        .scenario = scenario,
        .floor = floor,
        .orders = orders,
        .catalog = std::move(catalog),
        .startingStock = {std::move(baselineStock), std::move(stock)},
        .zones = divideIntoZones(*floor, settings.share(setting::zoneA), settings.share(setting::zoneB)),
        .labour = labourFrom(settings),
        .waves = batchesOnEitherSide(settings) ? Waves(*orders, afterWarmup, settings) : Waves(afterWarmup),
        .notes = generalNotes(scenario, *floor)};
    noteProposedSlots(setup);
    noteSkusWithoutSlot(setup, Side::Policy);
    if (!sameStart) {
        noteSkusWithoutSlot(setup, Side::Baseline);
    }
    return std::make_shared<const Setup>(std::move(setup));
}

} // namespace reslot
