#include "ui/views/staffing/shift_floor.h"

#include "core/simulation/waves/timeline.h"
#include "ui/parts/floor/tour_painter.h"

#include <QPainter>

namespace reslot::ui {

ShiftFloor::ShiftFloor(ComparedRun comparedRun, const Clock& clock, Viewport& viewport, QWidget* parent)
    : FloorCanvas(viewport, parent), comparedRun_(comparedRun), clock_(clock) {
    setAccessibleName(comparedRun == ComparedRun::Policy ? tr("The pickers with the plan")
                                                         : tr("The pickers today"));
    setMinimumSize(120, 90);
    connect(&clock, &Player::timeChanged, this, &ShiftFloor::followClock);
}

void ShiftFloor::setShifts(std::shared_ptr<const ShownShifts> shown) {
    shown_ = std::move(shown);
    moving_.clear();
    for (const std::vector<Outing>& post : shown_->shifts[comparedRun_].outings) {
        for (const Outing& outing : post) {
            if (!outing.tour.moves.empty()) {
                moving_.push_back(&outing);
            }
        }
    }
    std::ranges::stable_sort(moving_, {}, &Outing::start);
    followClock();
    redraw();
}

void ShiftFloor::followClock() {
    const std::size_t begun =
        std::ranges::upper_bound(moving_, clock_.time(), {}, &Outing::start) - moving_.begin();
    if (std::exchange(movingBegun_, begun) == begun) {
        update();
    } else {
        recolour();
    }
}

Plan ShiftFloor::planNow() const {
    Plan plan = shown_->staffing->setup().startingStock[comparedRun_].homes();
    for (const Outing* outing : std::span(moving_).first(movingBegun_)) {
        std::ranges::for_each(outing->tour.moves, [&](const Move& move) { plan[move.sku] = move.to; });
    }
    return plan;
}

PlanPaint ShiftFloor::planPaint() const {
    const Orders& orders = shown_->day().orders;
    return {*floor(), countPicks(orders, 0, orders.size(), shown_->staffing->setup().catalog.size())};
}

FloorPaint ShiftFloor::paint() const {
    return planPaint().of(planNow(), Colours::of(palette()));
}

LegendKey ShiftFloor::key() const {
    return shown_ ? planPaint().key(tr("The day's picks"), Colours::of(palette())) : LegendKey();
}

QString ShiftFloor::describe(CellId cell) const {
    return contentsOf(cell, planNow(), *floor(), shown_->staffing->setup().catalog);
}

void ShiftFloor::drawAboveRacks(QPainter& painter) {
    constexpr std::size_t mostRoutes = 2;
    TourPainter marks = marksOn(painter);
    const std::vector<std::vector<Outing>>& posts = shown_->shifts[comparedRun_].outings;
    for (std::size_t post = 0; post < posts.size(); ++post) {
        const auto outing = std::ranges::upper_bound(posts[post], clock_.time(), {}, &Outing::end);
        if (outing != posts[post].end() && outing->start <= clock_.time()) {
            const Timeline timeline(*floor(), shown_->staffing->setup().labour(), {&outing->tour, 1});
            const Outing::Progress progress = outing->progressAt(clock_.time());
            marks.drawTour({&outing->tour, 1}, timeline, progress.unhindered,
                           {QString::number(post + 1), progress.wait != nullptr, posts.size() <= mostRoutes});
        }
    }
}

} // namespace reslot::ui
