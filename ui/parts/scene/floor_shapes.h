#pragma once

#include "core/model/floor/floor.h"

#include <QPolygonF>

#include <functional>
#include <optional>

namespace reslot::ui {

/// One side of one bay, all its levels together: what a plan of the floor shows as one rectangle.
enum class CellId : std::uint32_t {};

/// The outlines of a floor's racks and aisles, in metres.
class FloorShapes {
public:
    explicit FloorShapes(const Floor& floor) : floor_(floor) {}

    const Floor& floor() const { return floor_; }
    std::size_t cellCount() const { return 2 * floor_.spots().size(); }
    static CellId cellOf(SpotId spot, RackSide side) {
        return idAt<CellId>(2 * indexOf(spot) + indexOf(side));
    }
    CellId cellOf(SlotId slot) const {
        return idAt<CellId>(2 * indexOf(floor_.spotOf(slot)) + indexOf(slot) % 2);
    }
    SlotId slotIn(CellId cell, int level) const {
        return floor_.slotsOf(idAt<SpotId>(indexOf(cell) / 2))[std::size_t{2} * level + indexOf(cell) % 2];
    }

    /// Those of its levels that the floor has.
    std::vector<SlotId> slotsIn(CellId cell) const;
    bool hasSlots(CellId cell) const;
    /// About how many cells have slots.
    double cellsInUse() const {
        return std::min(static_cast<double>(cellCount()),
                        static_cast<double>(floor_.slotCount()) / std::min(floor_.levelCount(), 2));
    }

    QRectF bounds() const;
    /// The floor of a grid, with room to walk in its outer cross aisles.
    QRectF slab() const;
    /// In a building, that round its outline.
    QRectF rectOf(CellId cell) const;
    QPolygonF outlineOf(CellId cell) const;
    QRectF rectOf(SlotId slot) const { return rectOf(cellOf(slot)); }
    /// The walkway between a grid lane's racks.
    QRectF rectOf(LaneId lane) const;
    std::optional<CellId> cellAt(QPointF point) const;
    /// The one with slots that is nearest to the depot.
    CellId firstCell() const;
    /// The nearest with slots in that direction, where y is towards the back. The cell itself if there is
    /// none.
    CellId cellBeside(CellId cell, QPoint direction) const;
    Metres aisleWidth() const;

private:
    /// `cost` gets a cell's centre, and returns none for one that does not count.
    std::optional<CellId> cheapestCell(const std::function<std::optional<Metres>(QPointF)>& cost) const;

    const Floor& floor_;
};

inline QPointF toPointF(Point point) {
    return {point.x.value(), point.y.value()};
}

} // namespace reslot::ui
