#pragma once

#include <QPainter>
#include <QWidget>

#include <functional>

namespace reslot::ui {

using Drawing = std::function<void(QPainter&)>;

/// As SVG if the path ends so, and otherwise as a PNG at twice the size. Throws InputError if it cannot be
/// written.
void savePicture(const QString& path, QSize size, const Drawing& draw);

/// Gives the widget a context menu that saves it as a picture.
void offerPictureExport(QWidget& widget, const Drawing& draw);

} // namespace reslot::ui
