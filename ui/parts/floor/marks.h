#pragma once

#include "ui/kit/theme/colours.h"

#include <QPainter>

namespace reslot::ui {

/// Small signs that are drawn in every frame. On screen each is drawn once, and then copied.

/// A disc with a number, or with none. One that is still to come is only a ring.
void drawStop(QPainter& painter, QPointF centre, double radius, const QString& label, const QColor& colour,
              bool isFilled, const QColor& paper);

/// A board with an aisle's name.
QSizeF sizeOfSign(const QString& name, const QFont& font);
void drawSign(QPainter& painter, QPointF centre, const QString& name, const QColor& colour);

} // namespace reslot::ui
