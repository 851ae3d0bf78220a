#include "core/methods/slotting/moves/move_sheet.h"

#include <deque>
#include <map>
#include <stdexcept>
#include <utility>

namespace reslot {
namespace {

class Sequencer {
public:
    Sequencer(const Plan& today, const Rules& rules)
        : rules_(rules), at_(today), isOnTrolley_(today.size()), occupants_(rules.floor().allSlots().size()) {
        for (const SkuId sku : today.ids()) {
            if (today[sku] != noSlot) {
                occupants_[today[sku]].push_back(sku);
            }
        }
    }

    void add(const Stage& stage) {
        ready_.assign(stage.begin(), stage.end());
        for (auto toLift = stage.begin(); !ready_.empty() || !waiting_.empty();) {
            if (!ready_.empty()) {
                tryNext();
                continue;
            }
            // All wait for each other. Lifting out a SKU whose slot is waited for breaks the cycle.
            toLift = std::find_if(toLift, stage.end(), [this](const Relocation& one) {
                return at_[one.sku] != one.to && waiting_.contains(at_[one.sku]);
            });
            if (toLift == stage.end()) {
                throw std::logic_error("a plan puts more into a slot than it takes");
            }
            steps.push_back({toLift->sku, at_[toLift->sku], noSlot});
            isOnTrolley_[toLift->sku] = true;
            leave(toLift->sku);
        }
        steps.back().endsStage = true;
    }

    std::vector<SheetStep> steps;

private:
    void tryNext() {
        const Relocation next = ready_.front();
        ready_.pop_front();
        const std::vector<SkuId>& there = occupants_[next.to];
        if (std::ssize(there) >= rules_.floor().placesIn(next.to) ||
            !rules_.allow(next.sku, next.to, there)) {
            waiting_[next.to].push_back(next);
            return;
        }
        steps.push_back({next.sku, at_[next.sku], next.to, isOnTrolley_[next.sku]});
        isOnTrolley_[next.sku] = false;
        leave(next.sku);
        at_[next.sku] = next.to;
        occupants_[next.to].push_back(next.sku);
    }

    /// Whoever waited for the slot goes next, so the crew follows a chain from link to link.
    void leave(SkuId sku) {
        const SlotId slot = std::exchange(at_[sku], noSlot);
        if (slot != noSlot) {
            std::erase(occupants_[slot], sku);
            if (const auto waiters = waiting_.extract(slot)) {
                ready_.insert(ready_.begin(), waiters.mapped().begin(), waiters.mapped().end());
            }
        }
    }

    const Rules& rules_;
    Plan at_;
    IdVector<SkuId, bool> isOnTrolley_;
    IdVector<SlotId, std::vector<SkuId>> occupants_;
    std::deque<Relocation> ready_;
    std::map<SlotId, std::vector<Relocation>> waiting_;
};

} // namespace

std::vector<SheetStep> sequenceMoves(std::span<const Stage> stages, const Plan& today, const Rules& rules) {
    Sequencer sequencer(today, rules);
    for (const Stage& stage : stages) {
        sequencer.add(stage);
    }
    return std::move(sequencer.steps);
}

std::vector<Seconds> labourUpTo(std::span<const SheetStep> steps, const Floor& floor, const Labour& labour) {
    std::vector<Seconds> totals;
    Work work;
    SlotId crewAt = noSlot;
    for (const SheetStep& step : steps) {
        for (const SlotId slot : {step.from, step.to}) {
            if (slot != noSlot) {
                work.distance += crewAt == noSlot ? floor.distanceFromDepot(slot)
                                                  : floor.distance(floor.spotOf(crewAt), floor.spotOf(slot));
                crewAt = slot;
            }
        }
        ++work.moves;
        totals.push_back(labour.timeFor(work));
    }
    return totals;
}

} // namespace reslot
