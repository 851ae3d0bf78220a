#include "core/scenario/moves_made.h"

#include "core/base/words.h"
#include "core/scenario/scenario_floor.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {
namespace {

struct Sighting {
    SlotId slot = noSlot;
    std::size_t order = 0;
};

IdVector<SkuId, Sighting> latestSightings(const OrderSource& source, OrderRange range, const Floor& floor) {
    IdVector<SkuId, Sighting> latest(source.orders.catalog().size());
    if (source.log) {
        const std::vector<SlotId> slots = slotsOfLog(*source.log, floor);
        for (const PickLog::Entry& pick : source.log->entriesOf(range.first, range.end)) {
            if (pick.location != PickLog::noLocation && slots[pick.location] != noSlot) {
                latest[pick.sku] = {slots[pick.location], pick.order};
            }
        }
    }
    return latest;
}

/// A list of slots that is being brought up to date.
class SlotLedger {
public:
    SlotLedger(SlotList list, const Floor& floor) : list_(std::move(list)), floor_(floor) {
        for (std::size_t row = 0; row < list_.rows.size(); ++row) {
            rowsOf_.emplace(list_.rows[row].sku, row);
        }
    }

    /// Only if the list has the SKU at `from` or in no slot at all, and not yet at `to`.
    void move(std::string_view code, std::string_view key, SlotId from, SlotId to) {
        const SkuId sku = list_.catalog.add(code, key);
        if (rowAt(sku, to)) {
            return;
        }
        if (!rowsOf_.contains(sku)) {
            rowsOf_.emplace(sku, list_.rows.size());
            list_.rows.push_back({sku, std::string(reserveCode)});
        }
        if (const std::optional<std::size_t> row = rowAt(sku, from) ? rowAt(sku, from) : rowAt(sku, noSlot)) {
            list_.rows[*row].location = to == noSlot ? std::string(reserveCode) : floor_.codeOf(to);
            hasChanged_ = true;
        }
    }

    bool hasChanged() const { return hasChanged_; }
    const SlotList& list() const { return list_; }

private:
    std::optional<std::size_t> rowAt(SkuId sku, SlotId slot) const {
        for (auto [entry, end] = rowsOf_.equal_range(sku); entry != end; ++entry) {
            if (floor_.find(list_.rows[entry->second].location).value_or(noSlot) == slot) {
                return entry->second;
            }
        }
        return std::nullopt;
    }

    SlotList list_;
    const Floor& floor_;
    std::multimap<SkuId, std::size_t> rowsOf_;
    bool hasChanged_ = false;
};

void enterSheet(SlotLedger& ledger, std::size_t number, const Scenario& scenario, const Floor& floor) {
    const IssuedSheet& sheet = *scenario.sheets[number];
    const auto slotOf = [&](const std::string& code) { return floor.find(code).value_or(noSlot); };
    const std::vector<MoveProgress> progress = progressOf(number, scenario, floor);
    std::set<std::string_view> made;
    for (std::size_t at = 0; at < sheet.moves.size(); ++at) {
        if (const IssuedMove& move = sheet.moves[at];
            progress[at].isMade && (move.to.empty() || floor.find(move.to))) {
            ledger.move(move.sku, move.skuKey, slotOf(move.from), slotOf(move.to));
            made.insert(move.skuKey);
        }
    }
    // Stock also moves without a sheet, and new SKUs arrive.
    const SlotList& before = *sheet.slotsBefore;
    IdVector<SkuId, SlotId> slotBefore(before.catalog.size(), noSlot);
    std::for_each(before.rows.rbegin(), before.rows.rend(),
                  [&](const SlotList::Row& row) { slotBefore[row.sku] = slotOf(row.location); });
    const Catalog& ordered = scenario.orders->orders.catalog();
    const IdVector<SkuId, Sighting> latest =
        latestSightings(*scenario.orders, ordersUnder(number, scenario), floor);
    for (const SkuId sku : ordered.skus()) {
        if (latest[sku].slot != noSlot && !made.contains(ordered.key(sku))) {
            const std::optional<SkuId> known = before.catalog.find(ordered.key(sku));
            ledger.move(ordered.code(sku), ordered.key(sku), known ? slotBefore[*known] : noSlot,
                        latest[sku].slot);
        }
    }
}

} // namespace

