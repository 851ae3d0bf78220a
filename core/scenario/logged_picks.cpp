#include "core/scenario/logged_picks.h"

#include "core/scenario/scenario_reserve.h"

#include <algorithm>

namespace reslot {

namespace {

PickShares::OfOneSku sharesIn(std::span<const LoggedPick> picks) {
    // With fewer picks a slot may be a slip, and the shares are mostly chance.
    constexpr double fewestInASlot = 3;
    constexpr std::size_t fewestInAll = 10;
    const auto countsIn = [](std::span<const LoggedPick> some) {
        PickShares::OfOneSku counts;
        for (const LoggedPick& pick : some) {
            const auto known = std::ranges::find(counts, pick.slot, &PickShares::Share::slot);
            (known != counts.end() ? *known : counts.emplace_back(PickShares::Share{pick.slot})).ofThePicks +=
                1;
        }
        return counts;
    };
    const PickShares::OfOneSku all = countsIn(picks);
    const auto newest = std::find_if(all.rbegin(), all.rend(), [](const PickShares::Share& one) {
        return one.ofThePicks >= fewestInASlot;
    });
    if (newest == all.rend()) {
        return {};
    }
    const std::span<const LoggedPick> since(std::ranges::find(picks, newest->slot, &LoggedPick::slot),
                                            picks.end());
    PickShares::OfOneSku shares = since.size() < fewestInAll ? PickShares::OfOneSku() : countsIn(since);
    std::ranges::for_each(
        shares, [&](PickShares::Share& share) { share.ofThePicks /= static_cast<double>(since.size()); });
    std::ranges::stable_sort(shares, std::greater(), &PickShares::Share::ofThePicks);
    return shares;
}

} // namespace

std::vector<SlotId> slotsOfLog(const PickLog& log, const Floor& floor) {
    std::vector<SlotId> slots;
    while (slots.size() < log.locations.size()) {
        slots.push_back(pickSlotCalled(log.locations[slots.size()], floor).value_or(noSlot));
    }
    return slots;
}

IdVector<SkuId, std::vector<LoggedPick>> loggedPicksIn(const OrderSource& source, OrderRange range,
                                                       const Floor& floor) {
    IdVector<SkuId, std::vector<LoggedPick>> picks(source.orders.catalog().size());
    if (source.log) {
        const std::vector<SlotId> slots = slotsOfLog(*source.log, floor);
        for (const PickLog::Entry& pick : source.log->entriesOf(range.first, range.end)) {
            if (pick.location != PickLog::noLocation && slots[pick.location] != noSlot) {
                picks[pick.sku].push_back({slots[pick.location], pick.order});
            }
        }
    }
    return picks;
}

PickShares pickSharesIn(const OrderSource& source, OrderRange range, const Floor& floor,
                        const Catalog& catalog) {
    if (!source.log) {
        return {};
    }
    const IdVector<SkuId, std::vector<LoggedPick>> picks = loggedPicksIn(source, range, floor);
    IdVector<SkuId, PickShares::OfOneSku> shares(catalog.size());
    for (const SkuId ordered : picks.ids()) {
        if (const std::optional<SkuId> sku = catalog.find(source.orders.catalog().key(ordered))) {
            shares[*sku] = sharesIn(picks[ordered]);
        }
    }
    return PickShares(std::move(shares));
}

} // namespace reslot
