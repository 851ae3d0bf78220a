#pragma once

#include "core/model/rules/fit.h"
#include "ui/parts/scene/floor_shapes.h"

#include <QLineF>
#include <QRgb>

namespace reslot::ui {

/// What stands in one slot, for 3D.
struct Load {
    SlotId slot{};
    QRgb colour = 0;
    /// Of the slot's width.
    double share = 1;
    /// Its true size, where that is known.
    Box size = {};

    bool operator==(const Load&) const = default;
};

/// A piece of the lanes, drawn the broader the more it is walked.
struct Flow {
    QLineF line;
    QRgb colour = 0;
    /// Of an aisle's width.
    double share = 1;

    bool operator==(const Flow&) const = default;
};

/// What a floor is painted with.
struct FloorPaint {
    IdVector<CellId, QRgb> cells;
    /// Empty to leave the walkways plain.
    IdVector<LaneId, QRgb> lanes;
    std::vector<Flow> flows = {};
    /// Without these, every slot in 3D is full and has the colour of its cell.
    std::optional<std::vector<Load>> loads = std::nullopt;

    bool operator==(const FloorPaint&) const = default;
};

} // namespace reslot::ui
