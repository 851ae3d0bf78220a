#pragma once

#include "core/evaluation/work_model.h"
#include "core/methods/batching/batcher.h"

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
    std::vector<Refill> refilled = {};
    Direction direction = Direction::Forward;
    /// None unless it is one zone's share of a cart.
    std::optional<PickZoneId> zone = std::nullopt;
};

/// Fetches batches from one warehouse. Only here does a tour become work, so whatever is measured, run or
/// replayed agrees.
class Picker {
public:
    Picker(const WorkModel& model, Stock stock);

    const WorkModel& model() const { return model_; }
    Warehouse& warehouse() { return warehouse_; }
    const Warehouse& warehouse() const { return warehouse_; }

    /// With this picker's routing. The orders must outlive it.
    Batcher batcher(const Orders& orders, OrderRange all, const BatchingTerms& terms) const {
        return {orders, all, terms, *router_, [this] { return model_.router(); }};
    }
    HomeOf homes() const {
        return [this](SkuId sku) { return warehouse_.pickSlotOf(sku); };
    }

    /// Whether the batch is a whole cart that has to be split before it is picked.
    bool mustSplit(const Batch& batch) const { return model_.picksInZones() && !batch.share; }
    /// Each zone's share of a cart, in the order of the zones. What has no slot goes with the first.
    std::vector<Batch> sharesOf(const Batch& cart) const;

    /// Takes the batch out of stock, and returns the work that this is, but for the route.
    Work pick(const Batch& batch);
    /// These describe the latest pick().
    const std::vector<Pick>& picks() const { return picks_; }
    const std::vector<Refill>& refilled() const { return refilled_; }
    Route route() { return tourRouter_->route(spots_); }

    /// Makes the moves, and describes the tour in full. `work` is what pick() returned.
    Tour finish(const Batch& batch, Work work, const Route& route, Direction direction,
                std::vector<Move> moves);

    /// Picks the batch with no moves, and works out no path.
    Work measure(const Batch& batch);
    /// Picks the batch, makes the given moves, and describes the tour in full.
    Tour walk(const Batch& batch, Direction direction = Direction::Forward, std::span<const Move> moves = {});

private:
    Router* chooser() const { return model_.pickFrom == PickFrom::Best ? router_.get() : nullptr; }

    WorkModel model_;
    Warehouse warehouse_;
    std::unique_ptr<Router> router_;
    /// One for each floor of the zones, if they are picked.
    std::vector<std::unique_ptr<Router>> benchRouters_;
    /// That of the latest pick().
    Router* tourRouter_;
    std::vector<Pick> picks_;
    std::vector<Refill> refilled_;
    std::vector<SpotId> spots_;
};

} // namespace reslot
