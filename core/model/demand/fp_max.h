#pragma once

#include "core/base/errors.h"
#include "core/model/demand/tour_set.h"

namespace reslot {

struct Itemset {
    /// In order of their ids.
    std::vector<SkuId> skus;
    /// How many orders hold them all.
    int support = 0;

    auto operator<=>(const Itemset&) const = default;
};

/// There are too many frequent sets to find them all. The message says what to change.
class TooManyPatterns : public InputError {
public:
    using InputError::InputError;
};

/// The sets of SKUs that are in at least so many orders, and to which no SKU can be added without falling
/// below that, by the FP-max algorithm of Grahne and Zhu. Its work and memory are bounded: past that it
/// throws TooManyPatterns.
std::vector<Itemset> maximalFrequentItemsets(const TourSet& orders, int leastSupport,
                                             const std::stop_token& stop = {});

} // namespace reslot
