#include "ui/parts/scene/floor_model.h"

#include "core/model/building/building.h"

namespace reslot::ui {

FloorModel::FloorModel(const Floor& floor, const Fit* fit) : shapes_(floor), rooms_(floor.allSlots().size()) {
    // A storey that was drawn without a height still needs headroom under it.
    constexpr double leastStorey = 3.5;
    for (std::size_t storey = 1; floor.site() && storey < floor.site()->building->storeys.size(); ++storey) {
        heights_.push_back(
            std::max(floor.site()->building->storeys[storey].height.value(), heights_.back() + leastStorey));
    }
    for (int storey = 0; storey < storeyCount(); ++storey) {
        area_ |= areaOf(storey);
    }
    const double usualHeight = std::clamp(2.4 / floor.levelCount(), 0.45, 1.8);
    for (const CellId cell : IdRange<CellId>(shapes_.cellCount())) {
        Block room = footprintOf(cell);
        for (int level = 0; level < floor.levelCount(); ++level) {
            const SlotId slot = shapes_.slotIn(cell, level);
            const bool isMeasured = fit != nullptr && floor.has(slot) && fit->kindOf(slot).size.isKnown();
            room.bottom = room.top + shelf;
            room.top = room.bottom + (isMeasured ? fit->kindOf(slot).size.height.value() : usualHeight);
            room.tag = static_cast<std::uint32_t>(slot);
            rooms_[slot] = room;
            if (floor.has(slot)) {
                top_ = std::max(top_, room.top);
            }
        }
    }
}

Block FloorModel::footprintOf(CellId cell) const {
    constexpr double feet = 0.08;
    if (floor().isGrid()) {
        const QRectF rect = shapes_.rectOf(cell);
        return {rect.center(), {0, 1}, rect.height(), rect.width(), 0, feet};
    }
    const Footprint& own = floor().site()->cells[indexOf(cell)];
    const Position centre = positionOf(toPointF(own.centre));
    return {centre.ground,       toPointF(own.along), own.width.value(), own.depth.value(), 0,
            centre.height + feet};
}

QRectF FloorModel::areaOf(int storey) const {
    if (floor().isGrid()) {
        return shapes_.slab();
    }
    const Bounds own = floor().site()->plan.boundsOf(storey).grownBy(0.5);
    return own.isEmpty() ? QRectF() : QRectF(toPointF(own.low), toPointF(own.high));
}

int FloorModel::storeyOf(QPointF onPlan) const {
    return storeyCount() == 1 ? 0 : floor().site()->inBuilding({onPlan.x(), onPlan.y()}).storey;
}

Position FloorModel::positionOf(QPointF onPlan) const {
    if (storeyCount() == 1) {
        return {onPlan, 0};
    }
    const StoreyPoint place = floor().site()->inBuilding({onPlan.x(), onPlan.y()});
    return {toPointF(place.point), heights_[place.storey]};
}

Position FloorModel::above(SlotId slot) const {
    const std::vector<SlotId> levels = shapes_.slotsIn(shapes_.cellOf(slot));
    return {rooms_[slot].centre, rooms_[levels.empty() ? slot : levels.back()].top};
}

} // namespace reslot::ui
