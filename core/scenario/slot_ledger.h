#pragma once

#include "core/model/floor/floor.h"
#include "core/scenario/issued_sheet.h"

#include <map>

namespace reslot {

/// A list of stock that is being brought up to date.
class SlotLedger {
public:
    /// The floor must outlive it.
    SlotLedger(SlotList list, const Floor& floor);

    /// The list may be newer than the move. So it is entered only if the list does not have the SKU at its
    /// target yet, and has it at its source or in no pick slot at all. `isFurtherSlot` is for a move with no
    /// source that gives one more slot to a SKU.
    void enter(const IssuedMove& move, bool isFurtherSlot);
    bool hasChanged() const { return hasChanged_; }
    SlotList list() const;

private:
    /// Null if the SKU is not listed there.
    SlotList::Row* rowAt(SkuId sku, std::string_view code);
    SlotList::Row& rowFor(SkuId sku, const std::string& code);
    bool hasPickSlot(SkuId sku) const;
    void book(SkuId sku, const Booking& booking);

    /// A row that is gone has no location.
    SlotList list_;
    const Floor& floor_;
    std::multimap<SkuId, std::size_t> rowsOf_;
    bool hasChanged_ = false;
};

} // namespace reslot
