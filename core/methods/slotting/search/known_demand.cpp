#include "core/methods/slotting/search/known_demand.h"

#include <algorithm>
#include <map>

namespace reslot {

TourSet withEqualToursMerged(const TourSet& tours) {
    std::map<std::vector<SkuId>, double> weights;
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        weights[{tours.skusOf(tour).begin(), tours.skusOf(tour).end()}] += tours.weights()[tour];
    }
    TourSet::Builder merged;
    for (const auto& [skus, weight] : weights) {
        merged.add(skus, static_cast<float>(weight));
    }
    return std::move(merged).build(tours.skus().size());
}

ShortTourTable::ShortTourTable(Router& router) : Router(router.floor()), router_(router) {
    constexpr std::size_t mostSpots = 1000;
    const std::size_t spots = floor().spots().size();
    lengths_.assign(spots <= mostSpots ? spots * spots : 0, -1);
}

Metres ShortTourTable::length(std::span<const SpotId> spots) {
    if (spots.empty() || spots.size() > 2 || lengths_.empty()) {
        return router_.length(spots);
    }
    Metres& known = lengths_[indexOf(spots.front()) * floor().spots().size() + indexOf(spots.back())];
    if (known < 0) {
        known = router_.length(spots);
    }
    return known;
}

} // namespace reslot
