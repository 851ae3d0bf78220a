#include "core/methods/slotting/search/tree_masks.h"

#include "core/methods/slotting/search/bit_sums.h"

#include <bit>
#include <utility>

namespace reslot {

namespace {

struct BranchTally {
    /// The same word of every tour.
    TreeMasks::Word* masks;
    std::size_t wordsInATour;
    std::uint64_t wayHome;
    std::uint32_t mark;
    float* sums;
};

template <std::size_t... Byte>
[[gnu::always_inline]] inline float tallyBranchesIn(std::span<const std::uint32_t> tours,
                                                    const BranchTally tally,
                                                    std::index_sequence<Byte...> /*bytes*/) {
    std::array<EightSums, sizeof...(Byte)> sums{};
    float all = 0;
    for (const std::uint32_t tour : tours) {
        TreeMasks::Word& word = tally.masks[tour * tally.wordsInATour];
        word.mark = tally.mark;
        const std::uint64_t walked = word.walkedWithout(tally.wayHome);
        (addWhereSet(static_cast<std::uint8_t>(walked >> (8 * Byte)), word.weight, std::get<Byte>(sums)),
         ...);
        all += word.weight;
    }
    std::memcpy(tally.sums, sums.data(), sizeof sums);
    return all;
}

/// For up to 64 branches, the weight of the tours that walk each anyway. Returns the weight of them all.
RESLOT_WIDEST_VECTORS float tallyBranches(std::span<const std::uint32_t> tours, const BranchTally& tally,
                                          std::size_t branchesLeft) {
    if (branchesLeft <= 16) {
        return tallyBranchesIn(tours, tally, std::make_index_sequence<2>());
    }
    return branchesLeft <= 40 ? tallyBranchesIn(tours, tally, std::make_index_sequence<5>())
                              : tallyBranchesIn(tours, tally, std::make_index_sequence<8>());
}

} // namespace

TreeMasks::TreeMasks(const Floor& floor, const TourSet& tours, const Plan& plan, Metres perLane)
    : floor_(floor), tree_(floor.laneTree()), tours_(tours), words_((tree_.size() + 63) / 64),
      masks_(tours.size() * words_), sums_(64 * words_) {
    for (LaneTree::Node node = 0; node < tree_.size(); ++node) {
        heights_.push_back(static_cast<float>(tree_.heightOf(node).value()));
    }
    for (const LaneId lane : floor.lanes()) {
        const double share = std::max(floor.lengthOf(lane) / floor.usualLaneLength(), 0.1);
        heights_[leaves_.emplace_back(tree_.leafOf(lane))] += static_cast<float>(perLane.value() * share);
    }
    leaves_.push_back(0);
    ways_.resize(leaves_.size() * words_);
    for (std::size_t lane = 0; lane < leaves_.size(); ++lane) {
        for (LaneTree::Node node = leaves_[lane]; node != 0; node = tree_.parentOf(node)) {
            ways_[lane * words_ + node / 64] |= std::uint64_t{1} << (node % 64);
        }
    }
    for (const SlotId slot : plan) {
        std::copy_n(wayTo(positionOf(slot).lane), words_, std::back_inserter(waysToSkus_));
    }
    for (std::size_t word = 0; word < masks_.size(); ++word) {
        masks_[word].weight = tours.weights()[word / words_];
    }
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        mask(tour);
    }
}

void TreeMasks::mask(std::size_t tour) {
    for (std::size_t word = 0; word < words_; ++word) {
        std::uint64_t walked = 0;
        std::uint64_t shared = 0;
        for (const SkuId sku : tours_.skusOf(tour)) {
            const std::uint64_t way = waysToSkus_[indexOf(sku) * words_ + word];
            shared |= walked & way;
            walked |= way;
        }
        masks_[tour * words_ + word].walked = walked;
        masks_[tour * words_ + word].shared = shared;
    }
}

void TreeMasks::priceEveryLane(SkuId sku, Lane home, std::span<float> prices) {
    // First the weight of the tours that walk each branch anyway, and then the price of getting to its end.
    ++mark_;
    float allTours = 0;
    for (std::size_t word = 0; word < words_; ++word) {
        allTours = tallyBranches(tours_.toursWith(sku),
                                 {&masks_[word], words_, wayTo(home)[word], mark_, &sums_[64 * word]},
                                 tree_.size() - 64 * word);
    }
    for (LaneTree::Node node = 1; node < tree_.size(); ++node) {
        const LaneTree::Node parent = tree_.parentOf(node);
        sums_[node] = sums_[parent] + (allTours - sums_[node]) * (heights_[node] - heights_[parent]);
    }
    for (std::size_t lane = 0; lane < leaves_.size(); ++lane) {
        prices[lane] = sums_[leaves_[lane]] - sums_[leaves_[home]];
    }
}

float TreeMasks::changeOfMove(std::size_t tour, Lane from, Lane to) const {
    const auto detourTo = [&](Lane lane) {
        for (std::size_t word = leaves_[lane] / 64 + 1; word-- > 0;) {
            if (const std::uint64_t common =
                    masks_[tour * words_ + word].walkedWithout(wayTo(from)[word]) & wayTo(lane)[word];
                common != 0) {
                return heights_[leaves_[lane]] - heights_[64 * word + 63 - std::countl_zero(common)];
            }
        }
        return heights_[leaves_[lane]];
    };
    return detourTo(to) - detourTo(from);
}

double TreeMasks::changeOfSwap(Lane home, SkuId displaced, Lane other) const {
    double change = 0;
    for (const std::uint32_t tour : tours_.toursWith(displaced)) {
        // A tour with both SKUs stays as it is, so what was priced for it is taken back.
        const Word& first = masks_[tour * words_];
        change += first.weight *
                  (first.mark == mark_ ? -changeOfMove(tour, home, other) : changeOfMove(tour, other, home));
    }
    return change;
}

void TreeMasks::move(SkuId sku, Lane /*from*/, Lane to) {
    std::copy_n(wayTo(to), words_, &waysToSkus_[indexOf(sku) * words_]);
    std::ranges::for_each(tours_.toursWith(sku), [this](std::uint32_t tour) { mask(tour); });
}

} // namespace reslot
