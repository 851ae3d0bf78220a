#include "core/simulation/advice/put_away.h"

#include "core/base/errors.h"
#include "core/base/jobs/budget.h"
#include "core/scenario/moves_made.h"
#include "core/simulation/plans/move_planning.h"
#include "core/simulation/plans/plan_comparison.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {

namespace {

/// Null if the items do not have it.
const Item* itemOf(SkuId sku, const Setup& setup) {
    const ItemSource* items = setup.scenario.items.get();
    const std::optional<SkuId> listed =
        items != nullptr ? items->catalog.find(setup.catalog.key(sku)) : std::nullopt;
    return listed ? &items->items[*listed] : nullptr;
}

struct Newcomer {
    SkuId sku{};
    /// For one order.
    UnitRate rate;
    SlotId slot = noSlot;
};

std::vector<Newcomer> newcomersFor(std::span<const SkuId> skus, const Setup& setup,
                                   std::vector<std::string>& notes) {
    // Without dates only the SKUs' picks against each other count, so any length of the history does.
    constexpr double daysIfUnknown = 91;
    const double ordersPerWeek =
        7 * setup.ordersPerDay().value_or(static_cast<double>(setup.orders->size()) / daysIfUnknown);
    const IdVector<SkuId, UnitRate> rates = unitRatesOf(*setup.orders, setup.catalog.size());
    std::vector<UnitRate> sold;
    std::ranges::copy_if(rates, std::back_inserter(sold),
                         [](const UnitRate& rate) { return rate.picks > 0; });
    std::ranges::sort(sold, {}, &UnitRate::picks);
    const double unitsPerPick =
        static_cast<double>(setup.orders->unitCount()) / static_cast<double>(setup.orders->pickCount());

    std::vector<Newcomer> all;
    std::vector<std::string_view> guessed;
    for (const SkuId sku : skus) {
        const Item* item = itemOf(sku, setup);
        const std::optional<SkuId> similar =
            item != nullptr ? setup.catalog.find(item->similarSku) : std::nullopt;
        UnitRate rate = similar ? rates[*similar] : rates[sku];
        if (item != nullptr && item->picksPerWeek > 0) {
            const double picks = item->picksPerWeek / ordersPerWeek;
            rate = {picks, picks * (rate.picks > 0 ? rate.units / rate.picks : unitsPerPick)};
        } else if (rate.picks == 0) {
            rate = sold[sold.size() / 2];
            guessed.push_back(setup.catalog.code(sku));
        }
        all.push_back({sku, rate});
    }
    if (!guessed.empty()) {
        notes.push_back(say("Taken to sell like a middling SKU, since neither expected picks nor a similar "
                            "SKU with orders is given: %1.",
                            someOf(guessed)));
    }
    std::ranges::stable_sort(all, std::greater(), [](const Newcomer& one) { return one.rate.picks; });
    return all;
}

std::vector<SlotId> freeSlotsFor(std::span<const SkuId> skus, const Setup& setup) {
    std::set<std::string_view> keys;
    std::ranges::for_each(skus, [&](SkuId sku) { keys.insert(setup.catalog.key(sku)); });
    std::set<SlotId> promised;
    for (const IssuedMove& move : setup.scenario.sheets.empty() ? std::span<const IssuedMove>()
                                                                : setup.scenario.sheets.back()->moves) {
        if (!keys.contains(move.skuKey)) {
            promised.insert(setup.floor->find(move.to).value_or(noSlot));
        }
    }
    std::vector<SlotId> free = setup.floor->allSlots().toVector();
    std::erase_if(free, [&](SlotId slot) {
        return !setup.rules.isOpen(slot) || setup.startingStock.policy.freePlaces(slot) <= 0 ||
               promised.contains(slot);
    });
    return free;
}

/// How much longer one more pick there makes a tour, on average over the latest tours.
std::map<SpotId, Metres> detoursTo(std::span<const SlotId> slots, const SlottingProblem& problem) {
    constexpr std::size_t mostRoutes = 100'000;
    constexpr std::size_t fewestTours = 20;
    constexpr std::size_t mostOrders = 5000;
    std::map<SpotId, Metres> detours;
    std::ranges::for_each(slots, [&](SlotId slot) { detours.emplace(problem.floor.spotOf(slot), 0); });
    const TourSet tours = problem.toursFor(
        problem.today, problem.latestOrders(mostOrders),
        problem.settings[setting::batching] == Batching::Single ? Batching::Single : Batching::AsTheyCome);
    const std::size_t count =
        std::min(tours.size(), std::max(mostRoutes / std::max<std::size_t>(detours.size(), 1), fewestTours));
    const std::unique_ptr<Router> router = problem.quickRouter();
    for (std::size_t sample = 0; sample < count; ++sample) {
        throwIfCancelled(problem.stop);
        // The new SKU stands in for one of a tour's picks, so that on a tour of one it pays for the whole
        // walk.
        const std::span<const SkuId> skus = tours.skusOf(sample * tours.size() / count);
        std::vector<SpotId> spots;
        for (std::size_t pick = 0; pick < skus.size(); ++pick) {
            if (const SlotId slot = problem.today[skus[pick]];
                slot != noSlot && pick != sample % skus.size()) {
                spots.push_back(problem.floor.spotOf(slot));
            }
        }
        const Metres without = router->length(spots);
        spots.emplace_back();
        for (auto& [spot, detour] : detours) {
            spots.back() = spot;
            detour += (router->length(spots) - without) / static_cast<double>(count);
        }
    }
    return detours;
}

class SlotFinder {
public:
    SlotFinder(std::span<const SkuId> skus, const Setup& setup, const std::stop_token& stop)
        : rules_(setup.rules), speed_(setup.labour().walkingSpeed), stock_(uncountedStockOf(setup)),
          free_(freeSlotsFor(skus, setup)),
          detours_(detoursTo(free_, problemOf(setup, setup.orders->size(), stop))) {}

