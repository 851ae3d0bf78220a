#pragma once

#include "core/methods/routing/route.h"
#include "core/methods/routing/stops.h"

namespace reslot {

/// A routing rule on one floor, which must outlive it. It keeps working memory, so each thread needs its own.
class Router {
public:
    explicit Router(const Floor& floor) : floor_(floor), sorter_(floor) {}
    virtual ~Router() = default;
    Router(const Router&) = delete;
    Router& operator=(const Router&) = delete;

    /// Spots may repeat and come in any order.
    Metres length(std::span<const SpotId> spots) { return spots.empty() ? 0 : measure(sorter_.sort(spots)); }
    Route route(std::span<const SpotId> spots);

    const Floor& floor() const { return floor_; }

    /// Walks from the depot past every stop, of which there is at least one, and back.
    virtual void follow(TourStops stops, Walk& walk) = 0;
    /// For rules that find the length faster than the path.
    virtual Metres measure(TourStops stops);

private:
    const Floor& floor_;
    StopSorter sorter_;
};

} // namespace reslot
