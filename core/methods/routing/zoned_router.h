#pragma once

#include "core/methods/routing/router.h"

#include <functional>
#include <vector>

namespace reslot {

/// For a floor that is picked in zones: each zone's spots are a tour of their own, from the zone's bench.
class ZonedRouter final : public Router {
public:
    using RouterOn = std::function<std::unique_ptr<Router>(const Floor&)>;

    /// `perTour` is added for each tour, so that a search counts the time at the bench. The zones must
    /// outlive it.
    ZonedRouter(const Floor& floor, const ZonedFloor& zoned, const RouterOn& routerOn, Metres perTour);

    /// Of all the tours.
    Metres length(std::span<const SpotId> spots) override;
    /// Spots of several zones make one tour from the depot here, since a route is one line.
    Route route(std::span<const SpotId> spots) override;
    std::unique_ptr<Router> quickTwin() const override;

private:
    const ZonedFloor& zoned_;
    /// One for each of its floors.
    std::vector<std::unique_ptr<Router>> routers_;
    Metres perTour_;
    /// Working memory: so much room for each zone's spots, and how many it has.
    std::size_t room_ = 0;
    std::vector<SpotId> byZone_;
    std::vector<std::size_t> counts_;
};

} // namespace reslot
