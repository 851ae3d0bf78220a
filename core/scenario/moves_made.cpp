#include "core/scenario/moves_made.h"

#include "core/base/words.h"
#include "core/scenario/scenario_floor.h"
#include "core/scenario/scenario_reserve.h"
#include "core/scenario/slot_ledger.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace reslot {
namespace {

using SlotsByKey = std::map<std::string_view, std::set<SlotId>>;
using LoggedPicks = std::span<const LoggedPick>;

SlotsByKey pickSlotsIn(const SlotList& list, const Floor& floor) {
    SlotsByKey slots;
    for (const SlotList::Row& row : list.rows) {
        if (const std::optional<SlotId> slot = pickSlotCalled(row.location, floor)) {
            slots[list.catalog.key(row.sku)].insert(*slot);
        }
    }
    return slots;
}

/// How many picks have come since the last one from that slot.
std::size_t picksSinceLastAt(SlotId slot, LoggedPicks picks) {
    return std::find_if(picks.rbegin(), picks.rend(),
                        [slot](const LoggedPick& pick) { return pick.slot == slot; }) -
           picks.rbegin();
}

/// A slot that was to be merged into another shows as gone only by its silence. That must be too long for
/// chance.
bool hasFallenSilent(SlotId slot, LoggedPicks picks, std::span<const PickShares::Share> sharesBefore) {
    constexpr double chance = 0.01;
    constexpr double shareIfUnknown = 0.2;
    const auto known = std::ranges::find(sharesBefore, slot, &PickShares::Share::slot);
    const double share = std::min(known != sharesBefore.end() ? known->ofThePicks : shareIfUnknown, 0.5);
    return std::pow(1 - share, picksSinceLastAt(slot, picks)) < chance;
}

/// Stock also moves without a sheet, and new SKUs arrive. Where a SKU's latest pick is from a slot that is
/// not its own, it has left the own slot that was silent longest. If all were picked from since, it has one
/// slot more.
void enterUnplannedMove(IssuedMove move, LoggedPicks picks, const std::set<SlotId>& own, const Floor& floor,
                        SlotLedger& ledger) {
    const SlotId target = picks.back().slot;
    move.to = floor.codeOf(target);
    if (!own.empty()) {
        const SlotId quietest =
            std::ranges::max(own, {}, [&](SlotId slot) { return picksSinceLastAt(slot, picks); });
        const LoggedPicks since(std::ranges::find(picks, target, &LoggedPick::slot), picks.end());
        if (picksSinceLastAt(quietest, since) == since.size()) {
            move.from = floor.codeOf(quietest);
        }
    }
    ledger.enter(move, move.from.empty() && !own.empty());
}

void enterSheet(SlotLedger& ledger, std::size_t number, const Scenario& scenario, const Floor& floor) {
    const IssuedSheet& sheet = *scenario.sheets[number];
    const std::vector<MoveProgress> progress = progressOf(number, scenario, floor);
    SlotsByKey own = pickSlotsIn(*sheet.slotsBefore, floor);
    SlotsByKey left;
    for (std::size_t at = 0; at < sheet.moves.size(); ++at) {
        const IssuedMove& move = sheet.moves[at];
        const std::optional<SlotId> target = pickSlotCalled(move.to, floor);
        if (progress[at].isMade && (move.to.empty() || target)) {
            ledger.enter(move, move.from.empty() && !own[move.skuKey].empty());
            if (const std::optional<SlotId> source = floor.find(move.from)) {
                own[move.skuKey].erase(*source);
                left[move.skuKey].insert(*source);
            }
            if (target) {
                own[move.skuKey].insert(*target);
            }
        }
    }
    const Catalog& ordered = scenario.orders->orders.catalog();
    const IdVector<SkuId, std::vector<LoggedPick>> picks =
        loggedPicksIn(*scenario.orders, ordersUnder(number, scenario), floor);
    for (const SkuId sku : ordered.skus()) {
        const std::string_view key = ordered.key(sku);
        if (!picks[sku].empty() && !own[key].contains(picks[sku].back().slot) &&
            !left[key].contains(picks[sku].back().slot)) {
            enterUnplannedMove({std::string(ordered.code(sku)), std::string(key), {}, {}}, picks[sku],
                               own[key], floor, ledger);
        }
    }
}

/// Holds one move against the picks of its SKU.
class MoveWitness {
public:
    MoveWitness(std::size_t sheet, const Scenario& scenario, const Floor& floor)
        : floor_(floor), ordered_(scenario.orders->orders.catalog()),
          picks_(loggedPicksIn(*scenario.orders, ordersUnder(sheet, scenario), floor)),
          sharesBefore_(
              pickSharesIn(*scenario.orders, {0, ordersUnder(sheet, scenario).first}, floor, ordered_)),
          known_(pickSlotsIn(*scenario.sheets[sheet]->slotsBefore, floor)),
          hasPicks_(!std::ranges::all_of(picks_, &std::vector<LoggedPick>::empty)) {
        for (const IssuedMove& move : scenario.sheets[sheet]->moves) {
            if (const std::optional<SlotId> target = floor.find(move.to)) {
                known_[move.skuKey].insert(*target);
            }
        }
    }

