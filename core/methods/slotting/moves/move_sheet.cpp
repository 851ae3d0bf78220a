#include "core/methods/slotting/moves/move_sheet.h"

#include <algorithm>
#include <deque>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace reslot {

Metres CrewWalk::distanceTo(SlotId slot) const {
    if (slot == noSlot) {
        return 0;
    }
    return at_ == noSlot ? floor_->fromStart(floor_->spotOf(slot))
                         : floor_->distance(floor_->spotOf(at_), floor_->spotOf(slot));
}

Metres CrewWalk::goTo(SlotId slot) {
    const Metres distance = distanceTo(slot);
    if (slot != noSlot) {
        at_ = slot;
    }
    return distance;
}

namespace {

/// Tries out orders for one stage after another. It knows what stands in every slot between them.
class Sequencer {
public:
    Sequencer(const Stock& today, const Rules* rules)
        : floor_(today.floor()), rules_(rules), occupants_(floor_.allSlots().size()) {
        for (const Holding& holding : today.holdings()) {
            occupants_[holding.slot].push_back(holding.sku);
        }
    }

    /// Whoever waited for the slot just emptied goes next. That takes the fewest steps, but the crew walks
    /// each link twice.
    std::vector<SheetStep> fillingGaps(const SheetStage& stage) {
        std::vector<Load> loads = loadsOf(stage);
        std::deque<Load*> ready;
        std::ranges::transform(loads, std::back_inserter(ready), [](Load& load) { return &load; });
        std::map<SlotId, std::vector<Load*>> waiting;
        const auto wakeAfter = [&](const SheetStep& step) {
            if (const auto waiters = waiting.extract(step.from())) {
                ready.insert(ready.begin(), waiters.mapped().begin(), waiters.mapped().end());
            }
        };
        for (auto toLift = loads.begin(); !ready.empty() || !waiting.empty();) {
            if (ready.empty()) {
                // All wait for each other. Lifting out a SKU whose slot is waited for breaks the cycle.
                toLift = std::find_if(toLift, loads.end(), [&](const Load& load) {
                    return load.isAtSource() && waiting.contains(load.move.from);
                });
                requireRoom(toLift != loads.end());
                wakeAfter(lift(*toLift));
                continue;
            }
            Load* next = ready.front();
            ready.pop_front();
            if (hasRoomFor(next->move)) {
                wakeAfter(send(*next));
            } else {
                waiting[next->move.to].push_back(next);
            }
        }
        return takeBack();
    }

    /// Each SKU is taken to its slot, and whoever is in the way rides on from there. The crew walks each link
    /// once, but most SKUs go by the trolley.
    std::vector<SheetStep> pushingOn(const SheetStage& stage) {
        std::vector<Load> loads = loadsOf(stage);
        std::multimap<SlotId, Load*> leaving;
        std::vector<Load*> toDo;
        std::for_each(loads.rbegin(), loads.rend(), [&](Load& load) {
            leaving.emplace(load.move.from, &load);
            toDo.push_back(&load);
        });
        while (!toDo.empty()) {
            Load& next = *toDo.back();
            toDo.pop_back();
            if (next.hasArrived) {
                continue;
            }
            if (!hasRoomFor(next.move) && next.isAtSource()) {
                lift(next);
            }
            while (!hasRoomFor(next.move)) {
                const auto [first, end] = leaving.equal_range(next.move.to);
                const auto inTheWay =
                    std::find_if(first, end, [](const auto& entry) { return entry.second->isAtSource(); });
                requireRoom(inTheWay != end);
                if (Load& other = *inTheWay->second; other.move.to == noSlot) {
                    send(other);
                } else {
                    lift(other);
                    toDo.push_back(&other);
                }
            }
            send(next);
        }
        return takeBack();
    }

    void settle(std::span<const SheetStep> steps) {
        std::ranges::for_each(
            steps, [this](const SheetStep& step) { shift(step.move.sku, step.from(), step.to()); });
    }

private:
    struct Load {
        StockMove move;
        bool isOnTrolley = false;
        bool hasArrived = false;

        bool isAtSource() const { return move.from != noSlot && !isOnTrolley && !hasArrived; }
    };

