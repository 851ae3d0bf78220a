#include "core/model/survey/aisle_lines.h"

#include "core/model/building/solids.h"

#include <map>

namespace reslot {
namespace {

/// Rays begin so far outside a rack, so that they do not hit it.
constexpr Metres skin = 0.02;

/// None if it is so wide that people would not walk in its middle.
std::optional<Metres> gapFrom(Point edge, Point direction, Metres usualWidth, const Sight& sight) {
    constexpr Metres widestGap = 5;
    const Point outside = edge + direction * skin.value();
    if (sight.isInASolid(outside)) {
        return 0;
    }
    const std::optional<Point> hit =
        sight.firstHit({outside, edge + direction * std::max(2 * usualWidth, widestGap).value()});
    return hit ? std::optional(straight(edge, *hit)) : std::nullopt;
}

/// The commonest along the face, so that a pillar does not shift the whole lane.
Metres aisleWidthAt(const Part& rack, Metres usualWidth, const Sight& sight) {
    constexpr int rays = 9;
    std::map<long, std::vector<Metres>> gaps;
    for (int ray = 0; ray < rays; ++ray) {
        const Point edge = rack.line().at(rack.line().length() * (ray + 0.5) / rays);
        if (const std::optional<Metres> gap = gapFrom(edge, rack.facing(), usualWidth, sight);
            gap && *gap > 0) {
            gaps[std::lround(*gap / skin)].push_back(*gap);
        }
    }
    const auto commonest =
        std::ranges::max_element(gaps, {}, [](const auto& entry) { return entry.second.size(); });
    return commonest == gaps.end() ? usualWidth : commonest->second.front();
}

Segment lineInFrontOf(const Part& rack, const Building& building, const Sight& sight) {
    const Point along = rack.line().direction();
    const Point inwards = rack.facing() * (-rack.as<part::Rack>()->depth.value() / 2);
    const Point out = rack.facing() * (aisleWidthAt(rack, building.aisleWidth, sight).value() / 2);
    const auto beyond = [&](Point end, Point direction) {
        const Metres gap = gapFrom(end + inwards, direction, building.crossAisleWidth, sight)
                               .value_or(building.crossAisleWidth);
        return end + out + direction * (gap.value() / 2);
    };
    return {beyond(rack.line().from, along * -1), beyond(rack.line().to, along)};
}

/// Racks that were drawn by hand are never quite parallel.
Segment inLineWithAnEarlierOne(const Segment& line, std::span<const Segment> earlier) {
    constexpr Metres mostAside = 0.3;
    const Bounds reach = Bounds::of(line).grownBy(mostAside);
    for (const Segment& other : earlier) {
        if (!reach.meets(Bounds::of(other))) {
            continue;
        }
        const Segment aligned{other.at(other.offsetOf(line.from)), other.at(other.offsetOf(line.to))};
        if (std::max(straight(aligned.from, line.from), straight(aligned.to, line.to)) <= mostAside) {
            const auto endingAlike = [&](Point end) {
                const Point nearer =
                    straight(end, other.from) < straight(end, other.to) ? other.from : other.to;
                return straight(end, nearer) <= mostAside ? nearer : end;
            };
            return {endingAlike(aligned.from), endingAlike(aligned.to)};
        }
    }
    return line;
}

} // namespace

std::vector<Segment> aisleLinesOf(const Building& building, int storey) {
    const Sight sight(solidsOf(building, storey, Solid::RacksToo, 0));
    std::vector<Segment> lines;
    for (const Part& one : building.parts) {
        if (one.storey == storey && one.is<part::Rack>()) {
            lines.push_back(inLineWithAnEarlierOne(lineInFrontOf(one, building, sight), lines));
        }
    }
    return lines;
}

} // namespace reslot
