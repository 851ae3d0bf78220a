#pragma once

#include "ui/views/warehouse/building/draft.h"

namespace reslot::ui {

/// Onto a corner of a part within `reach`; or else level with the anchor or straight above it, onto a wall or
/// a lane, and onto a grid of so many metres. Selected parts do not count while they are being dragged.
Point snap(Point exact, Metres reach, Metres gridStep, std::optional<Point> anchor, const Draft& draft,
           bool isDragging);

} // namespace reslot::ui
