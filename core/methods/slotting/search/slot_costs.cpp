#include "core/methods/slotting/search/slot_costs.h"

#include "core/methods/slotting/search/lane_crowding.h"
#include "core/methods/slotting/search/zone_limits.h"
#include "core/model/rules/pick_faces.h"
#include "core/model/run_settings.h"

#include <numeric>

namespace reslot {
namespace {

Metres acrossAndBackOn(const Floor& floor) {
    if (floor.isGrid()) {
        return 2 *
               (floor.grid().aisleX(floor.aisleCount() - 1) + floor.grid().crossAisleY(floor.blockCount()));
    }
    Metres longest = 0;
    for (const SpotId spot : floor.spots()) {
        longest = std::max(longest, floor.fromStart(spot) + floor.toEnd(spot));
    }
    return longest;
}

/// In metres, on tours with so many picks.
PerArranging<double> breachPricesFor(const SlottingProblem& problem, const IdVector<SkuId, float>& picks) {
    const IdVector<SkuId, int> inAllOrders = problem.picks();
    const double orders = static_cast<double>(problem.orderCount) *
                          std::accumulate(picks.begin(), picks.end(), 0.0) /
                          std::max(std::accumulate(inAllOrders.begin(), inAllOrders.end(), 0.0), 1.0);
    const MetresPerSecond speed = problem.settings[setting::walkingSpeed];
    const Metres preferred = problem.settings[setting::preferenceSeconds] * speed * orders / 1000;
    // More than the best seller could save by standing anywhere else.
    const Metres acrossAndBack = acrossAndBackOn(problem.floor);
    const Metres hard = 2 * (acrossAndBack + problem.settings[setting::reservePickSeconds] * speed) *
                        (static_cast<double>(std::ranges::max(picks)) + 1);
    PerArranging<double> prices{};
    std::ranges::transform(
        problem.rules.arrangement().strictness, prices.begin(), [&](Strictness strictness) {
            return (strictness == Strictness::Hard ? std::max(hard, preferred) : preferred).value();
        });
    return prices;
}

} // namespace

SlotCosts::SlotCosts(const SlottingProblem& problem, const TourSet& tours, double pull, RackDemand demand)
    : rules_(&problem.rules), picks_(tours.weightedPicks()), demand_(std::move(demand)),
      walkingSpeed_(problem.settings[setting::walkingSpeed]), areas_{laneCrowdingOf(problem, tours),
                                                                     zoneLimitsOf(problem, tours)} {
    std::erase(areas_, nullptr);
    // Jeffreys's prior: a SKU that has not been picked yet may still be, and should not be sent to the far
    // end for nothing.
    constexpr float priorPicks = 0.5;
    for (float& picks : picks_) {
        picks += pull > 0 ? priorPicks : 0;
    }
    const Rules& rules = problem.rules;
    Metres allDistances = 0;
    for (const SlotId slot : rules.floor().allSlots()) {
        const Metres distance = rules.floor().distanceFromDepot(slot);
        places_.push_back(
            {static_cast<float>((rules.reachOf(slot) * walkingSpeed_ + pull * distance).value())});
        allDistances += distance;
    }
    // The reserve gets the pull of an average slot, so that the pull sends nothing there.
    places_.push_back(
        {static_cast<float>(pull * allDistances.value() / static_cast<double>(places_.size()))});
    if (rules.arrangement().isAnyInForce()) {
        std::ranges::for_each(problem.picks(),
                              [this](int picks) { picksInZones_.append(static_cast<float>(picks)); });
        perBreach_ = breachPricesFor(problem, picks_);
    }
    if (rules.haveSizes()) {
        refills_ = RefillRule::from(problem.settings);
        const Seconds flat = rules.timeReserveByTrips() ? 0 : problem.settings[setting::reservePickSeconds];
        for (const SkuId sku : picks_.ids()) {
            perReservePick_.append(
                static_cast<float>(((flat + rules.reserveTripOf(sku)) * walkingSpeed_).value()));
        }
        tabulateStocking();
    }
}

void SlotCosts::tabulateStocking() {
    constexpr std::size_t mostKinds = 62;
    constexpr std::uint32_t reserveColumn = 1;
    const Fit& fit = rules_->fit();
    if (fit.kinds().size() > mostKinds || rules_->timeReserveByTrips()) {
        return;
    }
    IdVector<SlotKindId, SlotId> oneOfEach(fit.kinds().size());
    for (const SlotId slot : rules_->floor().allSlots()) {
        oneOfEach[fit.kindIdOf(slot)] = slot;
        places_[indexOf(slot)].column = reserveColumn + 1 + static_cast<std::uint32_t>(fit.kindIdOf(slot));
    }
    places_.back().column = reserveColumn;
    rowLength_ = reserveColumn + 1 + fit.kinds().size();
    for (const SkuId sku : picks_.ids()) {
        rows_.insert(rows_.end(), {picks_[sku], stockingOf(sku, noSlot)});
        // A SKU with facings stays beside them.
        const SlotId faced = rules_->of(sku).besideFacings;
        for (const SlotId slot : oneOfEach) {
            rows_.push_back(
                stockingOf(sku, faced != noSlot && fit.kindIdOf(faced) == fit.kindIdOf(slot) ? faced : slot));
        }
    }
}

double SlotCosts::pullFor(const TourSet& tours, const SlottingProblem& problem) {
    constexpr double strongestPull = 0.3;
    // With more picks than this for the average SKU, the pull fades.
    constexpr double picksPerSkuAtStrongest = 5;
    // A handful of orders is an exercise, and is fitted as it is.
    constexpr std::size_t fewestOrders = 200;
    const IdVector<SkuId, float> picks = tours.weightedPicks();
    const double picksPerSku =
        std::accumulate(picks.begin(), picks.end(), 0.0) /
        static_cast<double>(std::ranges::count_if(picks, [](float one) { return one > 0; }));
    return problem.orderCount < fewestOrders
               ? 0
               : strongestPull * std::min(1.0, picksPerSkuAtStrongest / picksPerSku);
}

Metres SlotCosts::stockingOf(const Plan& plan) const {
    Metres total = 0;
    for (const SkuId sku : plan.ids()) {
        total += stockingOf(sku, plan[sku]);
    }
    return total;
}

Metres SlotCosts::of(const Plan& plan) const {
    Metres total = arrangementOf(plan).cost();
    for (const SkuId sku : plan.ids()) {
        total += of(sku, plan[sku]);
    }
    return total;
}

} // namespace reslot
