#include "core/scenario/placed_stock.h"

#include "core/base/words.h"

namespace reslot {
namespace {

std::shared_ptr<const SlotSource> slotsOnRacks(const Scenario& scenario, const Floor& floor, bool hasReserve,
                                               std::vector<std::string>& notes) {
    const SlotList& list = scenario.slotSource->list;
    const PassedOverLocations passedOver(scenario.locations.get());
    // Orders may be older than the list of locations.
    const bool mayBeGone = scenario.slotSource->path.empty() && !floor.layout().ownLocations.empty();
    const auto isOff = [&](const SlotList::Row& row) {
        return row.isInReserve() ? !hasReserve
                                 : (mayBeGone || passedOver.has(row.location)) && !floor.find(row.location);
    };
    std::vector<std::string_view> codes;
    for (const SlotList::Row& row : list.rows) {
        if (isOff(row)) {
            codes.push_back(row.location);
        }
    }
    // If most are, the files do not belong together, and are refused.
    if (codes.empty() || (mayBeGone && 2 * codes.size() > list.rows.size())) {
        return scenario.slotSource;
    }
    notes.push_back(
        say("Left out of %1, as not among the racks: the stock in %2.", list.fileName, someOf(codes)));
    SlotSource kept = *scenario.slotSource;
    std::erase_if(kept.list.rows, isOff);
    kept.list.catalog = {};
    for (SlotList::Row& row : kept.list.rows) {
        row.sku = kept.list.catalog.add(list.catalog, row.sku);
    }
    return std::make_shared<const SlotSource>(std::move(kept));
}

std::vector<std::string_view> codesMissingFrom(const Catalog& placed, const Catalog& catalog) {
    std::vector<std::string_view> codes;
    for (const SkuId sku : catalog.skus()) {
        if (!placed.find(catalog.key(sku))) {
            codes.push_back(catalog.code(sku));
        }
    }
    return codes;
}

std::shared_ptr<const ItemSource> itemsAmong(const Catalog& placed, const ItemSource& items) {
    ItemSource kept{items.paths, {}, {}, items.notes, items.volumeUnit};
    for (const SkuId sku : items.catalog.skus()) {
        if (placed.find(items.catalog.key(sku))) {
            kept.catalog.add(items.catalog, sku);
            kept.items.append(items.items[sku]);
        }
    }
    return std::make_shared<const ItemSource>(std::move(kept));
}

} // namespace

bool areEmptySlotsUnknown(const Scenario& scenario) {
    return scenario.slotSource && scenario.orders && scenario.orders->pickedFrom &&
           scenario.slotSource->path.empty();
}

Scenario withOnlyPlacedStock(Scenario scenario, const Floor& floor, bool hasReserve,
                             std::vector<std::string>& notes) {
    if (!scenario.slotSource || !scenario.orders) {
        return scenario;
    }
    scenario.slotSource = slotsOnRacks(scenario, floor, hasReserve, notes);

    const SlotList& list = scenario.slotSource->list;
    const auto mustLeaveOut = [&](std::size_t skus) {
        return skus > 0 &&
               (areEmptySlotsUnknown(scenario) || (!hasReserve && !floor.layout().ownLocations.empty() &&
                                                   list.rows.size() + skus > floor.placeCount()));
    };
    const std::shared_ptr<const OrderSource> source = scenario.orders;
    const Catalog& ordered = source->orders.catalog();
    if (const std::vector<std::string_view> codes = codesMissingFrom(list.catalog, ordered);
        mustLeaveOut(codes.size()) && codes.size() < ordered.size()) {
        const auto isPlaced = [&](SkuId sku) { return list.catalog.find(ordered.key(sku)).has_value(); };
        scenario.orders = std::make_shared<const OrderSource>(
            OrderSource{source->paths, source->reading, withOnlySkus(source->orders, isPlaced), source->notes,
                        source->pickedFrom});
        notes.push_back(say("Left out for having no location in %1: %2 (%3), with %4 of %5 picks.",
                            list.fileName, counted(codes.size(), "ordered SKU"), someOf(codes),
                            source->orders.pickCount() - scenario.orders->orders.pickCount(),
                            source->orders.pickCount()));
    }
    if (const std::shared_ptr<const ItemSource> items = scenario.items) {
        if (const std::vector<std::string_view> codes = codesMissingFrom(list.catalog, items->catalog);
            mustLeaveOut(codes.size())) {
            notes.push_back(say("Left out for having no location in %1: %2 (%3).", list.fileName,
                                counted(codes.size(), "item"), someOf(codes)));
            scenario.items = itemsAmong(list.catalog, *items);
        }
    }
    return scenario;
}

} // namespace reslot
