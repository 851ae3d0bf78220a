#include "core/methods/slotting/moves/face_changes.h"

#include "core/methods/routing/spot_choice.h"
#include "core/methods/slotting/moves/wide_faces.h"
#include "core/model/rules/facings.h"
#include "core/model/size_settings.h"

#include <algorithm>
#include <set>
#include <utility>

namespace reslot {

namespace {

using Offers = std::vector<RatedStage>;

bool isFreeFor(SkuId holding, SlotId slot, const FacePlan& faces) {
    return faces.isFree(slot) && faces.rules().allow(holding, slot);
}

void offerMerges(FacePlan& faces, Offers& offers) {
    const Plan& plan = faces.plan();
    for (const SkuId holding : plan.ids()) {
        if (plan[holding] == noSlot || !faces.mayChange(holding) || faces.hasFacings(holding) ||
            !faces.rules().allow(holding, noSlot)) {
            continue;
        }
        for (const SkuId other : faces.holdings().holdingsOf(faces.holdings().skuOf(holding))) {
            if (other != holding && plan[other] != noSlot) {
                const Stage merge{{holding, plan[other]}};
                offers.push_back({merge, Metres(faces.costs().of(holding, plan[holding]) -
                                                faces.costs().of(holding, plan[other])) -
                                             faces.walkingOf(merge)});
            }
        }
    }
}

void offerFacings(const FacePlan& faces, int mostFacings, Offers& offers) {
    const Rules& rules = faces.rules();
    for (const SkuId holding : faces.plan().ids()) {
        const SlotId own = faces.plan()[holding];
        const std::vector<SlotId> face = faces.slotsOf(holding);
        if (!faces.mayChange(holding) || rules.unitsInFace(holding, own) == 0 ||
            rules.floor().placesIn(own) > 1 || std::cmp_greater_equal(face.size(), mostFacings)) {
            continue;
        }
        for (const SlotId slot : neighboursOf(own, rules.floor())) {
            if (isFreeFor(holding, slot, faces) && rules.fit().areAlike(own, slot)) {
                std::vector<SlotId> wider = face;
                wider.push_back(slot);
                offers.push_back(
                    {{}, faces.costOf(holding, face) - faces.costOf(holding, wider), {{holding, slot}}});
            }
        }
    }
}

/// One in each of the lanes that the tours enter most, as near to its entrance as can be.
std::vector<SlotId> freeSlotsOnTheWay(SkuId sku, std::span<const std::uint32_t> tours,
                                      const FacePlan& faces) {
    constexpr std::size_t mostLanes = 12;
    const Rules& rules = faces.rules();
    const Floor& floor = rules.floor();
    const Plan& plan = faces.plan();
    IdVector<LaneId, int> visits(floor.lanes().size());
    for (const std::uint32_t tour : tours) {
        for (const SkuId other : faces.tours().skusOf(tour)) {
            if (other != sku && plan[other] != noSlot) {
                ++visits[floor.laneOf(plan[other])];
            }
        }
    }
    std::vector<LaneId> lanes = floor.lanes().toVector();
    std::ranges::stable_sort(lanes, std::greater(), [&](LaneId lane) { return visits[lane]; });
    std::vector<SlotId> found;
    for (auto lane = lanes.begin(); lane != lanes.end() && found.size() < mostLanes; ++lane) {
        std::vector<SlotId> free = floor.slotsOf(*lane).toVector();
        // One that holds less would cost refills.
        std::erase_if(free, [&](SlotId slot) {
            return !isFreeFor(sku, slot, faces) ||
                   (rules.haveSizes() && rules.unitsInFace(sku, slot) < rules.unitsInFace(sku, plan[sku]));
        });
        if (!free.empty()) {
            found.push_back(std::ranges::min(free, {}, [&](SlotId slot) { return floor.depthOf(slot); }));
        }
    }
    return found;
}

void offerSecondSlotsTo(SkuId sku, FacePlan& faces, Offers& offers) {
    constexpr std::size_t mostTours = 100;
    const Floor& floor = faces.rules().floor();
    const Plan& plan = faces.plan();
    const std::span<const std::uint32_t> all = faces.tours().toursWith(sku);
    const std::span<const std::uint32_t> latest = all.last(std::min(all.size(), mostTours));
    const std::vector<SlotId> candidates = freeSlotsOnTheWay(sku, latest, faces);
    std::vector<Metres> gains(candidates.size());
    for (const std::uint32_t tour : latest) {
        std::vector<SpotId> spots{floor.spotOf(plan[sku])};
        for (const SkuId other : faces.tours().skusOf(tour)) {
            if (other != sku && plan[other] != noSlot) {
                spots.push_back(floor.spotOf(plan[other]));
            }
        }
        const Metres now = faces.router().length(spots);
        for (std::size_t candidate = 0; candidate < candidates.size(); ++candidate) {
            spots.front() = floor.spotOf(candidates[candidate]);
            gains[candidate] += std::max<Metres>(now - faces.router().length(spots), 0);
        }
    }
    double weight = 0;
    std::ranges::for_each(all, [&](std::uint32_t tour) { weight += faces.tours().weights()[tour]; });
    for (std::size_t candidate = 0; candidate < candidates.size() && !latest.empty(); ++candidate) {
        offers.push_back({{},
                          gains[candidate] * weight / static_cast<double>(latest.size()),
                          {{sku, candidates[candidate]}}});
    }
}

void offerSecondSlots(FacePlan& faces, Offers& offers) {
    constexpr std::size_t bestSellersTried = 10;
    const auto hasOneFace = [&](SkuId sku) {
        return faces.plan()[sku] != noSlot &&
               faces.holdings().holdingsOf(faces.holdings().skuOf(sku)).size() == 1;
    };
    for (const SkuId sku : faces.busiest(bestSellersTried, hasOneFace)) {
        offerSecondSlotsTo(sku, faces, offers);
    }
}

Offers chosenAmong(Offers offers, FacePlan& faces) {
    // Less for a move is within the noise of the forecast.
    constexpr Metres leastGain = 20;
    const auto worthOf = [](const RatedStage& offer) {
        return offer.gain / static_cast<double>(offer.size());
    };
    std::erase_if(offers, [&](const RatedStage& offer) { return worthOf(offer) <= leastGain; });
    std::ranges::stable_sort(offers, std::greater(), worthOf);
    std::set<SkuId> changed;
    Offers chosen;
    for (RatedStage& offer : offers) {
        std::vector<SkuId> skus = offer.holdings();
        std::ranges::transform(skus, skus.begin(),
                               [&](SkuId holding) { return faces.holdings().skuOf(holding); });
        if (std::ranges::none_of(skus, [&](SkuId sku) { return changed.contains(sku); }) &&
            faces.adopt(offer)) {
            changed.insert(skus.begin(), skus.end());
            chosen.push_back(std::move(offer));
        }
    }
    return chosen;
}

} // namespace

std::vector<RatedStage> faceChangesAfter(const Plan& plan, const HoldingProblem& holdings,
                                         const MoveSearch& search) {
    const SlottingProblem& problem = holdings.problem();
    FacePlan faces(plan, holdings, search);
    Offers offers;
    if (problem.settings[setting::pickFrom] == PickFrom::Best) {
        offerSecondSlots(faces, offers);
    } else if (problem.rules.haveSizes()) {
        offerMerges(faces, offers);
    }
    if (problem.rules.haveSizes() && problem.settings[setting::maxFacings] > 1) {
        offerFacings(faces, problem.settings[setting::maxFacings], offers);
    }
    if (!problem.todaysFacings.empty()) {
        Random random = problem.random();
        std::ranges::move(facingsToHandOver(faces), std::back_inserter(offers));
        std::ranges::move(wideFacesToMove(faces, random), std::back_inserter(offers));
    }
    return chosenAmong(std::move(offers), faces);
}

} // namespace reslot
