#include "ui/parts/floor/plain_floor.h"

#include "ui/parts/floor/tour_painter.h"

namespace reslot::ui {

PlainFloor::PlainFloor(const QString& accessibleName, Viewport& viewport, Overlay overlay, QWidget* parent)
    : FloorCanvas(viewport, parent), overlay_(std::move(overlay)) {
    setAccessibleName(accessibleName);
    setMinimumSize(120, 90);
}

void PlainFloor::setPlan(std::shared_ptr<const Setup> setup, Plan plan, IdVector<SkuId, int> picks) {
    plan_ = std::move(plan);
    picks_ = std::move(picks);
    const bool sameFloor = setup == setup_;
    setup_ = std::move(setup);
    if (sameFloor) {
        recolour();
    } else {
        redraw();
    }
}

LegendKey PlainFloor::key(const QString& title) const {
    return setup_ ? PlanPaint(*floor(), picks_).key(title, Colours::of(palette())) : LegendKey();
}

void PlainFloor::drawAboveRacks(QPainter& painter) {
    TourPainter marks = marksOn(painter);
    overlay_(painter, marks);
}

void PlainFloor::cellClicked(std::optional<CellId> cell) {
    if (cell) {
        Q_EMIT clicked(*cell);
    }
}

} // namespace reslot::ui
