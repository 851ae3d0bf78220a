#include "core/base/text.h"
#include "core/evaluation/measure.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/project/studies/mixed_slots_study.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/plans/plan_comparison.h"
#include "core/simulation/shifts/shift_settings.h"
#include "tests/bench/bench.h"

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace reslot::bench {

void benchmarkShifts(const Scenario& /*year*/) {
    Scenario shop = mixedSlotsWarehouse(130'000, 1);
    const Staffing wide(shop, nullptr);
    const Staffing narrow({.settings = Settings(shop.settings).set(setting::narrowAisles, true)}, nullptr);
    const auto peakDay = [](const Staffing& staffing) {
        return millisecondsFor(3, [&] {
            simulateShift(staffing.setup(), ComparedRun::Policy, staffing.day(DayKind::Peak), 20,
                          ShiftDetail::Outings);
        });
    };
    const double day = peakDay(wide);
    report("The peak day of 87,277 orders with 20 pickers, every tour kept", day, "the same in narrow aisles",
           peakDay(narrow));
    report("Its sweep of 20 crews, before and after", millisecondsFor(1, [&] { wide.sweep(DayKind::Peak); }),
           "that one day", day);

    Scenario busy = mixedSlotsWarehouse(130'000, 1);
    busy.settings.set(setting::ordersPerDay, 20'000);
    for (const bool areNarrow : {false, true}) {
        const Staffing staffing({.settings = Settings(busy.settings).set(setting::narrowAisles, areNarrow)},
                                nullptr);
        const Setup& setup = staffing.setup();
        const WorkDay& typical = staffing.day(DayKind::Typical);
        report(message("A day of 20,000 orders with 50 pickers", areNarrow ? " in narrow aisles" : ""),
               millisecondsFor(5, [&] { simulateShift(setup, ComparedRun::Policy, typical, 50); }),
               "`evaluate` on those orders", millisecondsFor(5, [&] {
                   measure(workModelOf(setup), setup.startingStock.policy, typical.orders,
                           Periods(OrderRange{0, typical.orders.size()}));
               }));
    }

    shop = mixedSlotsWarehouse(3'600'000, 1);
    const std::shared_ptr<const Setup> halfYear = prepare(shop);
    const auto plan = [&](Slotting method, SearchAim objective) {
        Setup setup = *halfYear;
        setup.scenario.settings.set(setting::objective, objective);
        return millisecondsFor(1, [&] { makePlan(method, problemOf(setup, setup.orders->size())); });
    };
    const double published = plan(Slotting::Igpso, SearchAim::WeightedObjectives);
    report("A plan from 3.6 million orders, `search` on the weighted objectives",
           plan(Slotting::Search, SearchAim::WeightedObjectives), "`igpso`", published);
    const double walking = plan(Slotting::Search, SearchAim::Walking);
    std::string memory;
#ifdef __linux__
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    memory = message(" (", usage.ru_maxrss / 1024, " MB at most so far)");
#endif
    report("The same on walking" + memory, walking, "`igpso`", published);
}

} // namespace reslot::bench
