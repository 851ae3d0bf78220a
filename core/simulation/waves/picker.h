#pragma once

#include "core/methods/batching/batcher.h"
#include "core/methods/routing/router.h"
#include "core/scenario/setup.h"
#include "core/simulation/waves/warehouse.h"

namespace reslot {

/// One walk from the depot and back.
struct Tour {
    /// Positions in the scenario's orders.
    std::vector<std::size_t> orders;
    std::vector<Pick> picks;
    /// In the direction walked.
    Route route;
    std::vector<Move> moves;
    Work work;
    /// The pick faces that were refilled meanwhile, with their SKUs.
    std::vector<Holding> refilled = {};
    /// Where it went out of its way for a move, if anywhere.
    SlotId via = noSlot;
};

/// Fetches orders from one run's warehouse. Running, evaluating and replaying all go through it, so
/// they agree.
class Picker {
public:
    /// The setup must outlive the picker.
    Picker(const Setup& setup, ComparedRun comparedRun);

    const Rules& rules() const { return ownRules_ ? *ownRules_ : setup_.rules; }
    Warehouse& warehouse() { return warehouse_; }
    const Warehouse& warehouse() const { return warehouse_; }

    /// For batching with this picker's routing and stock. `runs` share the user's search budget.
    Batcher batcher(Batching rule, std::size_t runs) const;
    HomeOf homes() const {
        return [this](SkuId sku) { return warehouse_.stock().homeOf(sku); };
    }

    /// Takes the batch out of stock, and returns the work that this is, but for the walking.
    Work pick(const Batch& batch);
    /// These describe the latest pick().
    const std::vector<Pick>& picks() const { return picks_; }
    const std::vector<Holding>& refilled() const { return refilled_; }
    /// With `via` it goes there too.
    Route route(SlotId via = noSlot) { return router_->route(spotsWith(via)); }
    Metres lengthVia(SlotId via) { return router_->length(spotsWith(via)); }

    /// Picks the batch with no moves, and works out no path.
    Work measure(const Batch& batch);
    /// Picks the batch, makes the given moves, and describes the tour in full.
    Tour walk(const Batch& batch, Direction direction = Direction::Forward, std::span<const Move> moves = {},
              SlotId via = noSlot);

private:
    std::span<const SpotId> spotsWith(SlotId via);

    const Setup& setup_;
    /// The setup's, with this run's facings. Null without sizes.
    std::shared_ptr<const Rules> ownRules_;
    Warehouse warehouse_;
    std::unique_ptr<Router> router_;
    bool choosesSlots_;
    std::vector<Pick> picks_;
    std::vector<Holding> refilled_;
    std::vector<SpotId> spots_;
    std::vector<SpotId> spotsAndVia_;
};

} // namespace reslot
