#include "core/methods/routing/stops.h"

#include <bit>

namespace reslot {

StopSorter::StopSorter(const Floor& floor) : floor_(floor), marks_((floor.spots().size() + 63) / 64) {}

TourStops StopSorter::sort(std::span<const SpotId> spots) {
    // Scanning a bit for every spot of the floor beats comparing, unless the floor is huge and the tour
    // small.
    constexpr std::size_t wordsScannedPerSpotSorted = 8;
    if (marks_.size() <= wordsScannedPerSpotSorted * spots.size()) {
        sortByMarking(spots);
    } else {
        sorted_.assign(spots.begin(), spots.end());
        std::sort(sorted_.begin(), sorted_.end());
        sorted_.erase(std::unique(sorted_.begin(), sorted_.end()), sorted_.end());
    }
    ys_.resize(sorted_.size());
    lanes_.clear();
    for (std::size_t at = 0; at < sorted_.size();) {
        const std::size_t first = at;
        const LaneId lane = floor_.laneOf(sorted_[first]);
        for (; at < sorted_.size() && floor_.laneOf(sorted_[at]) == lane; ++at) {
            ys_[at] = floor_.offsetOf(sorted_[at]);
        }
        const int aisle = floor_.aisleOf(lane);
        lanes_.push_back(
            {aisle, floor_.blockOf(lane), floor_.pointOf(sorted_[first]).x, {&ys_[first], at - first}});
    }
    return lanes_;
}

void StopSorter::sortByMarking(std::span<const SpotId> spots) {
    for (const SpotId spot : spots) {
        marks_[indexOf(spot) / 64] |= std::uint64_t{1} << (indexOf(spot) % 64);
    }
    sorted_.clear();
    for (std::size_t word = 0; word < marks_.size(); ++word) {
        for (std::uint64_t bits = marks_[word]; bits != 0; bits &= bits - 1) {
            sorted_.push_back(idAt<SpotId>(64 * word + std::countr_zero(bits)));
        }
        marks_[word] = 0;
    }
}

} // namespace reslot
