#include "core/scenario/setup.h"

#include "core/demand/order_generator.h"
#include "core/model/errors.h"
#include "core/model/text.h"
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
    if (scenario.slotSource) {
        const Catalog& stocked = scenario.slotSource->list.catalog;
        for (const SkuId sku : stocked.skus()) {
            catalog.add(stocked.code(sku), stocked.key(sku));
        }
    }
    return catalog;
}

Stock proposedStock(const Settings& settings, const std::shared_ptr<const Floor>& floor,
                    const Orders& orders) {
    const bool byFrequency = settings[setting::startingSlots] == "frequency";
    Random random(settings[setting::seed], RandomStream::Slots);
    const std::size_t seen = byFrequency ? settings[setting::warmup] : 0;
    const std::vector<SkuId> skus = skusByPicks(countPicks(orders, 0, seen, orders.catalog().size()), random);
    std::vector<SlotId> slotOrder = slotsByDistance(*floor);
    if (!byFrequency) {
        random.shuffle(slotOrder);
    }
    return spreadStock(floor, skus, slotOrder, settings[setting::startingUnits]);
}

void noteProposals(Setup& setup) {
    const Scenario& scenario = setup.scenario;
    const Floor& floor = *setup.floor;
    if (!scenario.ownFloor && (scenario.orders || scenario.slotSource)) {
        setup.notes.push_back(message(
            "No floor was given, so this one is a proposal: ", counted(floor.aisleCount(), "aisle"), " of ",
            counted(floor.baysPerAisle(), "bay"), " on ", counted(floor.levelCount(), "level"), "."));
    }
    if (scenario.orders && !scenario.slotSource) {
        const bool learnt = scenario.settings[setting::startingSlots] == "frequency" && setup.warmup > 0;
        setup.notes.push_back(
            learnt ? message("No slots were given, so the SKUs are slotted by frequency on the first ",
                             counted(setup.warmup, "order"), ", which are not counted.")
                   : "No slots were given, so the SKUs start at random.");
    }
}

void noteSkusWithoutSlot(Setup& setup) {
    constexpr std::size_t namedAtMost = 3;
    std::size_t count = 0;
    std::string names;
    for (const SkuId sku : setup.orders->catalog().skus()) {
        if (setup.startingStock.homeOf(sku) == noSlot && count++ < namedAtMost) {
            names += message(names.empty() ? "" : ", ", inQuotes(setup.catalog.code(sku)));
        }
    }
    if (count == 0) {
        return;
    }
    const std::string& file = setup.scenario.slotSource->list.fileName;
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
    Stock stock = scenario.slotSource ? stockFromList(floor, catalog, scenario.slotSource->list)
                                      : proposedStock(settings, floor, *orders);
    Setup setup{.scenario = scenario,
                .floor = floor,
                .orders = orders,
                .catalog = std::move(catalog),
                .startingStock = std::move(stock),
                .zones =
                    divideIntoZones(*floor, settings.share(setting::zoneA), settings.share(setting::zoneB)),
                .labour = labourFrom(settings),
                .warmup = warmup,
                .notes = {}};
    noteProposals(setup);
    noteSkusWithoutSlot(setup);
    if (scenario.orders) {
        setup.notes.insert(setup.notes.end(), scenario.orders->notes.begin(), scenario.orders->notes.end());
    }
    return std::make_shared<const Setup>(std::move(setup));
}

} // namespace reslot
