#pragma once

#include <QIcon>

namespace reslot::ui {

/// One of the built-in icons, sharp at any size. It takes the text colour of the theme, unless it is given
/// one.
QIcon iconNamed(const QString& name, const QColor& colour = {});

} // namespace reslot::ui
