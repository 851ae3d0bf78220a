#include "core/model/floor/lane_tree.h"

#include "core/model/floor/floor.h"

#include <numeric>
#include <utility>

namespace reslot {
namespace {

/// The lanes come first, and then each union of two clusters.
struct Cluster {
    Metres height = 0;
    std::size_t parent = 0;
};

/// What any tour takes besides its walk. It only counts in zones, where the slots decide how many tours there
/// are.
Metres perTourOn(const Floor& floor) {
    return floor.zoning() != nullptr ? floor.zoning()->perTour : 0;
}

Metres savedByOneTourTo(SpotId a, SpotId b, const Floor& floor) {
    if (floor.zoning() != nullptr && floor.zoning()->ofSpot[a] != floor.zoning()->ofSpot[b]) {
        return 0;
    }
    return perTourOn(floor) + std::max(floor.toEnd(a) + floor.fromStart(b) - floor.distance(a, b),
                                       floor.toEnd(b) + floor.fromStart(a) - floor.distance(b, a));
}

/// What the tours to two groups of lanes share, on average.
class SharedWalks {
public:
    explicit SharedWalks(const Floor& floor)
        : count_(floor.lanes().size()), shared_(count_ * count_), sizes_(count_, 1) {
        for (const LaneId one : floor.lanes()) {
            for (const LaneId other : IdRange<LaneId>(indexOf(one))) {
                const SpotId a = floor.spotAtDepth(one, 0);
                const SpotId b = floor.spotAtDepth(other, 0);
                const Metres saved = savedByOneTourTo(a, b, floor);
                at(indexOf(one), indexOf(other)) = at(indexOf(other), indexOf(one)) =
                    static_cast<float>(saved.value());
            }
        }
    }

    float& at(std::size_t one, std::size_t other) { return shared_[one * count_ + other]; }
    /// Of equals, `preferred`.
    std::size_t closestTo(std::size_t group, std::optional<std::size_t> preferred) {
        std::optional<std::size_t> best = preferred;
        for (std::size_t other = 0; other < count_; ++other) {
            if (other != group && sizes_[other] > 0 && (!best || at(group, other) > at(group, *best))) {
                best = other;
            }
        }
        return best.value_or(group);
    }
    void unite(std::size_t kept, std::size_t gone) {
        const float share = sizes_[gone] / (sizes_[kept] + sizes_[gone]);
        for (std::size_t other = 0; other < count_; ++other) {
            at(other, kept) = at(kept, other) += share * (at(gone, other) - at(kept, other));
        }
        sizes_[kept] += std::exchange(sizes_[gone], 0.0F);
    }

private:
    std::size_t count_;
    std::vector<float> shared_;
    std::vector<float> sizes_;
};

/// By chains of nearest neighbours, which takes quadratic time.
std::vector<Cluster> clustersOf(const Floor& floor) {
    std::vector<Cluster> clusters;
    for (const LaneId lane : floor.lanes()) {
        clusters.push_back({perTourOn(floor) + floor.fromStart(floor.spotAtDepth(lane, 0)) +
                            floor.toEnd(floor.spotAtDepth(lane, 0))});
    }
    SharedWalks shared(floor);
    std::vector<std::size_t> clusterOf(clusters.size());
    std::iota(clusterOf.begin(), clusterOf.end(), 0);
    // The lower of two groups is kept, so the first is always there to start from.
    std::vector<std::size_t> chain;
    while (clusters.size() + 1 < 2 * clusterOf.size()) {
        if (chain.empty()) {
            chain.push_back(0);
        }
        const std::optional<std::size_t> previous =
            chain.size() > 1 ? std::optional(chain[chain.size() - 2]) : std::nullopt;
        const std::size_t closest = shared.closestTo(chain.back(), previous);
        if (closest != previous) {
            chain.push_back(closest);
            continue;
        }
        const std::size_t kept = std::min(closest, chain.back());
        const std::size_t gone = std::max(closest, chain.back());
        chain.resize(chain.size() - 2);
        clusters[clusterOf[kept]].parent = clusters[clusterOf[gone]].parent = clusters.size();
        clusterOf[kept] = clusters.size();
        clusters.push_back({shared.at(kept, gone)});
        shared.unite(kept, gone);
    }
    clusters.back().parent = clusters.size();
    return clusters;
}

} // namespace

LaneTree::LaneTree(const Floor& floor) : parents_{0}, heights_{0}, leaves_(floor.lanes().size()) {
    // A shorter branch is not worth a node.
    constexpr Metres shortestBranch = 0.5;
    const std::vector<Cluster> clusters = clustersOf(floor);
    std::vector<Node> nodeOf(clusters.size() + 1);
    for (std::size_t cluster = clusters.size(); cluster-- > 0;) {
        const Node parent = nodeOf[clusters[cluster].parent];
        const bool isLeaf = cluster < leaves_.size();
        nodeOf[cluster] = parent;
        if (isLeaf || clusters[cluster].height > heights_[parent] + shortestBranch) {
            nodeOf[cluster] = static_cast<Node>(size());
            parents_.push_back(parent);
            heights_.push_back(std::max(clusters[cluster].height, heights_[parent]));
        }
        if (isLeaf) {
            leaves_[idAt<LaneId>(cluster)] = nodeOf[cluster];
        }
    }
}

Metres LaneTree::lengthTo(std::span<const LaneId> lanes) const {
    std::vector<bool> isCounted(size());
    Metres length = 0;
    for (const LaneId lane : lanes) {
        for (Node node = leafOf(lane); node != 0 && !isCounted[node]; node = parentOf(node)) {
            isCounted[node] = true;
            length += heightOf(node) - heightOf(parentOf(node));
        }
    }
    return length;
}

} // namespace reslot
