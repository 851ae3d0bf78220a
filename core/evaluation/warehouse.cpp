#include "core/evaluation/warehouse.h"

#include "core/methods/routing/spot_choice.h"
#include "core/model/floor/nearest_slot.h"
#include "core/model/stock/stock_move.h"

#include <cmath>

namespace reslot {

Warehouse::Warehouse(Stock stock, const Rules& rules, const Replenishment& replenishment,
                     const RefillRule& refillRule, std::shared_ptr<const PickShares> loggedShares)
    : stock_(std::move(stock)), rules_(rules), replenishment_(replenishment),
      loggedShares_(loggedShares ? std::move(loggedShares) : std::make_shared<const PickShares>()),
      unitsOnOrder_(stock_.skus().size()) {
    for (const SkuId sku : stock_.skus()) {
        startingUnits_.append(stock_.unitsOf(sku));
    }
    if (rules.haveSizes()) {
        faces_.emplace(rules, refillRule, stock_);
    }
}

void Warehouse::pickAt(SkuId sku, SlotId slot) {
    if (pickedAt_.size() == 0) {
        pickedAt_ = IdVector<SkuId, std::optional<SlotId>>(stock_.skus().size());
    }
    pickedAt_[sku] = slot;
}

std::map<SkuId, SlotId> Warehouse::bestSlotsFor(OrderLines lines, Router& router) const {
    // In the order of the lines, because the ids of SKUs differ from one export to the next.
    std::vector<std::pair<SkuId, std::int64_t>> wanted;
    std::map<SkuId, std::size_t> placeOf;
    for (const OrderLine& line : lines) {
        const auto [place, isNew] = placeOf.emplace(line.sku, wanted.size());
        if (isNew) {
            wanted.emplace_back(line.sku, 0);
        }
        wanted[place->second].second += line.units;
    }
    std::vector<std::vector<SpotId>> options;
    std::vector<std::vector<Holding>> candidates;
    for (const auto& [sku, units] : wanted) {
        std::vector<Holding> enough;
        std::ranges::copy_if(stock_.holdingsOf(sku), std::back_inserter(enough),
                             [this, units = units](const Holding& holding) {
                                 return !stock_.isCounted() || holding.units >= units;
                             });
        if (pickedAt_.size() > 0 && pickedAt_[sku].value_or(noSlot) != noSlot) {
            enough = {{sku, pickSlotOf(sku)}};
        }
        if (!enough.empty()) {
            std::ranges::transform(
                enough, std::back_inserter(options.emplace_back()),
                [this](const Holding& holding) { return stock_.floor().spotOf(holding.slot); });
            candidates.push_back(std::move(enough));
        }
    }
    // The others empty one slot after another, so the tour goes to all of those.
    for (const auto& [sku, units] : wanted) {
        const auto isEnough = [units = units](const Holding& holding) { return holding.units >= units; };
        const bool isSpread = stock_.isCounted() && std::ranges::none_of(stock_.holdingsOf(sku), isEnough);
        std::int64_t left = isSpread ? units : 0;
        for (auto holding = stock_.holdingsOf(sku).begin();
             left > 0 && holding != stock_.holdingsOf(sku).end(); left -= holding++->units) {
            if (holding->units > 0) {
                options.push_back({stock_.floor().spotOf(holding->slot)});
            }
        }
    }
    const std::vector<std::size_t> chosen = chooseSpots(options, router);
    std::map<SkuId, SlotId> best;
    for (std::size_t pick = 0; pick < candidates.size(); ++pick) {
        best.emplace(candidates[pick].front().sku, candidates[pick][chosen[pick]].slot);
    }
    return best;
}

SlotId Warehouse::slotDrawnFor(SkuId sku, OrderLines lines, std::uint64_t seed) const {
    const bool sharesPicks = faces_ || !loggedShares_->of(sku).empty();
    if (stock_.holdingsOf(sku).size() < 2 || !sharesPicks || (pickedAt_.size() > 0 && pickedAt_[sku])) {
        return pickSlotOf(sku);
    }
    // By its place among the lines, because the ids of SKUs differ from one export to the next. The mixing is
    // that of SplitMix64.
    std::uint64_t bits =
        seed + 0x9e3779b97f4a7c15 * static_cast<std::uint64_t>(
                                        1 + (std::ranges::find(lines, sku, &OrderLine::sku) - lines.begin()));
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
    const double draw = std::ldexp(static_cast<double>((bits ^ (bits >> 31U)) >> 11U), -53);
    return faceDrawn(facesOf(sku, stock_, rules_.fitIfAny(), *loggedShares_), draw).slot();
}

void Warehouse::pick(OrderLines lines, std::vector<Pick>& picks, Router* chooser, std::uint64_t seed) {
    picks.clear();
    const std::map<SkuId, SlotId> best =
        chooser != nullptr ? bestSlotsFor(lines, *chooser) : std::map<SkuId, SlotId>();
    for (const OrderLine& line : lines) {
        const auto chosen = best.find(line.sku);
        const SlotId home = chosen != best.end() ? chosen->second : slotDrawnFor(line.sku, lines, seed);
        if (chosen != best.end() && stock_.isCounted()) {
            picks.push_back({line.sku, home, line.units, 0});
            stock_.takeUnits(line.sku, home, line.units);
            reorderIfLow(line.sku);
        } else {
            pickLine(line, home, picks);
        }
    }
}

std::vector<SlotId> Warehouse::slotsFor(OrderLines lines, Router* chooser, std::uint64_t seed) const {
    const std::map<SkuId, SlotId> best =
        chooser != nullptr ? bestSlotsFor(lines, *chooser) : std::map<SkuId, SlotId>();
    std::vector<SlotId> slots;
    for (const OrderLine& line : lines) {
        const auto chosen = best.find(line.sku);
        slots.push_back(chosen != best.end() ? chosen->second : slotDrawnFor(line.sku, lines, seed));
    }
    return slots;
}

void Warehouse::pickFrom(std::span<const SlotId> slots, OrderLines lines, std::vector<Pick>& picks) {
    picks.clear();
    for (std::size_t line = 0; line < lines.size(); ++line) {
        const SkuId sku = lines[line].sku;
        pickLine(lines[line],
                 slots[line] != noSlot && stock_.find(sku, slots[line]) != nullptr ? slots[line]
                                                                                   : pickSlotOf(sku),
                 picks);
    }
}

void Warehouse::pickLine(const OrderLine& line, SlotId slot, std::vector<Pick>& picks) {
    if (slot == noSlot && !faces_) {
        picks.push_back({line.sku, noSlot, 0, line.units});
    } else if (stock_.isCounted()) {
        pickCounted(line, slot, picks);
        reorderIfLow(line.sku);
    } else {
        picks.push_back({line.sku, slot, line.units, 0});
    }
}

void Warehouse::pickCounted(const OrderLine& line, SlotId first, std::vector<Pick>& picks) {
    const std::size_t firstPick = picks.size();
    Units wanted = line.units;
    for (const bool isFirst : {true, false}) {
        for (const Holding& holding : stock_.holdingsOf(line.sku)) {
            if (const Units taken = std::min(wanted, holding.units);
                taken > 0 && (holding.slot == first) == isFirst) {
                picks.push_back({line.sku, holding.slot, taken, 0});
                wanted -= taken;
            }
        }
    }
    if (picks.size() == firstPick) {
        // The picker learns that the slot is empty by walking to it.
        picks.push_back({line.sku, stock_.homeOf(line.sku), 0, 0});
    }
    picks.back().missing = wanted;
    for (const Pick& pick : std::span(picks).subspan(firstPick)) {
        stock_.takeUnits(pick.sku, pick.slot, pick.taken);
    }
}

void Warehouse::reorderIfLow(SkuId sku) {
    const std::int64_t expected = stock_.unitsOf(sku) + unitsOnOrder_[sku];
    const std::int64_t lacking = startingUnits_[sku] - expected;
    const double reorderPoint = replenishment_.reorderShare * static_cast<double>(startingUnits_[sku]);
    if (replenishment_.enabled && lacking > 0 && static_cast<double>(expected) <= reorderPoint) {
        deliveries_.push_back({sku, lacking, wave_ + replenishment_.leadWaves});
        unitsOnOrder_[sku] += lacking;
    }
}

void Warehouse::carryOut(std::span<const Move> moves) {
    std::vector<Holding> cart;
    for (const Move& move : moves) {
        cart.push_back(move.from == noSlot ? Holding{move.sku} : stock_.lift(move.sku, move.from));
        cart.back().slot = move.to;
    }
    for (const Holding& holding : cart) {
        if (holding.slot != noSlot) {
            stock_.put(holding);
        }
    }
    for (const Move& move : faces_ ? moves : std::span<const Move>()) {
        faces_->follow(move.sku, stock_);
    }
}

std::vector<SkuId> Warehouse::rearrangeAs(const Stock& planned) {
    std::vector<Move> moves;
    std::vector<SkuId> moved;
    for (const StockMove& move : movesBetween(stock_, planned)) {
        moves.push_back({move.sku, move.from, move.to, {}});
        moved.push_back(move.sku);
    }
    carryOut(moves);
    return moved;
}

void Warehouse::endWave() {
    for (Delivery& delivery : deliveries_) {
        if (delivery.dueWave <= wave_) {
            putAway(delivery);
        }
    }
    std::erase_if(deliveries_, [](const Delivery& delivery) { return delivery.units == 0; });
    ++wave_;
}

/// Back to the usual level in each of the SKU's slots, then into any room in them, then into the nearest
/// room.
void Warehouse::putAway(Delivery& delivery) {
    const std::span<const Holding> current = stock_.holdingsOf(delivery.sku);
    const std::vector<Holding> holdings(current.begin(), current.end());
    for (const Holding& holding : holdings) {
        putUpTo(delivery, holding.slot, holding.usualUnits - holding.units);
    }
    for (const Holding& holding : holdings) {
        putUpTo(delivery, holding.slot, delivery.units);
    }
    while (delivery.units > 0) {
        const SlotId overflow = nearestRoomFor(delivery.sku, holdings.front().slot);
        if (overflow == noSlot) {
            return;
        }
        putUpTo(delivery, overflow, delivery.units);
    }
}

void Warehouse::putUpTo(Delivery& delivery, SlotId slot, std::int64_t most) {
    const auto units =
        static_cast<Units>(std::min<std::int64_t>({most, delivery.units, stock_.freeUnits(slot)}));
    if (units > 0) {
        stock_.put({.sku = delivery.sku, .slot = slot, .units = units});
        delivery.units -= units;
        unitsOnOrder_[delivery.sku] -= units;
        unitsPutAway_ += units;
    }
}

SlotId Warehouse::nearestRoomFor(SkuId sku, SlotId slot) const {
    return nearestSlot(
        stock_.floor(), slot, [&](LaneId lane) { return stock_.freePlaces(lane) > 0; },
        [&](SlotId other) {
            return stock_.freePlaces(other) > 0 && stock_.freeUnits(other) > 0 &&
                   rules_.allow(sku, other, stock_.skusIn(other));
        });
}

Warehouse::State Warehouse::state() const {
    return {stock_.holdings(), deliveries_, wave_, unitsPutAway_,
            faces_ ? faces_->state() : PickFaces::State()};
}

void Warehouse::restore(const State& state) {
    stock_.assign(state.holdings);
    deliveries_ = state.deliveries;
    wave_ = state.wave;
    unitsPutAway_ = state.unitsPutAway;
    if (faces_) {
        faces_->restore(state.faces, stock_);
    }
    unitsOnOrder_.fill(0);
    for (const Delivery& delivery : deliveries_) {
        unitsOnOrder_[delivery.sku] += delivery.units;
    }
}

} // namespace reslot