std::vector<SlotId> slotsOfLog(const PickLog& log, const Floor& floor) {
    std::vector<SlotId> slots;
    while (slots.size() < log.locations.size()) {
        slots.push_back(floor.find(log.locations[slots.size()]).value_or(noSlot));
    }
    return slots;
}

OrderRange ordersUnder(std::size_t sheet, const Scenario& scenario) {
    const Orders& orders = scenario.orders->orders;
    const std::size_t end = sheet + 1 < scenario.sheets.size()
                                ? scenario.sheets[sheet + 1]->firstOrderAfter(orders)
                                : orders.size();
    return {std::min(scenario.sheets[sheet]->firstOrderAfter(orders), end), end};
}

std::vector<MoveProgress> progressOf(std::size_t sheet, const Scenario& scenario, const Floor& floor) {
    /// One past the latest order in which any of a stage's SKUs was seen at its target, or elsewhere.
    struct Evidence {
        std::size_t done = 0;
        std::size_t open = 0;
        bool isTicked = false;
    };
    const std::vector<IssuedMove>& moves = scenario.sheets[sheet]->moves;
    const IdVector<SkuId, Sighting> latest =
        latestSightings(*scenario.orders, ordersUnder(sheet, scenario), floor);
    std::vector<MoveProgress> progress;
    std::map<std::size_t, Evidence> stages;
    for (const IssuedMove& move : moves) {
        const std::optional<SkuId> sku = scenario.orders->orders.catalog().find(move.skuKey);
        const Sighting seen = sku ? latest[*sku] : Sighting();
        const MoveProgress& one =
            progress.emplace_back(MoveProgress{seen.slot, floor.find(move.to) == seen.slot});
        Evidence& stage = stages[move.stage];
        stage.isTicked = stage.isTicked || move.isTicked;
        stage.done = std::max(stage.done, one.isSeenDone ? seen.order + 1 : 0);
        stage.open = std::max(stage.open, one.isSeenOpen() ? seen.order + 1 : 0);
    }
    for (std::size_t at = 0; at < moves.size(); ++at) {
        const Evidence& stage = stages[moves[at].stage];
        const bool isInAThirdSlot =
            progress[at].isSeenOpen() && floor.find(moves[at].from) != progress[at].pickedAt;
        progress[at].isMade =
            progress[at].isSeenDone || (!isInAThirdSlot && (stage.isTicked || stage.done > stage.open));
    }
    return progress;
}

Scenario withMovesMade(Scenario scenario) {
    if (!scenario.orders || scenario.sheetsUnderWay().empty()) {
        return scenario;
    }
    std::vector<std::string> ignored;
    const std::shared_ptr<const Floor> floor = floorOf(scenario, ignored);
    // Slots that were only proposed would be proposed otherwise from more orders.
    const SlotList& first = *scenario.sheets.front()->slotsBefore;
    const auto isOnFloor = [&](const SlotList::Row& row) {
        return row.isInReserve() || floor->find(row.location);
    };
    if (!scenario.slotSource && !std::ranges::all_of(first.rows, isOnFloor)) {
        return scenario;
    }
    SlotSource source = scenario.slotSource ? *scenario.slotSource : SlotSource{first.fileName, first};
    SlotLedger ledger(source.list, *floor);
    for (std::size_t sheet = 0; sheet < scenario.sheets.size(); ++sheet) {
        enterSheet(ledger, sheet, scenario, *floor);
    }
    source.list = ledger.list();
    if (ledger.hasChanged()) {
        source.notes.push_back(say("Today's slots take in the moves that Follow-up shows as made."));
    }
    scenario.slotSource = std::make_shared<const SlotSource>(std::move(source));
    return scenario;
}

Scenario withSheetIssued(Scenario scenario, IssuedSheet sheet) {
    scenario.sheets.resize(scenario.sheetsUnderWay().size());
    scenario.sheets.push_back(std::make_shared<const IssuedSheet>(std::move(sheet)));
    return scenario;
}

Scenario withTicks(Scenario scenario, std::size_t sheet, std::span<const std::size_t> moves, bool areTicked) {
    IssuedSheet ticked = *scenario.sheets[sheet];
    for (const std::size_t move : moves) {
        ticked.moves[move].isTicked = areTicked;
    }
    scenario.sheets[sheet] = std::make_shared<const IssuedSheet>(std::move(ticked));
    return scenario;
}

} // namespace reslot
