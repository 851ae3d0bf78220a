#include "core/simulation/waves/footfall.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace reslot {
namespace {

/// Where a leg begins or ends.
struct LegEnd {
    /// The same for all legs on one straight line: its direction, and how far it passes from 0, 0.
    std::array<long, 3> line;
    double offset = 0;
    Point point;
    int change = 0;
};

} // namespace

std::vector<Footfall> footfallOf(std::span<const Segment> legs) {
    constexpr double fineness = 1e4;
    std::vector<LegEnd> ends;
    for (Segment leg : legs) {
        const auto heading = [&] {
            return std::pair(std::lround(leg.direction().x.value() * fineness),
                             std::lround(leg.direction().y.value() * fineness));
        };
        if (heading() < std::pair(0L, 0L)) {
            std::swap(leg.from, leg.to);
        }
        const std::array line{heading().first, heading().second,
                              std::lround(cross(leg.direction(), leg.from) / touching.value())};
        ends.push_back({line, dot(leg.direction(), leg.from), leg.from, 1});
        ends.push_back({line, dot(leg.direction(), leg.to), leg.to, -1});
    }
    std::ranges::sort(ends, {}, [](const LegEnd& end) { return std::pair(end.line, end.offset); });
    std::vector<Footfall> pieces;
    int passes = 0;
    for (std::size_t next = 1; next < ends.size(); ++next) {
        passes += ends[next - 1].change;
        if (passes > 0 && ends[next].offset - ends[next - 1].offset > 1e-9) {
            pieces.push_back({{ends[next - 1].point, ends[next].point}, passes});
        }
    }
    return pieces;
}

} // namespace reslot
