#include "core/scenario/crew/crew_steps.h"

#include "core/model/run_settings.h"
#include "core/scenario/crew/crew_handling.h"
#include "core/scenario/crew/reserve_stock.h"
#include "core/scenario/crew/walking_order.h"
#include "core/scenario/scenario_reserve.h"
#include "core/scenario/supply.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>

namespace reslot {

namespace {

/// A quantity of stock, if it is known.
using Amount = std::optional<double>;

Address pickSlot(SlotId slot) {
    return {Address::Kind::PickSlot, slot};
}

/// Follows the stock through a sheet, and says what each step carries.
class Loader {
public:
    Loader(const Stock& today, const Setup& setup, SheetKind kind)
        : setup_(setup), kind_(kind), reserve_(setup), handling_(setup), walk_(*setup.floor),
          held_(today.skus().size()), unitsInSlot_(setup.floor->allSlots().size()) {
        const std::map<std::pair<SkuId, SlotId>, double> listed = listedUnits();
        for (const Holding& holding : today.holdings()) {
            // Later in a simulated history the SKU may stand elsewhere than the list says.
            auto known = listed.find({holding.sku, holding.slot});
            if (known == listed.end()) {
                known = listed.find({holding.sku, setup.startingStock.baseline.homeOf(holding.sku)});
            }
            add(holding.sku, holding.slot, known != listed.end() ? Amount(known->second) : std::nullopt);
        }
    }

    CrewTimes times() const {
        return {setup_.settings()[setting::walkingSpeed], [this](const SheetStep& step) {
                    const auto source = held_[step.move.sku].find(step.move.from);
                    return source == held_[step.move.sku].end()
                               ? 0
                               : handling_.timeOf({.move = step.move, .units = source->second});
                }};
    }

    std::vector<CrewStep> load(std::span<const SheetStep> steps) && {
        std::ranges::for_each(
            steps, [this](const SheetStep& step) { toLeave_.emplace(step.move.sku, step.move.from); });
        for (const SheetStep& step : steps) {
            if (step.move.from == noSlot) {
                fill(step.move);
            } else if (step.move.to == noSlot) {
                giveUp(step.move);
            } else {
                relocate(step);
            }
            steps_.back().endsStage = step.endsStage;
        }
        return std::move(steps_);
    }

private:
    std::map<std::pair<SkuId, SlotId>, double> listedUnits() const {
        std::map<std::pair<SkuId, SlotId>, double> listed;
        if (areUnitsKnown(setup_)) {
            const SlotList& list = setup_.todaysSlots->list;
            for (const SlotList::Row& row : list.rows) {
                const std::optional<SkuId> sku = setup_.catalog.find(list.catalog.key(row.sku));
                if (const std::optional<SlotId> slot = pickSlotCalled(row.location, *setup_.floor);
                    sku && slot) {
                    double& units = listed[{*sku, *slot}];
                    units = std::min<double>(units + row.quantity(), Orders::maxUnits);
                }
            }
        }
        return listed;
    }

    void add(SkuId sku, SlotId slot, Amount units) {
        Amount& there = held_[sku].try_emplace(slot, 0).first->second;
        there = there && units ? Amount(*there + *units) : std::nullopt;
        unitsInSlot_[slot] += units.value_or(0);
    }

    Amount takeAll(SkuId sku, SlotId slot) {
        const Amount units = held_[sku].extract(slot).mapped();
        unitsInSlot_[slot] -= units.value_or(0);
        return units;
    }

    /// Infinite if that cannot be told.
    double capacityOf(SkuId sku, SlotId slot) const {
        const Rules& rules = setup_.rules;
        const Units fits = rules.haveSizes() ? rules.fit().unitsIn(sku, slot) : 0;
        return fits > 0 ? fits : static_cast<double>(rules.of(slot).maxUnits);
    }

    double roomFor(SkuId sku, SlotId slot) const {
        const auto there = held_[sku].find(slot);
        double room = capacityOf(sku, slot) - (there != held_[sku].end() ? there->second.value_or(0) : 0);
        if (const Units limit = setup_.floor->layout().unitsPerSlot; limit > 0 && !setup_.rules.haveSizes()) {
            room = std::min(room, limit - unitsInSlot_[slot]);
        }
        return std::max(room, 0.0);
    }

