#include "core/simulation/advice/follow_up.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/methods/batching/batcher.h"
#include "core/methods/routing/routing_rules.h"
#include "core/simulation/plans/saving_forecast.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {
namespace {

/// Enough for thirds with a spread each.
constexpr std::size_t mostPeriods = 30;

Estimate percentSavedIn(std::span<const FollowUp::Period> periods) {
    std::vector<double> saved;
    std::vector<double> before;
    double whole = 0;
    for (const FollowUp::Period& period : periods) {
        const Pair<Metres>& walking = period.walking;
        saved.push_back((walking.baseline - walking.policy).value());
        whole += before.emplace_back(walking.baseline.value());
    }
    const Estimate metres = sumOverTime(saved, before);
    return whole > 0 ? Estimate{100 * metres.mean / whole, 100 * metres.margin / whole} : Estimate();
}

/// Where the ordered SKUs stood before the sheet, and where they stand as one order follows another.
class Whereabouts {
public:
    explicit Whereabouts(const FollowUp& followed) : source_(*followed.setup->scenario.orders) {
        const Floor& floor = *followed.setup->floor;
        const Catalog& ordered = source_.orders.catalog();
        const SlotList& list = *followed.sheet().slotsBefore;
        before_ = Plan(ordered.size(), noSlot);
        for (const SlotList::Row& row : list.rows) {
            const std::optional<SkuId> sku = ordered.find(list.catalog.key(row.sku));
            if (const std::optional<SlotId> slot = floor.find(row.location); sku && slot) {
                before_[*sku] = before_[*sku] == noSlot ? *slot : before_[*sku];
                slotsBefore_.emplace(*sku, *slot);
            }
        }
        now_ = before_;
        for (std::size_t at = 0; at < followed.moves.size(); ++at) {
            const IssuedMove& move = followed.sheet().moves[at];
            if (const std::optional<SkuId> sku = ordered.find(move.skuKey);
                sku && followed.moves[at].isMade) {
                now_[*sku] = floor.find(move.to).value_or(noSlot);
                oldSlots_.emplace(*sku, floor.find(move.from).value_or(noSlot));
            }
        }
        if (source_.log) {
            slotsOfLog_ = slotsOfLog(*source_.log, floor);
        }
    }

    /// Returns whether any of these orders names a slot.
    bool goThrough(OrderRange orders, FollowUp::Period& period) {
        bool isAnySeen = false;
        for (const PickLog::Entry& pick : source_.log ? source_.log->entriesOf(orders.first, orders.end)
                                                      : std::span<const PickLog::Entry>()) {
            if (const SlotId slot =
                    pick.location == PickLog::noLocation ? noSlot : slotsOfLog_[pick.location];
                slot != noSlot) {
                now_[pick.sku] = slot;
                // Another of the slots that it had anyway is no move.
                if (slotsBefore_.contains({pick.sku, slot})) {
                    before_[pick.sku] = slot;
                }
                isAnySeen = true;
                if (const auto old = oldSlots_.find(pick.sku); old != oldSlots_.end()) {
                    ++period.picksOfMoved;
                    period.picksAtOldSlots += old->second == slot ? 1 : 0;
                }
            }
        }
        return isAnySeen;
    }

    /// A SKU that is new, or in reserve on either side, counts alike on both.
    SlotId slotOf(SkuId sku, ComparedRun comparedRun) const {
        return comparedRun == ComparedRun::Policy || before_[sku] == noSlot || now_[sku] == noSlot
                   ? now_[sku]
                   : before_[sku];
    }

private:
    const OrderSource& source_;
    Plan before_;
    Plan now_;
    std::set<std::pair<SkuId, SlotId>> slotsBefore_;
    /// Of the SKUs whose moves count as made.
    std::map<SkuId, SlotId> oldSlots_;
    std::vector<SlotId> slotsOfLog_;
};

Metres walkingOf(const std::vector<Batch>& batches, const HomeOf& homeOf, Router& router) {
    Metres total = 0;
    std::vector<SpotId> stops;
    for (const Batch& batch : batches) {
        stops.clear();
        for (const OrderLine& line : batch.lines) {
            if (const SlotId slot = homeOf(line.sku); slot != noSlot) {
                stops.push_back(router.floor().spotOf(slot));
            }
        }
        total += router.length(stops);
    }
    return total;
}

/// A sheet that is far from done falls short of its promise for that reason.
bool isAllButDone(const FollowUp& followed) {
    constexpr double mostOfASheet = 0.9;
    return static_cast<double>(followed.movesMade()) >=
           mostOfASheet * static_cast<double>(followed.moves.size());
}

std::string againstThePromise(const FollowUp& followed, const Range& promise) {
    const double saved = percentSavedIn(followed.periodsSinceTheMoves()).mean;
    if (followed.movesMade() == 0) {
        return say("The promise of %1 % was for the whole sheet.", roughly(promise));
    }
    // The promise is the range as it was printed, which is rounded outwards.
    if (roughly(Range{std::min(promise.low, saved), promise.likely, std::max(promise.high, saved)}) ==
        roughly(promise)) {
        return say("That is within the promised %1 %.", roughly(promise));
    }
    if (saved < promise.low) {
        return !isAllButDone(followed) ? say("The promise of %1 % was for the whole sheet.", roughly(promise))
                                       : say("That is below the promised %1 %.", roughly(promise));
    }
    return say("That is above the promised %1 %.", roughly(promise));
}

} // namespace

