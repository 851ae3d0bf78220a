#include "core/simulation/plans/crew_rounds.h"

namespace reslot {

std::optional<CrewRound> roundFor(const MovePlan& plan, std::size_t beforeOrder) {
    const StopValue& point = plan.suggested();
    if (point.moves == 0 || plan.promiseAt(point).netHours.likely <= 0) {
        return std::nullopt;
    }
    const std::span<const CrewStep> steps = plan.stepsTo(point);
    return CrewRound{
        beforeOrder, plan.stockAt(point), point.crewHours * oneHour, {steps.begin(), steps.end()}};
}

Measurement measureWithRounds(std::span<const CrewRound> rounds, const Setup& setup, const Periods& periods,
                              const std::stop_token& stop) {
    Stock stock = uncountedStockOf(setup);
    // Faces start full, also those that a round before the first order has made.
    for (; !rounds.empty() && rounds.front().beforeOrder <= periods.all().first; rounds = rounds.subspan(1)) {
        stock = withoutNewcomers(rounds.front().stockAfter, setup);
    }
    const auto carryOutWhatIsDue = [&](OrderRange wave, Warehouse& warehouse) {
        for (; !rounds.empty() && rounds.front().beforeOrder <= wave.first; rounds = rounds.subspan(1)) {
            warehouse.rearrangeAs(withoutNewcomers(rounds.front().stockAfter, setup));
        }
    };
    return measure(comparingModelOf(setup), stock, *setup.orders, periods, {stop, carryOutWhatIsDue});
}

} // namespace reslot