    /// Where a load has to be split, it is split between cases if it can be.
    double partOf(double units, double room, SkuId sku) const {
        const Units perCase = setup_.rules.haveSizes() ? setup_.rules.fit().packingOf(sku).unitsPerCase : 0;
        if (units <= room) {
            return units;
        }
        return perCase > 0 && room >= perCase ? std::floor(room / perCase) * perCase : std::floor(room);
    }

    void take(CrewStep step) {
        step.walked = walk_.goTo(step.from.slot);
        step.walked += walk_.goTo(step.to.slot);
        step.time = step.walked / setup_.settings()[setting::walkingSpeed] + handling_.timeOf(step);
        step.shareOfTrolley = handling_.shareOfTrolley(step);
        step.needsForklift = handling_.needsForklift(step);
        steps_.push_back(step);
    }

    void sendToReserve(const StockMove& move, Amount units, SlotId near) {
        for (const auto& [address, some] : reserve_.put(move.sku, units, near)) {
            take({move, CrewStep::Task::Rest, pickSlot(move.from), address, some});
        }
    }

    /// Empties the source, and returns what is to go to that slot. The rest goes to reserve.
    Amount liftFor(const StockMove& move, SlotId target, double room) {
        toLeave_.erase({move.sku, move.from});
        const Amount all = takeAll(move.sku, move.from);
        const Amount carried = all ? Amount(partOf(*all, room, move.sku)) : std::nullopt;
        if (all && carried && *carried < *all) {
            sendToReserve(move, *all - *carried, target);
        }
        return carried;
    }

    /// The target of a step to the trolley is still full, so it is reckoned with the room that it will have.
    double roomLaterFor(const StockMove& move) const {
        const Units limit = setup_.rules.haveSizes() ? 0 : setup_.floor->layout().unitsPerSlot;
        double staying = unitsInSlot_[move.to];
        for (const auto& [sku, slot] : limit > 0 ? toLeave_ : std::set<std::pair<SkuId, SlotId>>()) {
            if (slot == move.to) {
                staying -= held_[sku].at(slot).value_or(0);
            }
        }
        return limit > 0 ? std::clamp(limit - staying, 0.0, capacityOf(move.sku, move.to))
                         : capacityOf(move.sku, move.to);
    }

    void relocate(const SheetStep& step) {
        const StockMove& move = step.move;
        const Address trolley{Address::Kind::Trolley};
        CrewStep made{move, CrewStep::Task::Move, step.isFromTrolley ? trolley : pickSlot(move.from),
                      step.isToTrolley ? trolley : pickSlot(move.to)};
        if (step.isFromTrolley) {
            made.units = onTrolley_.extract({move.sku, move.to}).mapped();
            unitsInSlot_[move.to] -= made.units.value_or(0);
        } else {
            made.units =
                liftFor(move, move.to, step.isToTrolley ? roomLaterFor(move) : roomFor(move.sku, move.to));
            if (const double holds = capacityOf(move.sku, move.to);
                !made.units && holds < capacityOf(move.sku, move.from)) {
                made.limit = limitOf(move, holds);
            }
        }
        if (step.isToTrolley) {
            onTrolley_[{move.sku, move.to}] = made.units;
            unitsInSlot_[move.to] += made.units.value_or(0);
        } else {
            add(move.sku, move.to, made.units);
        }
        take(made);
    }

    CrewStep::Limit limitOf(const StockMove& move, double holds) {
        return {static_cast<Units>(holds), reserve_.put(move.sku, std::nullopt, move.to).front().address};
    }

    /// One that stays where it is comes first. noSlot if the SKU has no other.
    SlotId otherSlotOf(SkuId sku, SlotId besides) const {
        std::vector<SlotId> others;
        for (const auto& [slot, units] : held_[sku]) {
            if (slot != besides) {
                others.push_back(slot);
            }
        }
        return others.empty() ? noSlot : std::ranges::min(others, {}, [&](SlotId slot) {
            return std::pair(toLeave_.contains({sku, slot}), -roomFor(sku, slot));
        });
    }

