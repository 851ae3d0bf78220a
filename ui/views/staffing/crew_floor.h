#pragma once

#include "ui/kit/charts/legend.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/session/playback/clock.h"
#include "ui/views/staffing/crew_painter.h"

namespace reslot::ui {

/// One run's floor with its whole crew, at the clock's time.
class CrewFloor : public FloorCanvas {
    Q_OBJECT

public:
    CrewFloor(ComparedRun comparedRun, const Clock& clock, Viewport& viewport, QWidget* parent = nullptr);

    void setShifts(std::shared_ptr<const ShownShifts> shown);
    LegendKey key() const;

private:
    const Floor* floor() const override { return shown_ ? shown_->setup().floor.get() : nullptr; }
    FloorPaint paint() const override;
    void drawAboveRacks(QPainter& painter) override;
    void cellClicked(std::optional<CellId> /*cell*/) override {}
    QString describe(CellId cell) const override;

    PlanPaint planPaint() const;
    Plan planNow() const;
    void followClock();

    ComparedRun comparedRun_;
    const Clock& clock_;
    std::shared_ptr<const ShownShifts> shown_;
    std::optional<CrewPainter> crew_;
    /// The tours that move something, by their starts.
    std::vector<const Outing*> moving_;
    std::size_t movingBegun_ = 0;
};

} // namespace reslot::ui
