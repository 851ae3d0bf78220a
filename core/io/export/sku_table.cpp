#include "core/io/export/sku_table.h"

#include <cmath>

namespace reslot {

ExportTable skuTableOf(std::span<const SkuFacts> facts, const Plan* proposed, const Setup& setup) {
    ExportTable table{{"sku", "description", "picks", "units", "class", "trend", "slot", "excess_walk_m",
                       "proposed_slot", "reason"}};
    const IdVector<SkuId, std::string> reasons = proposed != nullptr
                                                     ? reasonsFor(*proposed, facts, setup)
                                                     : IdVector<SkuId, std::string>(facts.size());
    const std::string nowhere(setup.rules.haveSizes() ? reserveCode : "");
    const auto codeOf = [&](SlotId slot) { return slot == noSlot ? nowhere : setup.floor->codeOf(slot); };
    for (const SkuFacts& one : facts) {
        const bool moves = proposed != nullptr && (*proposed)[one.sku] != one.slot;
        table.rows.push_back({std::string(setup.catalog.code(one.sku)), setup.catalog.description(one.sku),
                              static_cast<double>(one.picks), static_cast<double>(one.units),
                              std::string(1, std::string_view("ABC")[indexOf(one.pickClass)]),
                              inWords(one.trend), codeOf(one.slot), std::round(one.excessWalk.value()),
                              moves ? codeOf((*proposed)[one.sku]) : "", reasons[one.sku]});
    }
    return table;
}

} // namespace reslot
