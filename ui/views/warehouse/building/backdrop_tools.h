#pragma once

#include "ui/views/warehouse/building/tool.h"

namespace reslot::ui {

/// By two points and the distance between them.
std::unique_ptr<Tool> makeScaleTool(Draft& draft);
std::unique_ptr<Tool> makeMoveBackdropTool(Draft& draft);
/// By a second point, while the one that it was moved by stays.
std::unique_ptr<Tool> makeFitBackdropTool(Draft& draft);

} // namespace reslot::ui