    void giveUp(const StockMove& move) {
        const SlotId other = otherSlotOf(move.sku, move.from);
        const Amount units = held_[move.sku].at(move.from);
        // It is not worth a further step to fill the other slot with a part of the load.
        const bool isMerged =
            other != noSlot && (!setup_.rules.haveSizes() ||
                                (units && *units <= roomFor(move.sku, other) && held_[move.sku].at(other)));
        if (isMerged) {
            const Amount carried = liftFor(move, other, roomFor(move.sku, other));
            add(move.sku, other, carried);
            return take({move, CrewStep::Task::Merge, pickSlot(move.from), pickSlot(other), carried});
        }
        toLeave_.erase({move.sku, move.from});
        if (takeAll(move.sku, move.from) == 0) {
            return take({move, CrewStep::Task::Clear, pickSlot(move.from), {Address::Kind::NoStock}, 0});
        }
        sendToReserve(move, units, other != noSlot ? other : move.from);
        steps_.back().task = CrewStep::Task::Clear;
    }

    /// What the slot should get at first. None if that cannot be told.
    Amount firstFillOf(const StockMove& move) const {
        const double room = roomFor(move.sku, move.to);
        if (std::isinf(room)) {
            return std::nullopt;
        }
        const bool isSized = setup_.rules.haveSizes() && setup_.rules.fit().unitsIn(move.sku, move.to) > 0;
        const double wanted = isSized ? supplyOf(move.sku, static_cast<Units>(room), setup_).maximum : room;
        return partOf(wanted + 1, wanted, move.sku);
    }

    void fill(const StockMove& move) {
        CrewStep made{move, CrewStep::Task::Fill, {}, pickSlot(move.to), firstFillOf(move)};
        const bool isReserveUnknown = setup_.rules.haveSizes() && !setup_.reserve.isStockKnown();
        const SlotId other = otherSlotOf(move.sku, move.to);
        if (const std::optional<ReserveStock::Portion> portion =
                reserve_.take(move.sku, made.units, move.to)) {
            made.from = portion->address;
            made.units = portion->units;
        } else if (kind_ == SheetKind::PutAway) {
            made.from = {Address::Kind::Receiving};
            made.units.reset();
            if (const double holds = capacityOf(move.sku, move.to); !std::isinf(holds)) {
                made.limit = limitOf(move, holds);
            }
        } else if (isReserveUnknown) {
            made.from = {Address::Kind::SomeReserve};
        } else if (other != noSlot) {
            const Amount there = held_[move.sku].at(other);
            made.from = pickSlot(other);
            made.units =
                there ? Amount(partOf(*there + 1, std::min(*there / 2, roomFor(move.sku, move.to)), move.sku))
                      : std::nullopt;
            if (made.units) {
                add(move.sku, other, -*made.units);
            }
        } else {
            made.from = {setup_.reserve.isStockKnown() ? Address::Kind::NoStock : Address::Kind::NoSlot};
            made.units = setup_.reserve.isStockKnown() ? Amount(0) : std::nullopt;
        }
        add(move.sku, move.to, made.units);
        take(made);
    }

    const Setup& setup_;
    SheetKind kind_;
    ReserveStock reserve_;
    CrewHandling handling_;
    CrewWalk walk_;
    IdVector<SkuId, std::map<SlotId, Amount>> held_;
    /// With what is on the trolley for it.
    IdVector<SlotId, double> unitsInSlot_;
    /// By SKU and target.
    std::map<std::pair<SkuId, SlotId>, Amount> onTrolley_;
    /// Holdings whose move is still to come.
    std::set<std::pair<SkuId, SlotId>> toLeave_;
    std::vector<CrewStep> steps_;
};

} // namespace

std::vector<CrewStep> crewStepsFor(std::span<const SheetStage> stages, const Stock& today, const Setup& setup,
                                   SheetKind kind) {
    Loader loader(today, setup, kind);
    const std::vector<SheetStep> steps =
        sequenceMoves(stages, today, kind == SheetKind::Estimate ? nullptr : &setup.rules, loader.times());
    std::vector<CrewStep> loaded = std::move(loader).load(steps);
    timeInWalkingOrder(loaded, setup);
    return loaded;
}

Seconds crewTimeBetween(const Stock& from, const Stock& to, const Setup& setup) {
    Seconds time = 0;
    for (const CrewStep& step :
         crewStepsFor(stagesOf(movesBetween(from, to)), from, setup, SheetKind::Estimate)) {
        time += step.time;
    }
    return time;
}

} // namespace reslot
