#pragma once

#include "core/model/demand/orders.h"
#include "core/model/labour.h"
#include "core/model/rules/rules.h"
#include "core/model/size_settings.h"

#include <deque>
#include <utility>

namespace reslot {

struct RefillRule {
    Refilling when = Refilling::WhenEmpty;
    /// As shares of what a face holds.
    double minimum = 0;
    double maximum = 1;
    std::int64_t delayInOrders = 0;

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

    /// The rules must outlive it, and have sizes.
    PickFaces(const Rules& rules, const RefillRule& rule, IdVector<SkuId, SlotId> homes);

    /// Adds what it takes beyond the pick itself to the work.
    void pick(const OrderLine& line, Work& work);
    /// Lets the refills arrive that are due by then.
    void finishOrders(std::size_t orders, Work& work);
    /// The SKU takes along what is left of it, as far as that fits.
    void move(SkuId sku, SlotId to);

    /// Puts the SKU there with its face at the maximum, and forgets all requests.
    void startAfresh(SkuId sku, SlotId slot);

    Units unitsLeft(SkuId sku) const { return state_.left[sku]; }
    /// How far the face has got from its maximum towards its next refill, from 0 to 1.
    double shareOfARefillUsedBy(SkuId sku) const;
    /// The SKUs whose faces were refilled since the last call.
    std::vector<SkuId> takeRefilled() { return std::exchange(refilled_, {}); }

    const State& state() const { return state_; }
    void restore(State state, IdVector<SkuId, SlotId> homes);

private:
    /// 0 where it is not known, and then nothing is counted.
    Units maximumOf(SkuId sku) const;
    void pickUntilTheRefillComes(const OrderLine& line, Work& work);
    void refill(SkuId sku, std::int64_t times, std::int64_t units, Work& work);

    const Rules* rules_;
    RefillRule rule_;
    IdVector<SkuId, SlotId> homes_;
    State state_;
    IdVector<SkuId, bool> isRequested_;
    std::vector<SkuId> refilled_;
};

} // namespace reslot
