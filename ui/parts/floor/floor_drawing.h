#pragma once

#include "ui/parts/floor/colouring.h"

namespace reslot::ui {

/// A whole floor with its labels, as lines and rectangles.
void drawFloor(QPainter& painter, const QRectF& area, const Floor& floor, const FloorPaint& paint,
               const Colours& colours);

} // namespace reslot::ui
