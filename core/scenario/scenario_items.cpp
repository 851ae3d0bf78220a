#include "core/scenario/scenario_items.h"

#include "core/base/random.h"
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

} // namespace reslot
