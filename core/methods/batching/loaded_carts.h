#pragma once

#include "core/methods/batching/batching_problem.h"

#include <algorithm>
#include <array>

namespace reslot {

/// A wave's parcels on carts while a search exchanges them. A cart may be overloaded for a time.
class LoadedCarts {
public:
    /// Up to two parcels of one cart.
    struct Handful {
        std::array<std::size_t, 2> parcels{};
        std::size_t count = 0;
        CartLoad load{};
        std::uint64_t signature = 0;

        std::span<const std::size_t> all() const { return {parcels.data(), count}; }
    };

    /// The problem must outlive it.
    LoadedCarts(const BatchingProblem& problem, const Grouping& start);

    Grouping grouping() const;
    Metres totalLength() const { return total_; }
    bool allFit() const { return overloaded_ == 0; }
    std::size_t cartOf(std::size_t parcel) const { return cartOf_[parcel]; }
    const Group& groupOf(std::size_t cart) const { return carts_[cart].group; }
    Metres lengthOf(std::size_t cart) const { return carts_[cart].length; }
    /// There always is one.
    std::size_t anEmptyCart() const;

    void add(std::size_t parcel, Handful& handful) const {
        handful.parcels.at(handful.count++) = parcel;
        handful.load = handful.load + problem_.parcels[parcel].load;
        handful.signature ^= signatures_[parcel];
    }

    /// In cartloads, if the one handful left the cart and the other came.
    double addedOverload(std::size_t cart, const Handful& leaving, const Handful& coming) const {
        return overloadOf(carts_[cart].load - leaving.load + coming.load) - overloadOf(carts_[cart].load);
    }
    Metres lengthAfter(std::size_t cart, const Handful& leaving, const Handful& coming);
    void exchange(std::size_t cart, const Handful& leaving, const Handful& coming);

private:
    struct Cart {
        Group group;
        CartLoad load;
        Metres length = 0;
        /// The parcels' random numbers, XORed: the same for the same set however it came about.
        std::uint64_t signature = 0;
    };
    struct KnownLength {
        std::uint64_t signature = 0;
        Metres length = 0;
    };

    double overloadOf(CartLoad load) const {
        return static_cast<double>(std::max<std::int64_t>(load.units - problem_.cart.units, 0)) * perUnit_ +
               static_cast<double>(std::max<std::int64_t>(load.orders - problem_.cart.orders, 0)) * perOrder_;
    }

    const BatchingProblem& problem_;
    /// As shares of a cartload.
    double perUnit_ = 1 / static_cast<double>(problem_.cart.units);
    double perOrder_ = 1 / static_cast<double>(problem_.cart.orders);
    std::vector<Cart> carts_;
    std::vector<std::size_t> cartOf_;
    std::vector<std::uint64_t> signatures_;
    /// The same batches come up again and again, and routing one costs dozens of look-ups.
    std::vector<KnownLength> known_;
    Metres total_ = 0;
    int overloaded_ = 0;
    Group trial_;
};

} // namespace reslot
