#include "core/methods/slotting/moves/face_changes.h"

#include "core/methods/routing/spot_choice.h"
#include "core/methods/slotting/plan/plan_walking.h"
#include "core/model/rules/facings.h"
#include "core/model/size_settings.h"

#include <algorithm>
#include <set>

namespace reslot {

namespace {

class FaceChanger {
public:
    FaceChanger(const Plan& plan, const HoldingProblem& holdings, const Rules& rules,
                const MoveSearch& search)
        : plan_(plan), holdings_(holdings), problem_(holdings.problem()), rules_(rules),
          costs_(search.costs()), tours_(search.toursToRateBy()), router_(problem_.quickRouter()),
          isTaken_(rules.floor().allSlots().size()) {
        for (const Plan* one : {&plan, &problem_.today, &search.today()}) {
            for (const SlotId slot : *one) {
                if (slot != noSlot) {
                    isTaken_[slot] = true;
                }
            }
        }
    }

    void offerMerges() {
        std::optional<PlanWalking> walking;
        for (const SkuId holding : plan_.ids()) {
            for (const SkuId other : holdings_.holdingsOf(holdings_.skuOf(holding))) {
                if (other == holding || !mayChange(holding) || plan_[other] == noSlot ||
                    rules_.of(holding).besideFacings != noSlot || !rules_.allow(holding, noSlot)) {
                    continue;
                }
                if (!walking) {
                    walking.emplace(plan_, tours_, *router_);
                }
                offer({FaceChange::Kind::Merge, holding, plan_[other],
                       Metres(costs_.of(holding, plan_[holding]) - costs_.of(holding, plan_[other])) -
                           walking->evaluate({holding, plan_[other]})});
            }
        }
    }

    void offerFacings(int mostFacings) {
        std::multimap<SkuId, SlotId> facings;
        std::ranges::for_each(problem_.todaysFacings,
                              [&](const SkuSlot& facing) { facings.emplace(facing.sku, facing.slot); });
        for (const SkuId holding : plan_.ids()) {
            const SlotId own = plan_[holding];
            const Units holds = mayChange(holding) ? rules_.unitsInFace(holding, own) : 0;
            if (holds == 0 || rules_.floor().placesIn(own) > 1 ||
                std::cmp_greater_equal(facings.count(holding) + 1, mostFacings)) {
                continue;
            }
            for (const SlotId slot : neighboursOf(own, rules_.floor())) {
                if (isFreeFor(holding, slot) && rules_.fit().areAlike(own, slot)) {
                    offer({FaceChange::Kind::Addition, holding, slot,
                           costs_.refillsOf(holding, own, holds) -
                               costs_.refillsOf(holding, own, holds + rules_.fit().unitsIn(holding, slot))});
                }
            }
        }
    }

    void offerSecondSlots() {
        constexpr std::size_t bestSellersTried = 10;
        std::vector<SkuId> skus = plan_.ids().toVector();
        std::erase_if(skus, [this](SkuId sku) {
            return !mayChange(sku) || holdings_.holdingsOf(holdings_.skuOf(sku)).size() > 1;
        });
        std::ranges::stable_sort(skus, std::greater(),
                                 [this](SkuId sku) { return tours_.toursWith(sku).size(); });
        skus.resize(std::min(skus.size(), bestSellersTried));
        std::ranges::for_each(skus, [this](SkuId sku) { offerSecondSlotsTo(sku); });
    }

    std::vector<FaceChange> chosen() && {
        std::ranges::stable_sort(offers_, std::greater(), &FaceChange::gain);
        std::set<SkuId> changed;
        std::vector<FaceChange> changes;
        for (const FaceChange& change : offers_) {
            const bool isGone = change.kind == FaceChange::Kind::Addition && isTaken_[change.slot];
            if (!isGone && changed.insert(holdings_.skuOf(change.holding)).second) {
                isTaken_[change.slot] = true;
                changes.push_back(change);
            }
        }
        return changes;
    }

private:
    bool mayChange(SkuId holding) const { return plan_[holding] != noSlot && !rules_.of(holding).isPinned; }
    bool isFreeFor(SkuId holding, SlotId slot) const {
        return !isTaken_[slot] && rules_.of(slot).placesTaken == 0 && problem_.rules.allow(holding, slot);
    }

