#pragma once

#include "ui/kit/theme/colours.h"

class QMenu;
class QWidget;

namespace reslot::ui {

/// The theme that the user chose last.
Theme storedTheme();
void addThemeMenu(QMenu& parent);
void showAbout(QWidget& parent);

} // namespace reslot::ui
