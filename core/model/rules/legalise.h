#pragma once

#include "core/model/rules/rules.h"
#include "core/model/stock/catalog.h"

namespace reslot {

enum class Precedence : std::uint8_t {
    /// Heavy SKUs and those with a class go first, and may push others from slots that they could have kept.
    ChoosySkus,
    /// Whatever obeys the rules where it is stays, as far as it can.
    FewestChanges
};

/// The plan that obeys the rules and is as near to the wished one as it can easily be. A SKU with no slot
/// gets the room farthest from the depot. Where there is a reserve it stays there, and is joined by those
/// that find no room. `priority` lists every SKU, and earlier ones get their wish first.
///
/// With one SKU a slot it finds a plan whenever there is one. With shared slots and limits it packs by a
/// heuristic. Throws InputError, naming the rules, if it finds none.
IdVector<SkuId, SlotId> legalise(const IdVector<SkuId, SlotId>& wished, std::span<const SkuId> priority,
                                 const Rules& rules, const Catalog& catalog, Precedence precedence);

} // namespace reslot
