#include "ui/views/sheet/sheet_floor.h"

#include "ui/parts/floor/tour_painter.h"

namespace reslot::ui {

SheetFloor::SheetFloor(Viewport& viewport, QWidget* parent) : FloorCanvas(viewport, parent) {
    constexpr int frame = 20;
    setAccessibleName(tr("The moves on the floor"));
    timer_.setInterval(frame);
    connect(&timer_, &QTimer::timeout, this, [this] { advance(frame / 1000.0); });
}

void SheetFloor::setPlan(std::shared_ptr<const MovePlan> plan) {
    setPlaying(false);
    paint_.reset();
    plan_ = std::move(plan);
    done_ = end_ = 0;
    if (plan_) {
        const Setup& setup = *plan_->setup;
        paint_.emplace(*setup.floor, countPicks(*setup.orders, plan_->earlierOrders, setup.orders->size(),
                                                setup.catalog.size()));
        now_ = plan_->today;
    }
    redraw();
}

LegendKey SheetFloor::key() const {
    return paint_ ? paint_->key(tr("Later picks"), Colours::of(palette())) : LegendKey();
}

void SheetFloor::goTo(std::size_t stepsDone, std::size_t end) {
    for (; done_ < stepsDone; ++done_) {
        now_[plan_->steps[done_].sku] = plan_->steps[done_].to;
    }
    for (; done_ > stepsDone; --done_) {
        now_[plan_->steps[done_ - 1].sku] = plan_->steps[done_ - 1].from;
    }
    end_ = end;
    progress_ = 0;
    recolour();
    Q_EMIT stepChanged();
}

void SheetFloor::setPlaying(bool playing) {
    if (playing && plan_ && end_ > 0) {
        goTo(done_ == end_ ? 0 : done_, end_);
        timer_.start();
    } else {
        timer_.stop();
    }
    Q_EMIT playingChanged();
}

void SheetFloor::advance(Seconds elapsed) {
    const double reached = progress_ + elapsed.value() * std::max(1.2, static_cast<double>(end_) / 30);
    if (reached >= 1) {
        goTo(std::min(done_ + static_cast<std::size_t>(reached), end_), end_);
    }
    progress_ = reached - std::floor(reached);
    update();
    if (done_ == end_) {
        setPlaying(false);
    }
}

void SheetFloor::drawAboveRacks(QPainter& painter) {
    if (done_ < end_) {
        const FloorShapes shapes(*floor());
        const SheetStep& step = plan_->steps[done_];
        TourPainter(painter, shapes, toView(), Colours::of(palette()))
            .drawCarrying(step.from, step.to, progress_);
    }
}

QString SheetFloor::describe(CellId cell) const {
    return contentsOf(cell, now_, *floor(), plan_->setup->catalog);
}

} // namespace reslot::ui
