#include "ui/views/advice/sheet/sheet_floor.h"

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
    done_ = 0;
    steps_ = {};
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

void SheetFloor::showSheet(const CrewSheet& sheet) {
    steps_ = sheet.steps;
    goTo(steps_.size());
}

void SheetFloor::goTo(std::size_t stepsDone) {
    now_ = plan_->today;
    for (const CrewSheet::Step& one : std::span(steps_).first(stepsDone)) {
        carryOut(one.step, *now_);
    }
    done_ = stepsDone;

    progress_ = 0;
    recolour();
    Q_EMIT stepChanged();
}

void SheetFloor::setPlaying(bool playing) {
    if (playing && plan_ && !steps_.empty()) {
        goTo(done_ == steps_.size() ? 0 : done_);
        timer_.start();
    } else {
        timer_.stop();
    }
    Q_EMIT playingChanged();
}

void SheetFloor::advance(Seconds elapsed) {
    const double reached =
        progress_ + elapsed.value() * std::max(1.2, static_cast<double>(steps_.size()) / 30);
    if (reached >= 1) {
        goTo(std::min(done_ + static_cast<std::size_t>(reached), steps_.size()));
    }
    progress_ = reached - std::floor(reached);
    update();
    if (done_ == steps_.size()) {
        setPlaying(false);
    }
}

void SheetFloor::drawAboveRacks(QPainter& painter) {
    if (done_ < steps_.size()) {

        const CrewStep& step = steps_[done_].step;
        marksOn(painter).drawCarrying(step.from.slot, step.to.slot, progress_);
    }
}

QString SheetFloor::describe(CellId cell) const {
    return contentsOf(cell, now_->homes(), *floor(), plan_->setup->catalog, now_->furtherSlots());
}

} // namespace reslot::ui
