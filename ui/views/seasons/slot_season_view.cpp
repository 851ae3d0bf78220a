#include "ui/views/seasons/slot_season_view.h"

#include "core/simulation/plans/plan_comparison.h"
#include "ui/parts/floor/tour_painter.h"

namespace reslot::ui {

SlotSeasonView::SlotSeasonView(ComparedRun comparedRun, const Clock& clock, Viewport& viewport,
                               QWidget* parent)
    : PlainFloor(
          comparedRun == ComparedRun::Policy ? tr("The floor with reshuffles")
                                             : tr("The floor without reshuffles"),
          viewport, [this](QPainter&, TourPainter& marks) { drawMoves(marks); }, parent),
      comparedRun_(comparedRun), clock_(clock) {
    connect(&clock, &Player::timeChanged, this, &SlotSeasonView::followClock);
}

void SlotSeasonView::setSeasons(std::shared_ptr<const ShownSeasons> shown) {
    shown_ = std::move(shown);
    day_ = -1;
    stepsMade_ = {};
    followClock();
}

void SlotSeasonView::followClock() {
    if (!shown_) {
        return;
    }
    const auto [day, passed] = shown_->dayAt(clock_.time());
    const std::vector<SeasonRun::Reshuffle>& reshuffles = shown_->runs[comparedRun_].reshuffles;
    const auto today = std::ranges::lower_bound(reshuffles, day, {}, &SeasonRun::Reshuffle::day);
    std::span<const CrewStep> made;
    if (today != reshuffles.end() && today->day == day && passed > beforeReshuffle) {
        made = std::span(today->steps)
                   .first(static_cast<std::size_t>(
                       std::min((passed - beforeReshuffle) / (1 - beforeReshuffle), 1.0) *
                       static_cast<double>(today->steps.size())));
    }
    if (day == day_ && made.size() == stepsMade_.size()) {
        return;
    }
    day_ = day;
    stepsMade_ = made;
    const SlotYear& year = *shown_->seasons->slots();
    Stock stock = uncountedStockOf(year.setup());
    const auto make = [&stock](const CrewStep& step) { carryOut(step, stock); };
    std::for_each(reshuffles.begin(), today,
                  [&](const SeasonRun::Reshuffle& one) { std::ranges::for_each(one.steps, make); });
    std::ranges::for_each(made, make);
    const OrderRange recent = year.days().ordersOf(day - 27, day + 1);
    setPlan({shown_, &year.setup()}, stock.homes(),
            countPicks(*year.setup().orders, recent.first, recent.end, year.setup().catalog.size()));
    update();
}

void SlotSeasonView::drawMoves(TourPainter& marks) const {
    constexpr std::size_t shown = 10;
    double fade = 0;
    for (const CrewStep& step : stepsMade_.last(std::min(stepsMade_.size(), shown))) {
        if (++fade; step.from.slot != noSlot && step.to.slot != noSlot) {
            marks.drawArrow({step.move.sku, step.from.slot, step.to.slot, {}},
                            withAlpha(Colours::of(palette()).move, fade / shown));
        }
    }
}

} // namespace reslot::ui
