#include "core/methods/slotting/moves/move_sheet.h"

#include <deque>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace reslot {
namespace {

/// Adds up the work of steps. It starts at the depot.
class Crew {
public:
    Crew(const Floor& floor, const CrewTimes& times) : floor_(&floor), times_(&times) {}

    Metres distanceTo(SlotId slot) const {
        if (slot == noSlot) {
            return 0;
        }
        return at_ == noSlot ? floor_->fromStart(floor_->spotOf(slot))
                             : floor_->distance(floor_->spotOf(at_), floor_->spotOf(slot));
    }

    void take(const SheetStep& step) {
        for (const SlotId slot : {step.from, step.to}) {
            if (slot != noSlot) {
                walked_ += distanceTo(slot);
                at_ = slot;
            }
        }
        handling_ += times_->handlingOf(step);
    }

    Metres walked() const { return walked_; }
    Seconds time() const { return walked_ / times_->walkingSpeed + handling_; }

private:
    const Floor* floor_;
    const CrewTimes* times_;
    SlotId at_ = noSlot;
    Metres walked_ = 0;
    Seconds handling_ = 0;
};

/// Tries out orders for one stage after another. It knows where every SKU stands between them.
class Sequencer {
public:
    /// Without rules, a slot has room as long as it has a free place.
    Sequencer(const Plan& today, const Floor& floor, const Rules* rules)
        : floor_(floor), rules_(rules), at_(today), isOnTrolley_(today.size()),
          occupants_(floor.allSlots().size()) {
        for (const SkuId sku : today.ids()) {
            if (today[sku] != noSlot) {
                occupants_[today[sku]].push_back(sku);
            }
        }
    }

    SlotId slotOf(SkuId sku) const { return at_[sku]; }

    /// Whoever waited for the slot just emptied goes next. That takes the fewest steps, but the crew walks
    /// each link twice.
    std::vector<SheetStep> fillingGaps(const Stage& stage) {
        std::deque<Relocation> ready(stage.begin(), stage.end());
        std::map<SlotId, std::vector<Relocation>> waiting;
        const auto wakeAfter = [&](const SheetStep& step) {
            if (const auto waiters = waiting.extract(step.from)) {
                ready.insert(ready.begin(), waiters.mapped().begin(), waiters.mapped().end());
            }
        };
        for (auto toLift = stage.begin(); !ready.empty() || !waiting.empty();) {
            if (ready.empty()) {
                // All wait for each other. Lifting out a SKU whose slot is waited for breaks the cycle.
                toLift = std::find_if(toLift, stage.end(), [&](const Relocation& one) {
                    return at_[one.sku] != one.to && waiting.contains(at_[one.sku]);
                });
                requireRoom(toLift != stage.end());
                wakeAfter(lift(toLift->sku));
                continue;
            }
            const Relocation next = ready.front();
            ready.pop_front();
            if (hasRoomFor(next)) {
                wakeAfter(send(next.sku, next.to));
            } else {
                waiting[next.to].push_back(next);
            }
        }
        return takeBack();
    }

    /// Each SKU is taken to its slot, and whoever is in the way rides on from there. The crew walks each link
    /// once, but most SKUs go by the trolley.
    std::vector<SheetStep> pushingOn(const Stage& stage) {
        std::map<SkuId, SlotId> targets;
        for (const Relocation& one : stage) {
            targets.emplace(one.sku, one.to);
        }
        std::vector<Relocation> toDo(stage.rbegin(), stage.rend());
        while (!toDo.empty()) {
            const Relocation next = toDo.back();
            toDo.pop_back();
            if (targets.erase(next.sku) == 0) {
                continue;
            }
            if (!hasRoomFor(next) && at_[next.sku] != noSlot) {
                lift(next.sku);
            }
            while (!hasRoomFor(next)) {
                const std::vector<SkuId>& there = occupants_[next.to];
                const auto inTheWay =
                    std::ranges::find_if(there, [&](SkuId sku) { return targets.contains(sku); });
                requireRoom(inTheWay != there.end());
                toDo.push_back({*inTheWay, targets.at(*inTheWay)});
                if (toDo.back().to == noSlot) {
                    send(toDo.back().sku, noSlot);
                    targets.erase(toDo.back().sku);
                } else {
                    lift(toDo.back().sku);
                }
            }
            send(next.sku, next.to);
        }
        return takeBack();
    }

    void settle(const Stage& stage) {
        for (const Relocation& one : stage) {
            put(one.sku, one.to);
        }
    }

private:
    static void requireRoom(bool canBeMade) {
        if (!canBeMade) {
            throw std::logic_error("a plan puts more into a slot than it takes");
        }
    }

