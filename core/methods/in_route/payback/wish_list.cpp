#include "core/methods/in_route/payback/wish_list.h"

namespace reslot {
namespace {

/// Enough that a SKU whose best lanes are full still finds a better one than it has.
constexpr std::size_t wishesPerSku = 16;
/// A SKU that has stopped selling would otherwise claim room for ever.
constexpr std::size_t turnsPerTour = 2;
/// One more order changes little for a SKU that has hundreds, and those cost the most to estimate.
constexpr int ordersPerNewOne = 12;

std::vector<Wish>::iterator placeAmong(std::vector<Wish>& bestFirst, const Wish& wish) {
    const auto rankOf = [](const Wish& one) { return std::pair(one.savingAtEntrance, one.sku); };
    return std::ranges::lower_bound(bestFirst, rankOf(wish), std::greater(), rankOf);
}

} // namespace

WishList::WishList(const MovePricer& pricer, std::size_t skuCount)
    : floor_(pricer.recent().floor()), recent_(pricer.recent()), estimate_(pricer), statuses_(skuCount),
      firstWishes_(floor_.lanes().size()), waitingIn_(floor_.lanes().size()) {}

void WishList::noteOrdered(SkuId sku) {
    if (++statuses_[sku].newOrders * ordersPerNewOne >= recent_.ordersWith(sku)) {
        noteMoved(sku);
    }
}

void WishList::noteMoved(SkuId sku) {
    if (!statuses_[sku].isStale) {
        statuses_[sku].isStale = true;
        stale_.push_back(sku);
    }
}

void WishList::refresh(Metres leastSaving) {
    for (std::size_t turn = 0; turn < std::min(turnsPerTour, waiting_.size()); ++turn) {
        noteMoved(waiting_[turn_++ % waiting_.size()].front().sku);
    }
    Wishes best;
    for (const SkuId sku : stale_) {
        statuses_[sku].isStale = false;
        statuses_[sku].newOrders = 0;
        estimate_.compute(sku);
        best.clear();
        for (const LaneId lane : floor_.lanes()) {
            const Metres saving = estimate_.savingAtEntrance(lane);
            if (saving > (best.size() < wishesPerSku ? leastSaving : best.back().savingAtEntrance)) {
                best.insert(std::ranges::upper_bound(best, saving, std::greater(), &Wish::savingAtEntrance),
                            {sku, lane, saving, estimate_.lossPerMetreDeep()});
                best.resize(std::min(best.size(), wishesPerSku));
            }
        }
        store(sku, best);
    }
    stale_.clear();
}

void WishList::drop(const Wish& wish) {
    if (const int place = statuses_[wish.sku].placeInList; place != notWaiting) {
        Wishes rest = waiting_[place];
        std::erase_if(rest, [&](const Wish& other) { return other.lane == wish.lane; });
        store(wish.sku, rest);
    }
}

void WishList::store(SkuId sku, const Wishes& wishes) {
    int& place = statuses_[sku].placeInList;
    if (place != notWaiting) {
        const Wish& old = waiting_[place].front();
        firstWishes_[old.lane].erase(placeAmong(firstWishes_[old.lane], old));
        std::vector<SkuId>& neighbours = waitingIn_[statuses_[sku].listedIn];
        neighbours.erase(std::ranges::find(neighbours, sku));
    }
    if (!wishes.empty()) {
        const Wish& first = wishes.front();
        firstWishes_[first.lane].insert(placeAmong(firstWishes_[first.lane], first), first);
        statuses_[sku].listedIn = floor_.laneOf(recent_.homeOf(sku));
        waitingIn_[statuses_[sku].listedIn].push_back(sku);
        if (place == notWaiting) {
            place = static_cast<int>(waiting_.size());
            waiting_.emplace_back();
        }
        waiting_[place] = wishes;
    } else if (place != notWaiting) {
        statuses_[waiting_.back().front().sku].placeInList = place;
        std::swap(waiting_[place], waiting_.back());
        waiting_.pop_back();
        place = notWaiting;
    }
}

} // namespace reslot
