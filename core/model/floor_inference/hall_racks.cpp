#include "core/model/floor_inference/hall_racks.h"

#include "core/base/natural_order.h"
#include "core/model/building/rack_codes.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace reslot {
namespace {

/// The rows of the list at each y of one face.
using Columns = std::map<Metres, std::vector<std::size_t>>;

struct Face {
    int aisle = 0;
    RackSide side = RackSide::Left;
    Metres x = 0;
    Columns columns = {};
};

/// From left to right. Coordinates that lie on an aisle's centre line leave the aisle its usual width.
std::vector<Face> facesOf(const Sketch& sketch, Point inside) {
    constexpr double halfAislePerPitch = 0.2;
    const std::vector<Metres> gaps = gapsBetween(sketch.aisleXs);
    const Metres usualHalf =
        gaps.empty() ? Metres(0.6) : halfAislePerPitch * std::min(std::ranges::min(gaps), Metres(5));
    const bool isLone =
        gaps.empty() && std::ranges::count(sketch.places, RackSide::Right, &Location::side) == 0;
    std::map<std::pair<int, RackSide>, Face> faces;
    for (std::size_t row = 0; row < sketch.places.size(); ++row) {
        const int aisle = sketch.places[row].aisle;
        const Point point = sketch.points[row];
        const RackSide side = isLone && inside.x < point.x ? RackSide::Right : sketch.places[row].side;
        const bool isOnTheLine = !isLone && magnitude(point.x - sketch.aisleXs[aisle]) < touching;
        const Metres x = point.x + (isOnTheLine ? usualHalf : 0) * (side == RackSide::Left ? -1 : 1);
        faces.try_emplace({aisle, side}, Face{aisle, side, x}).first->second.columns[point.y].push_back(row);
    }
    std::vector<Face> all;
    std::ranges::for_each(faces, [&](auto& entry) { all.push_back(std::move(entry.second)); });
    return all;
}

class RackMaker {
public:
    RackMaker(const Sketch& sketch, const LocationList& list, std::span<const CodeParts> parts)
        : sketch_(sketch), list_(list), parts_(parts) {}

    /// `room` is what the rack may take behind its face.
    void addRacksOf(const Face& face, Metres room, std::vector<Part>& racks) const {
        std::vector<Metres> ys;
        std::ranges::for_each(face.columns, [&](const auto& column) { ys.push_back(column.first); });
        const std::vector<Metres> gaps = gapsBetween(ys);
        const Metres step = gaps.empty() ? sketch_.bayWidth
                                         : std::max(std::ranges::min(gaps),
                                                    std::min(medianOf(gaps, Metres(1)), sketch_.bayWidth));
        for (std::size_t first = 0, end = 1; first < ys.size(); first = end++) {
            while (end < ys.size() && carriesOn(ys[first], ys[end - 1], ys[end], step)) {
                ++end;
            }
            Part rack = rackOver(face, std::span(ys).subspan(first, end - first), step, room);
            // Where the bays change their width, two racks must not run into each other.
            if (first > 0) {
                rack.points.front().y = std::max(rack.points.front().y, halfway(ys[first - 1], ys[first]));
            }
            if (end < ys.size()) {
                rack.points.back().y = std::min(rack.points.back().y, halfway(ys[end - 1], ys[end]));
            }
            racks.push_back(std::move(rack));
        }
    }

private:
    /// Whether the next column is a whole number of steps on, with no cross aisle before it.
    bool carriesOn(Metres first, Metres last, Metres next, Metres step) const {
        constexpr double tolerance = 0.15;
        const double steps = (next - first) / step;
        const auto isBetween = [&](int start) {
            return sketch_.bayYs[start] > last + touching && sketch_.bayYs[start] < next + touching;
        };
        return std::abs(steps - std::round(steps)) < tolerance && steps + 1 < part::Rack::maxBays &&
               std::ranges::none_of(sketch_.blockStarts, isBetween);
    }

    Part rackOver(const Face& face, std::span<const Metres> ys, Metres step, Metres room) const {
        const auto bayAt = [&](Metres y) { return static_cast<int>(std::lround((y - ys.front()) / step)); };
        part::Rack rack{.bays = bayAt(ys.back()) + 1, .facesRight = face.side == RackSide::Left};
        std::map<std::pair<int, int>, std::vector<std::size_t>> shelves;
        std::vector<Metres> depths;
        for (const Metres y : ys) {
            for (const std::size_t row : face.columns.at(y)) {
                const int level = std::min(sketch_.places[row].level, part::Rack::maxLevels - 1);
                std::vector<std::size_t>& shelf = shelves[{bayAt(y), level}];
                shelf.push_back(row);
                rack.levels = std::max(rack.levels, level + 1);
                rack.places = std::max(rack.places, static_cast<int>(shelf.size()));
                depths.push_back(list_.rows[row].size.depth > 0 ? list_.rows[row].size.depth : rack.depth);
            }
        }
        constexpr Metres leastDepth = 0.05;
        rack.depth = std::max(std::min(medianOf(depths, rack.depth), room), leastDepth);
        rack.listed.resize(static_cast<std::size_t>(rack.bays) * rack.places * rack.levels);
        for (auto& [shelf, rows] : shelves) {
            std::ranges::stable_sort(rows, comesNaturallyBefore,
                                     [&](std::size_t row) { return std::string_view(parts_[row].position); });
            for (int place = 0; place < std::ssize(rows); ++place) {
                rack.listed[indexIn(rack, {shelf.first, place, shelf.second})] = list_.rows[rows[place]].code;
            }
        }
        return {std::move(rack),
                {{face.x, ys.front() - step / 2}, {face.x, ys.back() + step / 2}},
                0,
                sketch_.aisleNames[face.aisle]};
    }

    const Sketch& sketch_;
    const LocationList& list_;
    std::span<const CodeParts> parts_;
};

} // namespace

std::vector<Part> racksOf(const Sketch& sketch, const LocationList& list, std::span<const CodeParts> parts,
                          Point inside) {
    constexpr Metres deepest = 3;
    const std::vector<Face> faces = facesOf(sketch, sketch.isTurned ? turnedLeft(inside) * -1 : inside);
    std::vector<Part> racks;
    for (std::size_t at = 0; at < faces.size(); ++at) {
        const std::size_t behind = faces[at].side == RackSide::Left ? at - 1 : at + 1;
        // Behind it stands another rack's back, or the next aisle of a hall that has racks on one side only.
        const Metres room =
            behind < faces.size() ? magnitude(faces[behind].x - faces[at].x) / 2 - touching : deepest;
        RackMaker(sketch, list, parts).addRacksOf(faces[at], room, racks);
    }
    for (Part& rack : sketch.isTurned ? std::span(racks) : std::span<Part>()) {
        std::ranges::transform(rack.points, rack.points.begin(), turnedLeft);
    }
    return racks;
}

} // namespace reslot
