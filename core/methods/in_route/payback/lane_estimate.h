#pragma once

#include "core/methods/in_route/payback/recent_orders.h"

namespace reslot {

/// A quick guess at what one SKU would save in each lane, to find the few moves that are worth a replay.
///
/// It charges an order a lane's length for each lane that it enters, and there and back for how far out it
/// reaches. Depth in the lane counts by the chance that this pick is the one at which the picker turns round.
class LaneEstimate {
public:
    LaneEstimate(const Floor& floor, const RecentOrders& recent);

    void compute(SkuId sku);

    /// If the SKU stood at the entrance of the lane.
    Metres savingAtEntrance(LaneId lane) const { return costAtHome_ - costs_[lane]; }
    /// What each metre further into a lane takes off that.
    double lossPerMetreDeep() const { return perMetreDeep_; }

private:
    /// Along one direction of the floor: how far orders would have to reach beyond their other picks.
    class Reach {
    public:
        explicit Reach(std::vector<Metres> positions);
        void clear();
        void addOrder(int lowest, int highest, double weight);
        void total();
        Metres to(int position) const { return totals_[position]; }

    private:
        std::vector<Metres> positions_;
        std::vector<double> lowestAt_;
        std::vector<double> highestAt_;
        std::vector<Metres> totals_;
    };

    const Floor& floor_;
    const RecentOrders& recent_;
    Reach across_;
    Reach along_;
    IdVector<LaneId, double> enteredAnyway_;
    IdVector<LaneId, Metres> costs_;
    Metres costAtHome_ = 0;
    double perMetreDeep_ = 0;
};

} // namespace reslot
