#pragma once

#include "core/simulation/plans/crew_sheet.h"
#include "core/simulation/plans/move_plan.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/parts/floor/plan_paint.h"

#include <QTimer>

namespace reslot::ui {

/// The floor part of the way through a move sheet, with the next step's SKU on its way.
class SheetFloor : public FloorCanvas {
    Q_OBJECT

public:
    explicit SheetFloor(Viewport& viewport, QWidget* parent = nullptr);

    /// Null for none.
    void setPlan(std::shared_ptr<const MovePlan> plan);
    LegendKey key() const;
    /// With all its steps made.
    void showSheet(const CrewSheet& sheet);
    void goTo(std::size_t stepsDone);
    std::size_t stepsDone() const { return done_; }

    void setPlaying(bool playing);
    bool isPlaying() const { return timer_.isActive(); }
    /// Lets so much real time pass. However long the sheet, it plays within about half a minute.
    void advance(Seconds elapsed);

Q_SIGNALS:
    void stepChanged();
    void playingChanged();

private:
    const Floor* floor() const override { return plan_ ? plan_->setup->floor.get() : nullptr; }
    FloorPaint paint() const override { return paint_->of(*now_, Colours::of(palette())); }
    void drawAboveRacks(QPainter& painter) override;
    void cellClicked(std::optional<CellId> /*cell*/) override {}
    QString describe(CellId cell) const override;

    std::shared_ptr<const MovePlan> plan_;
    std::optional<PlanPaint> paint_;
    std::optional<Stock> now_;
    std::size_t done_ = 0;
    std::vector<CrewSheet::Step> steps_;
    /// Of the step under way.
    double progress_ = 0;
    QTimer timer_;
};

} // namespace reslot::ui
