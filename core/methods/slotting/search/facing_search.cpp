#include "core/methods/slotting/search/facing_search.h"

#include "core/base/jobs/budget.h"
#include "core/base/words.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/methods/slotting/search/plan_search.h"
#include "core/methods/slotting/search/simple_start.h"
#include "core/methods/slotting/search/slot_costs.h"
#include "core/model/size_settings.h"

#include <queue>

#include <map>
#include <utility>

namespace reslot {
namespace {

/// Hands out facings one by one, the most valuable first. Whoever stood there goes to reserve.
class FacingChooser {
public:
    FacingChooser(const SlottingProblem& problem, const SlotCosts& costs, const TourSet& tours, Plan plan)
        : problem_(problem), rules_(problem.rules), costs_(costs), made_{std::move(plan)},
          faces_(problem.skuCount), occupants_(problem.floor.allSlots().size(), noSku),
          worths_(rules_.fit().kinds().size()) {
        for (const SkuId sku : made_.plan.ids()) {
            if (made_.plan[sku] != noSlot) {
                occupants_[made_.plan[sku]] = sku;
                faces_[sku] = {made_.plan[sku]};
            }
        }
        for (const SlotId slot : occupants_.ids()) {
            if (mayBeTaken(slot)) {
                const SkuId sku = occupants_[slot];
                worths_[rules_.fit().kindIdOf(slot)].push(
                    sku == noSku
                        ? 0
                        : std::max(costs.stockingOf(sku, noSlot) - costs.stockingOf(sku, slot), 0.0F));
                // Out of this lane, most of its tours would enter one more.
                const Metres lane = problem.floor.lengthOf(problem.floor.laneOf(slot));
                detours_[laneAndKindOf(slot)].push(sku == noSku
                                                       ? 0
                                                       : static_cast<float>(lane.value()) *
                                                             static_cast<float>(tours.toursWith(sku).size()));
            }
        }
    }

    MadePlan choose() && {
        std::priority_queue<Offer> offers;
        for (const SkuId sku : made_.plan.ids()) {
            offers.push(bestOfferFor(sku));
        }
        while (offers.top().gain > 0) {
            const Offer offer = bestOfferFor(offers.top().sku);
            offers.pop();
            // Others may have taken its slot since, or made it dearer.
            if (offer.gain > 0 && (offers.empty() || offer.gain >= offers.top().gain)) {
                accept(offer);
            }
            offers.push(bestOfferFor(offer.sku));
        }
        return std::move(made_);
    }

private:
    /// In metres. Even an empty slot is not worth taking for less.
    static constexpr float leastGain = 20;

    struct Offer {
        float gain = 0;
        SkuId sku{};
        SlotId slot = noSlot;
        auto operator<=>(const Offer&) const = default;
    };

    using CheapestFirst = std::priority_queue<float, std::vector<float>, std::greater<>>;

    std::pair<LaneId, SlotKindId> laneAndKindOf(SlotId slot) const {
        return {problem_.floor.laneOf(slot), rules_.fit().kindIdOf(slot)};
    }

    bool mayBeTaken(SlotId slot) const {
        const SkuId sku = occupants_[slot];
        return rules_.isOpen(slot) && problem_.floor.placesIn(slot) == 1 &&
               (sku == noSku || (faces_[sku].size() == 1 && rules_.allow(sku, noSlot)));
    }

    Offer bestOfferFor(SkuId sku) const {
        Offer best{0, sku};
        const std::vector<SlotId>& face = faces_[sku];
        if (face.empty() || std::ssize(face) == problem_.settings[setting::maxFacings] ||
            !rules_.allow(sku, noSlot) || problem_.floor.placesIn(face.front()) > 1) {
            return best;
        }
        Units holds = 0;
        std::ranges::for_each(face, [&](SlotId slot) { holds += rules_.fit().unitsIn(sku, slot); });
        for (const SlotId own : face) {
            for (const SlotId slot : neighboursOf(own, problem_.floor)) {

                // Only slots of one type, so that a refill takes the same time whichever is the nearest.
                if (occupants_[slot] == sku || !mayBeTaken(slot) || !rules_.fit().areAlike(own, slot) ||
                    !rules_.allow(sku, slot)) {
                    continue;
                }
                const float price =
                    worths_[rules_.fit().kindIdOf(slot)].top() + detours_.at(laneAndKindOf(slot)).top();
                const float gain = costs_.refillsOf(sku, own, holds) -
                                   costs_.refillsOf(sku, own, holds + rules_.fit().unitsIn(sku, slot)) -
                                   price - leastGain;
                if (gain > best.gain) {
                    best = Offer{gain, sku, slot};
                }
            }
        }
        return best;
    }

