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
    const auto add = [&](SkuId holding) {
        if (seen.insert(holdings.skuOf(holding)).second) {
            skus.push_back(holdings.skuOf(holding));
        }
    };
    std::ranges::for_each(stage.relocations, add, &Relocation::sku);
    std::ranges::for_each(stage.additions, add, &SkuSlot::sku);
    return skus;
}

/// A holding that was to move anyway is merged in place of that.
bool replaceMoveBy(const FaceChange& merge, std::vector<RatedStage>& stages) {
    for (RatedStage& stage : stages) {
        if (const auto move = std::ranges::find(stage.relocations, merge.holding, &Relocation::sku);
            move != stage.relocations.end()) {
            move->to = merge.slot;
            stage.gain += merge.gain;
            return true;
        }
    }
    return false;
}

} // namespace

void addFaceChanges(std::vector<RatedStage>& stages, std::span<const FaceChange> changes,
                    std::size_t mostMoves, const HoldingProblem& holdings) {
    std::size_t moves = 0;
    std::ranges::for_each(stages, [&moves](const RatedStage& stage) { moves += stage.size(); });
    std::set<SkuId> changed;
    std::ranges::for_each(changes,
                          [&](const FaceChange& change) { changed.insert(holdings.skuOf(change.holding)); });
    // A change counts on its SKU's own moves.
    const auto mayGoFor = [&](const RatedStage& stage, const FaceChange& change) {
        return stage.gain < change.gain && std::ranges::none_of(skusIn(stage, holdings), [&](SkuId sku) {
                   return changed.contains(sku);
               });
    };
    for (const FaceChange& change : changes) {
        const bool isMerge = change.kind == FaceChange::Kind::Merge;
        if (isMerge && replaceMoveBy(change, stages)) {
            continue;
        }
        if (moves >= mostMoves && !stages.empty() && mayGoFor(stages.back(), change)) {
            moves -= stages.back().size();
            stages.pop_back();
        }
        if (moves < mostMoves) {
            ++moves;
            const auto worse = std::ranges::find_if(stages, [&](const RatedStage& stage) {
                return stage.gain < change.gain * static_cast<double>(stage.size());
            });
            stages.insert(worse, isMerge ? RatedStage{{{change.holding, change.slot}}, change.gain}
                                         : RatedStage{{}, change.gain, {{change.holding, change.slot}}});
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
        std::ranges::copy(stages[stage].relocations, std::back_inserter(joined[number].relocations));
        std::ranges::copy(stages[stage].additions, std::back_inserter(joined[number].additions));
        joined[number].gain += stages[stage].gain;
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
    SheetStage moves;
    for (const SkuId sku : skusIn(stage, holdings)) {
        std::vector<SlotId> from;
        std::vector<SlotId> to;
        for (const SkuId holding : holdings.holdingsOf(sku)) {
            add(from, before[holding]);
            add(to, targets.contains(holding) ? targets.at(holding) : before[holding]);
        }
        for (const auto& [holding, slot] : stage.additions) {
            if (holdings.skuOf(holding) == sku) {
                add(to, slot);
            }
        }
        std::ranges::copy(movesBetween(sku, from, to), std::back_inserter(moves));
    }
    return moves;
}

} // namespace reslot
