#pragma once

#include "core/methods/batching/batching_rules.h"
#include "core/methods/batching/waves.h"

#include <functional>

namespace reslot {

/// What sets a zone's share of a cart apart from a whole cart.
struct ZoneShare {
    PickZoneId zone = 0;
    /// Where each line is to be picked.
    std::vector<SlotId> slots;
    /// The cart's last share has all its orders here, and the others have none.
    std::size_t ordersFinished = 0;
    bool operator==(const ZoneShare&) const = default;
};

/// What one cart is to fetch.
struct Batch {
    std::vector<std::size_t> orders;
    /// A SKU comes once for each order that has it.
    std::vector<OrderLine> lines;
    /// A line that is spread over several tours is a pick of the first.
    std::int64_t picks = 0;
    /// From the number of its first order, so that whatever is drawn for it is the same in any export.
    std::uint64_t seed = 0;

    /// Where the lines of each order end. Empty if there is only one.
    std::vector<std::uint32_t> lineEnds = {};
    std::optional<ZoneShare> share = std::nullopt;

    bool operator==(const Batch&) const = default;
};

/// The slot that a SKU would be picked from, or noSlot.
using HomeOf = std::function<SlotId(SkuId)>;

/// Turns each wave's orders into tours.
class Batcher {
public:
    /// `all` are the orders whose waves it will be given. The references must outlive it.
    /// A search by the clock asks for another router like it for each further thread.
    Batcher(const Orders& orders, OrderRange all, const BatchingTerms& terms, Router& router,
            const std::function<std::unique_ptr<Router>()>& anotherRouter = {});

    /// Whether every order is simply one tour, wherever its SKUs stand.
    bool isTrivial() const { return isTrivial_; }
    /// Tours come in the sequence of their earliest orders. They hold until the next call.
    const std::vector<Batch>& batch(OrderRange wave, const HomeOf& homeOf, const std::stop_token& stop = {});

    /// The same for orders that need not follow each other.
    const std::vector<Batch>& batch(std::span<const std::size_t> wave, const HomeOf& homeOf,
                                    const std::stop_token& stop = {});

private:
    void takeAlone(std::size_t order, Batch& batch) const;
    void addOrder(std::size_t order, const HomeOf& homeOf);
    Batch takeFullCarts(Batch whole, const HomeOf& homeOf);

    const Orders& orders_;
    OrderRange all_;
    BatchingTerms terms_;
    /// Null if the router is quick itself.
    std::unique_ptr<Router> quickRouter_;
    Router& router_;
    std::vector<std::unique_ptr<Router>> spareRouters_;

    CartLoad cart_;
    bool isTrivial_;
    std::vector<std::size_t> wave_;
    std::vector<Parcel> parcels_;
    /// One for each parcel.
    std::vector<Batch> contents_;
    std::vector<Batch> batches_;
};

/// Throws InputError if the cart is so small that the orders would take an absurd number of tours.
void checkCart(const Orders& orders, const Settings& settings);

} // namespace reslot
