#include "core/simulation/advice/picks_since.h"

#include "core/scenario/scenario_reserve.h"

namespace reslot {

PicksSince::PicksSince(const IssuedSheet& sheet, std::span<const MoveProgress> progress, OrderRange range,
                       const Setup& setup)
    : setup_(setup), slotsBefore_(setup.catalog.size()),
      sharesBefore_(std::make_shared<const PickShares>(
          pickSharesIn(*setup.scenario.orders, {0, range.first}, *setup.floor, setup.catalog))) {
    takeSheet(sheet, progress);
    takeOrders(range);
}

void PicksSince::takeSheet(const IssuedSheet& sheet, std::span<const MoveProgress> progress) {
    const Floor& floor = *setup_.floor;
    const auto noteStock = [&](std::string_view key, std::optional<SlotId> slot) {
        if (const std::optional<SkuId> sku = setup_.catalog.find(key);
            sku && (slot || setup_.rules.haveSizes())) {
            std::optional<std::vector<SlotId>>& known = slotsBefore_[*sku];
            std::vector<SlotId>& all = known ? *known : known.emplace();
            if (slot) {
                all.push_back(*slot);
            }
        }
    };
    for (const SlotList::Row& row : sheet.slotsBefore->rows) {
        noteStock(sheet.slotsBefore->catalog.key(row.sku), pickSlotCalled(row.location, floor));
    }
    for (std::size_t at = 0; at < sheet.moves.size(); ++at) {
        const IssuedMove& move = sheet.moves[at];
        noteStock(move.skuKey, std::nullopt);
        if (const std::optional<SkuId> sku = setup_.catalog.find(move.skuKey);
            sku && slotsBefore_[*sku] && progress[at].isMade) {
            made_[*sku].push_back(
                {*sku, floor.find(move.from).value_or(noSlot), floor.find(move.to).value_or(noSlot)});
        }
    }
}

/// The setup may have left some SKUs out, and then has other ids than the export.
void PicksSince::takeOrders(OrderRange range) {
    const OrderSource& source = *setup_.scenario.orders;
    IdVector<SkuId, SkuId> ids;
    for (const SkuId sku : source.orders.catalog().skus()) {
        ids.append(setup_.catalog.find(source.orders.catalog().key(sku)).value_or(noSku));
    }
    Orders::Parts parts;
    for (std::size_t order = range.first; order < range.end; ++order) {
        std::vector<OrderLine> lines;
        for (const OrderLine& line : source.orders.lines(order)) {
            if (ids[line.sku] != noSku) {
                lines.push_back({ids[line.sku], line.units});
            }
        }
        parts.append(source.orders.code(order), lines);
        parts.times.push_back(source.orders.time(order).value_or(0));
    }
    orders_ = Orders(setup_.catalog, std::move(parts));
    if (!source.log) {
        return;
    }
    const std::vector<SlotId> logged = slotsOfLog(*source.log, *setup_.floor);
    for (const PickLog::Entry& pick : source.log->entriesOf(range.first, range.end)) {
        const SkuId sku = ids[pick.sku];
        const SlotId slot = pick.location == PickLog::noLocation ? noSlot : logged[pick.location];
        // A pick that is not on the floor only says something of a SKU that was to go to the reserve.
        if (sku != noSku && slotsBefore_[sku] &&
            (slot != noSlot || (made_.contains(sku) && slotsOf(sku, ComparedRun::Policy).empty()))) {
            sightings_.push_back({pick.order - range.first, sku, slot});
        }
    }
}

std::vector<SlotId> PicksSince::slotsOf(SkuId sku, ComparedRun comparedRun) const {
    std::vector<SlotId> all = slotsBefore_[sku].value_or(std::vector<SlotId>());
    for (const StockMove& move :
         comparedRun == ComparedRun::Policy ? madeMovesOf(sku) : std::span<const StockMove>()) {
        std::erase(all, move.from);
        if (move.to != noSlot) {
            all.push_back(move.to);
        }
    }
    return all;
}

std::span<const StockMove> PicksSince::madeMovesOf(SkuId sku) const {
    const auto found = made_.find(sku);
    return found != made_.end() ? std::span(found->second) : std::span<const StockMove>();
}

/// A pick from a slot that the SKU had anyway would have been made there before too, unless that slot has
/// taken over the picks of another.
std::optional<SlotId> PicksSince::slotBeforeFor(const Sighting& seen) const {
    const std::vector<SlotId> before = slotsOf(seen.sku, ComparedRun::Baseline);
    const std::span<const StockMove> made = madeMovesOf(seen.sku);
    if (before.size() > 1 && std::ranges::count(made, noSlot, &StockMove::to) > 0) {
        return std::nullopt;
    }
    if (std::ranges::count(before, seen.slot) > 0) {
        return seen.slot;
    }
    if (const auto move = std::ranges::find(made, seen.slot, &StockMove::to);
        move != made.end() && move->from != noSlot) {
        return move->from;
    }
    return before.empty() ? noSlot : std::ranges::min(before, {}, [this](SlotId slot) {
        return setup_.floor->distanceFromDepot(slot);
    });
}

Measurement PicksSince::measured(ComparedRun comparedRun, const WayOfWorking& way, const Periods& periods,
                                 const std::stop_token& stop) const {
    Stock stock(setup_.floor, setup_.catalog.size(), StockKeeping::Uncounted);
    // A move may be ticked off while nothing shows that its target has been cleared.
    std::vector<Holding> withoutRoom;
    for (const SkuId sku : stock.skus()) {
        for (const SlotId slot : slotsOf(sku, comparedRun)) {
            if (stock.fits({sku, slot})) {
                stock.put({sku, slot});
            } else {
                withoutRoom.push_back({sku, slot});
            }
        }
    }
    auto next = sightings_.begin();
    const auto followTheLog = [&](OrderRange wave, Warehouse& warehouse) {
        for (const Holding& holding : std::exchange(withoutRoom, {})) {
            warehouse.pickAt(holding.sku, holding.slot);
        }
        for (; next != sightings_.end() && next->order < wave.end; ++next) {
            if (const std::optional<SlotId> slot =
                    comparedRun == ComparedRun::Policy ? next->slot : slotBeforeFor(*next)) {
                warehouse.pickAt(next->sku, *slot);
            }
        }
    };
    WorkModel model = comparingModelOf(setup_).working(way, setup_.settings());
    model.loggedShares = sharesBefore_;
    return measure(model, stock, orders_, periods, {stop, followTheLog});
}

std::pair<std::size_t, std::size_t> PicksSince::picksOfMovedIn(OrderRange orders) const {
    std::pair<std::size_t, std::size_t> counts;
    for (auto seen = std::ranges::lower_bound(sightings_, orders.first, {}, &Sighting::order);
         seen != sightings_.end() && seen->order < orders.end; ++seen) {
        const std::span<const StockMove> made = madeMovesOf(seen->sku);
        const bool isAtOldSlot = std::ranges::count(made, seen->slot, &StockMove::from) > 0;
        counts.first += isAtOldSlot || std::ranges::count(made, seen->slot, &StockMove::to) > 0 ? 1 : 0;
        counts.second += isAtOldSlot ? 1 : 0;
    }
    return counts;
}

} // namespace reslot
