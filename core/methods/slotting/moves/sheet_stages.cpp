#include "core/methods/slotting/moves/sheet_stages.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace reslot {

namespace {

/// In order, each once.
std::vector<SkuId> skusIn(const RatedStage& stage, const HoldingProblem& holdings) {
    std::vector<SkuId> skus;
    std::set<SkuId> seen;
    for (const SkuId holding : stage.holdings()) {
        if (seen.insert(holdings.skuOf(holding)).second) {
            skus.push_back(holdings.skuOf(holding));
        }
    }
    return skus;
}

void append(const RatedStage& more, RatedStage& stage) {
    std::ranges::copy(more.relocations, std::back_inserter(stage.relocations));
    std::ranges::copy(more.gained, std::back_inserter(stage.gained));
    std::ranges::copy(more.givenUp, std::back_inserter(stage.givenUp));
    stage.gain += more.gain;
}

bool relocates(const RatedStage& stage, SkuId holding) {
    return std::ranges::count(stage.relocations, holding, &Relocation::sku) > 0;
}

/// A holding that was to move anyway only gets another target.
std::size_t movesAddedBy(const RatedStage& change, std::span<const RatedStage> stages) {
    return change.size() - std::ranges::count_if(change.relocations, [&](const Relocation& one) {
               return std::ranges::any_of(stages,
                                          [&](const RatedStage& stage) { return relocates(stage, one.sku); });
           });
}

/// The stages whose holdings it sends elsewhere become a part of it.
void insertByWorth(RatedStage change, std::vector<RatedStage>& stages) {
    const RatedStage own = change;
    std::erase_if(stages, [&](RatedStage stage) {
        const bool isLinked = std::erase_if(stage.relocations, [&](const Relocation& one) {
                                  return relocates(own, one.sku);
                              }) > 0;
        if (isLinked) {
            append(stage, change);
        }
        return isLinked;
    });
    const auto worse = std::ranges::find_if(stages, [&](const RatedStage& stage) {
        return stage.gain * static_cast<double>(change.size()) <
               change.gain * static_cast<double>(stage.size());
    });
    stages.insert(worse, std::move(change));
}

} // namespace

void addFaceChanges(std::vector<RatedStage>& stages, std::span<const RatedStage> changes,
                    std::size_t mostMoves, const HoldingProblem& holdings) {
    std::size_t moves = 0;
    std::ranges::for_each(stages, [&moves](const RatedStage& stage) { moves += stage.size(); });
    // A change counts on the moves of its own SKUs.
    std::set<SkuId> changed;
    for (const RatedStage& change : changes) {
        std::ranges::copy(skusIn(change, holdings), std::inserter(changed, changed.end()));
    }
    const auto mayGo = [&](const RatedStage& stage) {
        return std::ranges::none_of(skusIn(stage, holdings),
                                    [&](SkuId sku) { return changed.contains(sku); });
    };
    for (const RatedStage& change : changes) {
        std::size_t movesThen = moves + movesAddedBy(change, stages);
        Metres lost = 0;
        auto end = stages.end();
        for (; movesThen > mostMoves && end != stages.begin() && mayGo(end[-1]); --end) {
            movesThen -= end[-1].size();
            lost += end[-1].gain;
        }
        if (movesThen <= mostMoves && lost < change.gain) {
            stages.erase(end, stages.end());
            insertByWorth(change, stages);
            moves = movesThen;
        }
    }
}

std::vector<RatedStage> joinedBySku(std::vector<RatedStage> stages, const HoldingProblem& holdings) {
    boost::disjoint_sets_with_storage<> linked(stages.size());
    std::map<SkuId, std::size_t> firstWith;
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        for (const SkuId sku : skusIn(stages[stage], holdings)) {
            linked.union_set(stage, firstWith.emplace(sku, stage).first->second);
        }
    }
    std::vector<RatedStage> joined;
    std::map<std::size_t, std::size_t> numbers;
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        const std::size_t number = numbers.emplace(linked.find_set(stage), joined.size()).first->second;
        joined.resize(numbers.size());
        append(stages[stage], joined[number]);
    }
    return joined;
}

SheetStage movesOf(const RatedStage& stage, const Plan& before, const HoldingProblem& holdings) {
    std::map<SkuId, SlotId> targets;
    std::ranges::for_each(stage.relocations,
                          [&](const Relocation& one) { targets.emplace(one.sku, one.to); });
    const auto add = [](std::vector<SlotId>& all, SlotId slot) {
        if (slot != noSlot && std::ranges::count(all, slot) == 0) {
            all.push_back(slot);
        }
    };
    const auto addThoseOf = [&](SkuId sku, std::span<const SkuSlot> slots, std::vector<SlotId>& all) {
        for (const auto& [holding, slot] : slots) {
            if (holdings.skuOf(holding) == sku) {
                add(all, slot);
            }
        }
    };
    SheetStage moves;
    for (const SkuId sku : skusIn(stage, holdings)) {
        std::vector<SlotId> from;
        std::vector<SlotId> to;
        for (const SkuId holding : holdings.holdingsOf(sku)) {
            add(from, before[holding]);
            add(to, targets.contains(holding) ? targets.at(holding) : before[holding]);
        }
        addThoseOf(sku, stage.givenUp, from);
        addThoseOf(sku, stage.gained, to);
        std::ranges::copy(movesBetween(sku, from, to), std::back_inserter(moves));
    }
    return moves;
}

} // namespace reslot
