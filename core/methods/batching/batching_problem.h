#pragma once

#include "core/base/jobs/budget.h"
#include "core/base/random.h"
#include "core/methods/routing/router.h"

#include <memory>

namespace reslot {

/// What is on a cart, or what fits on one.
struct CartLoad {
    std::int64_t units = 0;
    std::int64_t orders = 0;

    CartLoad operator+(const CartLoad& more) const { return {units + more.units, orders + more.orders}; }
    CartLoad operator-(const CartLoad& less) const { return {units - less.units, orders - less.orders}; }
    bool fitsIn(const CartLoad& room) const { return units <= room.units && orders <= room.orders; }
};

/// An order, or the last part of one that is larger than the cart. It fits on the cart by itself.
struct Parcel {
    CartLoad load;
    std::vector<SpotId> spots;
};

/// The parcels of one tour, by their places in the problem.
using Group = std::vector<std::size_t>;
using Grouping = std::vector<Group>;

/// One wave's parcels, in order of arrival, to be shared out over carts.
struct BatchingProblem {
    std::span<const Parcel> parcels;
    CartLoad cart;
    Router& router;
    Random& random;
    Budget budget;
    std::stop_token stop;
    /// One for each further thread that a search may use.
    std::span<const std::unique_ptr<Router>> spareRouters = {};

    Metres lengthOf(const Group& group) const {
        scratch.clear();
        for (const std::size_t parcel : group) {
            scratch.insert(scratch.end(), parcels[parcel].spots.begin(), parcels[parcel].spots.end());
        }
        return router.length(scratch);
    }

    /// Working memory.
    mutable std::vector<SpotId> scratch = {};
};

} // namespace reslot
