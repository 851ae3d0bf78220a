#pragma once

#include "core/base/text.h"
#include "core/io/table/cell_values.h"
#include "core/simulation/plans/plan_comparison.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

namespace reslot::test {

inline std::shared_ptr<const ItemSource> itemsOf(const std::vector<std::pair<std::string, Item>>& rows) {
    auto source = std::make_shared<ItemSource>();
    for (const auto& [code, item] : rows) {
        source->catalog.add(code, skuKey(code));
        source->items.append(item);
    }
    return source;
}

/// Twelve SKUs under every kind of rule, which leave room for all. S0 is pinned, S1 and S2 are chilled, S3
/// and S4 are heavy, and no slot bears two SKUs of 6 kg or more.
inline Scenario anyRuledScenario(const QString& settings) {
    constexpr int skus = 12;
    QStringList orders;
    for (int order = 0; order < 60; ++order) {
        orders.append(QStringLiteral("S%1 S%2").arg(order % skus).arg(between(0, 3) * 3 + 1));
    }
    Scenario scenario =
        scenarioOf(QStringLiteral("aisles=3 bays=3 levels=2 skus_per_slot=%1 seed=%2 starting_slots=random "
                                  "blocked=01-01-* class_zones=chilled=03-03-* heavy_weight=9 slot_weight=11 "
                                  "slot_volume=3 level_seconds=0,2 iterations=2000 ")
                           .arg(between(1, 3))
                           .arg(between(1, 999)) +
                       settings,
                   orders.join(u','));
    std::vector<std::pair<std::string, Item>> rows;
    rows.reserve(skus);
    for (int sku = 0; sku < skus; ++sku) {
        rows.emplace_back(message("S", sku), Item{.weight = sku == 3 || sku == 4 ? 10.0 : between(1, 6),
                                                  .volume = 1.0 * between(1, 2),
                                                  .itemClass = sku == 1 || sku == 2 ? "chilled" : "",
                                                  .isPinned = sku == 0});
    }
    scenario.items = itemsOf(rows);
    return scenario;
}

/// Those rules for the SKUs of one slot, checked without the product's Rules.
inline void checkRuledSlot(const Setup& setup, SlotId slot, const std::vector<SkuId>& skus) {
    const ItemSource& source = *setup.scenario.items;
    const Location at = setup.floor->locationOf(slot);
    Item total;
    for (const SkuId sku : skus) {
        const Item& item = source.items[source.catalog.find(skuKey(setup.catalog.code(sku))).value()];
        total.weight += item.weight;
        total.volume += item.volume;
        RC_ASSERT(!(at.aisle == 0 && at.bay == 0));
        RC_ASSERT((item.itemClass == "chilled") == (at.aisle == 2 && at.bay == 2));
        RC_ASSERT(item.weight < 9 || at.level == 0);
        RC_ASSERT(!item.isPinned || todaysPlan(setup)[sku] == slot);
    }
    RC_ASSERT(total.weight <= 11);
    RC_ASSERT(total.volume <= 3);
    RC_ASSERT(std::ssize(skus) <= setup.floor->layout().skusPerSlot);
}

/// SKUs with no slot are passed over.
inline void checkRuledPlan(const Setup& setup, const IdVector<SkuId, SlotId>& plan) {
    std::map<SlotId, std::vector<SkuId>> bySlot;
    for (const SkuId sku : plan.ids()) {
        bySlot[plan[sku]].push_back(sku);
    }
    bySlot.erase(noSlot);
    for (const auto& [slot, skus] : bySlot) {
        checkRuledSlot(setup, slot, skus);
    }
}

} // namespace reslot::test
