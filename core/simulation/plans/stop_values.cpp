#include "core/simulation/plans/stop_values.h"

#include "core/base/jobs/budget.h"
#include "core/scenario/crew/crew_steps.h"

#include <algorithm>

namespace reslot {

namespace {

/// The last of the values with no more moves. Fewer moves than the first of all get their share of it, and
/// not nothing.
StopValue valueAt(std::size_t moves, const std::vector<StopValue>& values) {
    const auto next = std::ranges::upper_bound(values, moves, {}, &StopValue::moves);
    if (next == values.end() || next[-1].moves > 0) {
        return next[-1];
    }
    const double share = static_cast<double>(moves) / static_cast<double>(next->moves);
    return {.saved = next->saved.share(share), .hoursToChooseBy = next->hoursToChooseBy * share};
}

} // namespace

StopValuer::StopValuer(const MovePlan& plan, const Orders& orders, const std::stop_token& stop)
    : today_(plan.today), reporting_(comparingModelOf(*plan.setup), *plan.setup, plan.today, orders,
                                     plan.periodsMeasured(), stop),
      choosing_(comparingModelOf(*plan.setup).forSearching(), *plan.setup, plan.today, orders,
                Periods::even(plan.measuredOn.first > plan.earlierOrders
                                  ? OrderRange{plan.earlierOrders, plan.measuredOn.first}
                                  : OrderRange{0, plan.earlierOrders},
                              plan.sample),
                stop),
      limit_(plan.setup->settings()[setting::seconds]) {}

std::vector<StopValue> StopValuer::valuesOf(std::span<const SheetStage> stages) {
    constexpr double fewestStops = 4;
    // With this much time in all, a sheet may take the usual second.
    constexpr Seconds ampleTime = 100;
    const double affordable =
        static_cast<double>(std::min(reporting_.plansAffordable(), choosing_.plansAffordable())) *
        (limit_ > 0 ? std::min(limit_ / ampleTime, 1.0) : 1);
    const auto stops = static_cast<std::size_t>(
        std::min(std::max(affordable, fewestStops), static_cast<double>(stages.size())));
    std::vector<StopValue> values(1);
    Stock plan = today_;
    std::size_t moves = 0;
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        carryOut(stages[stage], plan);
        moves += stages[stage].size();
        if (stage * stops / stages.size() != (stage + 1) * stops / stages.size()) {
            values.push_back({.moves = moves,
                              .saved = reporting_.savingOf(plan),
                              .hoursToChooseBy = choosing_.savingOf(plan).hours().mean /
                                                 static_cast<double>(choosing_.orders().size())});
        }
    }
    return values;
}

void addSheet(MovePlan& plan, std::vector<SheetStage> stages, const std::vector<StopValue>& values) {
    MoveSheet& sheet = plan.sheets.emplace_back(MoveSheet{std::move(stages), {}, {{}}});
    sheet.steps = crewStepsFor(sheet.stages, plan.today, *plan.setup, plan.kind);

    Seconds labour = 0;
    for (std::size_t step = 0; step < sheet.steps.size(); ++step) {
        labour += sheet.steps[step].time;
        if (sheet.steps[step].endsStage) {
            const std::size_t moves = sheet.stops.back().moves + sheet.stages[sheet.stops.size() - 1].size();
            StopValue point = valueAt(moves, values);
            point.sheet = plan.sheets.size() - 1;
            point.stages = sheet.stops.size();
            point.moves = moves;
            point.steps = step + 1;
            point.crewHours = labour / oneHour;
            sheet.stops.push_back(point);
        }
    }
}

} // namespace reslot
