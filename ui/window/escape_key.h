#pragma once

#include <QWidget>

#include <functional>

namespace reslot::ui {

/// Calls `command` on Escape, unless the key is meant for an open menu or drop-down.
void onEscape(QWidget& window, const std::function<void()>& command);

} // namespace reslot::ui
