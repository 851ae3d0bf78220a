#pragma once

#include "core/simulation/stations/station_demand.h"
#include "core/simulation/stations/station_design.h"
#include "core/simulation/stations/station_figures.h"

namespace reslot {

/// Yu and de Koster's equations (1) to (23), for one station or several side by side. It knows nothing of
/// Reslot's improvements. Products may differ in popularity; the study's formulas are the case where they do
/// not.
class StationModel {
public:
    static constexpr int largestBatch = 1000;

    /// For so many orders of a batch at each station, and then all stations together.
    struct Point {
        int batch = 0;
        StationFigures figures;
        /// The least time between orders that it can keep up with.
        Seconds leastInterval = 0;
    };

    /// The demand must outlive it.
    StationModel(const StationDesign& design, const StationDemand& demand);

    /// `share` is a station's orders in each batch.
    Point at(int share) const;
    /// For shares from 1 up to that.
    std::vector<Point> curve(int largest) const;
    /// Section 2.5: the smallest batch that is stable at that interval or, for 0, at the least whole number
    /// of seconds at which any is. If none is stable, the one that comes nearest.
    Point best(Seconds interval = 0) const;
    /// Equations (22) and (23).
    double ordersFinished(const Point& point, Seconds interval, Seconds span) const;

private:
    Seconds orderService(Metres face) const;
    Seconds slowestOf(int orders, Metres face) const;

    StationDesign design_;
    const StationDemand& demand_;
    /// The chance that an order lacks a product, and how many products have that chance.
    std::vector<std::pair<double, double>> absences_;
};

/// The least whole number of seconds that is more than the interval.
inline Seconds wholeSecondsAbove(Seconds interval) {
    return std::floor(interval.value()) + 1;
}

} // namespace reslot