    void offer(const FaceChange& change) {
        // Less is within the noise of the forecast.
        constexpr Metres leastGain = 20;
        if (change.gain > leastGain) {
            offers_.push_back(change);
        }
    }

    /// One in each of the lanes that the tours enter most, as near to its entrance as can be.
    std::vector<SlotId> freeSlotsOnTheWay(SkuId sku, std::span<const std::uint32_t> tours) const {
        constexpr std::size_t mostLanes = 12;
        const Floor& floor = rules_.floor();
        IdVector<LaneId, int> visits(floor.lanes().size());
        for (const std::uint32_t tour : tours) {
            for (const SkuId other : tours_.skusOf(tour)) {
                if (other != sku && plan_[other] != noSlot) {
                    ++visits[floor.laneOf(plan_[other])];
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
                return !isFreeFor(sku, slot) ||
                       (rules_.haveSizes() &&
                        rules_.unitsInFace(sku, slot) < rules_.unitsInFace(sku, plan_[sku]));
            });
            if (!free.empty()) {
                found.push_back(std::ranges::min(free, {}, [&](SlotId slot) { return floor.depthOf(slot); }));
            }
        }
        return found;
    }

    void offerSecondSlotsTo(SkuId sku) {
        constexpr std::size_t mostTours = 100;
        const std::span<const std::uint32_t> all = tours_.toursWith(sku);
        const std::span<const std::uint32_t> latest = all.last(std::min(all.size(), mostTours));
        const std::vector<SlotId> candidates = freeSlotsOnTheWay(sku, latest);
        std::vector<Metres> gains(candidates.size());
        for (const std::uint32_t tour : latest) {
            std::vector<SpotId> spots{rules_.floor().spotOf(plan_[sku])};
            for (const SkuId other : tours_.skusOf(tour)) {
                if (other != sku && plan_[other] != noSlot) {
                    spots.push_back(rules_.floor().spotOf(plan_[other]));
                }
            }
            const Metres now = router_->length(spots);
            for (std::size_t candidate = 0; candidate < candidates.size(); ++candidate) {
                spots.front() = rules_.floor().spotOf(candidates[candidate]);
                gains[candidate] += std::max<Metres>(now - router_->length(spots), 0);
            }
        }
        double weight = 0;
        std::ranges::for_each(all, [&](std::uint32_t tour) { weight += tours_.weights()[tour]; });
        for (std::size_t candidate = 0; candidate < candidates.size() && !latest.empty(); ++candidate) {
            offer({FaceChange::Kind::Addition, sku, candidates[candidate],
                   gains[candidate] * weight / static_cast<double>(latest.size())});
        }
    }

    const Plan& plan_;
    const HoldingProblem& holdings_;
    const SlottingProblem& problem_;
    const Rules& rules_;
    const SlotCosts& costs_;
    const TourSet& tours_;
    std::unique_ptr<Router> router_;
    IdVector<SlotId, bool> isTaken_;
    std::vector<FaceChange> offers_;
};

} // namespace

std::vector<FaceChange> faceChangesAfter(const Plan& plan, const HoldingProblem& holdings, const Rules& rules,
                                         const MoveSearch& search) {
    // A change is not priced for what it does to the arrangement.
    if (rules.arrangement().isAnyInForce()) {
        return {};
    }
    const Settings& settings = holdings.problem().settings;
    FaceChanger changer(plan, holdings, rules, search);
    if (settings[setting::pickFrom] == PickFrom::Best) {
        changer.offerSecondSlots();
    } else if (rules.haveSizes()) {
        changer.offerMerges();
    }
    if (rules.haveSizes() && settings[setting::maxFacings] > 1) {
        changer.offerFacings(settings[setting::maxFacings]);
    }
    return std::move(changer).chosen();
}

} // namespace reslot
