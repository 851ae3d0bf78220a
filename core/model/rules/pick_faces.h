#pragma once

#include "core/model/demand/orders.h"
#include "core/model/labour.h"
#include "core/model/rules/fit.h"
#include "core/model/size_settings.h"
#include "core/model/stock/stock.h"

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
};

/// What is left in each SKU's pick face, and the refills and reserve picks that keep pickers going. Faces
/// start at their maximum, and the reserve never runs out.
class PickFaces {
public:
    struct Request {
        SkuId sku{};
        std::int64_t dueAtOrder = 0;
        bool operator==(const Request&) const = default;
    };
    /// All that changes, but for where the SKUs stand.
    struct State {
        IdVector<SkuId, Units> left;
        std::deque<Request> requests;
        std::int64_t ordersPicked = 0;
        /// Into the faces or straight to a picker, less what went back after a move to a smaller slot.
        std::int64_t unitsFromReserve = 0;
        bool operator==(const State&) const = default;
    };

    /// The fit must outlive it.
    PickFaces(const Fit& fit, const RefillRule& rule, const Stock& stock);

    /// Adds what it takes beyond the pick itself to the work.
    void pick(const OrderLine& line, Work& work);
    /// Lets the refills arrive that are due by then.
    void finishOrders(std::size_t orders, Work& work);
    /// The SKU is picked from that slot from now on. It takes along what is left of it, as far as that fits.
    void move(SkuId sku, SlotId to, const Stock& stock);

    /// What the SKU's face holds. 0 for a SKU in reserve, and where it cannot be told.
    Units capacityOf(SkuId sku) const { return faces_[sku].capacity; }
    Units unitsLeft(SkuId sku) const { return state_.left[sku]; }
    /// The SKUs whose faces were refilled since the last call.
    std::vector<SkuId> takeRefilled() { return std::exchange(refilled_, {}); }

    const State& state() const { return state_; }
    void restore(State state, const Stock& stock);

private:
    struct Face {
        /// noSlot for a SKU in reserve.
        SlotId slot = noSlot;
        Units capacity = 0;
    };

    Face faceAt(SlotId slot, SkuId sku, const Stock& stock) const;
    /// 0 where it is not known, and then nothing is counted.
    Units maximumOf(SkuId sku) const;
    /// How far the face has got from its maximum towards its next refill, from 0 to 1.
    double shareOfARefillUsedBy(SkuId sku) const;
    void setUnitsLeft(SkuId sku, Units units, Work& work);
    void pickUntilTheRefillComes(const OrderLine& line, Work& work);
    void refill(SkuId sku, std::int64_t times, std::int64_t units, Work& work);

    const Fit* fit_;
    RefillRule rule_;
    IdVector<SkuId, Face> faces_;
    State state_;
    IdVector<SkuId, bool> isRequested_;
    std::vector<SkuId> refilled_;
};

} // namespace reslot
