#include "core/evaluation/picker.h"

#include <map>

namespace reslot {

Picker::Picker(const WorkModel& model, Stock stock)
    : model_(model),
      warehouse_(std::move(stock), *model.rules, model.replenishment, model.refills, model.loggedShares),
      router_(model.router()), tourRouter_(router_.get()) {
    for (std::size_t bench = 0; model.picksInZones() && bench < model.zoned->floors.size(); ++bench) {
        benchRouters_.push_back(model.routerOn(*model.zoned->floors[bench]));
    }
}

std::vector<Batch> Picker::sharesOf(const Batch& cart) const {
    const std::vector<SlotId> slots = warehouse_.slotsFor(cart.lines, chooser(), cart.seed);
    const IdVector<SlotId, PickZoneId>& zoneOf = model_.zoned->zones.ofSlot;
    std::map<PickZoneId, Batch> byZone;
    for (const SlotId slot : slots) {
        if (slot != noSlot) {
            byZone.try_emplace(zoneOf[slot]);
        }
    }
    const PickZoneId first = byZone.empty() ? model_.zoned->ofSpot[SpotId{0}] : byZone.begin()->first;
    // The rest of a line that another cart has begun is no further pick.
    std::int64_t picksLeft = cart.picks;
    for (std::size_t line = 0, order = 0; line < slots.size(); ++line) {
        while (order < cart.lineEnds.size() && line >= cart.lineEnds[order]) {
            ++order;
        }
        const PickZoneId zone = slots[line] == noSlot ? first : zoneOf[slots[line]];
        Batch& part = byZone[zone];
        if (part.orders.empty() || part.orders.back() != cart.orders[order]) {
            part.orders.push_back(cart.orders[order]);
        }
        part.lines.push_back(cart.lines[line]);
        part.picks += picksLeft-- > 0 ? 1 : 0;
        part.seed = cart.seed;
        (part.share ? *part.share : part.share.emplace(ZoneShare{zone, {}})).slots.push_back(slots[line]);
    }
    std::vector<Batch> parts;
    for (auto& [zone, part] : byZone) {
        if (part.share && parts.size() + 1 == byZone.size()) {
            part.share->ordersFinished = cart.orders.size();
        }
        parts.push_back(std::move(part));
    }
    return parts;
}

Work Picker::pick(const Batch& batch) {
    if (batch.share) {
        warehouse_.pickFrom(batch.share->slots, batch.lines, picks_);
        tourRouter_ = benchRouters_[model_.zoned->floorOfZone[batch.share->zone]].get();
    } else {
        warehouse_.pick(batch.lines, picks_, chooser(), batch.seed);
    }
    const Site* site = model_.countsWalkBack ? tourRouter_->floor().site().get() : nullptr;
    Work work{.distance = site != nullptr ? site->walkBack() : 0, .picks = batch.picks, .tours = 1};
    spots_.clear();
    for (const Pick& pick : picks_) {
        if (pick.slot != noSlot) {
            spots_.push_back(model_.floor().spotOf(pick.slot));
            work.reaching += model_.rules->reachOf(pick.slot);
        }
        work.reaching += model_.perUnit * static_cast<double>(pick.taken);
        work.shortPicks += pick.missing > 0 ? 1 : 0;
    }
    if (PickFaces* faces = warehouse_.faces()) {
        // With sizes no slot runs out, so each line is one pick.
        std::ranges::for_each(picks_, [&](const Pick& pick) {
            faces->pick({pick.sku, pick.taken}, pick.slot, work);
        });
        faces->finishOrders(batch.share ? batch.share->ordersFinished : batch.orders.size(), work);
        refilled_ = faces->takeRefilled();
    }
    return work;
}

Work Picker::measure(const Batch& batch) {
    Work work = pick(batch);
    work.distance += tourRouter_->length(spots_);
    return work;
}

Tour Picker::walk(const Batch& batch, Direction direction, std::span<const Move> moves) {
    const Work work = pick(batch);
    return finish(batch, work, route(), direction, {moves.begin(), moves.end()});
}

Tour Picker::finish(const Batch& batch, Work work, const Route& route, Direction direction,
                    std::vector<Move> moves) {
    work.distance += route.length;
    work.moves = std::ssize(moves);
    for (const Move& move : moves) {
        work.moving += move.handling;
    }
    warehouse_.carryOut(moves);
    return {batch.orders,
            picks_,
            route.walked(direction),
            std::move(moves),
            work,
            refilled_,
            direction,
            batch.share ? std::optional(batch.share->zone) : std::nullopt};
}

} // namespace reslot
