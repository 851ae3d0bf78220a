#pragma once

#include "ui/kit/theme/colours.h"
#include "ui/parts/scene/floor_shapes.h"

#include <QPainter>

namespace reslot::ui {

/// The names of a grid's aisles and bays. They stand above the floor and to its left, or along the edge of
/// the view when that side is out of sight. Returns the part of the view that they leave clear.
QRectF drawRulers(QPainter& painter, const QRectF& view, const FloorShapes& shapes, const QTransform& toView,
                  const Colours& colours);

} // namespace reslot::ui
