#pragma once

#include "core/model/rules/fit.h"
#include "core/model/stock/pick_shares.h"
#include "core/model/stock/stock.h"

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <vector>

namespace reslot {

/// The slots to either side in the same rack, and above and below.
boost::container::static_vector<SlotId, 4> neighboursOf(SlotId slot, const Floor& floor);

/// Slots of one SKU that touch each other. They are picked from the nearest, and refilled as one. The others
/// are its facings.
struct Face {
    /// The nearest to the depot first.
    std::vector<SlotId> slots;
    /// In units; 0 if it cannot be told.
    Units capacity = 0;
    /// Of the SKU's picks.
    double share = 0;

    SlotId slot() const { return slots.front(); }
    bool has(SlotId one) const { return std::ranges::find(slots, one) != slots.end(); }
};
using Faces = std::vector<Face>;

/// A SKU's pick faces, the nearest first. Without sizes, where `fit` is null, each slot is a face of its own.
///
/// They share its picks as the log shows. Otherwise one is picked empty after the other, so they share them
/// by what they hold. If that is not known either, the nearest has them all.
Faces facesOf(SkuId sku, const Stock& stock, const Fit* fit, const PickShares& logged = {});

/// The face that a pick is made from, for a number drawn evenly from 0 up to 1.
const Face& faceDrawn(const Faces& faces, double draw);

} // namespace reslot
