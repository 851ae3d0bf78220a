#pragma once

#include "core/simulation/stations/station_demand.h"
#include "core/simulation/stations/station_design.h"
#include "core/simulation/stations/station_trace.h"

#include <algorithm>

namespace reslot {

/// One station: the bins on its face and in its rack, its machine and its pickers.
class Station {
public:
    struct Restocking {
        Seconds took = 0;
        Seconds end = 0;
        /// Bins that were not on the face. Those that condense it take a trip too.
        int newBins = 0;
    };

    /// Its assortment comes with the most ordered first. The design, the draws and any trace must outlive it.
    Station(const StationDesign& design, std::size_t productCount, std::vector<SkuId> assortment,
            Random& random, StationTrace::OfStation* trace);

    bool stocks(SkuId product) const { return bins_[product].isStocked; }
    bool hasOnFace(SkuId product) const { return bins_[product].place != nowhere; }
    std::span<const SkuId> face() const { return face_; }
    /// When the last of its pickers is back.
    Seconds lastDone() const { return std::ranges::max(pickersFree_); }

    /// Swaps, appends and condenses bins until the face holds what the orders need of its assortment and the
    /// kept best sellers, with no gap. It starts once the batch has formed and the one before it has been
    /// picked.
    Restocking restockFor(std::span<const StationOrder* const> orders, Seconds formed);

    struct Service {
        Seconds start = 0;
        Seconds end = 0;
    };
    /// The picker who is free first fetches the order's lines of this assortment, once their bins are there.
    Service pick(const StationOrder& order, Seconds notBefore);

private:
    static constexpr std::uint32_t nowhere = std::numeric_limits<std::uint32_t>::max();

    struct Bin {
        bool isStocked = false;
        /// Each is `nowhere` while the other is not.
        std::uint32_t place = nowhere;
        std::uint32_t cell = nowhere;
        /// The latest batch that needs it.
        std::uint64_t neededBy = 0;
        Seconds onFaceSince = 0;
    };

    /// Starts a batch, and gives the products that it needs beyond the kept ones.
    std::vector<SkuId> markNeededBy(std::span<const StationOrder* const> orders);
    BinTrip bring(SkuId product, std::size_t place, Seconds start);
    Point putBack(SkuId product, std::optional<Point> near);

    const StationDesign& design_;
    Random& random_;
    StationTrace::OfStation* trace_;
    IdVector<SkuId, Bin> bins_;
    std::vector<SkuId> face_;
    std::size_t kept_ = 0;
    std::vector<std::uint32_t> freeCells_;
    Point machine_;
    std::uint64_t batchNumber_ = 0;
    Seconds restocked_ = 0;
    std::vector<Seconds> pickersFree_;
};

} // namespace reslot
