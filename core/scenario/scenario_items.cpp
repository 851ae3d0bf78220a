#include "core/scenario/scenario_items.h"

#include "core/base/random.h"
#include "core/base/words.h"
#include "core/model/demand/order_generator.h"
#include "core/model/run_settings.h"

namespace reslot {

std::shared_ptr<const ItemSource> itemsOf(const Scenario& scenario) {
    const double median = scenario.settings[setting::itemVolume];
    const Metres side = scenario.settings[setting::itemSide] * oneCentimetre;
    if (scenario.items || scenario.orders || (median == 0 && side == 0)) {
        return scenario.items;
    }
    ItemSource source{{}, numberedCatalog(scenario.settings[setting::products]), {}};
    Random random(scenario.settings[setting::seed], RandomStream::Items);
    while (source.items.size() < source.catalog.size()) {
        source.items.append({.volume = median * std::min(std::exp(random.normal(0, 0.5)), 3.0)});
    }
    for (const SkuId sku : side > 0 ? source.catalog.skus() : IdRange<SkuId>(0)) {
        const Metres own = side * std::clamp(std::exp(random.normal(0, 0.35)), 0.4, 2.5);
        // Flat boxes, as most goods are.
        source.items[sku].packing.unit = {own, 1.4 * own, own / 1.4};
    }
    return std::make_shared<const ItemSource>(std::move(source));
}

ItemSource joinedItems(ItemSource earlier, const ItemSource& later) {
    const double volumeScale =
        earlier.volumeUnit > 0 && later.volumeUnit > 0 ? later.volumeUnit / earlier.volumeUnit : 1;
    const auto take = []<class Value>(Value& known, const Value& given) {
        known = given == Value() ? known : given;
    };
    const std::size_t before = earlier.catalog.size();
    for (const SkuId listed : later.catalog.skus()) {
        const SkuId sku = earlier.catalog.add(later.catalog, listed);
        if (indexOf(sku) == earlier.items.size()) {
            earlier.items.append({});
        }
        Item& item = earlier.items[sku];
        const Item& more = later.items[listed];
        take(item.weight, more.weight);
        take(item.volume, more.volume * volumeScale);
        take(item.itemClass, more.itemClass);
        take(item.isPinned, more.isPinned);
        take(item.packing.unit, more.packing.unit);
        take(item.packing.unitsPerCase, more.packing.unitsPerCase);
        take(item.packing.wholeCase, more.packing.wholeCase);
        take(item.packing.mayLie, more.packing.mayLie);
        take(item.family, more.family);
        take(item.look, more.look);
        take(item.isSturdy, more.isSturdy);
        take(item.unitsPerPallet, more.unitsPerPallet);
        take(item.picksPerWeek, more.picksPerWeek);
        take(item.similarSku, more.similarSku);
    }
    earlier.volumeUnit = earlier.volumeUnit > 0 ? earlier.volumeUnit : later.volumeUnit;
    std::ranges::copy_if(
        later.paths, std::back_inserter(earlier.paths),
        [known = earlier.paths](const std::string& path) { return std::ranges::count(known, path) == 0; });
    std::ranges::copy_if(
        later.notes, std::back_inserter(earlier.notes),
        [known = earlier.notes](const std::string& note) { return std::ranges::count(known, note) == 0; });
    const std::size_t added = earlier.catalog.size() - before;
    earlier.notes.push_back(say("Another list of items, with %1, was added to the first. New SKUs in it: %2.",
                                counted(later.catalog.size(), "SKU"), added));
    return earlier;
}

} // namespace reslot