    static std::vector<Load> loadsOf(const SheetStage& stage) {
        std::vector<Load> loads;
        std::ranges::transform(stage, std::back_inserter(loads),
                               [](const StockMove& move) { return Load{move}; });
        return loads;
    }

    static void requireRoom(bool canBeMade) {
        if (!canBeMade) {
            throw std::logic_error("a plan puts more into a slot than it takes");
        }
    }

    bool hasRoomFor(const StockMove& move) const {
        if (move.to == noSlot) {
            return true;
        }
        const std::vector<SkuId>& there = occupants_[move.to];
        return std::ssize(there) < floor_.placesIn(move.to) &&
               (rules_ == nullptr || rules_->bearLoad(move.sku, move.to, there));
    }

    /// To where it is to stay.
    SheetStep send(Load& load) {
        load.hasArrived = true;
        return take({.move = load.move, .isFromTrolley = std::exchange(load.isOnTrolley, false)});
    }

    SheetStep lift(Load& load) {
        load.isOnTrolley = true;
        return take({.move = load.move, .isToTrolley = true});
    }

    SheetStep take(const SheetStep& step) {
        shift(step.move.sku, step.from(), step.to());
        return steps_.emplace_back(step);
    }

    void shift(SkuId sku, SlotId from, SlotId to) {
        if (from != noSlot) {
            std::erase(occupants_[from], sku);
        }
        if (to != noSlot) {
            occupants_[to].push_back(sku);
        }
    }

    /// Undoes the steps that were tried, and returns them.
    std::vector<SheetStep> takeBack() {
        std::for_each(steps_.rbegin(), steps_.rend(),
                      [this](const SheetStep& step) { shift(step.move.sku, step.to(), step.from()); });
        return std::exchange(steps_, {});
    }

    const Floor& floor_;
    const Rules* rules_;
    IdVector<SlotId, std::vector<SkuId>> occupants_;
    std::vector<SheetStep> steps_;
};

/// The stage as it is, and begun at each of the few SKUs that stand nearest to the crew.
std::vector<SheetStage> waysToBegin(const SheetStage& stage, const CrewWalk& crew) {
    // As many as a usual stage has moves.
    constexpr std::size_t mostStarts = 12;
    std::vector<std::ptrdiff_t> starts(stage.size());
    std::iota(starts.begin(), starts.end(), 0);
    std::stable_sort(starts.begin() + 1, starts.end(), [&](std::ptrdiff_t one, std::ptrdiff_t other) {
        return crew.distanceTo(stage[one].from) < crew.distanceTo(stage[other].from);
    });
    starts.resize(std::min(starts.size(), mostStarts));
    std::vector<SheetStage> ways;
    for (const std::ptrdiff_t start : starts) {
        SheetStage& way = ways.emplace_back(stage);
        std::rotate(way.begin(), way.begin() + start, way.end());
    }
    return ways;
}

Seconds timeFor(std::span<const SheetStep> steps, const CrewTimes& times, CrewWalk& crew) {
    Metres walked = 0;
    Seconds handling = 0;
    for (const SheetStep& step : steps) {
        walked += crew.goTo(step.from());
        walked += crew.goTo(step.to());
        handling += times.handlingOf(step);
    }
    return walked / times.walkingSpeed + handling;
}

} // namespace

std::vector<SheetStep> sequenceMoves(std::span<const SheetStage> stages, const Stock& today,
                                     const Rules* rules, const CrewTimes& times) {
    Sequencer sequencer(today, rules);
    CrewWalk crew(today.floor());
    std::vector<SheetStep> steps;
    for (const SheetStage& stage : stages) {
        std::vector<std::vector<SheetStep>> orders;
        for (const SheetStage& way : waysToBegin(stage, crew)) {
            orders.push_back(sequencer.fillingGaps(way));
            orders.push_back(sequencer.pushingOn(way));
        }
        const std::vector<SheetStep>& best =
            *std::ranges::min_element(orders, {}, [&](const std::vector<SheetStep>& order) {
                CrewWalk trial = crew;
                return timeFor(order, times, trial);
            });
        timeFor(best, times, crew);
        sequencer.settle(best);
        steps.insert(steps.end(), best.begin(), best.end());
        steps.back().endsStage = true;
    }
    return steps;
}

} // namespace reslot
