#pragma once

#include "ui/kit/theme/colours.h"

class QMenu;
class QWidget;

namespace reslot::ui {

/// The theme that the user chose last.
Theme storedTheme();
void addThemeMenu(QMenu& parent);
/// The size that the user chose last. 1 is the usual one.
double storedTextSize();
void addTextSizeMenu(QMenu& parent);
void showAbout(QWidget& parent);

} // namespace reslot::ui
