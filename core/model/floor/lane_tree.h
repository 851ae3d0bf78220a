#pragma once

#include "core/base/ids.h"
#include "core/base/units.h"

#include <span>

namespace reslot {

class Floor;

/// How much of the walk to one lane is shared with the walk to another, as a tree whose leaves are the lanes.
///
/// A tour is about as long as the branches that lead to its lanes, each counted once. The tree is grown from
/// true tours to two lanes, by average linkage on what the one saves the other. So it knows of doors, stairs
/// and one-way lanes without being told.
class LaneTree {
public:
    /// From 0 for the root. A node comes after its parent.
    using Node = std::uint32_t;

    explicit LaneTree(const Floor& floor);

    std::size_t size() const { return parents_.size(); }
    Node leafOf(LaneId lane) const { return leaves_[lane]; }
    Node parentOf(Node node) const { return parents_[node]; }
    /// From the root. For a leaf it is the tour to the lane's first spot, there and back.
    Metres heightOf(Node node) const { return heights_[node]; }
    /// Of the branches that lead to these lanes.
    Metres lengthTo(std::span<const LaneId> lanes) const;

private:
    std::vector<Node> parents_;
    std::vector<Metres> heights_;
    IdVector<LaneId, Node> leaves_;
};

} // namespace reslot
