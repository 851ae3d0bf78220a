#pragma once

#include "ui/parts/floor/colouring.h"

#include <QFont>
#include <QImage>

namespace reslot::ui {

/// Draws everything that stands still: racks, aisle and bay numbers, the depot and a scale bar.
///
/// Racks are written straight into the image's rows. With tens of thousands of them, a painter call for each
/// would take most of a frame.
class RackLayer {
    Q_DECLARE_TR_FUNCTIONS(RackLayer)

public:
    /// `toView` maps metres to the image's device-independent pixels.
    RackLayer(const FloorShapes& shapes, const QTransform& toView, const Colours& colours, const QFont& font);

    /// Returns the part that is clear of aisle and bay numbers lying on the racks.
    QRectF drawInto(QImage& image, const FloorPaint& paint) const;

    /// For paper and drawings, which have no pixels.
    void drawAsShapes(QPainter& painter, const QRectF& view, const FloorPaint& paint) const;

    /// The room that the labels need around the floor.
    static QMarginsF margins(const QFont& font);

private:
    void drawBuilding(QPainter& painter, const QRectF& view, const FloorPaint& paint) const;
    void drawCellsOfBuilding(QPainter& painter, const QRectF& view, const FloorPaint& paint) const;
    void drawSlab(QPainter& painter) const;
    void drawFlows(QPainter& painter, const FloorPaint& paint) const;
    QRgb colourOf(CellId cell, const FloorPaint& paint) const {
        return shapes_.hasSlots(cell) ? paint.cells[cell] : colours_.unknownSlot.rgb();
    }
    void fillRacks(QImage& image, const FloorPaint& paint) const;
    /// From the first bay with a slot to the last. Those between that have none are racks all the same.
    std::pair<std::size_t, std::size_t> baysWithRacks(LaneId lane, RackSide side) const;
    /// Returns the part of the view that they leave clear.
    QRectF drawLabels(QPainter& painter, const QRectF& view) const;
    void drawDepot(QPainter& painter) const;
    void drawBenches(QPainter& painter) const;
    void drawScaleBar(QPainter& painter, const QRectF& view) const;

    const FloorShapes& shapes_;
    QTransform toView_;
    const Colours& colours_;
    QFont font_;
};

} // namespace reslot::ui
