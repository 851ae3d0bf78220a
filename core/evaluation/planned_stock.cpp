#include "core/evaluation/planned_stock.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/scenario/starting_stock.h"

namespace reslot {

namespace {

/// Whether it is there today, and no part of its SKU's pick face.
bool isFurtherStock(const Holding& holding, const Setup& setup) {
    const Stock& today = setup.startingStock.policy;
    return holding.slot != today.homeOf(holding.sku) && today.find(holding.sku, holding.slot) != nullptr &&
           setup.planRules.of(holding.slot).placesTaken > 0;
}

} // namespace

Plan todaysPlan(const Setup& setup) {
    return setup.startingStock.policy.homes();
}

MadePlan planOf(const SlotList& list, const Setup& setup) {
    for (const SkuId sku : list.catalog.skus()) {
        if (!setup.catalog.find(list.catalog.key(sku))) {
            throw InputError(say("%1 places %2, which is neither ordered nor in stock.", list.fileName,
                                 inQuotes(list.catalog.code(sku))));
        }
    }
    const Stock planned = stockFromList(setup.floor, setup.catalog, list, StockKeeping::Uncounted);
    const Stock& today = setup.startingStock.policy;
    Plan plan = planned.homes();
    for (const SkuId sku : plan.ids()) { // Further stock stays where it is, even if that is nearer now.
        const auto isNotFurtherStock = [&](const Holding& holding) {
            return !isFurtherStock(holding, setup);
        };
        if (const auto own = std::ranges::find_if(planned.holdingsOf(sku), isNotFurtherStock);
            own != planned.holdingsOf(sku).end()) {
            plan[sku] = own->slot;
        }
    }
    for (const SkuId sku : plan.ids()) {
        const bool isInReserve = setup.rules.haveSizes() && list.catalog.find(setup.catalog.key(sku));
        if (plan[sku] == noSlot && today.homeOf(sku) != noSlot && !isInReserve) {
            throw InputError(say("%1 has no slot for %2, which has one today.", list.fileName,
                                 inQuotes(setup.catalog.code(sku))));
        }
    }
    MadePlan made{plan};
    for (const Facing& facing : setup.rules.haveSizes() ? facingsIn(planned) : std::vector<Facing>()) {
        if (planned.homeOf(facing.sku) == plan[facing.sku] &&
            !isFurtherStock({facing.sku, facing.slot}, setup)) {
            made.facings.push_back(facing);
        }
    }
    return made;
}

SlotList slotsAfter(const Plan& plan, std::span<const Facing> facings, const Setup& setup) {
    SlotList list = toSlotList(plan, facings, setup.rules, setup.catalog, {});
    for (const Holding& holding : setup.startingStock.policy.holdings()) {
        if (isFurtherStock(holding, setup)) {
            list.rows.push_back({list.catalog.add(setup.catalog, holding.sku),
                                 setup.floor->codeOf(holding.slot), 0, list.rows.size() + 1});
        }
    }
    return list;
}

Stock stockAfter(const Plan& plan, std::span<const Facing> facings, const Setup& setup) {
    Stock stock = stockFromPlan(setup.floor, plan, 0, facings);
    for (const Holding& holding : setup.startingStock.policy.holdings()) {
        if (const Holding uncounted{holding.sku, holding.slot};
            isFurtherStock(holding, setup) && stock.fits(uncounted)) {
            stock.put(uncounted);
        }
    }
    return stock;
}

Stock uncountedStockOf(const Setup& setup) {
    return stockAfter(todaysPlan(setup), setup.facings, setup);
}

Plan withoutNewcomers(Plan plan, const Setup& setup) {
    for (const SkuId sku : plan.ids()) {
        if (setup.startingStock.policy.homeOf(sku) == noSlot && !setup.rules.haveSizes()) {
            plan[sku] = noSlot;
        }
    }
    return plan;
}

std::vector<SkuId> changePlan(Warehouse& warehouse, const Plan& from, const Plan& to, const Setup& setup) {
    std::vector<SkuId> moved;
    std::vector<Move> moves;
    for (const SkuId sku : from.ids()) {
        if (from[sku] != to[sku]) {
            // It may have joined further stock of its own, which stays.
            const bool leavesStock = from[sku] != noSlot && isFurtherStock({sku, from[sku]}, setup);
            moves.push_back({sku, leavesStock ? noSlot : from[sku], to[sku], {}});
            moved.push_back(sku);
        }
    }
    warehouse.carryOut(moves);
    return moved;
}

} // namespace reslot
