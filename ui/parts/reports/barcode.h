#pragma once

#include <QRectF>

#include <string_view>

class QPainter;

namespace reslot::ui {

/// At the left of the box, which is in the pixels of a Paper. It is Code 128, or a QR code for a text that
/// has no room as that or is not ASCII. For a text that is too long for either it draws nothing, and returns
/// false.
bool drawBarcode(QPainter& painter, const QRectF& box, std::string_view text);

} // namespace reslot::ui
