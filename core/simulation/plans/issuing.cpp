#include "core/simulation/plans/issuing.h"

#include "core/base/words.h"
#include "core/scenario/moves_made.h"
#include "core/simulation/plans/crew_sheet.h"
#include "core/simulation/plans/sheet_settings.h"

#include <map>

namespace reslot {

std::vector<IssuedMove> movesOf(const MovePlan& plan, const StopValue& upTo) {
    const Setup& setup = *plan.setup;
    const auto codeOf = [&](SlotId slot) {
        return slot == noSlot ? std::string() : setup.floor->codeOf(slot);
    };
    const auto locationOf = [&](const Address& address) {
        return address.isLocation() ? address.code(setup) : std::string();
    };
    std::vector<IssuedMove> moves;
    // By the slot that is being emptied.
    std::map<std::pair<SkuId, SlotId>, std::vector<Booking>> underWay;
    for (const CrewSheet::Step& one : crewSheetOf(plan, upTo).steps) {
        const CrewStep& step = one.step;
        const auto [sku, from, to] = step.move;
        std::vector<Booking>& bookings = underWay[{sku, from}];
        if (!step.to.isTrolley()) {
            bookings.push_back({step.from.isTrolley() ? codeOf(from) : locationOf(step.from),
                                locationOf(step.to), step.units});
        }
        if (step.completesMove()) {
            moves.push_back({std::string(setup.catalog.code(sku)), std::string(setup.catalog.key(sku)),
                             codeOf(from), codeOf(to), one.group, false, std::exchange(bookings, {})});
        }
    }
    return moves;
}

IssuedSheet issuedSheetOf(const MovePlan& plan, const StopValue& upTo, Timestamp today) {
    const Setup& setup = *plan.setup;
    const Orders& orders = setup.scenario.orders ? setup.scenario.orders->orders : *setup.orders;
    SlotList before = slotListOf(plan.today, setup);
    before.fileName = say("the slots before the sheet");
    IssuedSheet sheet{.issuedOn = today,
                      .lastOrder = std::string(orders.code(orders.size() - 1)),
                      .lastOrderTime = orders.time(orders.size() - 1),
                      .slotsBefore = std::make_shared<const SlotList>(std::move(before)),
                      .moves = movesOf(plan, upTo)};
    if (plan.kind != SheetKind::PutAway) {
        sheet.promisedHours = PromisedHours{plan.hoursSavedOver(plan.horizon.orders, upTo),
                                            plan.horizon.orders, upTo.crewHours};
        sheet.promisedWalking = plan.promiseAt(upTo).walkingPercent;
        sheet.promiseDays = plan.horizon.days.value_or(0);
    }
    return sheet;
}

Scenario withSheetIssuedOn(Timestamp today, Scenario scenario, const MovePlan& plan, const StopValue& upTo,
                           const PromisedProgramme* programme) {
    if (plan.kind != SheetKind::PutAway || scenario.sheets.empty()) {
        IssuedSheet sheet = issuedSheetOf(plan, upTo, today);
        if (programme != nullptr) {
            sheet.programme = *programme;
        }
        return withSheetIssued(std::move(scenario), std::move(sheet));
    }
    IssuedSheet joined = *scenario.sheets.back();
    for (IssuedMove& move : movesOf(plan, upTo)) {
        // The same put-away may be saved again, in another form.
        std::erase_if(joined.moves, [&](const IssuedMove& earlier) {
            return earlier.skuKey == move.skuKey && earlier.from.empty();
        });
        move.stage =
            joined.moves.empty() ? 0 : std::ranges::max(joined.moves, {}, &IssuedMove::stage).stage + 1;
        joined.moves.push_back(std::move(move));
    }
    scenario.sheets.back() = std::make_shared<const IssuedSheet>(std::move(joined));
    return scenario;
}

} // namespace reslot
