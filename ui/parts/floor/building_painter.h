#pragma once

#include "core/model/building/building.h"
#include "core/model/floor/site.h"
#include "ui/kit/theme/colours.h"

#include <QCoreApplication>
#include <QTransform>

class QPainter;

namespace reslot::ui {

/// Draws one storey of a building, for the views that play on it and for the one in which it is drawn.
class BuildingPainter {
    Q_DECLARE_TR_FUNCTIONS(BuildingPainter)

public:
    /// `toView` is from the building's own coordinates.
    BuildingPainter(QPainter& painter, const Building& building, int storey, const QTransform& toView,
                    const Colours& colours);

    /// With arrows on those that are one way.
    void drawLanes(std::span<const Way> ways, const QColor& colour);
    /// With lines between their bays.
    void drawRack(const Part& rack, const QColor& colour);
    /// Walls, doors and obstacles.
    void drawSolids();
    /// The start, the end, stairs and the names of aisles.
    void drawSigns();
    /// On a small plan the names would hide the racks.
    bool namesAisles() const;
    /// On a patch of paper. It is left out if an earlier one is in its place.
    void drawLabel(Point at, const QString& text, const QColor& colour, QPointF pixelsAside = {});

    QPointF inView(Point point) const { return toView_.map(QPointF(point.x.value(), point.y.value())); }
    QPolygonF inView(std::span<const Point> points) const;

private:
    void drawArrowHead(const QLineF& along, const QColor& colour);
    void drawSign(const Part& one, std::size_t point);

    QPainter& painter_;
    const Building& building_;
    int storey_;
    QTransform toView_;
    const Colours& colours_;
    std::vector<QRectF> labels_;
};

} // namespace reslot::ui
