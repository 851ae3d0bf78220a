#pragma once

#include "core/model/demand/orders.h"
#include "core/simulation/seasons/rails/rail_floor.h"

#include <algorithm>

namespace reslot {

/// A year of a warehouse of hanging garments. Days count from 0.
struct GarmentYear {
    static constexpr int dayCount = 365;

    struct Day {
        /// One for each store that wants anything.
        std::vector<std::vector<OrderLine>> lists;
        /// They arrive after the picking, in no order.
        std::vector<OrderLine> deliveries;
    };

    /// Of one garment on its hanger.
    IdVector<SkuId, Millimetres> widths;
    std::vector<Day> days;
    /// For each day and one more: what has been ordered of each product before it.
    std::vector<IdVector<SkuId, Units>> orderedBefore;
    /// The day of each product's first delivery.
    IdVector<SkuId, int> launches;

    /// From the day `first` up to `end`, either of which may lie outside the year.
    Units demand(SkuId sku, int first, int end) const {
        return orderedBefore[std::clamp(end, 0, dayCount)][sku] -
               orderedBefore[std::clamp(first, 0, dayCount)][sku];
    }
};

/// Data set 1, 2 or 3, as chapter 5 of the thesis generates it. Deliveries cover demand exactly.
GarmentYear generateGarmentYear(int dataSet, int stores, int seed);

} // namespace reslot
