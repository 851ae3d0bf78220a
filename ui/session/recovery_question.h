#pragma once

class QWidget;

namespace reslot::ui {

class Recovery;

/// If unsaved work was left behind, asks what to do with it. Returns whether it is being opened.
bool offerRecovery(Recovery& recovery, QWidget& window);

} // namespace reslot::ui
