#pragma once

#include "core/project/studies/reproduction.h"

#include <QWidget>

namespace reslot::ui {

/// The study's charts, two in a row. Published figures are dashed, in the colour of ours.
QWidget* chartsOf(const Reproduction& result);

} // namespace reslot::ui
