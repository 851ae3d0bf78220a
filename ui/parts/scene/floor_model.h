#pragma once

#include "ui/parts/scene/floor_paint.h"
#include "ui/parts/solid/block.h"

namespace reslot::ui {

/// Where a floor's things are in space. Storeys that lie side by side on the plan stand above each other
/// here.
///
/// Slots have their true heights where sizes are given. Otherwise they are as high as usual shelving.
class FloorModel {
public:
    /// The thickness of a shelf.
    static constexpr double shelf = 0.05;

    /// `fit` is null without sizes. The floor must outlive the model.
    FloorModel(const Floor& floor, const Fit* fit);

    const FloorShapes& shapes() const { return shapes_; }
    const Floor& floor() const { return shapes_.floor(); }
    int storeyCount() const { return static_cast<int>(heights_.size()); }
    double heightOf(int storey) const { return heights_[storey]; }
    QRectF areaOf(int storey) const;
    /// Of all storeys, and the highest thing on them.
    QRectF area() const { return area_; }
    double top() const { return top_; }

    int storeyOf(QPointF onPlan) const;
    int storeyOf(SlotId slot) const { return storeyOf(toPointF(floor().pointOf(slot))); }
    Position positionOf(QPointF onPlan) const;
    /// The space above a slot's shelf. Its tag is the slot.
    const Block& roomOf(SlotId slot) const { return rooms_[slot]; }
    Position middleOf(SlotId slot) const {
        return {rooms_[slot].centre, (rooms_[slot].bottom + rooms_[slot].top) / 2};
    }
    /// The top of the rack there.
    Position above(SlotId slot) const;

private:
    Block footprintOf(CellId cell) const;

    FloorShapes shapes_;
    std::vector<double> heights_{0};
    IdVector<SlotId, Block> rooms_;
    QRectF area_;
    double top_ = 2;
};

} // namespace reslot::ui
