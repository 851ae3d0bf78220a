#pragma once

#include "core/routing/router.h"
#include "core/scenario/setup.h"
#include "core/simulation/warehouse.h"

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
};

/// Fetches orders from one warehouse. Running, evaluating and replaying all go through it, so they agree.
class Picker {
public:
    /// The setup must outlive the picker.
    explicit Picker(const Setup& setup);

    Warehouse& warehouse() { return warehouse_; }
    const Warehouse& warehouse() const { return warehouse_; }

    /// Takes the order out of stock, and returns the work that this is, but for the walking.
    Work pick(std::size_t order);
    /// These describe the latest pick().
    const std::vector<Pick>& picks() const { return picks_; }
    Metres distance() { return router_->length(spots_); }
    Route route() { return router_->route(spots_); }

    /// Picks the order, makes the given moves, and describes the tour in full.
    Tour walk(std::size_t order, Direction direction = Direction::Forward, std::span<const Move> moves = {});

private:
    const Setup& setup_;
    Warehouse warehouse_;
    std::unique_ptr<Router> router_;
    std::vector<Pick> picks_;
    std::vector<SpotId> spots_;
};

} // namespace reslot
