#include "core/simulation/plans/crew_day.h"

#include "core/base/words.h"
#include "core/evaluation/planned_stock.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot {

std::optional<CrewDay> CrewDay::with(const Stock& planned, const Setup& setup, const std::stop_token& stop) {
    if (!isCrowded(*setup.floor, setup.settings())) {
        return std::nullopt;
    }
    const WorkDay day = workDayOf(setup, firstHeldBack(setup), DayKind::Typical);
    const int pickers = setup.settings()[setting::pickers];
    return CrewDay{simulateShiftFrom(uncountedStockOf(setup), setup, day, pickers, stop),
                   simulateShiftFrom(withoutNewcomers(planned, setup), setup, day, pickers, stop)};
}

bool CrewDay::finishesLater() const {
    // Less is within the chance of who meets whom.
    constexpr double noticeably = 1.02;
    return planned.meanResponse > noticeably * today.meanResponse;
}

std::string CrewDay::inWords() const {
    return say("On a typical day with %1, an order then takes %2 min, against %3 min today. Pickers wait %4 "
               "h in all for each other, against %5 h.",
               counted(today.pickers, "picker"), fixed(planned.meanResponse / oneMinute, 1),
               fixed(today.meanResponse / oneMinute, 1), fixed(planned.waitingOfAll() / oneHour, 1),
               fixed(today.waitingOfAll() / oneHour, 1));
}

} // namespace reslot
