#pragma once

#include "core/model/floor/floor.h"

namespace reslot {

/// How far some orders would have to go out of their way to get to each lane.
class Reach {
public:
    Reach() = default;
    virtual ~Reach() = default;
    Reach(const Reach&) = delete;
    Reach& operator=(const Reach&) = delete;

    virtual void clear() = 0;
    /// With the lanes that it enters anyway.
    virtual void addOrder(std::span<const LaneId> lanes, double weight) = 0;
    /// There and back, for all the orders together.
    virtual void priceEveryLane(IdVector<LaneId, Metres>& prices) = 0;
};

/// The floor must outlive it.
std::unique_ptr<Reach> reachOn(const Floor& floor);

} // namespace reslot
