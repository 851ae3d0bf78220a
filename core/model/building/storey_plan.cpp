#include "core/model/building/storey_plan.h"

namespace reslot {

StoreyPlan::StoreyPlan(std::vector<Bounds> storeys) : storeys_(std::move(storeys)) {
    for (Bounds& storey : storeys_) {
        if (storey.isEmpty()) {
            storey = Bounds{{}, {}};
        }
    }
    const auto longerSide = [this] {
        return std::max(bounds().high.x - bounds().low.x, bounds().high.y - bounds().low.y);
    };
    lineUp(&Point::y, &Point::x);
    const Metres asAColumn = longerSide();
    lineUp(&Point::x, &Point::y);
    // Views are mostly wider than they are high.
    if (constexpr double usualShape = 1.2; longerSide() > usualShape * asAColumn) {
        lineUp(&Point::y, &Point::x);
    }
}

/// By whole metres, which adds no digits to a coordinate.
void StoreyPlan::lineUp(Metres Point::*along, Metres Point::*across) {
    const Bounds& ground = storeys_.front();
    const Metres gap = 3 + 0.06 * straight(ground.low, ground.high);
    shifts_.assign(1, {});
    for (std::size_t storey = 1; storey < storeys_.size(); ++storey) {
        Point shift;
        shift.*along = std::ceil(
            (storeys_[storey - 1].high.*along + shifts_.back().*along + gap - storeys_[storey].low.*along)
                .value());
        shift.*across = std::round((ground.low.*across - storeys_[storey].low.*across).value());
        shifts_.push_back(shift);
    }
}

Bounds StoreyPlan::bounds() const {
    Bounds all;
    for (std::size_t storey = 0; storey < storeys_.size(); ++storey) {
        all.include(storeys_[storey].low + shifts_[storey]);
        all.include(storeys_[storey].high + shifts_[storey]);
    }
    return all;
}

StoreyPoint StoreyPlan::inBuilding(Point onPlan) const {
    // A rack may be drawn a little beyond its location.
    constexpr Metres overhang = 1.4;
    for (std::size_t storey = 1; storey < storeys_.size(); ++storey) {
        if (const Point own = onPlan - shifts_[storey];
            storeys_[storey].grownBy(overhang).meets({own, own})) {
            return {own, static_cast<int>(storey)};
        }
    }
    return {onPlan};
}

} // namespace reslot
