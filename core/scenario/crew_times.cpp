#include "core/scenario/crew_times.h"

#include "core/model/run_settings.h"

namespace reslot {
namespace {

std::vector<SlotId> slotsOnlyIn(const Stock& one, const Stock& other, SkuId sku) {
    std::vector<SlotId> found;
    for (const Holding& holding : one.holdingsOf(sku)) {
        if (other.find(sku, holding.slot) == nullptr) {
            found.push_back(holding.slot);
        }
    }
    return found;
}

} // namespace

IdVector<SkuId, Units> unitsToday(const Setup& setup) {
    if (!setup.todaysSlots || !setup.todaysSlots->list.hasUnits) {
        return {};
    }
    const SlotList& list = setup.todaysSlots->list;
    IdVector<SkuId, Units> units(setup.catalog.size());
    for (const SlotList::Row& row : list.rows) {
        const std::optional<SkuId> sku = setup.catalog.find(list.catalog.key(row.sku));
        if (sku && setup.floor->find(row.location) == setup.startingStock.baseline.homeOf(*sku)) {
            units[*sku] = std::min(units[*sku] + row.units, Orders::maxUnits);
        }
    }
    return units;
}

CrewTimes crewTimesOf(const Setup& setup) {
    const Settings& settings = setup.settings();
    if (!setup.rules.haveSizes() || settings[setting::moveCost] == MoveCost::Flat) {
        return CrewTimes::flat(settings[setting::walkingSpeed], settings[setting::moveSeconds]);
    }
    std::function<Seconds(SkuId)> carrying;
    if (IdVector<SkuId, Units> units = unitsToday(setup); units.size() == 0) {
        carrying = [time = settings[setting::unknownLoadSeconds]](SkuId) { return time; };
    } else {
        carrying = [&fit = setup.rules.fit(), units = std::move(units),
                    fixedTime = settings[setting::stepSeconds],
                    perCase = settings[setting::caseSeconds]](SkuId sku) {
            return fixedTime + perCase * static_cast<double>(casesIn(fit.packingOf(sku), units[sku]));
        };
    }
    return {settings[setting::walkingSpeed], [&fit = setup.rules.fit(), carrying](const SheetStep& step) {
                // Out of reserve it is a first refill.
                return step.from == noSlot && !step.isFromTrolley ? fit.kindOf(step.to).refill
                                                                  : carrying(step.sku);
            }};
}

Seconds crewTimeBetween(const Stock& from, const Stock& to, const Setup& setup) {
    // The first slot that a SKU leaves and the first that it enters make one move. Further slots are a step
    // each.
    Plan left(from.skus().size(), noSlot);
    Plan entered = left;
    std::vector<SheetStep> furtherSteps;
    for (const SkuId sku : from.skus()) {
        for (const SlotId slot : slotsOnlyIn(from, to, sku)) {
            if (left[sku] == noSlot) {
                left[sku] = slot;
            } else {
                furtherSteps.push_back({.sku = sku, .from = slot, .isToReserve = true});
            }
        }
        for (const SlotId slot : slotsOnlyIn(to, from, sku)) {
            if (entered[sku] == noSlot) {
                entered[sku] = slot;
            } else {
                furtherSteps.push_back({.sku = sku, .to = slot});
            }
        }
    }
    const CrewTimes times = crewTimesOf(setup);
    std::vector<SheetStep> steps = stepsBetween(left, entered, *setup.floor, times);
    steps.insert(steps.end(), furtherSteps.begin(), furtherSteps.end());
    return steps.empty() ? 0 : labourUpTo(steps, *setup.floor, times).back();
}

} // namespace reslot
