#include "core/scenario/crew_times.h"

namespace reslot {

IdVector<SkuId, Units> unitsToday(const Setup& setup) {
    if (!setup.todaysSlots || !setup.todaysSlots->list.hasUnits) {
        return {};
    }
    const SlotList& list = setup.todaysSlots->list;
    IdVector<SkuId, Units> units(setup.catalog.size());
    for (const SlotList::Row& row : list.rows) {
        const std::optional<SkuId> sku = setup.catalog.find(list.catalog.key(row.sku));
        if (sku && setup.floor->find(row.location) == setup.startingStock.policy.homeOf(*sku)) {
            units[*sku] = std::min(units[*sku] + row.units, Orders::maxUnits);
        }
    }
    return units;
}

Seconds quickestStepOf(const Setup& setup) {
    const Settings& settings = setup.settings();
    if (!setup.rules.haveSizes() || settings[setting::moveCost] == MoveCost::Flat) {
        return setup.labour.perMove;
    }
    return unitsToday(setup).size() == 0 ? settings[setting::unknownLoadSeconds]
                                         : settings[setting::stepSeconds];
}

CrewTimes crewTimesOf(const Setup& setup) {
    const Settings& settings = setup.settings();
    if (!setup.rules.haveSizes() || settings[setting::moveCost] == MoveCost::Flat) {
        return CrewTimes::flat(setup.labour);
    }
    return {setup.labour.walkingSpeed,
            [&fit = setup.rules.fit(), units = unitsToday(setup), fixedTime = settings[setting::stepSeconds],
             perCase = settings[setting::caseSeconds],
             unknown = settings[setting::unknownLoadSeconds]](const SheetStep& step) {
                if (step.from == noSlot && !step.isFromTrolley) { // Out of reserve it is a first refill.
                    return fit.kindOf(step.to).refill;
                }
                return units.size() == 0
                           ? unknown
                           : fixedTime + perCase * static_cast<double>(
                                                       casesIn(fit.packingOf(step.sku), units[step.sku]));
            }};
}

} // namespace reslot
