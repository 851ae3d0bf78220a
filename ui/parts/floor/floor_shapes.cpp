#include "ui/parts/floor/floor_shapes.h"

#include <numeric>

namespace reslot::ui {

std::vector<SlotId> FloorShapes::slotsIn(CellId cell) const {
    std::vector<SlotId> all;
    for (int level = 0; level < floor_.levelCount(); ++level) {
        if (floor_.has(slotIn(cell, level))) {
            all.push_back(slotIn(cell, level));
        }
    }
    return all;
}

bool FloorShapes::hasSlots(CellId cell) const {
    return floor_.has(slotIn(cell, 0)) || !slotsIn(cell).empty();
}

Metres FloorShapes::roomBeside(int aisle, RackSide side) const {
    const int next = side == RackSide::Left ? aisle - 1 : aisle + 1;
    const bool isThere = next >= 0 && next < floor_.aisleCount();
    return isThere ? magnitude(floor_.aisleX(next) - floor_.aisleX(aisle)) : floor_.layout().aislePitch;
}

QRectF FloorShapes::bounds() const {
    const Metres margin = 0.5 * floor_.layout().aislePitch;
    return {
        toPointF({floor_.aisleX(0) - margin, 0}),
        toPointF({floor_.aisleX(floor_.aisleCount() - 1) + margin, floor_.crossAisleY(floor_.blockCount())})};
}

QRectF FloorShapes::rectOf(CellId cell) const {
    const auto spot = idAt<SpotId>(indexOf(cell) / 2);
    const auto side = static_cast<RackSide>(indexOf(cell) % 2);
    const Point centre = floor_.pointOf(spot);
    const int block = floor_.blockOf(floor_.laneOf(spot));
    // However narrow the end gap, the cross aisle stays open.
    const Metres front =
        std::max(centre.y - floor_.layout().bayWidth / 2, halfway(centre.y, floor_.crossAisleY(block)));
    const Metres back =
        std::min(centre.y + floor_.layout().bayWidth / 2, halfway(centre.y, floor_.crossAisleY(block + 1)));
    // Racks stand back to back, so a wider spacing widens the aisle.
    const Metres room = roomBeside(floor_.aisleOf(floor_.laneOf(spot)), side);
    const Metres depth = 0.29 * std::min(room, floor_.layout().aislePitch);
    const Metres outer = 0.49 * room;
    const Metres left = side == RackSide::Left ? centre.x - outer : centre.x + outer - depth;
    return {left.value(), front.value(), depth.value(), (back - front).value()};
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
            if (const CellId cell = cellOf(spot, side); rectOf(cell).contains(point) && hasSlots(cell)) {
                return cell;
            }
        }
    }
    return std::nullopt;
}

std::optional<CellId>
FloorShapes::cheapestCell(const std::function<std::optional<Metres>(QPointF)>& cost) const {
    std::optional<CellId> best;
    Metres least = std::numeric_limits<Metres>::max();
    for (const CellId cell : IdRange<CellId>(cellCount())) {
        if (const Metres own = cost(rectOf(cell).center()).value_or(least); own < least && hasSlots(cell)) {
            least = own;
            best = cell;
        }
    }
    return best;
}

CellId FloorShapes::firstCell() const {
    return cheapestCell(
               [this](QPointF centre) { return (centre - toPointF(floor_.depot())).manhattanLength(); })
        .value_or(CellId());
}

CellId FloorShapes::cellBeside(CellId cell, QPoint direction) const {
    return cheapestCell([from = rectOf(cell).center(), direction](QPointF centre) {
               const Metres ahead = QPointF::dotProduct(centre - from, direction);
               const Metres aside = (centre - from).manhattanLength() - ahead;
               // Straying costs a little more than going on, so that a rack is followed across a cross aisle.
               return ahead > 1e-6 ? std::optional(ahead + 4 * aside) : std::nullopt;
           })
        .value_or(cell);
}

} // namespace reslot::ui
