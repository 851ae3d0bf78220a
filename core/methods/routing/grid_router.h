#pragma once

#include "core/methods/routing/router.h"
#include "core/methods/routing/stops.h"

namespace reslot {

/// A rule that thinks in aisles and cross aisles, and so needs a grid.
class GridRouter : public Router {
public:
    explicit GridRouter(const Floor& floor) : Router(floor), grid_(floor.grid()), sorter_(floor) {}

    Metres length(std::span<const SpotId> spots) override {
        return spots.empty() ? 0 : measure(sorter_.sort(spots));
    }
    Route route(std::span<const SpotId> spots) final;

    /// Walks from the depot past every stop, of which there is at least one, and back.
    virtual void follow(TourStops stops, Walk& walk) = 0;
    /// For rules that find the length faster than the path.
    virtual Metres measure(TourStops stops);

protected:
    const Grid& grid() const { return grid_; }

private:
    const Grid& grid_;
    StopSorter sorter_;
};

} // namespace reslot
