#include "core/methods/slotting/moves/face_plan.h"

#include <algorithm>

namespace reslot {

FacePlan::FacePlan(const Plan& plan, const HoldingProblem& holdings, const MoveSearch& search)
    : plan_(plan), holdings_(holdings), search_(search), router_(holdings.problem().quickRouter()),
      picks_(tours().weightedPicks()), occupants_(rules().floor().allSlots().size(), noSku),
      isTaken_(occupants_.size()), arrangement_(costs().arrangementOf(plan)) {
    for (const SkuId holding : plan.ids()) {
        for (const SlotId slot :
             {plan[holding], holdings.problem().today[holding], search.today()[holding]}) {
            if (slot != noSlot) {
                isTaken_[slot] = true;
            }
        }
        if (plan[holding] != noSlot) {
            occupants_[plan[holding]] = holding;
        }
    }
    for (const auto& [holding, slot] : holdings.problem().todaysFacings) {
        facings_.emplace(holding, slot);
        isTaken_[slot] = true;
    }
}

std::vector<SlotId> FacePlan::slotsOf(SkuId holding) const {
    std::vector<SlotId> face;
    if (plan_[holding] != noSlot) {
        face.push_back(plan_[holding]);
        const auto [first, end] = facings_.equal_range(holding);
        std::transform(first, end, std::back_inserter(face),
                       [](const auto& facing) { return facing.second; });
    }
    return face;
}

bool FacePlan::mayChange(SkuId holding) const {
    return !rules().of(holding).isPinned && search_.today()[holding] == holdings_.problem().today[holding];
}

SkuId FacePlan::loneHoldingIn(SlotId slot) const {
    return rules().floor().placesIn(slot) > 1 || hasFacings(occupants_[slot]) ? noSku : occupants_[slot];
}

std::vector<SkuId> FacePlan::busiest(std::size_t count, const std::function<bool(SkuId)>& qualifies) const {
    std::vector<SkuId> found = plan_.ids().toVector();
    std::erase_if(found, [&](SkuId holding) { return !mayChange(holding) || !qualifies(holding); });
    std::ranges::stable_sort(found, std::greater(), [this](SkuId holding) { return picks_[holding]; });
    found.resize(std::min(found.size(), count));
    return found;
}

Metres FacePlan::costOf(SkuId holding, std::span<const SlotId> face) const {
    Units holds = 0;
    std::ranges::for_each(face, [&](SlotId slot) { holds += rules().fit().unitsIn(holding, slot); });
    return costs().ofFace(holding, face.front(), holds);
}

Metres FacePlan::distanceOf(SlotId slot) const {
    return slot == noSlot ? 0 : rules().floor().distanceFromDepot(slot);
}

PlanWalking& FacePlan::walking() {
    if (!walking_) {
        walking_.emplace(plan_, tours(), *router_);
        Metres distances = lengthTolerance;
        for (const SkuId holding : plan_.ids()) {
            distances += distanceOf(plan_[holding]) * static_cast<double>(picks_[holding]);
        }
        walkingPerDistance_ = walking_->total() / distances;
    }
    return *walking_;
}

Metres FacePlan::guessedWalkingOf(const Stage& relocations) {
    walking();
    Metres change = 0;
    for (const auto& [holding, to] : relocations) {
        change += (distanceOf(to) - distanceOf(plan_[holding])) * (walkingPerDistance_ * picks_[holding]);
    }
    return change;
}

Metres FacePlan::walkingOf(const Stage& relocations) {
    PlanWalking& tours = walking();
    const Metres before = tours.total();
    std::ranges::for_each(relocations, [&](const Relocation& one) { tours.relocate(one.sku, one.to); });
    const Metres change = tours.total() - before;
    std::ranges::for_each(relocations,
                          [&](const Relocation& one) { tours.relocate(one.sku, plan_[one.sku]); });
    return change;
}

bool FacePlan::adopt(RatedStage& change) {
    std::vector<SlotId> wanted;
    std::ranges::transform(change.relocations, std::back_inserter(wanted), &Relocation::to);
    std::ranges::transform(change.gained, std::back_inserter(wanted), &SkuSlot::slot);
    std::erase_if(wanted, [this](SlotId slot) { return isTaken_[slot]; });
    if (std::ranges::any_of(wanted, [this](SlotId slot) { return given_.contains(slot); })) {
        return false;
    }
    const double before = arrangement_.cost();
    std::ranges::for_each(change.relocations,
                          [this](const Relocation& one) { arrangement_.swap(one.sku, one.to, noSku); });
    double harm = arrangement_.cost() - before;
    // An arrangement knows one slot of each holding. A further one is judged as if it were that one.
    for (const auto& [holding, slot] : change.gained) {
        harm += std::max(arrangement_.changeOfSwap(holding, slot, noSku), 0.0);
    }
    if (Metres(harm) >= change.gain) {
        std::ranges::for_each(change.relocations, [this](const Relocation& one) {
            arrangement_.swap(one.sku, plan_[one.sku], noSku);
        });
        return false;
    }
    change.gain -= Metres(harm);
    given_.insert(wanted.begin(), wanted.end());
    return true;
}

} // namespace reslot
