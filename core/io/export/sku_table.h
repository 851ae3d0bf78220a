#pragma once

#include "core/io/export/table_export.h"
#include "core/simulation/demand/sku_facts.h"

namespace reslot {

enum class SkuColumn : std::uint8_t {
    Sku,
    Description,
    Picks,
    UnitsPicked,
    Class,
    Trend,
    Slot,
    ExcessWalk,
    Proposed,
    Reason
};

/// A row for each SKU, in the sequence of the facts. Without a plan the last two columns are empty.
ExportTable skuTableOf(std::span<const SkuFacts> facts, const Plan* proposed, const Setup& setup);

} // namespace reslot