    bool hasRoomFor(const Relocation& one) const {
        if (one.to == noSlot) {
            return true;
        }
        const std::vector<SkuId>& there = occupants_[one.to];
        return std::ssize(there) < floor_.placesIn(one.to) &&
               (rules_ == nullptr || rules_->allow(one.sku, one.to, there));
    }

    /// To where it is to stay.
    SheetStep send(SkuId sku, SlotId to) {
        return take({.sku = sku,
                     .from = at_[sku],
                     .to = to,
                     .isFromTrolley = isOnTrolley_[sku],
                     .isToReserve = to == noSlot});
    }
    SheetStep lift(SkuId sku) { return take({.sku = sku, .from = at_[sku]}); }

    SheetStep take(const SheetStep& step) {
        isOnTrolley_[step.sku] = step.isToTrolley();
        put(step.sku, step.to);
        return steps_.emplace_back(step);
    }

    void put(SkuId sku, SlotId to) {
        if (const SlotId from = std::exchange(at_[sku], to); from != noSlot) {
            std::erase(occupants_[from], sku);
        }
        if (to != noSlot) {
            occupants_[to].push_back(sku);
        }
    }

    /// Undoes the steps that were tried, and returns them.
    std::vector<SheetStep> takeBack() {
        std::for_each(steps_.rbegin(), steps_.rend(),
                      [this](const SheetStep& step) { put(step.sku, step.from); });
        return std::exchange(steps_, {});
    }

    const Floor& floor_;
    const Rules* rules_;
    Plan at_;
    IdVector<SkuId, bool> isOnTrolley_;
    IdVector<SlotId, std::vector<SkuId>> occupants_;
    std::vector<SheetStep> steps_;
};

/// The stage as it is, and begun at each of the few SKUs that stand nearest to the crew.
std::vector<Stage> waysToBegin(const Stage& stage, const Sequencer& sequencer, const Crew& crew) {
    // As many as a usual stage has moves.
    constexpr std::size_t mostStarts = 12;
    std::vector<std::ptrdiff_t> starts(stage.size());
    std::iota(starts.begin(), starts.end(), 0);
    std::stable_sort(starts.begin() + 1, starts.end(), [&](std::ptrdiff_t one, std::ptrdiff_t other) {
        return crew.distanceTo(sequencer.slotOf(stage[one].sku)) <
               crew.distanceTo(sequencer.slotOf(stage[other].sku));
    });
    starts.resize(std::min(starts.size(), mostStarts));
    std::vector<Stage> ways;
    for (const std::ptrdiff_t start : starts) {
        Stage& way = ways.emplace_back(stage);
        std::rotate(way.begin(), way.begin() + start, way.end());
    }
    return ways;
}

std::vector<SheetStep> quickestSteps(std::span<const Stage> stages, Sequencer sequencer, Crew crew) {
    const auto crewAfter = [&crew](const std::vector<SheetStep>& order) {
        Crew after = crew;
        std::ranges::for_each(order, [&](const SheetStep& step) { after.take(step); });
        return after;
    };
    std::vector<SheetStep> steps;
    for (const Stage& stage : stages) {
        std::vector<std::vector<SheetStep>> orders;
        for (const Stage& way : waysToBegin(stage, sequencer, crew)) {
            orders.push_back(sequencer.fillingGaps(way));
            orders.push_back(sequencer.pushingOn(way));
        }
        const std::vector<SheetStep>& best = *std::ranges::min_element(
            orders, {}, [&](const std::vector<SheetStep>& order) { return crewAfter(order).time(); });
        crew = crewAfter(best);
        sequencer.settle(stage);
        steps.insert(steps.end(), best.begin(), best.end());
        steps.back().endsStage = true;
    }
    return steps;
}

} // namespace

std::vector<SheetStep> sequenceMoves(std::span<const Stage> stages, const Plan& today, const Rules& rules,
                                     const CrewTimes& times) {
    return quickestSteps(stages, {today, rules.floor(), &rules}, {rules.floor(), times});
}

std::vector<SheetStep> stepsBetween(const Plan& from, const Plan& to, const Floor& floor,
                                    const CrewTimes& times) {
    return quickestSteps(stagesBetween(from, to), {from, floor, nullptr}, {floor, times});
}

Metres walkingFor(std::span<const SheetStep> steps, const Floor& floor) {
    const CrewTimes times = CrewTimes::flat(1, 0);
    Crew crew(floor, times);
    std::ranges::for_each(steps, [&](const SheetStep& step) { crew.take(step); });
    return crew.walked();
}

std::vector<Seconds> labourUpTo(std::span<const SheetStep> steps, const Floor& floor,
                                const CrewTimes& times) {
    std::vector<Seconds> totals;
    Crew crew(floor, times);
    for (const SheetStep& step : steps) {
        crew.take(step);
        totals.push_back(crew.time());
    }
    return totals;
}

} // namespace reslot
