#include "core/methods/in_route/payback/move_ledger.h"

namespace reslot {
namespace {

/// Moves are trusted until about this many promises have fallen due, such as 100 moves over 200 tours.
constexpr double promisesTakenOnTrust = 20'000;

} // namespace

void MoveLedger::enter(SkuId sku, SlotId from, Metres promisedPerTour, Purpose purpose) {
    underWay_.emplace_back(sku, Entry{from, promisedPerTour, purpose});
}

void MoveLedger::follow(RecentOrders& recent, int toursSeen, Router& router) {
    // The latest third of the run counts most.
    const double fading = 1 - 3 / (toursSeen + 10.0);
    toursSeen_ = toursSeen;
    for (const auto& [sku, entry] : underWay_) {
        const int undone = entries_[sku].promises() ? 1 : 0;
        standing_ -= undone;
        movesUndone_ += undone;
        entries_[sku] = {};
    }
    promisesKept_ = fading * promisesKept_ + promisesKeptOnLatest(recent, router);
    promisesDue_ = fading * promisesDue_ + standing_;
    movesUndone_ *= fading;
    for (const auto& [sku, entry] : underWay_) {
        entries_[sku] = entry;
        standing_ += entry.promises() ? 1 : 0;
    }
    underWay_.clear();
}

double MoveLedger::promisesKeptOnLatest(RecentOrders& recent, Router& router) {
    // Each costs two routes.
    constexpr std::size_t mostReplayed = 3;
    const RecentOrders::Order& latest = recent.orderAged(0);
    movedOnLatest_.clear();
    std::ranges::copy_if(latest.skus, std::back_inserter(movedOnLatest_),
                         [this](SkuId sku) { return entries_[sku].from != noSlot; });
    const std::size_t count = std::min(movedOnLatest_.size(), mostReplayed);
    double kept = 0;
    for (std::size_t turn = 0; turn < count; ++turn) {
        const SkuId sku = movedOnLatest_[(toursSeen_ + turn) % movedOnLatest_.size()];
        kept -= recent.replaySaving(latest, sku, entries_[sku].from, router) / entries_[sku].promisedPerTour;
    }
    return count == 0 ? 0 : kept * static_cast<double>(movedOnLatest_.size()) / static_cast<double>(count);
}

double MoveLedger::shareKept() const {
    // With no moves at all it could never learn better.
    constexpr double least = 0.1;
    return std::clamp((promisesKept_ + promisesTakenOnTrust) / (promisesDue_ + promisesTakenOnTrust), least,
                      1.0);
}

double MoveLedger::lifeOfAMove() const {
    return 1 / (movesUndone_ / (promisesDue_ + promisesTakenOnTrust) + 1 / (toursSeen_ + 1.0));
}

} // namespace reslot
