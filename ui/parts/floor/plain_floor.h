#pragma once

#include "core/scenario/setup.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/parts/floor/plan_paint.h"

namespace reslot::ui {

/// A plan on its floor, coloured by picks, with whatever its owner draws above it.
class PlainFloor : public FloorCanvas {
    Q_OBJECT

public:
    using Overlay = std::function<void(QPainter&, TourPainter&)>;

    PlainFloor(const QString& accessibleName, Viewport& viewport, Overlay overlay, QWidget* parent = nullptr);

    void setPlan(std::shared_ptr<const Setup> setup, Plan plan, IdVector<SkuId, int> picks);
    const Plan& plan() const { return plan_; }
    LegendKey key(const QString& title) const;

Q_SIGNALS:
    void clicked(reslot::ui::CellId cell);

private:
    const Floor* floor() const override { return setup_ ? setup_->floor.get() : nullptr; }
    FloorPaint paint() const override {
        return PlanPaint(*floor(), picks_).of(plan_, Colours::of(palette()));
    }
    void drawAboveRacks(QPainter& painter) override;
    void cellClicked(std::optional<CellId> cell) override;
    QString describe(CellId cell) const override {
        return contentsOf(cell, plan_, *floor(), setup_->catalog);
    }

    Overlay overlay_;
    std::shared_ptr<const Setup> setup_;
    Plan plan_;
    IdVector<SkuId, int> picks_;
};

} // namespace reslot::ui