std::size_t FollowUp::movesMade() const {
    return std::ranges::count_if(moves, &MoveProgress::isMade);
}

Metres FollowUp::walkingSaved() const {
    Metres saved = 0;
    std::ranges::for_each(
        periods, [&](const Period& period) { saved += period.walking.baseline - period.walking.policy; });
    return saved;
}

Estimate FollowUp::percentSaved() const {
    return percentSavedIn(periods);
}

std::span<const FollowUp::Period> FollowUp::periodsSinceTheMoves() const {
    const auto isUnderWay = [](const Period& period) {
        return 5 * period.picksAtOldSlots > period.picksOfMoved;
    };
    return {std::find_if(periods.rbegin(), periods.rend(), isUnderWay).base(), periods.end()};
}

Estimate FollowUp::percentSavedLately() const {
    const std::span<const Period> since = periodsSinceTheMoves().empty() ? periods : periodsSinceTheMoves();
    return percentSavedIn(since.last((since.size() + 2) / 3));
}

bool FollowUp::isStale() const {
    const std::span<const Period> since = periodsSinceTheMoves();
    const std::size_t third = since.size() / 3;
    if (third < 2) {
        return false;
    }
    const Estimate lately = percentSavedLately();
    double expected = 0;
    for (const std::size_t first : {std::size_t{0}, third}) {
        const Estimate earlier = percentSavedIn(since.subspan(first, third));
        expected = std::max(expected, earlier.mean > earlier.margin ? earlier.mean / 2 : 0);
    }
    if (sheet().promise && isAllButDone(*this)) {
        expected = std::max(expected, sheet().promise.value_or(Range()).low);
    }
    return expected > 0 && lately.mean + lately.margin < expected;
}

std::string FollowUp::verdict() const {
    const std::string made = say("Moves made: %1 of %2.", movesMade(), moves.size());
    if (periods.empty()) {
        return made + ' ' + say("No orders have come since. Add the next export to see what the moves save.");
    }
    std::string words = made + ' ' +
                        say("On %1 %2, %3 % of the walking was saved.", counted(orders.size(), "order"),
                            datesOf(orders, setup->scenario.orders->orders), roughly(percentSaved().mean));
    const std::span<const Period> since = periodsSinceTheMoves();
    if (const std::size_t doubted = std::ranges::count_if(
            moves, [](const MoveProgress& move) { return move.isMade && move.isSeenOpen(); });
        doubted > 0) {
        words += ' ' + say("Counted as made, but last picked at the old slot: %1. They were made after that "
                           "pick, or not at all.",
                           counted(doubted, "move"));
    }
    if (!since.empty() && since.size() < periods.size()) {
        const OrderRange later{since.front().orders.first, orders.end};
        words +=
            ' ' + say("On the %1 since the moves, %2, it was %3 %.", counted(later.size(), "order"),
                      datesOf(later, setup->scenario.orders->orders), roughly(percentSavedIn(since).mean));
    }
    if (const std::optional<Range>& promise = sheet().promise; promise && !since.empty()) {
        words += ' ' + againstThePromise(*this, *promise);
    }
    if (isStale()) {
        words += ' ' + say("The slotting has gone stale: lately it saves only %1 %.",
                           roughly(percentSavedLately().mean));
    }
    return isAsPicked ? words
                      : words + ' ' +
                            say("These orders name no locations, so the moves that are ticked off count from "
                                "the first of them.");
}

FollowUp followUp(std::shared_ptr<const Setup> setup, std::size_t sheet, const std::stop_token& stop) {
    FollowUp followed{.setup = std::move(setup), .number = sheet};
    const Scenario& scenario = followed.setup->scenario;
    followed.moves = progressOf(sheet, scenario, *followed.setup->floor);
    followed.orders = ordersUnder(sheet, scenario);

    const Orders& orders = scenario.orders->orders;
    const Settings settings = withUsualEffort(scenario.settings);
    const Batching batching = settings[setting::batching];
    const std::unique_ptr<Router> router = makeRouter(settings[setting::routing], *followed.setup->floor);
    Batcher batcher(orders, batching, settings, *router, followed.orders.size());
    const Waves waves = Waves::of(orders, followed.orders, settings, batching != Batching::Single);
    Whereabouts whereabouts(followed);
    followed.periods.resize(std::min(waves.size(), mostPeriods));
    for (std::size_t wave = 0; wave < waves.size(); ++wave) {
        throwIfCancelled(stop);
        FollowUp::Period& period = followed.periods[wave * followed.periods.size() / waves.size()];
        followed.isAsPicked = whereabouts.goThrough(waves[wave], period) || followed.isAsPicked;
        period.orders = {period.orders.size() == 0 ? waves[wave].first : period.orders.first,
                         waves[wave].end};
        for (const ComparedRun comparedRun : bothRuns) {
            const HomeOf homeOf = [&](SkuId sku) { return whereabouts.slotOf(sku, comparedRun); };
            period.walking[comparedRun] +=
                walkingOf(batcher.batch(waves[wave], homeOf, stop), homeOf, *router);
        }
    }
    return followed;
}

} // namespace reslot
