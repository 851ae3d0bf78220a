#pragma once

#include "core/model/building/geometry.h"

namespace reslot {

/// A building's storeys on one sheet, in a row or a column, whichever is squarer. The ground stays where it
/// is.
class StoreyPlan {
public:
    StoreyPlan() = default;
    /// For each storey, round all that is on it.
    explicit StoreyPlan(std::vector<Bounds> storeys);

    /// In the building's own coordinates.
    const Bounds& boundsOf(int storey) const { return storeys_[storey]; }
    /// On the sheet.
    Bounds bounds() const;
    Point onPlan(const StoreyPoint& place) const { return place.point + shifts_[place.storey]; }
    StoreyPoint inBuilding(Point onPlan) const;

private:
    void lineUp(Metres Point::*along, Metres Point::*across);

    std::vector<Bounds> storeys_;
    std::vector<Point> shifts_;
};

} // namespace reslot
