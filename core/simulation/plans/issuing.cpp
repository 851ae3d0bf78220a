#include "core/simulation/plans/issuing.h"

#include "core/base/words.h"
#include "core/simulation/plans/sheet_settings.h"

namespace reslot {

std::vector<IssuedMove> movesOf(const MovePlan& plan, const StopValue& upTo) {
    const Setup& setup = *plan.setup;
    const auto codeOf = [&](SlotId slot) {
        return slot == noSlot ? std::string() : setup.floor->codeOf(slot);
    };
    std::vector<IssuedMove> moves;
    std::size_t stage = 0;
    for (const SheetStep& step : plan.stepsTo(upTo)) {
        if (!step.isToTrolley()) {
            moves.push_back({std::string(setup.catalog.code(step.sku)),
                             std::string(setup.catalog.key(step.sku)), codeOf(plan.today[step.sku]),
                             codeOf(step.to), stage});
        }
        stage += step.endsStage ? 1 : 0;
    }
    return moves;
}

IssuedSheet issuedSheetOf(const MovePlan& plan, const StopValue& upTo, Timestamp today) {
    const Setup& setup = *plan.setup;
    const Orders& orders = setup.scenario.orders ? setup.scenario.orders->orders : *setup.orders;
    SlotList before = slotsAfter(plan.today, setup.facings, setup);
    before.fileName = say("the slots before the sheet");
    return {.issuedOn = today,
            .lastOrder = std::string(orders.code(orders.size() - 1)),
            .lastOrderTime = orders.time(orders.size() - 1),
            .slotsBefore = std::make_shared<const SlotList>(std::move(before)),
            .moves = movesOf(plan, upTo),
            .promisedHours = PromisedHours{plan.promiseAt(upTo).hours, plan.horizon.orders, upTo.crewHours},
            .promisedWalking = plan.promiseAt(upTo).walkingPercent,
            .promiseDays = plan.horizon.days.value_or(0)};
}

std::vector<std::size_t> partsOfSheet(const MovePlan& plan, const StopValue& upTo) {
    const auto count = static_cast<std::size_t>(plan.setup->settings()[setting::sheetParts]);
    const std::vector<StopValue>& stops = plan.sheets[upTo.sheet].stops;
    std::vector<std::size_t> parts;
    std::size_t part = 0;
    for (std::size_t stage = 1; stage <= upTo.stages; ++stage) {
        const double middle = (stops[stage - 1].crewHours + stops[stage].crewHours) / 2;
        const double endOfPart = upTo.crewHours * static_cast<double>(part + 1) / static_cast<double>(count);
        part += stage > 1 && middle > endOfPart ? 1 : 0;
        parts.resize(stops[stage].steps, part);
    }
    return parts;
}

} // namespace reslot
