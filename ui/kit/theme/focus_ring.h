#pragma once

class QWidget;

namespace reslot::ui {

/// Lets Tab reach a widget that paints itself, and rings it while the keyboard has brought the focus there.
void giveFocusRing(QWidget& widget);

} // namespace reslot::ui
