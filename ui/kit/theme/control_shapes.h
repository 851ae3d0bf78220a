#pragma once

#include "ui/kit/theme/colours.h"

#include <QPainter>
#include <QStyleOption>

namespace reslot::ui {

/// The shapes that flat controls are made of. Each leaves the painter as it was.

void drawRounded(QPainter& painter, const QRectF& rect, double corner, const QColor& fill,
                 const QColor& outline = Qt::transparent);
/// `degrees` turns it clockwise from pointing down.
void drawChevron(QPainter& painter, QPointF centre, double size, double degrees, const QColor& colour);

/// The box of something to type in or choose from.
void drawField(QPainter& painter, const QStyleOption& option);
void drawButton(QPainter& painter, const QStyleOption& option, bool isPrimary);
void drawTickBox(QPainter& painter, const QStyleOption& option);
void drawSlider(QPainter& painter, const QStyleOption& option, const QRectF& handle);

} // namespace reslot::ui
