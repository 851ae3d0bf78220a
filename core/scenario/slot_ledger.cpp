#include "core/scenario/slot_ledger.h"

#include "core/base/text.h"
#include "core/model/demand/orders.h"
#include "core/scenario/scenario_reserve.h"

#include <algorithm>

namespace reslot {

SlotLedger::SlotLedger(SlotList list, const Floor& floor) : list_(std::move(list)), floor_(floor) {
    for (std::size_t row = 0; row < list_.rows.size(); ++row) {
        rowsOf_.emplace(list_.rows[row].sku, row);
    }
}

SlotList::Row* SlotLedger::rowAt(SkuId sku, std::string_view code) {
    const std::optional<SlotId> slot = floor_.find(code);
    for (auto [entry, end] = rowsOf_.equal_range(sku); entry != end && !code.empty(); ++entry) {
        SlotList::Row& row = list_.rows[entry->second];
        if (slot ? floor_.find(row.location) == slot : lowerCase(row.location) == lowerCase(code)) {
            return &row;
        }
    }
    return nullptr;
}

SlotList::Row& SlotLedger::rowFor(SkuId sku, const std::string& code) {
    if (SlotList::Row* row = rowAt(sku, code)) {
        return *row;
    }
    rowsOf_.emplace(sku, list_.rows.size());
    return list_.rows.emplace_back(SlotList::Row{sku, code});
}

bool SlotLedger::hasPickSlot(SkuId sku) const {
    const auto [first, end] = rowsOf_.equal_range(sku);
    return std::any_of(first, end, [this](const auto& entry) {
        return pickSlotCalled(list_.rows[entry.second].location, floor_).has_value();
    });
}

void SlotLedger::book(SkuId sku, const Booking& booking) {
    double units = booking.units.value_or(0);
    if (SlotList::Row* source = rowAt(sku, booking.from)) {
        units = std::min(booking.units.value_or(units), source->quantity());
        source->setQuantity(source->quantity() - units);
        if (list_.hasUnits && source->units == 0 && !pickSlotCalled(booking.from, floor_)) {
            source->location.clear();
        }
    }
    if (!booking.to.empty()) {
        SlotList::Row& target = rowFor(sku, booking.to);
        target.setQuantity(list_.hasUnits ? std::min<double>(target.quantity() + units, Orders::maxUnits)
                                          : 0);
    }
}

void SlotLedger::enter(const IssuedMove& move, bool isFurtherSlot) {
    const SkuId sku = list_.catalog.add(move.sku, move.skuKey);
    const bool isAtSource = rowAt(sku, move.from) != nullptr;
    if (rowAt(sku, move.to) != nullptr || !(isAtSource || isFurtherSlot || !hasPickSlot(sku))) {
        return;
    }
    hasChanged_ = true;
    std::ranges::for_each(move.bookings, [&](const Booking& booking) { book(sku, booking); });
    // Whatever else was in the slot has gone along.
    const std::string& target = move.to.empty() && !move.bookings.empty() ? move.bookings.back().to : move.to;
    double left = 0;
    while (SlotList::Row* source = rowAt(sku, move.from)) {
        left += source->quantity();
        source->location.clear();
    }
    book(sku, {{}, target, left});
    if (!hasPickSlot(sku)) {
        rowFor(sku, std::string(reserveCode));
    } else if (SlotList::Row* withoutFace = rowAt(sku, reserveCode)) {
        withoutFace->location.clear();
    }
}

SlotList SlotLedger::list() const {
    SlotList list = list_;
    std::erase_if(list.rows, [](const SlotList::Row& row) { return row.location.empty(); });
    return list;
}

} // namespace reslot
