#pragma once

#include "core/methods/batching/waves.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/rules/pick_faces.h"

namespace reslot {

enum class RefillCount : std::uint8_t {
    AsSimulated,
    /// Faces start full, so a short stretch of orders hides many refills. This adds the time for the part of
    /// one that each face has used up at the end.
    InTheLongRun
};

/// All that some orders take apart from walking: picks, refills and reserve picks. For each SKU it depends
/// only on its own slot.
class RackWork {
public:
    /// The rules must outlive it, and have sizes.
    RackWork(const Orders& orders, OrderRange range, const Rules& rules, const RefillRule& refillRule,
             std::size_t skuCount, RefillCount count);

    /// noSlot is the reserve.
    Work of(SkuId sku, SlotId slot);
    Work of(const Plan& plan);

private:
    struct Line {
        /// From the first of the range.
        std::uint32_t order = 0;
        Units units = 0;
    };

    const Rules& rules_;
    RefillCount count_;
    std::size_t orderCount_;
    IdVector<SkuId, std::vector<Line>> lines_;
    PickFaces faces_;
};

} // namespace reslot
