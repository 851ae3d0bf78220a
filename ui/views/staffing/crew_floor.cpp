#include "ui/views/staffing/crew_floor.h"

#include "core/simulation/waves/timeline.h"
#include "ui/kit/theme/typeface.h"
#include "ui/parts/floor/tour_painter.h"
#include "ui/views/staffing/crew_colours.h"

#include <QPainter>

namespace reslot::ui {

CrewFloor::CrewFloor(ComparedRun comparedRun, const Clock& clock, Viewport& viewport, QWidget* parent)
    : FloorCanvas(viewport, parent), comparedRun_(comparedRun), clock_(clock) {
    setAccessibleName(comparedRun == ComparedRun::Policy ? tr("The crew on the right")
                                                         : tr("The crew on the left"));
    setMinimumSize(120, 90);
    connect(&clock, &Player::timeChanged, this, &CrewFloor::followClock);
}

void CrewFloor::setShifts(std::shared_ptr<const ShownShifts> shown) {
    shown_ = std::move(shown);
    crew_.emplace(*shown_, comparedRun_);
    moving_.clear();
    for (const std::vector<Outing>& post : shown_->shifts[comparedRun_].outings) {
        for (const Outing& outing : post) {
            if (!outing.tour.moves.empty() && outing.from == 0) {
                moving_.push_back(&outing);
            }
        }
    }
    std::ranges::stable_sort(moving_, {}, &Outing::start);
    followClock();
    redraw();
}

void CrewFloor::followClock() {
    const std::size_t begun =
        std::ranges::upper_bound(moving_, clock_.time(), {}, &Outing::start) - moving_.begin();
    if (std::exchange(movingBegun_, begun) == begun) {
        update();
    } else {
        recolour();
    }
}

Plan CrewFloor::planNow() const {
    Plan plan = shown_->setup().startingStock[comparedRun_].homes();
    for (const Outing* outing : std::span(moving_).first(movingBegun_)) {
        std::ranges::for_each(outing->tour.moves, [&](const Move& move) { plan[move.sku] = move.to; });
    }
    return plan;
}

PlanPaint CrewFloor::planPaint() const {
    const Orders& orders = shown_->day().orders;
    return {*floor(), countPicks(orders, 0, orders.size(), shown_->setup().catalog.size())};
}

FloorPaint CrewFloor::paint() const {
    const Colours& colours = Colours::of(palette());
    FloorPaint racks = planPaint().of(planNow(), colours.quieter());
    const Floor& own = *floor();
    for (const LaneId lane :
         shown_->shifts[comparedRun_].zoneOfPost.empty() ? IdRange<LaneId>(0) : own.lanes()) {
        const IdRange<SpotId> spots = own.spotsOf(lane);
        const QColor tint =
            mixed(colours.ground, colourOfZone(shown_->setup().zoned->ofSpot[spots[0]], colours), 0.16);
        racks.flows.push_back(
            {{toPointF(own.pointOf(spots[0])), toPointF(own.pointOf(spots[spots.size() - 1]))},
             tint.rgb(),
             0.8});
    }
    return racks;
}

LegendKey CrewFloor::key() const {
    return shown_ ? planPaint().key(tr("The day's picks"), Colours::of(palette()).quieter()) : LegendKey();
}

QString CrewFloor::describe(CellId cell) const {
    return contentsOf(cell, planNow(), *floor(), shown_->setup().catalog);
}

void CrewFloor::drawAboveRacks(QPainter& painter) {
    painter.setFont(styled(font(), TextStyle::Small));
    TourPainter marks = marksOn(painter);
    if (crew_) {
        crew_->draw(marks, clock_.time(), Colours::of(palette()));
    }
}

} // namespace reslot::ui
