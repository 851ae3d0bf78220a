#pragma once

#include "tests/ui/window_driver.h"

#include <functional>

namespace reslot::test {

/// Brings up every view, tab and dialog in turn, and hands `look` its name and its window.
void tourTheWindow(WindowDriver& app, const std::function<void(const QString&, QWidget&)>& look);

} // namespace reslot::test
