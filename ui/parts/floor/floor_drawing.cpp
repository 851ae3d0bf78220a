#include "ui/parts/floor/floor_drawing.h"

#include "ui/parts/floor/rack_layer.h"
#include "ui/parts/floor/viewport.h"

#include <QPainter>

namespace reslot::ui {

void drawFloor(QPainter& painter, const QRectF& area, const Floor& floor, const FloorPaint& paint,
               const Colours& colours) {
    const FloorShapes shapes(floor);
    Viewport viewport;
    viewport.setFloorBounds(shapes.bounds());
    const QRectF view({}, area.size());
    painter.save();
    painter.translate(area.topLeft());
    RackLayer(shapes, viewport.transformFor(view - RackLayer::margins(painter.font())), colours,
              painter.font())
        .drawAsShapes(painter, view, paint);
    painter.restore();
}

} // namespace reslot::ui
