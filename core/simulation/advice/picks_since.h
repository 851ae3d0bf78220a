#pragma once

#include "core/evaluation/measure.h"
#include "core/model/stock/stock_move.h"
#include "core/scenario/moves_made.h"

namespace reslot {

/// The orders since a sheet, with where their SKUs stood before it and where they were picked. Orders count
/// from the first of them.
class PicksSince {
public:
    /// `range` is among the scenario's own orders. The setup must outlive it.
    PicksSince(const IssuedSheet& sheet, std::span<const MoveProgress> progress, OrderRange range,
               const Setup& setup);

    bool nameLocations() const { return !sightings_.empty(); }
    /// The baseline has the slots before the sheet.
    Measurement measured(ComparedRun comparedRun, const WayOfWorking& way, const Periods& periods,
                         const std::stop_token& stop) const;
    /// How many picks the log has of SKUs whose moves count as made, and how many of those were still at the
    /// old slot.
    std::pair<std::size_t, std::size_t> picksOfMovedIn(OrderRange orders) const;

private:
    struct Sighting {
        std::size_t order = 0;
        SkuId sku{};
        SlotId slot = noSlot;
    };
    void takeSheet(const IssuedSheet& sheet, std::span<const MoveProgress> progress);
    void takeOrders(OrderRange range);
    std::vector<SlotId> slotsOf(SkuId sku, ComparedRun comparedRun) const;
    std::span<const StockMove> madeMovesOf(SkuId sku) const;
    /// None where that cannot be told from where it was picked now.
    std::optional<SlotId> slotBeforeFor(const Sighting& seen) const;

    const Setup& setup_;
    Orders orders_;
    /// None for a SKU that was not stocked then. It is left out on both sides. An empty list is the reserve.
    IdVector<SkuId, std::optional<std::vector<SlotId>>> slotsBefore_;
    std::map<SkuId, std::vector<StockMove>> made_;
    /// As the log showed them before the sheet.
    std::shared_ptr<const PickShares> sharesBefore_;
    std::vector<Sighting> sightings_;
};

} // namespace reslot
