#include "core/evaluation/planned_stock.h"

#include "core/base/errors.h"
#include "core/model/rules/violations.h"
#include "core/scenario/scenario_reserve.h"
#include "core/scenario/starting_stock.h"

namespace reslot {

Plan todaysPlan(const Setup& setup) {
    return setup.startingStock.policy.homes();
}

MadePlan planOf(const SlotList& list, const Setup& setup) {
    const SlotList picked = withoutReserveStock(list, setup.reserve, setup.catalog);
    for (const SkuId sku : picked.catalog.skus()) {
        if (!setup.catalog.find(picked.catalog.key(sku))) {
            throw InputError(say("%1 places %2, which is neither ordered nor in stock.", list.fileName,
                                 inQuotes(picked.catalog.code(sku))));
        }
    }
    const Stock planned = stockFromList(setup.floor, setup.catalog, picked, StockKeeping::Uncounted);
    for (const SkuId sku : planned.skus()) {
        const bool isInReserve = setup.rules.haveSizes() && picked.catalog.find(setup.catalog.key(sku));
        if (planned.homeOf(sku) == noSlot && setup.startingStock.policy.homeOf(sku) != noSlot &&
            !isInReserve) {
            throw InputError(say("%1 has no slot for %2, which has one today.", list.fileName,
                                 inQuotes(setup.catalog.code(sku))));
        }
    }
    return MadePlan::of(planned);
}

MadePlan ownPlanOf(const SlotList& list, const Setup& setup) {
    MadePlan made = planOf(list, setup);
    made.notes.push_back(say(
        "%1 was made elsewhere. If it has seen the later orders, its saving is overstated.", list.fileName));
    if (const std::vector<Violation> broken = violationsIn(stockAfter(made, setup), setup.rules);
        !broken.empty()) {
        made.notes.push_back(
            say("%1 breaks a rule in %2. For one, %3 %4.", list.fileName, counted(broken.size(), "slot"),
                inQuotes(setup.catalog.code(broken.front().sku)), describe(broken.front(), setup.rules)));
    }
    return made;
}

Stock stockAfter(const MadePlan& made, const Setup& setup) {
    return stockOf(setup.floor, made.plan, made.furtherSlots);
}

Stock uncountedStockOf(const Setup& setup) {
    return stockAfter(MadePlan::of(setup.startingStock.policy), setup);
}

SlotList slotListOf(const Stock& stock, const Setup& setup) {
    SlotList list;
    const auto add = [&](SkuId sku, std::string location) {
        list.rows.push_back({list.catalog.add(setup.catalog.code(sku), setup.catalog.key(sku)),
                             std::move(location), 0, list.rows.size() + 1});
    };
    for (const SkuId sku : stock.skus()) {
        for (const Holding& holding : stock.holdingsOf(sku)) {
            add(sku, setup.floor->codeOf(holding.slot));
        }
        if (stock.holdingsOf(sku).empty() && setup.rules.haveSizes()) {
            add(sku, std::string(reserveCode));
        }
    }
    return list;
}

Stock withoutNewcomers(Stock stock, const Setup& setup) {
    for (const SkuId sku : setup.rules.haveSizes() ? IdRange<SkuId>(0) : stock.skus()) {
        while (setup.startingStock.policy.homeOf(sku) == noSlot && stock.homeOf(sku) != noSlot) {
            stock.lift(sku, stock.homeOf(sku));
        }
    }
    return stock;
}

} // namespace reslot
