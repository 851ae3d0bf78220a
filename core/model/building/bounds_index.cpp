#include "core/model/building/bounds_index.h"

// Boost.Geometry itself includes a header that Boost calls deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS

#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace reslot {

struct BoundsIndex::Tree {
    using Corner = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
    using Rectangle = boost::geometry::model::box<Corner>;
    using Entry = std::pair<Rectangle, std::size_t>;

    static Rectangle rectangleOf(const Bounds& bounds) {
        return {{bounds.low.x.value(), bounds.low.y.value()}, {bounds.high.x.value(), bounds.high.y.value()}};
    }

    boost::geometry::index::rtree<Entry, boost::geometry::index::quadratic<16>> entries;
};

BoundsIndex::BoundsIndex(std::span<const Bounds> all) {
    std::vector<Tree::Entry> entries;
    for (const Bounds& one : all) {
        entries.emplace_back(Tree::rectangleOf(one), entries.size());
    }
    tree_ = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

std::vector<std::size_t> BoundsIndex::meeting(const Bounds& reach) const {
    std::vector<std::size_t> found;
    tree_->entries.query(boost::geometry::index::intersects(Tree::rectangleOf(reach)),
                         boost::make_function_output_iterator(
                             [&found](const Tree::Entry& entry) { found.push_back(entry.second); }));
    return found;
}

} // namespace reslot
