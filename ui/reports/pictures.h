#pragma once

#include "core/slotting/plan.h"
#include "ui/floor/colouring.h"

#include <QPainter>

#include <functional>

namespace reslot::ui {

using Drawing = std::function<void(QPainter&)>;

/// As SVG if the path ends so, and otherwise as a PNG at twice the size. Throws InputError if it cannot be
/// written.
void savePicture(const QString& path, QSize size, const Drawing& draw);

/// Gives the widget a context menu that saves it as a picture.
void offerPictureExport(QWidget& widget, const Drawing& draw);

/// A whole floor with its labels, as lines and rectangles.
void drawFloor(QPainter& painter, const QRectF& area, const Floor& floor, const FloorPaint& paint,
               const Colours& colours);

} // namespace reslot::ui
