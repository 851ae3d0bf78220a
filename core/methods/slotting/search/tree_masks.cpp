#include "core/methods/slotting/search/tree_masks.h"

#include "core/methods/slotting/search/bit_sums.h"

#include <bit>

namespace reslot {

TreeMasks::TreeMasks(const Floor& floor, const TourSet& tours, const Plan& plan, Metres perLane)
    : floor_(floor), tree_(floor.laneTree()), tours_(tours), words_((tree_.size() + 63) / 64),
      masks_(tours.size() * words_), marks_(tours.size()), sums_(64 * words_) {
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
    std::ranges::for_each(plan, [this](SlotId slot) { homes_.append(positionOf(slot).lane); });
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        mask(tour);
    }
}

void TreeMasks::mask(std::size_t tour) {
    for (std::size_t word = 0; word < words_; ++word) {
        Word masks;
        for (const SkuId sku : tours_.skusOf(tour)) {
            const std::uint64_t way = wayTo(homes_[sku])[word];
            masks = {masks.walked | way, masks.shared | (masks.walked & way)};
        }
        masks_[tour * words_ + word] = masks;
    }
}

void TreeMasks::priceEveryLane(SkuId sku, Lane home, std::span<float> prices) {
    // First the weight of the tours that walk each branch anyway, and then the price of getting to its end.
    std::ranges::fill(sums_, 0);
    ++mark_;
    float allTours = 0;
    for (const std::uint32_t tour : tours_.toursWith(sku)) {
        const float weight = tours_.weights()[tour];
        marks_[tour] = mark_;
        allTours += weight;
        for (std::size_t word = 0; word < words_; ++word) {
            float* sums = &sums_[64 * word];
            for (std::uint64_t bits = walkedWithout(tour, word, home); bits != 0; bits >>= 8U, sums += 8) {
                addWhereSet(static_cast<std::uint8_t>(bits), weight, sums);
            }
        }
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
            if (const std::uint64_t common = walkedWithout(tour, word, from) & wayTo(lane)[word];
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
        change += tours_.weights()[tour] * (marks_[tour] == mark_ ? -changeOfMove(tour, home, other)
                                                                  : changeOfMove(tour, other, home));
    }
    return change;
}

void TreeMasks::move(SkuId sku, Lane /*from*/, Lane to) {
    homes_[sku] = to;
    std::ranges::for_each(tours_.toursWith(sku), [this](std::uint32_t tour) { mask(tour); });
}

} // namespace reslot
