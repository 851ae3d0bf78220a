#include "core/methods/slotting/forward/forward_plans.h"

#include "core/base/words.h"
#include "core/methods/slotting/baselines/baselines.h"
#include "core/model/size_settings.h"

#include <cmath>
#include <deque>
#include <map>

namespace reslot {
namespace {

class ForwardPlanner {
public:
    ForwardPlanner(const SlottingProblem& problem, SpaceRule rule, int mostFacings)
        : problem_(problem), rules_(problem.rules), fit_(rules_.fit()), rule_(rule),
          mostFacings_(mostFacings), byFrequency_(problem.skusByFrequency()),
          picks_(problem.skuCount, priorPicks), flows_(problem.skuCount, priorPicks),
          faces_(problem.skuCount), placesLeft_(problem.floor.allSlots().size()),
          nearestFirst_(fit_.kinds().size()),
          placesToGive_(fit_.kinds().size()), made_{Plan(problem.skuCount, noSlot)} {}

    MadePlan plan() && {
        countDemand();
        surveySlots();
        chooseFaces(forwardSkus());
        std::ranges::for_each(byFrequency_, [this](SkuId sku) { place(sku); });
        const Rules faced = rules_.withFacingsFixed(made_.furtherSlots, made_.plan);
        made_.plan = problem_.under(faced).obeying(made_.plan);
        putNearestFacingsFirst(made_.plan, made_.furtherSlots, problem_.floor);
        return std::move(made_);
    }

private:
    /// A SKU that has not been picked yet may still be.
    static constexpr double priorPicks = 0.5;
    /// Bounds the looking where every slot has measures or rules of its own.
    static constexpr int mostTries = 500;

    struct Face {
        SlotKindId kind{};
        /// 0 for the reserve.
        int slotCount = 0;
    };

    void countDemand() {
        for (std::size_t order = 0; order < problem_.orderCount; ++order) {
            for (const OrderLine& line : problem_.orders.lines(order)) {
                ++picks_[line.sku];
                flows_[line.sku] += line.units;
            }
        }
        for (const SkuId sku : flows_.ids()) {
            const Box& unit = fit_.packingOf(sku).unit;
            flows_[sku] *= unit.isKnown() ? unit.litres() : 1;
        }
    }

    /// SKUs that may not go to reserve keep their slots.
    void surveySlots() {
        for (const SlotId slot : placesLeft_.ids()) {
            placesLeft_[slot] =
                rules_.isOpen(slot) ? problem_.floor.placesIn(slot) - rules_.of(slot).placesTaken : 0;
        }
        for (const SkuId sku : byFrequency_) {
            if (!rules_.allow(sku, noSlot)) {
                made_.plan[sku] = rules_.of(sku).pin.value_or(rules_.of(sku).keepsToTypeOf);
                --placesLeft_[made_.plan[sku]];
            }
        }
        for (const SlotId slot : problem_.slotsByEffort()) {
            if (placesLeft_[slot] > 0 && fit_.kindOf(slot).size.isKnown()) {
                nearestFirst_[fit_.kindIdOf(slot)].push_back(slot);
                placesToGive_[fit_.kindIdOf(slot)] += placesLeft_[slot];
                placeCount_ += placesLeft_[slot];
                litres_ += placesLeft_[slot] * fit_.kindOf(slot).size.litres();
            }
        }
        for (const SlotKindId kind : placesToGive_.ids()) {
            if (placesToGive_[kind] > 0) {
                kindsByLitres_.emplace(fit_.kinds()[kind].size.litres(), kind);
            }
        }
    }

    std::vector<double> flowsOf(std::span<const SkuId> skus) const {
        std::vector<double> flows(skus.size());
        std::ranges::transform(skus, flows.begin(), [this](SkuId sku) { return flows_[sku]; });
        return flows;
    }

    /// The most deserving first.
    std::vector<SkuId> forwardSkus() const {
        std::vector<SkuId> ranked = byFrequency_;
        std::erase_if(ranked, [this](SkuId sku) { return made_.plan[sku] != noSlot; });
        if (rule_ == SpaceRule::ByRootOfFlow) {
            std::ranges::stable_sort(ranked, std::greater(),
                                     [this](SkuId sku) { return picks_[sku] / std::sqrt(flows_[sku]); });
        }
        ranked.resize(std::min(ranked.size(), placeCount_));
        const std::vector<double> refills = refillsOfEachPrefix(flowsOf(ranked), litres_, rule_);
        Seconds saved = 0;
        Seconds mostNet = 0;
        std::size_t best = 0;
        for (std::size_t count = 1; count <= ranked.size(); ++count) {
            saved += picks_[ranked[count - 1]] * problem_.settings[setting::reservePickSeconds];
            if (const Seconds net = saved - refills[count - 1] * problem_.settings[setting::refillSeconds];
                net > mostNet) {
                mostNet = net;
                best = count;
            }
        }
        ranked.resize(best);
        return ranked;
    }

