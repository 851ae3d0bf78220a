#include "core/model/rules/arrangement.h"

#include "core/base/words.h"
#include "core/model/rules/facings.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace reslot {

Arrangement::Arrangement(const Rules& rules, const IdVector<SkuId, SlotId>& plan,
                         IdVector<SkuId, float> picks)
    : floor_(rules.floor()), rules_(rules.arrangement()), plan_(plan.size(), noSlot),
      picks_(std::move(picks)), picksInZones_(rules_.zoneCount),
      families_(rules_.lanesNeededByFamily.size()) {
    const double allPicks = std::accumulate(picks_.begin(), picks_.end(), 0.0);
    meanPicks_ = allPicks > 0 ? allPicks / static_cast<double>(plan.size()) : 1;
    mostPicksInAZone_ = rules_.largestShareOfAZone * allPicks;
    for (const SkuId sku : plan.ids()) {
        relocate(sku, plan[sku]);
    }
}

Arrangement::Breaches Arrangement::changeOfSwap(SkuId sku, SlotId to, SkuId displaced) {
    const Breaches before = breaches_;
    const SlotId from = plan_[sku];
    swap(sku, to, displaced);
    Breaches change{};
    std::ranges::transform(breaches_, before, change.begin(), std::minus());
    swap(sku, from, displaced);
    breaches_ = before;
    return change;
}

void Arrangement::swap(SkuId sku, SlotId to, SkuId displaced) {
    const SlotId from = plan_[sku];
    relocate(sku, to);
    if (displaced != noSku) {
        relocate(displaced, from);
    }
}

void Arrangement::relocate(SkuId sku, SlotId to) {
    count(sku, -1);
    plan_[sku] = to;
    count(sku, 1);
}

void Arrangement::count(SkuId sku, int sign) {
    using enum Arranging;
    const SlotId slot = plan_[sku];
    if (slot == noSlot || !rules_.isAnyInForce()) {
        return;
    }
    const ArrangementRules::SkuTerms& terms = rules_.skus[sku];
    const ArrangementRules::LaneTerms& lane = rules_.lanes[floor_.laneOf(slot)];
    if (rules_.isInForce(HeavyFirst) && (terms.goesFirst ? lane.pastTheHeavy > 0 : lane.pastTheHeavy < 0)) {
        breaches_[indexOf(HeavyFirst)] += sign;
    }
    if (rules_.isInForce(FamiliesTogether) && terms.family != 0) {
        const int before = straysOf(terms.family);
        countInFamily(terms.family, floor_.laneOf(slot), sign);
        breaches_[indexOf(FamiliesTogether)] += straysOf(terms.family) - before;
    }
    if (rules_.isInForce(LookAlikesApart) && terms.look != 0) {
        for (const SkuId other : rules_.looks[terms.look]) {
            breaches_[indexOf(LookAlikesApart)] += other != sku && touch(slot, plan_[other]) ? sign : 0;
        }
    }
    if (rules_.isInForce(BalancedZones)) {
        const auto excess = [&] {
            return std::max(picksInZones_[lane.zone] - mostPicksInAZone_, 0.0) / meanPicks_;
        };
        const double before = excess();
        picksInZones_[lane.zone] += sign * static_cast<double>(picks_[sku]);
        breaches_[indexOf(BalancedZones)] += excess() - before;
    }
}

int Arrangement::straysOf(ArrangementRules::Group family) const {
    int strays = 0;
    for (std::size_t rank = rules_.lanesNeededByFamily[family]; rank < families_[family].size(); ++rank) {
        strays += families_[family][rank].skus;
    }
    return strays;
}

void Arrangement::countInFamily(ArrangementRules::Group family, LaneId lane, int sign) {
    std::vector<FamilyInLane>& lanes = families_[family];
    auto at = static_cast<std::size_t>(std::ranges::find(lanes, lane, &FamilyInLane::lane) - lanes.begin());
    if (at == lanes.size()) {
        lanes.push_back({lane, 0});
    }
    lanes[at].skus += sign;
    for (; at > 0 && lanes[at - 1].skus < lanes[at].skus; --at) {
        std::swap(lanes[at - 1], lanes[at]);
    }
    for (; at + 1 < lanes.size() && lanes[at].skus < lanes[at + 1].skus; ++at) {
        std::swap(lanes[at], lanes[at + 1]);
    }
    if (lanes.back().skus == 0) {
        lanes.pop_back();
    }
}

bool Arrangement::touch(SlotId one, SlotId other) const {
    if (other == noSlot || floor_.laneOf(one) != floor_.laneOf(other)) {
        return false;
    }
    if (!floor_.isGrid()) {
        return one == other || std::ranges::count(neighboursOf(one, floor_), other) > 0;
    }
    const Location here = floor_.locationOf(one);
    const Location there = floor_.locationOf(other);
    return here.side == there.side &&
           std::abs(here.bay - there.bay) + std::abs(here.level - there.level) <= 1;
}

std::vector<std::string> notesOnArrangement(const Rules& rules, const IdVector<SkuId, SlotId>& plan,
                                            const IdVector<SkuId, int>& picks) {
    if (!rules.arrangement().isAnyInForce()) {
        return {};
    }
    IdVector<SkuId, float> weights;
    std::ranges::for_each(picks, [&](int count) { weights.append(static_cast<float>(count)); });
    const Arrangement arrangement(rules, plan, weights);
    std::vector<std::string> notes;
    for (const Arranging rule : allArrangings) {
        if (const auto skus = std::llround(arrangement.breaches().at(indexOf(rule))); skus > 0) {
            notes.push_back(
                say("%1: out of line by %2.", translate(settingFor(rule).label), counted(skus, "SKU")));
        }
    }
    return notes;
}

} // namespace reslot