    bool hasPicks() const { return hasPicks_; }

    /// The pick that tells most about it, and whether that shows it as done.
    std::pair<LoggedPick, bool> evidenceOn(const IssuedMove& move) {
        const std::optional<SkuId> sku = ordered_.find(move.skuKey);
        if (!sku || picks_[*sku].empty()) {
            return {};
        }
        const std::vector<LoggedPick>& picks = picks_[*sku];
        const SlotId source = floor_.find(move.from).value_or(noSlot);
        const SlotId target = floor_.find(move.to).value_or(noSlot);
        const std::set<SlotId>& known = known_[move.skuKey];
        if (target == noSlot && known.contains(picks.back().slot) &&
            hasFallenSilent(source, picks, sharesBefore_.of(*sku))) {
            return {picks.back(), true};
        }
        const auto latest = std::find_if(picks.rbegin(), picks.rend(), [&](const LoggedPick& pick) {
            return pick.slot == source || pick.slot == target;
        });
        if (latest != picks.rend() && latest->slot == target) {
            return {*latest, true};
        }
        if (!known.contains(picks.back().slot)) {
            return {picks.back(), false};
        }
        return {latest != picks.rend() ? *latest : LoggedPick(), false};
    }

private:
    const Floor& floor_;
    const Catalog& ordered_;
    IdVector<SkuId, std::vector<LoggedPick>> picks_;
    PickShares sharesBefore_;
    /// Each SKU's slots before the sheet, and those that it gives them.
    SlotsByKey known_;
    bool hasPicks_;
};

} // namespace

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
    MoveWitness witness(sheet, scenario, floor);
    std::vector<MoveProgress> progress;
    std::map<std::size_t, Evidence> stages;
    for (const IssuedMove& move : moves) {
        const auto [seen, isDone] = witness.evidenceOn(move);
        const MoveProgress& one = progress.emplace_back(MoveProgress{seen.slot, isDone});
        Evidence& stage = stages[move.stage];
        stage.isTicked = stage.isTicked || move.isTicked;
        stage.done = std::max(stage.done, one.isSeenDone ? std::size_t{seen.order} + 1 : 0);
        stage.open = std::max(stage.open, one.isSeenOpen() ? std::size_t{seen.order} + 1 : 0);
    }
    for (std::size_t at = 0; at < moves.size(); ++at) {
        const Evidence& stage = stages[moves[at].stage];
        const bool isInAThirdSlot =
            progress[at].isSeenOpen() && floor.find(moves[at].from) != progress[at].pickedAt;
        progress[at].isMade =
            progress[at].isSeenDone || (!isInAThirdSlot && (stage.isTicked || stage.done > stage.open));
        progress[at].isUnsettled = !progress[at].isMade && stage.open == 0 && witness.hasPicks();
    }
    return progress;
}

MovesLeft movesLeftIn(const Scenario& scenario, const Floor& floor) {
    MovesLeft left;
    if (const std::size_t count = scenario.sheetsUnderWay().size(); count > 0 && scenario.orders) {
        const std::vector<MoveProgress> progress = progressOf(count - 1, scenario, floor);
        for (std::size_t at = 0; at < progress.size(); ++at) {
            if (!progress[at].isMade) {
                (progress[at].isUnsettled ? left.unsettled : left.open)
                    .push_back(scenario.sheets[count - 1]->moves[at]);
            }
        }
    }
    return left;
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