    /// Of those that are left to give.
    Face faceNearestTo(double litres, SkuId sku, int mostSlots) const {
        Face best;
        double leastOff = std::numeric_limits<double>::max();
        // Several slots must be clearly nearer to the share than one.
        constexpr double offPerFacing = 0.1;
        const auto tryFrom = [&](auto kind, auto end, int slotCount) {
            for (int tries = 0; kind != end && tries < mostTries; ++kind, ++tries) {
                if (placesToGive_[kind->second] >= slotCount &&
                    (fit_.unitsIn(sku, kind->second) > 0 || !fit_.packingOf(sku).unit.isKnown())) {
                    const double off =
                        std::abs(std::log(slotCount * kind->first / litres)) + offPerFacing * slotCount;
                    if (off < leastOff) {
                        best = Face{kind->second, slotCount};
                    }
                    leastOff = std::min(off, leastOff);
                    return;
                }
            }
        };
        for (int slotCount = 1; slotCount <= mostSlots; ++slotCount) {
            const auto larger = kindsByLitres_.lower_bound(litres / slotCount);
            tryFrom(larger, kindsByLitres_.end(), slotCount);
            tryFrom(std::reverse_iterator(larger), kindsByLitres_.rend(), slotCount);
        }
        return best;
    }

    /// The largest shares choose first. Further facings come only from the slots that are left over.
    void chooseFaces(const std::vector<SkuId>& forward) {
        const std::vector<double> spaces = spacesFor(flowsOf(forward), litres_, rule_);
        std::vector<std::pair<double, SkuId>> shares;
        for (std::size_t rank = 0; rank < forward.size(); ++rank) {
            shares.emplace_back(spaces[rank], forward[rank]);
        }
        auto spare = static_cast<int>(placeCount_ - forward.size());
        std::ranges::stable_sort(shares, std::greater(), &std::pair<double, SkuId>::first);
        for (const auto& [litres, sku] : shares) {
            const Face face = faces_[sku] = faceNearestTo(litres, sku, std::min(mostFacings_, 1 + spare));
            spare -= face.slotCount - 1;
            if (face.slotCount > 0 && (placesToGive_[face.kind] -= face.slotCount) == 0) {
                auto entry = kindsByLitres_.lower_bound(fit_.kinds()[face.kind].size.litres());
                while (entry->second != face.kind) {
                    ++entry;
                }
                kindsByLitres_.erase(entry);
            }
        }
    }

    bool isFreeFor(SkuId sku, SlotId slot) const { return placesLeft_[slot] > 0 && rules_.allow(sku, slot); }

    void place(SkuId sku) {
        const Face face = faces_[sku];
        std::deque<SlotId>& ofKind = nearestFirst_[face.kind];
        while (!ofKind.empty() && placesLeft_[ofKind.front()] == 0) {
            ofKind.pop_front();
        }
        if (face.slotCount == 0) {
            return;
        }
        const auto home = std::ranges::find_if(ofKind, [&](SlotId slot) { return isFreeFor(sku, slot); });
        if (home == ofKind.end()) { // Its zone has no such slot left. Obeying the rules finds it another.
            made_.plan[sku] = ofKind.empty() ? noSlot : ofKind.back();
            return;
        }
        made_.plan[sku] = *home;
        --placesLeft_[*home];
        std::vector<SlotId> taken{*home};
        for (std::size_t next = 0; next < taken.size() && problem_.floor.placesIn(*home) == 1; ++next) {
            for (const SlotId slot : neighboursOf(taken[next], problem_.floor)) {
                if (std::ssize(taken) < face.slotCount && fit_.kindIdOf(slot) == face.kind &&
                    isFreeFor(sku, slot)) {
                    --placesLeft_[taken.emplace_back(slot)];
                    made_.furtherSlots.push_back({sku, slot});
                }
            }
        }
    }

    const SlottingProblem& problem_;
    const Rules& rules_;
    const Fit& fit_;
    SpaceRule rule_;
    int mostFacings_;
    std::vector<SkuId> byFrequency_;
    IdVector<SkuId, double> picks_;
    /// In litres.
    IdVector<SkuId, double> flows_;
    IdVector<SkuId, Face> faces_;
    IdVector<SlotId, int> placesLeft_;
    IdVector<SlotKindId, std::deque<SlotId>> nearestFirst_;
    IdVector<SlotKindId, int> placesToGive_;
    std::multimap<double, SlotKindId> kindsByLitres_;
    std::size_t placeCount_ = 0;
    double litres_ = 0;
    MadePlan made_;
};

} // namespace

MadePlan slotForward(const SlottingProblem& problem, SpaceRule rule, int mostFacings) {
    if (!problem.rules.haveSizes()) {
        return {problem.obeying(slotByFrequency(problem).plan),
                {say("No sizes were given, so sharing out the room is the same as slotting by frequency.")}};
    }
    return ForwardPlanner(problem, rule, mostFacings).plan();
}

MadePlan slotByFluidModel(const SlottingProblem& problem) {
    return slotForward(problem, SpaceRule::ByRootOfFlow, problem.settings[setting::maxFacings]);
}

MadePlan slotByEqualSpace(const SlottingProblem& problem) {
    return slotForward(problem, SpaceRule::EqualSpace, problem.settings[setting::maxFacings]);
}

MadePlan slotByEqualTime(const SlottingProblem& problem) {
    return slotForward(problem, SpaceRule::EqualTime, problem.settings[setting::maxFacings]);
}

} // namespace reslot
