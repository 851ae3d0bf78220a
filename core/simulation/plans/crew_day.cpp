#include "core/simulation/plans/crew_day.h"

#include "core/base/words.h"
#include "core/evaluation/planned_stock.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {

namespace {

CrewDay dayAfter(const WorkModel& model, const Stock& stock, const Setup& setup,
                 const std::stop_token& stop) {
    const WorkDay day = workDayOf(setup, firstHeldBack(setup), DayKind::Typical);
    const int pickers = crewOn(*setup.floor, setup.settings());
    return {simulateShiftUnder(comparingModelOf(setup), uncountedStockOf(setup), setup, day, pickers, stop),
            simulateShiftUnder(model, stock, setup, day, pickers, stop), day.orders.size(),
            isCrowded(*setup.floor, setup.settings())};
}

} // namespace

bool CrewDay::canDiffer(const Setup& setup) {
    return isCrowded(*setup.floor, setup.settings()) ||
           (setup.floor->zoning() != nullptr && crewOn(*setup.floor, setup.settings()) > 0);
}

std::optional<CrewDay> CrewDay::with(const Stock& planned, const Setup& setup, const std::stop_token& stop) {
    return canDiffer(setup) ? std::optional(dayAfter(comparingModelOf(setup),
                                                     withoutNewcomers(planned, setup), setup, stop))
                            : std::nullopt;
}

std::optional<CrewDay> CrewDay::under(const WorkModel& model, const Setup& setup,
                                      const std::stop_token& stop) {
    return canDiffer(setup) ? std::optional(dayAfter(model, uncountedStockOf(setup), setup, stop))
                            : std::nullopt;
}

bool CrewDay::finishesLater() const {
    // Less than the first is within the chance of who meets whom. Nobody minds a few minutes, unless orders
    // take hardly longer than that today.
    const Seconds least =
        std::max(0.02 * today.meanResponse, std::min(5 * oneMinute, 0.2 * today.meanResponse));
    return planned.meanResponse > today.meanResponse + least || planned.lateOrders > today.lateOrders;
}

Range CrewDay::withWaiting(const Range& hours, double ordersToCome) const {
    const auto inAisles = [](const ShiftFigures& day) {
        return (day.waitingTime - day.waitingForRefills) * day.pickers / oneHour;
    };
    const double more =
        countsWaiting ? (inAisles(planned) - inAisles(today)) / static_cast<double>(orders) * ordersToCome
                      : 0;
    return {hours.low - std::max(more, 0.0), hours.likely - more, hours.high - more};
}

std::string CrewDay::inWords() const {
    std::string response = say("On a typical day with %1, an order then takes %2 min, against %3 min today.",
                               counted(today.pickers, "picker"), fixed(planned.meanResponse / oneMinute, 1),
                               fixed(today.meanResponse / oneMinute, 1));
    if (planned.lateOrders) {
        response +=
            ' ' + say("Late orders: %1, against %2.", *planned.lateOrders, today.lateOrders.value_or(0));
    }
    return !countsWaiting ? response
                          : response + ' ' +
                                say("Pickers wait %1 h in all for each other, against %2 h.",
                                    fixed(planned.waitingOfAll() / oneHour, 1),
                                    fixed(today.waitingOfAll() / oneHour, 1));
}

} // namespace reslot
