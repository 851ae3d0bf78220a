#include "core/simulation/plans/move_plan.h"

#include <algorithm>

namespace reslot {

const StopValue& MovePlan::at(std::size_t moves) const {
    return *(std::ranges::upper_bound(curve, moves, {}, &StopValue::moves) - 1);
}

const StopValue& MovePlan::chosenBy(const Settings& settings) const {
    const auto moves = static_cast<std::size_t>(settings[setting::sheetMoves]);
    return moves > 0 ? at(std::max(moves, mustMove)) : suggested();
}

const StopValue& MovePlan::candidate() const {
    // The curve flattens, so the last tenth of the saving takes many of the moves.
    constexpr double suggestedShareOfSaving = 0.9;
    const auto first =
        std::ranges::lower_bound(curve, std::max<std::size_t>(mustMove, 1), {}, &StopValue::moves);
    const auto end =
        std::find_if(first, curve.end(), [this](const StopValue& point) { return !mayBeAdvised(point); });
    if (first == end) {
        return first == curve.end() ? curve.back() : at(mustMove);
    }
    const auto worthOf = [this](const StopValue& point) {
        return point.hoursToChooseBy * horizon.orders - (horizon.days ? point.crewHours : 0);
    };
    const double most = worthOf(*std::ranges::max_element(first, end, {}, worthOf));
    if (most <= 0) { // None pays in time. This one pays soonest.
        return *std::ranges::max_element(first, end, {}, [](const StopValue& point) {
            return point.hoursToChooseBy / std::max(point.crewHours, 1e-9);
        });
    }
    const auto nearlyAll = std::find_if(
        first, end, [&](const StopValue& point) { return worthOf(point) >= suggestedShareOfSaving * most; });
    // In a very busy warehouse even those moves repay their work many times over, and are not left out.
    constexpr double timesOver = 5;
    return *std::ranges::max_element(nearlyAll, end, {}, [&](const StopValue& point) {
        return point.hoursToChooseBy * horizon.orders - timesOver * point.crewHours;
    });
}

const StopValue& MovePlan::suggested() const {
    if (kind == SheetKind::PutAway) {
        return curve.back();
    }
    if (movesByBacktest) {
        return at(*movesByBacktest);
    }
    return candidate().saved.isBeyondChance() && !(crewDay && crewDay->finishesLater()) ? candidate()
                                                                                        : at(mustMove);
}

Range MovePlan::hoursSavedOver(double orders, const StopValue& point) const {
    const Range hours =
        forecast.hoursOver(orders, point.saved, measuredOn.size()).timesUncertain(horizon.drift);
    if (!crewDay) {
        return hours;
    }
    // The day was played with one number of moves. Others are taken to change the waiting as much as they
    // change the work.
    const double played = candidate().saved.hours().mean;
    return crewDay->withWaiting(hours,
                                orders * (played > 0 ? std::max(point.saved.hours().mean / played, 0.0) : 0));
}

Promise MovePlan::promiseAt(const StopValue& point) const {
    const Range hours = horizon.hoursFrom(hoursSavedOver(horizon.orders, point));
    const auto ahead = [this](const Estimate& percent) {
        return forecast.over(horizon.orders, percent).timesUncertain(horizon.drift);
    };
    return {ahead(point.saved.walkingPercent()), hours, hours.less(point.crewHours),
            ahead(percentOf(point.saved))};
}

std::optional<Range> MovePlan::ordersToPayBackAt(const StopValue& point) const {
    constexpr int halvings = 40;
    const double longest = 10 * horizon.orders;
    const auto hasPaid = [&](double orders, double Range::*end) {
        return hoursSavedOver(orders, point).*end > point.crewHours;
    };
    const auto ordersBy = [&](double Range::*end) {
        double tooFew = 0;
        double enough = longest;
        for (int halving = 0; halving < halvings; ++halving) {
            const double middle = (tooFew + enough) / 2;
            (hasPaid(middle, end) ? enough : tooFew) = middle;
        }
        return enough;
    };
    return hasPaid(longest, &Range::low)
               ? std::optional(Range{ordersBy(&Range::high), ordersBy(&Range::likely), ordersBy(&Range::low)})
               : std::nullopt;
}

Stock MovePlan::stockAt(const StopValue& point) const {
    Stock stock = today;
    for (const SheetStage& stage : std::span(sheets[point.sheet].stages).first(point.stages)) {
        carryOut(stage, stock);
    }
    return stock;
}

Stock MovePlan::trialStockWith(std::size_t moves) const {
    const auto sizeOf = [](const std::shared_ptr<const MoveBudget>& budget) { return budget->mostMoves; };
    const std::vector<SheetStage>& stages =
        (*std::ranges::lower_bound(trial.begin(), trial.end() - 1, moves, {}, sizeOf))->stages;
    Stock stock = today;
    std::size_t made = 0;
    for (auto stage = stages.begin(); stage != stages.end() && made < moves; made += stage++->size()) {
        carryOut(*stage, stock);
    }
    return stock;
}

std::optional<double> MovePlan::ordersToPayBack(const StopValue& point) const {
    const double hours = point.saved.hours().mean;
    return hours > 0 ? std::optional(point.crewHours / hours * static_cast<double>(measuredOn.size()))
                     : std::nullopt;
}

std::optional<double> MovePlan::daysToPayBack(const StopValue& point) const {
    const std::optional<double> orders = ordersToPayBack(point);
    return orders && ordersPerDay ? std::optional(*orders / *ordersPerDay) : std::nullopt;
}

std::optional<double> MovePlan::hoursSavedPerYear(const StopValue& point) const {
    return ordersPerDay ? std::optional(point.saved.hours().mean / static_cast<double>(measuredOn.size()) *
                                        *ordersPerDay * 365)
                        : std::nullopt;
}

std::vector<SkuSlot> MovePlan::firstSlotsAt(const StopValue& point) const {
    std::vector<SkuSlot> given;
    for (const CrewStep& step : stepsTo(point)) {
        if (step.task == CrewStep::Task::Fill && today.homeOf(step.move.sku) == noSlot) {
            given.push_back({step.move.sku, step.move.to});
        }
    }
    return given;
}

bool MovePlan::mayFindTargetFull(const CrewStep& step) const {
    return step.to.kind == Address::Kind::ReserveLocation
               ? !setup->reserve.isStockKnown()
               : step.to.isLocation() && setup->mayHoldUnknownStock(step.to.slot);
}

} // namespace reslot
