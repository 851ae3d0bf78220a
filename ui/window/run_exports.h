#pragma once

#include "ui/session/document.h"
#include "ui/session/run.h"

class QMenu;
class QWidget;

namespace reslot::ui {

/// A submenu that saves the raw tables of the run in Watch.
void addRunExports(QMenu& menu, const Document& document, const Run& run, QWidget& window);

} // namespace reslot::ui
