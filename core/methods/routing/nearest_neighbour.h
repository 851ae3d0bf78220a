#pragma once

#include "core/methods/routing/grid_router.h"

namespace reslot {

/// Always walks to the nearest pick that is left.
class NearestNeighbourRouter final : public GridRouter {
public:
    enum class Finish : std::uint8_t {
        AsFound,
        /// Reverses stretches of the tour for as long as that shortens it (2-opt).
        Untangled
    };

    explicit NearestNeighbourRouter(const Floor& floor, Finish finish = Finish::AsFound)
        : GridRouter(floor), finish_(finish) {}

    void follow(TourStops stops, Walk& walk) override;

private:
    void untangle();

    Finish finish_;
    std::vector<AislePoint> sequence_;
};

} // namespace reslot
