#pragma once

#include "core/model/demand/orders.h"
#include "core/model/labour.h"
#include "core/model/rules/facings.h"
#include "core/model/rules/fit.h"
#include "core/model/rules/rules.h"
#include "core/model/size_settings.h"
#include "core/model/stock/stock.h"

#include <boost/container/small_vector.hpp>

#include <cmath>
#include <deque>
#include <utility>

namespace reslot {

struct RefillRule {
    Refilling when = Refilling::WhenEmpty;
    /// As shares of what a face holds.
    double minimum = 0;
    double maximum = 1;
    std::int64_t delayInOrders = 0;
    RefillCount count = RefillCount::AsSimulated;

    /// Throws InputError unless the minimum is below the maximum.
    static RefillRule from(const Settings& settings);
    /// About the share of a face that one refill brings.
    double shareBrought() const { return maximum - minimum; }
    Units unitsBroughtTo(Units capacity) const {
        return static_cast<Units>(std::ceil(shareBrought() * capacity - 1e-9));
    }
};

/// A face that has been filled, once or several times over.
struct Refill {
    SkuId sku{};
    SlotId slot = noSlot;
    Seconds time = 0;
};

/// What is left in each pick face, and the refills and reserve picks that keep pickers going. Faces start at
/// their maximum, and the reserve never runs out.
class PickFaces {
public:
    struct Request {
        SkuSlot face;
        std::int64_t dueAtOrder = 0;

        bool operator==(const Request&) const = default;
    };

    /// All that changes, but for where the SKUs stand.
    struct State {
        /// SKU by SKU, and the nearest face first.
        std::vector<Units> left;
        std::deque<Request> requests;
        std::int64_t ordersPicked = 0;
        /// Into the faces or straight to a picker, less what went back after a move to a smaller slot.
        std::int64_t unitsFromReserve = 0;

        bool operator==(const State&) const = default;
    };

    /// The rules must have sizes, and outlive it.
    PickFaces(const Rules& rules, const RefillRule& rule, const Stock& stock);

    /// Adds what it takes beyond the pick itself to the work. noSlot is the reserve. A slot that is not the
    /// SKU's, as a log may name, is a face from then on.
    void pick(const OrderLine& line, SlotId slot, Work& work);
    /// Lets the refills arrive that are due by then.
    void finishOrders(std::size_t orders, Work& work);
    /// For a SKU whose slots have changed. A face that has moved takes along what is left, as far as that
    /// fits.
    void follow(SkuId sku, const Stock& stock);

    /// What all the SKU's faces hold. 0 for a SKU in reserve, and where it cannot be told.
    Units capacityOf(SkuId sku) const;
    Units unitsLeft(SkuId sku) const;
    /// How full the face with that slot is, from 0 to 1. One whose capacity is not known counts as full.
    double shareLeftAt(SkuId sku, SlotId slot) const;
    /// The faces that were refilled since the last call.
    std::vector<Refill> takeRefilled() { return std::exchange(refilled_, {}); }

    State state() const;
    void restore(const State& state, const Stock& stock);

private:
    struct Level {
        Face face;
        /// 0 where it is not known, and then nothing is counted.
        Units maximum = 0;
        Units left = 0;
        Seconds refillTime = 0;
        bool isRequested = false;
    };
    using Levels = boost::container::small_vector<Level, 1>;

    Level filled(SkuId sku, Face face) const;
    Levels filledFacesOf(SkuId sku, const Stock& stock) const;
    Level& levelAt(SkuId sku, SlotId slot);
    /// How far the face has got from its maximum towards its next refill, from 0 to 1.
    double shareOfARefillUsedBy(const Level& level) const;
    void setUnitsLeft(Level& level, Units units, Work& work) const;
    void pickUntilTheRefillComes(const OrderLine& line, Level& level, Work& work);
    void fetchFromReserve(SkuId sku, Work& work) const;
    void refill(SkuId sku, const Level& level, std::int64_t times, std::int64_t units, Work& work);

    const Rules* rules_;
    RefillRule rule_;
    IdVector<SkuId, Levels> levels_;
    std::deque<Request> requests_;
    std::int64_t ordersPicked_ = 0;
    std::int64_t unitsFromReserve_ = 0;
    std::vector<Refill> refilled_;
};

} // namespace reslot
