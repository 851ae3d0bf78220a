#pragma once

#include "core/model/stock/stock.h"

#include <span>
#include <vector>

namespace reslot {

/// A SKU leaves one of its pick slots for another. With no `from` it gains a slot, and with no `to` it gives
/// one up.
struct StockMove {
    SkuId sku{};
    SlotId from = noSlot;
    SlotId to = noSlot;

    bool operator==(const StockMove&) const = default;
};

/// Moves that only work together. Once they are made, every SKU has its place and the crew may stop.
using SheetStage = std::vector<StockMove>;

/// Lifts them all, then puts them all down. The stock must not be counted.
void carryOut(std::span<const StockMove> moves, Stock& stock);

/// The fewest moves that take a SKU from the one set of slots to the other.
std::vector<StockMove> movesBetween(SkuId sku, std::vector<SlotId> before, std::vector<SlotId> after);
/// The same for all SKUs.
std::vector<StockMove> movesBetween(const Stock& before, const Stock& after);

/// For each move the number of its group, from 0 and by first appearance. Moves of one SKU, and moves that
/// touch one slot, are in one group.
std::vector<std::size_t> groupsOfLinked(std::span<const StockMove> moves);
/// The moves in those groups, which do not depend on each other.
std::vector<SheetStage> stagesOf(std::span<const StockMove> moves);
std::size_t moveCountOf(std::span<const SheetStage> stages);

} // namespace reslot
