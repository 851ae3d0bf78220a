#pragma once

#include "core/methods/routing/router.h"

#include <optional>

namespace reslot {

/// A rule for any floor: it puts the stops in order, and the picker takes the shortest walk from each to the
/// next.
class StopRouter : public Router {
public:
    using Router::Router;

    Metres length(std::span<const SpotId> spots) override;
    Route route(std::span<const SpotId> spots) final;

protected:
    /// There are at least two, all different, in ascending order.
    virtual void arrange(std::vector<SpotId>& stops) = 0;

private:
    void take(std::span<const SpotId> spots);

    std::vector<SpotId> stops_;
};

/// Visits the stops by their turns in a pick sequence, which must outlive it.
class SequenceRouter final : public StopRouter {
public:
    SequenceRouter(const Floor& floor, const PickSequence& sequence)
        : StopRouter(floor), sequence_(sequence) {}

    Metres length(std::span<const SpotId> spots) override;

private:
    void arrange(std::vector<SpotId>& stops) override {
        std::ranges::sort(stops, {}, [this](SpotId stop) { return sequence_[stop]; });
    }

    const PickSequence& sequence_;
    /// The spot that has each turn, and a bit for each turn of the tour at hand. Empty until they are needed.
    std::vector<SpotId> inTurn_;
    std::vector<std::uint64_t> marks_;
    std::vector<SpotId> visited_;
};

class NearestStopRouter final : public StopRouter {
public:
    using StopRouter::StopRouter;

private:
    void arrange(std::vector<SpotId>& stops) override;
};

/// From the start by these stops, in their order, to the end.
Metres lengthThrough(std::span<const SpotId> stops, const Floor& floor);
Route routeThrough(std::span<const SpotId> stops, const Floor& floor);
/// The shortest walk from one spot to another. None stands for the start.
Route routeBetween(std::optional<SpotId> from, std::optional<SpotId> to, const Floor& floor);

} // namespace reslot
