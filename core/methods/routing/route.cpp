#include "core/methods/routing/route.h"

#include <algorithm>

namespace reslot {

Route Route::walked(Direction direction) const {
    Route route = *this;
    if (direction == Direction::Backward && isReversible) {
        std::ranges::reverse(route.corners);
        std::ranges::reverse(route.walkedAt);
        std::ranges::reverse(route.stretches);
        std::ranges::for_each(route.walkedAt, [this](Metres& walked) { walked = length - walked; });
        for (Stretch& stretch : route.stretches) {
            stretch = {stretch.lane, stretch.to, stretch.from,
                       length - stretch.walkedBefore - magnitude(stretch.to - stretch.from)};
        }
    }
    return route;
}

Point Route::pointAt(Metres walked) const {
    for (std::size_t next = 1; next < corners.size(); ++next) {
        const Point from = corners[next - 1];
        const Point to = corners[next];
        const Metres leg = legTo(next);
        if (walked < leg) {
            return {interpolate(from.x, to.x, walked / leg), interpolate(from.y, to.y, walked / leg)};
        }
        walked -= leg;
    }
    return corners.back();
}

Walk::Walk(Point start, std::vector<Point>* corners) : position_(start), corners_(corners) {
    if (corners_ != nullptr) {
        // The last entry is always the picker's position; even a tour that goes nowhere has one leg.
        corners_->assign({start, start});
    }
}

void Walk::record(Point next) {
    const Point corner = (*corners_)[corners_->size() - 2];
    const auto goesOn = [](Metres from, Metres at, Metres to) {
        return (at - from).value() * (to - at).value() > 0;
    };
    const bool straightOn = goesOn(corner.x, position_.x, next.x) || goesOn(corner.y, position_.y, next.y);
    const bool firstStep = corners_->size() == 2 && corner == position_ && next != position_;
    if (straightOn || firstStep) {
        corners_->back() = next;
    } else if (next != position_) {
        corners_->push_back(next);
    }
}

} // namespace reslot
