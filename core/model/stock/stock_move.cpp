#include "core/model/stock/stock_move.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <map>

namespace reslot {

void carryOut(std::span<const StockMove> moves, Stock& stock) {
    for (const StockMove& move : moves) {
        if (move.from != noSlot) {
            stock.lift(move.sku, move.from);
        }
    }
    for (const StockMove& move : moves) {
        if (move.to != noSlot) {
            stock.put({move.sku, move.to});
        }
    }
}

std::vector<StockMove> movesBetween(SkuId sku, std::vector<SlotId> before, std::vector<SlotId> after) {
    std::erase_if(before, [&after](SlotId slot) { return std::erase(after, slot) > 0; });
    const std::size_t count = std::max(before.size(), after.size());
    before.resize(count, noSlot);
    after.resize(count, noSlot);
    std::vector<StockMove> moves;
    for (std::size_t move = 0; move < count; ++move) {
        moves.push_back({sku, before[move], after[move]});
    }
    return moves;
}

std::vector<StockMove> movesBetween(const Stock& before, const Stock& after) {
    std::vector<StockMove> moves;
    for (const SkuId sku : before.skus()) {
        if (!std::ranges::equal(before.holdingsOf(sku), after.holdingsOf(sku), {}, &Holding::slot,
                                &Holding::slot)) {
            std::ranges::copy(movesBetween(sku, before.slotsOf(sku), after.slotsOf(sku)),
                              std::back_inserter(moves));
        }
    }
    return moves;
}

std::vector<std::size_t> groupsOfLinked(std::span<const StockMove> moves) {
    boost::disjoint_sets_with_storage<> linked(moves.size());
    std::map<SlotId, std::size_t> firstAt;
    std::map<SkuId, std::size_t> firstOf;
    for (std::size_t move = 0; move < moves.size(); ++move) {
        linked.union_set(move, firstOf.emplace(moves[move].sku, move).first->second);
        for (const SlotId slot : {moves[move].from, moves[move].to}) {
            if (slot != noSlot) {
                linked.union_set(move, firstAt.emplace(slot, move).first->second);
            }
        }
    }
    std::map<std::size_t, std::size_t> numbers;
    std::vector<std::size_t> groups(moves.size());
    for (std::size_t move = 0; move < moves.size(); ++move) {
        groups[move] = numbers.emplace(linked.find_set(move), numbers.size()).first->second;
    }
    return groups;
}

std::vector<SheetStage> stagesOf(std::span<const StockMove> moves) {
    const std::vector<std::size_t> groups = groupsOfLinked(moves);
    std::vector<SheetStage> stages;
    for (std::size_t move = 0; move < moves.size(); ++move) {
        stages.resize(std::max(stages.size(), groups[move] + 1));
        stages[groups[move]].push_back(moves[move]);
    }
    return stages;
}

std::size_t moveCountOf(std::span<const SheetStage> stages) {
    std::size_t count = 0;
    for (const SheetStage& stage : stages) {
        count += stage.size();
    }
    return count;
}

} // namespace reslot
