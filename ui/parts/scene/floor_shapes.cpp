#include "ui/parts/scene/floor_shapes.h"

#include "core/model/survey/grid_as_building.h"

#include <numeric>

namespace reslot::ui {

Metres FloorShapes::aisleWidth() const {
    return floor_.isGrid() ? 0.4 * floor_.layout().aislePitch : floor_.site()->building->aisleWidth;
}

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

QRectF FloorShapes::bounds() const {
    if (const std::shared_ptr<const Site>& site = floor_.site()) {
        constexpr Metres margin = 1;
        const Bounds all = site->plan.bounds().grownBy(margin);
        return {toPointF(all.low), toPointF(all.high)};
    }
    return slab();
}

QRectF FloorShapes::slab() const {
    const Metres beside = 0.56 * floor_.layout().aislePitch;
    const Metres beyond = 0.6 * aisleWidth();
    return {toPointF({floor_.grid().aisleX(0) - beside, -beyond}),
            toPointF({floor_.grid().aisleX(floor_.aisleCount() - 1) + beside,
                      floor_.grid().crossAisleY(floor_.blockCount()) + beyond})};
}

QRectF FloorShapes::rectOf(CellId cell) const {
    if (!floor_.isGrid()) {
        return outlineOf(cell).boundingRect();
    }
    const Bounds rack =
        rackBoundsOf(floor_, idAt<SpotId>(indexOf(cell) / 2), static_cast<RackSide>(indexOf(cell) % 2));
    return {toPointF(rack.low), toPointF(rack.high)};
}

QPolygonF FloorShapes::outlineOf(CellId cell) const {
    if (floor_.isGrid()) {
        return rectOf(cell);
    }
    QPolygonF outline;
    std::ranges::transform(floor_.site()->cells[indexOf(cell)].outline(), std::back_inserter(outline),
                           toPointF);
    return outline;
}

QRectF FloorShapes::rectOf(LaneId lane) const {
    const IdRange<SlotId> inLane = floor_.slotsOf(lane);
    return {rectOf(inLane[0]).topRight(), rectOf(inLane[inLane.size() - 1]).bottomLeft()};
}

std::optional<CellId> FloorShapes::cellAt(QPointF point) const {
    if (!floor_.isGrid()) {
        const std::vector<Footprint>& cells = floor_.site()->cells;
        const auto under = std::ranges::find_if(
            cells, [at = Point{point.x(), point.y()}](const Footprint& cell) { return cell.contains(at); });
        return under == cells.end() ? std::nullopt : std::optional(idAt<CellId>(under - cells.begin()));
    }
    const int aisle = floor_.grid().aisleNearest(point.x());
    const RackSide side = point.x() < floor_.grid().aisleX(aisle) ? RackSide::Left : RackSide::Right;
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
