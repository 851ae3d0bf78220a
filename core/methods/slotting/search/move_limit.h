#pragma once

#include "core/base/random.h"
#include "core/methods/slotting/plan/plan.h"
#include "core/model/demand/tour_set.h"

#include <cmath>

namespace reslot {

/// What it takes for a SKU to leave today's slot.
struct MoveTerms {
    /// No more SKUs than this may stand elsewhere.
    std::size_t mostMoves = 0;
    /// What a move must save on the tours at least. Less than a metre is within the noise of any forecast.
    Metres leastGain = 1;
};

/// Keeps a search within its terms, with a price for each moved SKU that rises while the limit is reached and
/// falls while it is not. So moves that are worth little are given up for better ones, where a bare limit
/// would keep the first that were found.
class MoveLimit {
public:
    /// A SKU to try elsewhere, and a place if it is to be that one.
    struct Turn {
        SkuId sku{};
        std::optional<PlaceId> place = std::nullopt;
    };

    /// `fixed` are SKUs that must stay. `start` must be within the terms.
    MoveLimit(Plan today, std::span<const SkuId> fixed, const TourSet& tours, const MoveTerms& terms,
              const Plan& start);

    /// Often a SKU that has moved, since those can move again for nothing, or go home. Otherwise one by the
    /// root of its picks.
    Turn nextTurn(const Occupancy& occupancy, Random& random);
    /// If the SKU takes the place, and whoever is there takes its own. Infinite if the terms forbid it.
    float priceOfSwap(const Occupancy& occupancy, SkuId sku, PlaceId place) const {
        const SkuId displaced = occupancy.skuAt(place);
        const int more = furtherMoves(sku, occupancy.plan()[sku], occupancy.slotOf(place), displaced);
        const bool isForbidden = std::ssize(moved_) + more > mostMoves_ || isFixed_[sku] != 0 ||
                                 (displaced != noSku && isFixed_[displaced] != 0);
        return isForbidden ? std::numeric_limits<float>::infinity() : price_ * static_cast<float>(more);
    }
    /// After a swap, for each of its SKUs. One may be noSku.
    void follow(const Plan& plan, SkuId sku);

    std::size_t moves() const { return moved_.size(); }
    /// What the moves cost by the terms, without the price that steers.
    Metres leastCost() const { return leastGain_ * static_cast<double>(moves()); }
    /// For when the costs have changed, and with them what a move is worth.
    void findPriceAgain() { turns_ = 0; }
    /// How far a part of the search has got, from 0 to 1. Towards its end the price only falls, so that what
    /// is left of the limit goes to the best moves first.
    void windDownAt(double fraction);
    /// Under a small limit a few moves decide all, and they are chosen many times over, in rounds.
    bool isSmall() const { return mostMoves_ <= largestSmallLimit; }
    double fractionOfRoundAt(double fraction) const {
        return isSmall() ? std::fmod(fraction * roundsUnderASmallLimit, 1.0) : fraction;
    }

private:
    static constexpr std::ptrdiff_t largestSmallLimit = 7;
    static constexpr double roundsUnderASmallLimit = 12;

    int furtherMoves(SkuId sku, SlotId from, SlotId to, SkuId displaced) const {
        const auto change = [this](SkuId one, SlotId before, SlotId after) {
            return (before == today_[one] ? 1 : 0) - (after == today_[one] ? 1 : 0);
        };
        return change(sku, from, to) + (displaced == noSku ? 0 : change(displaced, to, from));
    }
    void steer();

    Plan today_;
    IdVector<SkuId, std::uint8_t> isFixed_;
    std::ptrdiff_t mostMoves_;
    float leastGain_;
    float price_;
    /// What the price was when it began to fall for good.
    std::optional<float> lastSteered_;
    std::int64_t turns_ = 0;
    /// Running totals, for drawing.
    std::vector<double> chances_;
    std::vector<SkuId> moved_;
    /// From 1; 0 for a SKU that is at home.
    IdVector<SkuId, std::uint32_t> placeAmongMoved_;
};

} // namespace reslot
