#include "core/methods/slotting/search/move_limit.h"

#include <cmath>
#include <utility>

namespace reslot {

MoveLimit::MoveLimit(Plan today, std::span<const SkuId> fixed, const TourSet& tours, const MoveTerms& terms,
                     const Plan& start)
    : today_(std::move(today)), isFixed_(today_.size()),
      mostMoves_(static_cast<std::ptrdiff_t>(std::min(terms.mostMoves, today_.size()))),
      leastGain_(static_cast<float>(terms.leastGain.value())), price_(leastGain_),
      placeAmongMoved_(today_.size()) {
    std::ranges::for_each(fixed, [this](SkuId sku) { isFixed_[sku] = 1; });
    for (const float picks : tours.weightedPicks()) {
        chances_.push_back((chances_.empty() ? 0 : chances_.back()) + std::sqrt(picks));
    }
    for (const SkuId sku : start.ids()) {
        follow(start, sku);
    }
}

MoveLimit::Turn MoveLimit::nextTurn(const Occupancy& occupancy, Random& random) {
    constexpr double homeChance = 0.15;
    constexpr double movedChance = 0.4;
    steer();
    const double draw = moved_.empty() ? 1 : random.fraction();
    if (draw >= homeChance + movedChance) {
        return {idAt<SkuId>(random.weighted(chances_))};
    }
    const SkuId sku = moved_[random.below(moved_.size())];
    if (draw >= homeChance) {
        return {sku};
    }
    const IdRange<PlaceId> home = occupancy.placesOf(today_[sku]);
    return {sku, home[home.size() > 1 ? random.below(home.size()) : 0]};
}

void MoveLimit::steer() {
    // In long strides at first, to find the price's size, and then in short ones, so that it holds for many
    // swaps.
    constexpr float longestStride = 0.1F;
    // Under a small limit each move decides much, so it has to come and go more often.
    const float shortestStride = std::max(0.001F, 0.05F / static_cast<float>(mostMoves_ + 1));
    constexpr float turnsToHalveTheStride = 50;
    const float factor =
        1 +
        std::max(shortestStride, longestStride / (1 + static_cast<float>(turns_++) / turnsToHalveTheStride));
    // A little room is kept, so that better moves can come in before worse ones have gone.
    constexpr std::ptrdiff_t movesPerSpareOne = 40;
    constexpr float highestPrice = 1e12F;
    if (!lastSteered_) {
        // With room for less than a swap it is as good as full.
        const bool isFull = !moved_.empty() &&
                            std::ssize(moved_) + 1 >= mostMoves_ - mostMoves_ / movesPerSpareOne &&
                            mostMoves_ < std::ssize(today_);
        price_ = std::clamp(isFull ? price_ * factor : price_ / factor, leastGain_, highestPrice);
    }
}

void MoveLimit::windDownAt(double fraction) {
    constexpr double endOfSteering = 0.65;
    const double inRound = fractionOfRoundAt(fraction);
    if (inRound < endOfSteering) {
        price_ = std::exchange(lastSteered_, std::nullopt).value_or(price_);
        return;
    }
    lastSteered_ = lastSteered_.value_or(price_);
    const auto gone = static_cast<float>((inRound - endOfSteering) / (1 - endOfSteering));
    price_ = std::lerp(*lastSteered_, leastGain_, std::min(1.2F * gone, 1.0F));
}

void MoveLimit::follow(const Plan& plan, SkuId sku) {
    if (sku == noSku || (plan[sku] != today_[sku]) == (placeAmongMoved_[sku] != 0)) {
        return;
    }
    if (placeAmongMoved_[sku] == 0) {
        moved_.push_back(sku);
        placeAmongMoved_[sku] = static_cast<std::uint32_t>(moved_.size());
    } else {
        moved_[placeAmongMoved_[sku] - 1] = moved_.back();
        placeAmongMoved_[moved_.back()] = placeAmongMoved_[sku];
        placeAmongMoved_[sku] = 0;
        moved_.pop_back();
    }
}

} // namespace reslot
