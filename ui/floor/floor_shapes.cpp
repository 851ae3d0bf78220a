#include "ui/floor/floor_shapes.h"

namespace reslot::ui {

FloorShapes::FloorShapes(const Floor& floor)
    : floor_(floor), halfAisle_(0.2 * floor.layout().aislePitch),
      rackDepth_(0.29 * floor.layout().aislePitch) {}

QRectF FloorShapes::bounds() const {
    const Metres side = halfAisle_ + rackDepth_;
    return {QPointF(floor_.aisleX(0) - side, 0),
            QPointF(floor_.aisleX(floor_.aisleCount() - 1) + side, floor_.crossAisleY(floor_.blockCount()))};
}

QRectF FloorShapes::rectOf(CellId cell) const {
    const auto spot = idAt<SpotId>(indexOf(cell) / 2);
    const Point centre = floor_.pointOf(spot);
    const int block = floor_.blockOf(floor_.laneOf(spot));
    // However narrow the end gap, the cross aisle stays open.
    const Metres clearance = floor_.layout().endGap / 2;
    const Metres front =
        std::max(centre.y - floor_.layout().bayWidth / 2, floor_.crossAisleY(block) + clearance);
    const Metres back =
        std::min(centre.y + floor_.layout().bayWidth / 2, floor_.crossAisleY(block + 1) - clearance);
    const Metres left = indexOf(cell) % 2 == 0 ? centre.x - halfAisle_ - rackDepth_ : centre.x + halfAisle_;
    return {left, front, rackDepth_, back - front};
}

QRectF FloorShapes::rectOf(LaneId lane) const {
    const IdRange<SlotId> inLane = floor_.slotsOf(lane);
    return {rectOf(inLane[0]).topRight(), rectOf(inLane[inLane.size() - 1]).bottomLeft()};
}

std::optional<CellId> FloorShapes::cellAt(QPointF point) const {
    const int aisle = floor_.aisleNearest(point.x());
    const RackSide side = point.x() < floor_.aisleX(aisle) ? RackSide::Left : RackSide::Right;
    for (int block = 0; block < floor_.blockCount(); ++block) {
        for (const SpotId spot : floor_.spotsOf(floor_.laneAt(aisle, block))) {
            if (const CellId cell = cellOf(spot, side); rectOf(cell).contains(point)) {
                return cell;
            }
        }
    }
    return std::nullopt;
}

} // namespace reslot::ui