    void place(Newcomer& one) {
        std::optional<Seconds> least;
        for (const SlotId slot : free_) {
            if (stock_.freePlaces(slot) > 0 && rules_.allow(one.sku, slot, stock_.skusIn(slot)) &&
                (!least || workOf(one, slot) < *least)) {
                least = workOf(one, slot);
                one.slot = slot;
            }
        }
        if (least) {
            stock_.put({one.sku, one.slot});
        }
    }

    /// The busiest chose first, but a large one may need its slot more.
    bool swapIfBetter(Newcomer& one, Newcomer& other) {
        if (one.slot == noSlot || other.slot == noSlot || one.slot == other.slot ||
            !rules_.allow(one.sku, other.slot, stock_.skusIn(other.slot), other.sku) ||
            !rules_.allow(other.sku, one.slot, stock_.skusIn(one.slot), one.sku) ||
            workOf(one, other.slot) + workOf(other, one.slot) >=
                (workOf(one, one.slot) + workOf(other, other.slot)) * (1 - 1e-9)) {
            return false;
        }
        carryOut(
            std::array{StockMove{one.sku, one.slot, other.slot}, StockMove{other.sku, other.slot, one.slot}},
            stock_);
        std::swap(one.slot, other.slot);
        return true;
    }

private:
    /// For one order.
    Seconds workOf(const Newcomer& one, SlotId slot) const {
        const Units holds = rules_.haveSizes() ? rules_.unitsInFace(one.sku, slot) : 0;
        return (detours_.at(rules_.floor().spotOf(slot)) / speed_ + rules_.reachOf(slot)) * one.rate.picks +
               (holds > 0 ? rules_.refillTimeOf(one.sku, slot, holds) * (one.rate.units / holds) : 0);
    }

    const Rules& rules_;
    MetresPerSecond speed_;
    Stock stock_;
    std::vector<SlotId> free_;
    std::map<SpotId, Metres> detours_;
};

} // namespace

std::vector<SkuId> newSkusIn(const Setup& setup) {
    std::vector<SkuId> skus = setup.catalog.skus().toVector();
    std::erase_if(skus, [&](SkuId sku) {
        const Item* item = setup.startingStock.policy.homeOf(sku) == noSlot ? itemOf(sku, setup) : nullptr;
        return item == nullptr || (item->picksPerWeek == 0 && item->similarSku.empty());
    });
    return skus;
}

MovePlan planPutAway(std::span<const SkuId> skus, const std::shared_ptr<const Setup>& setup,
                     const std::stop_token& stop) {
    if (skus.empty()) {
        throw InputError(say("No SKU is waiting to be put away. Open today's stock, and a list of new items "
                             "with their expected picks a week or a similar SKU."));
    }
    std::vector<std::string> notes{say("Each new SKU gets the free slot in which it will be the least work, "
                                       "by its expected picks. No other SKU moves.")};
    std::vector<Newcomer> newcomers = newcomersFor(skus, *setup, notes);
    SlotFinder finder(skus, *setup, stop);
    std::ranges::for_each(newcomers, [&](Newcomer& one) {
        throwIfCancelled(stop);
        finder.place(one);
    });
    for (bool hasSwapped = true; std::exchange(hasSwapped, false);) {
        for (auto one = newcomers.begin(); one != newcomers.end(); ++one) {
            throwIfCancelled(stop);
            std::for_each(one + 1, newcomers.end(), [&](Newcomer& other) {
                hasSwapped = finder.swapIfBetter(*one, other) || hasSwapped;
            });
        }
    }
    std::vector<StockMove> moves;
    std::vector<std::string_view> withoutSlot;
    for (const Newcomer& one : newcomers) {
        if (one.slot != noSlot) {
            moves.push_back({one.sku, noSlot, one.slot});
        } else {
            withoutSlot.push_back(setup->catalog.code(one.sku));
        }
    }
    if (!withoutSlot.empty()) {
        notes.push_back(say("No free slot is known to take %1: %2. Check their sizes, or keep them in "
                            "reserve until a move sheet makes room.",
                            counted(withoutSlot.size(), "new SKU"), someOf(withoutSlot)));
    }
    if (moves.empty()) {
        throw InputError(notes.back());
    }
    MovePlan plan = planPutAwayBy(stagesOf(moves), setup);
    plan.notes = std::move(notes);
    return plan;
}

} // namespace reslot
