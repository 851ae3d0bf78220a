#pragma once

#include "core/simulation/advice/staffing.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/session/playback/clock.h"

namespace reslot::ui {

/// The day that is shown, with every tour. It is a value.
struct ShownShifts {
    std::shared_ptr<const Staffing> staffing;
    DayKind kind = DayKind::Typical;
    Pair<Shift> shifts;

    const WorkDay& day() const { return staffing->day(kind); }
};

/// One run's floor with all its pickers, at the clock's time.
class ShiftFloor : public FloorCanvas {
    Q_OBJECT

public:
    ShiftFloor(ComparedRun comparedRun, const Clock& clock, Viewport& viewport, QWidget* parent = nullptr);

    void setShifts(std::shared_ptr<const ShownShifts> shown);
    LegendKey key() const;

private:
    const Floor* floor() const override { return shown_ ? shown_->staffing->setup().floor.get() : nullptr; }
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
    /// The tours that move something, by their starts.
    std::vector<const Outing*> moving_;
    std::size_t movingBegun_ = 0;
};

} // namespace reslot::ui