    void accept(const Offer& offer) {
        if (const SkuId evicted = std::exchange(occupants_[offer.slot], offer.sku); evicted != noSku) {
            made_.plan[evicted] = noSlot;
            faces_[evicted].clear();
        }
        worths_[rules_.fit().kindIdOf(offer.slot)].pop();
        detours_.at(laneAndKindOf(offer.slot)).pop();
        faces_[offer.sku].push_back(offer.slot);
        made_.furtherSlots.push_back({offer.sku, offer.slot});
    }

    const SlottingProblem& problem_;
    const Rules& rules_;
    const SlotCosts& costs_;
    MadePlan made_;
    IdVector<SkuId, std::vector<SlotId>> faces_;
    IdVector<SlotId, SkuId> occupants_;
    /// For each kind, what its slots save their SKUs, the least first. The next search lets that one go in
    /// place of whoever was evicted.
    IdVector<SlotKindId, CheapestFirst> worths_;
    /// The same for the walking that it costs to push a SKU out of a lane.
    std::map<std::pair<LaneId, SlotKindId>, CheapestFirst> detours_;
};

MadePlan searchWithin(Seconds seconds, Plan start, const SlottingProblem& problem) {
    Settings settings = problem.settings;
    settings.set(setting::seconds, seconds);
    return searchFrom(std::move(start), problem.with(settings));
}

MadePlan searchWithFacings(const SlottingProblem& problem) {
    const auto began = std::chrono::steady_clock::now();
    const Seconds seconds = problem.settings[setting::seconds];
    const bool hasFacings = problem.rules.haveSizes() && problem.settings[setting::maxFacings] > 1;
    // The second search has fewer SKUs to place, but has the last word.
    constexpr double shareOfFirstSearch = 0.4;
    Plan start = bestSimplePlan(problem);
    MadePlan single = searchWithin(timeLeftOf(seconds * (hasFacings ? shareOfFirstSearch : 1), began),
                                   std::move(start), problem);
    if (!hasFacings || problem.stop.stop_requested()) {
        return single;
    }
    const TourSet tours = problem.toursToLearnFrom(single.plan);
    const RackDemand demand =
        RackDemand::forecastFor(problem).times(static_cast<double>(problem.latestOrders().size()));
    const SlotCosts costs(problem, tours, 0, demand);
    MadePlan chosen = FacingChooser(problem, costs, tours, single.plan).choose();
    if (chosen.furtherSlots.empty()) {
        return single;
    }
    const Rules rules = problem.rules.withFacingsFixed(chosen.furtherSlots, chosen.plan);
    const SlottingProblem withFacings = problem.under(rules);
    MadePlan faced = searchWithin(timeLeftOf(seconds, began), chosen.plan, withFacings);
    const std::unique_ptr<Router> router = problem.quickRouter();
    if (walkingFor(faced.plan, tours, *router) + SlotCosts(withFacings, tours, 0, demand).of(faced.plan) >=
        walkingFor(single.plan, tours, *router) + costs.of(single.plan)) {
        return single;
    }
    faced.furtherSlots = std::move(chosen.furtherSlots);
    faced.swaps += single.swaps;
    putNearestFacingsFirst(faced.plan, faced.furtherSlots, problem.floor);
    return faced;
}

} // namespace

MadePlan slotBySearch(const SlottingProblem& problem) {
    MadePlan made = searchWithFacings(problem);
    const IdVector<SkuId, int> picks = problem.picks();
    double all = 0;
    double fromReserve = 0;
    for (const SkuId sku : picks.ids()) {
        all += picks[sku];
        fromReserve += made.plan[sku] == noSlot ? picks[sku] : 0;
    }
    constexpr double shareWorthADoubt = 0.1;
    if (fromReserve > shareWorthADoubt * all && problem.rules.timeReserveByTrips()) {
        made.notes.push_back(say("The plan leaves %1 % of the picks in reserve. Each is counted as the trip "
                                 "there and back, and %2 s. Check that this time is right for your reserve.",
                                 fixed(100 * fromReserve / all, 0),
                                 problem.settings[setting::reserveReachSeconds]));
    } else if (fromReserve > shareWorthADoubt * all) {
        made.notes.push_back(
            say("The plan leaves %1 % of the picks in reserve. Each is counted as %2 s, with the way there "
                "and back. Check that this time is right for your reserve.",
                fixed(100 * fromReserve / all, 0), problem.settings[setting::reservePickSeconds]));
    }
    return made;
}

} // namespace reslot
