#include "core/methods/slotting/shared_slots/plan_decoder.h"

#include "core/methods/slotting/plan/rankings.h"
#include "core/methods/slotting/shared_slots/objective_settings.h"

#include <algorithm>
#include <numeric>

namespace reslot {
namespace {

std::size_t followToEnd(std::vector<std::uint32_t>& links, std::size_t at) {
    while (links[at] != at) {
        links[at] = links[links[at]];
        at = links[at];
    }
    return at;
}

} // namespace

void PlanDecoder::Candidates::reset(std::size_t count) {
    up_.resize(count + 2);
    std::iota(up_.begin(), up_.end(), 0);
    down_ = up_;
}

void PlanDecoder::Candidates::remove(std::size_t number) {
    up_[number + 1] = static_cast<std::uint32_t>(number + 2);
    down_[number + 1] = static_cast<std::uint32_t>(number);
}

template <class Accept>
std::optional<std::size_t> PlanDecoder::Candidates::nearest(std::size_t wish, const Accept& accept) {
    const std::size_t top = up_.size() - 1;
    std::size_t above = followToEnd(up_, wish + 1);
    std::size_t below = followToEnd(down_, wish);
    while (above < top || below > 0) {
        const bool goesUp = below == 0 || (above < top && above - (wish + 1) <= wish + 1 - below);
        if (const std::size_t number = (goesUp ? above : below) - 1; accept(number)) {
            return number;
        }
        if (goesUp) {
            above = followToEnd(up_, above + 1);
        } else {
            below = followToEnd(down_, below - 1);
        }
    }
    return std::nullopt;
}

PlanDecoder::PlanDecoder(const SlottingProblem& problem)
    : problem_(problem), slots_(slotsByDistance(problem.floor)), priority_(problem.skusByFrequency()) {
    std::erase_if(slots_, [&](SlotId slot) { return !problem.rules.isOpen(slot); });
    // A SKU with few slots to choose from must not find them taken.
    std::ranges::stable_sort(priority_, {}, [&](SkuId sku) {
        return std::pair(!problem.rules.of(sku).isPinned, !problem.rules.of(sku).isHeavy);
    });
    fillsEverySlot_ = problem.settings[setting::fillEverySlot] && priority_.size() >= slots_.size();
    contents_.resize(slots_.size());
}

Plan PlanDecoder::decode(std::span<const double> positions) {
    withRoom_.reset(slots_.size());
    empty_.reset(slots_.size());
    std::ranges::for_each(contents_, [](std::vector<SkuId>& skus) { skus.clear(); });
    std::size_t emptyLeft = slots_.size();
    std::size_t skusLeft = priority_.size();
    Plan plan(priority_.size(), noSlot);
    for (const SkuId sku : priority_) {
        const auto wish =
            static_cast<std::size_t>(std::lround(std::clamp(positions[indexOf(sku)], 0.0, lastPosition())));
        const auto allows = [&](std::size_t number) {
            return problem_.rules.allow(sku, slots_[number], contents_[number]);
        };
        std::optional<std::size_t> number =
            fillsEverySlot_ && skusLeft-- <= emptyLeft ? empty_.nearest(wish, allows) : std::nullopt;
        if (number = number ? number : withRoom_.nearest(wish, allows); !number) {
            continue;
        }
        plan[sku] = slots_[*number];
        contents_[*number].push_back(sku);
        if (contents_[*number].size() == 1) {
            empty_.remove(*number);
            --emptyLeft;
        }
        if (std::ssize(contents_[*number]) == problem_.floor.placesIn(slots_[*number])) {
            withRoom_.remove(*number);
        }
    }
    return std::ranges::count(plan, noSlot) > 0 ? problem_.obeying(plan) : plan;
}

std::vector<double> PlanDecoder::anyPositions(Random& random) const {
    std::vector<double> positions(priority_.size());
    std::ranges::generate(positions, [&] { return static_cast<double>(random.below(slots_.size())); });
    return positions;
}

} // namespace reslot
