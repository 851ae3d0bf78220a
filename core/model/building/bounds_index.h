#pragma once

#include "core/model/building/geometry.h"

#include <memory>
#include <span>
#include <vector>

namespace reslot {

/// Finds, among thousands of rectangles, those that meet a small one. Copies share their data.
class BoundsIndex {
public:
    explicit BoundsIndex(std::span<const Bounds> all);

    /// Their places in the list, in no order.
    std::vector<std::size_t> meeting(const Bounds& reach) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

} // namespace reslot
