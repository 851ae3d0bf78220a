#include "tests/support/paths.h"

#include "tests/support/suite.h"

namespace reslot::test {
namespace {

Metres straightLine(Point from, Point to) {
    return std::hypot((to.x - from.x).value(), (to.y - from.y).value());
}

} // namespace

Metres lengthOnCentreLines(const Layout& layout, const std::vector<Point>& path) {
    const Metres block = 2 * layout.endGap + (layout.bays - 1) * layout.bayWidth;
    const auto onLine = [](Metres position, Metres spacing, int lastLine) {
        const double line = std::round(position / spacing);
        return near(line * spacing, position) && line >= 0 && line <= lastLine;
    };
    const auto atDepot = [&](Point point) {
        return near(point.x, layout.depotAisle * layout.aislePitch) &&
               near(point.y, layout.depotCrossAisle * block);
    };
    if (path.size() < 2 || !atDepot(path.front()) || !atDepot(path.back())) {
        return -1;
    }
    Metres length = 0;
    for (std::size_t next = 1; next < path.size(); ++next) {
        const Point from = path[next - 1];
        const Point to = path[next];
        const bool along = from.x == to.x && to.y >= 0 && to.y <= layout.blocks * block + 1e-9;
        const bool across = from.y == to.y && onLine(to.y, block, layout.blocks);
        if (!onLine(to.x, layout.aislePitch, layout.aisles - 1) || !(along || across)) {
            return -1;
        }
        length += straightLine(from, to);
    }
    return length;
}

std::vector<Metres> passingsOf(const std::vector<Point>& path, Point point) {
    std::vector<Metres> found;
    Metres walked = 0;
    for (std::size_t next = 1; next < path.size(); ++next) {
        const Point from = path[next - 1];
        const Point to = path[next];
        if (from.x == point.x && to.x == point.x &&
            (from.y - point.y).value() * (to.y - point.y).value() <= 0) {
            found.push_back(walked + magnitude(point.y - from.y));
        }
        walked += straightLine(from, to);
    }
    return found;
}

} // namespace reslot::test
