#include "core/io/drawing/dxf_shapes.h"

#include <numbers>

namespace reslot {
namespace {
constexpr double fullTurn = 2 * std::numbers::pi;

void addArc(const Placement& axes, double from, double sweep, Polyline& line) {
    constexpr int stepsPerTurn = 32;
    const int steps = 1 + static_cast<int>(stepsPerTurn * std::min(std::abs(sweep) / fullTurn, 1.0));
    for (int step = 0; step <= steps; ++step) {
        line.push_back(
            axes.of({std::cos(from + sweep * step / steps), std::sin(from + sweep * step / steps)}));
    }
}

double anticlockwise(double from, double to) {
    const double sweep = std::fmod(to - from, fullTurn);
    return sweep > 1e-9 ? sweep : sweep + fullTurn;
}

/// A corner's bulge, code 42, bends the stretch after it.
Polyline throughCorners(std::span<const std::pair<int, double>> numbers, bool isClosed) {
    std::vector<std::pair<Point, double>> corners;
    for (const auto& [code, value] : numbers) {
        if (code == 10) {
            corners.emplace_back(Point{value, 0}, 0);
        } else if (code == 20 && !corners.empty()) {
            corners.back().first.y = value;
        } else if (code == 42 && !corners.empty()) {
            corners.back().second = value;
        }
    }
    if (isClosed && !corners.empty()) {
        corners.emplace_back(corners.front().first, 0);
    }
    Polyline line;
    for (std::size_t at = 0; at < corners.size(); ++at) {
        const auto [from, bulge] = corners[at];
        line.push_back(from);
        if (std::abs(bulge) > 1e-3 && at + 1 < corners.size()) {
            const Point to = corners[at + 1].first;
            const Point centre = (from + to) * 0.5 + turnedLeft(to - from) * ((1 / bulge - bulge) / 4);
            addArc({centre, from - centre, turnedLeft(from - centre)}, 0, 4 * std::atan(bulge), line);
        }
    }
    return line;
}

constexpr int polyfaceFlag = 64;

std::vector<Point> pointsUnder(int code, const DxfEntity& entity) {
    std::vector<Point> points;
    for (const auto& [other, value] : entity.numbers) {
        if (other == code) {
            points.push_back({value, 0});
        } else if (other == code + 10 && !points.empty()) {
            points.back().y = value;
        }
    }
    return points;
}

/// Some vertices are corners, and the others are faces that name up to four of those.
std::vector<Polyline> facesOfMesh(std::span<const DxfEntity> vertices) {
    std::vector<Point> corners;
    std::vector<Polyline> faces;
    for (const DxfEntity& vertex : vertices) {
        if (vertex.hasFlag(polyfaceFlag)) {
            corners.push_back(vertex.point(10));
            continue;
        }
        Polyline face;
        for (const int code : {71, 72, 73, 74, 71}) {
            if (const double number = std::abs(vertex.number(code));
                number >= 1 && number <= static_cast<double>(corners.size())) {
                face.push_back(corners[static_cast<std::size_t>(number) - 1]);
            }
        }
        faces.push_back(std::move(face));
    }
    return faces;
}

std::vector<Polyline> linesOfPolyline(std::span<const DxfEntity> entities) {
    const std::span<const DxfEntity> rest = entities.subspan(1);
    const std::span<const DxfEntity> vertices(
        rest.begin(), std::ranges::find_if(rest, [](const DxfEntity& one) { return one.type != "VERTEX"; }));
    if (entities.front().hasFlag(polyfaceFlag)) {
        return facesOfMesh(vertices);
    }
    std::vector<std::pair<int, double>> numbers;
    std::ranges::for_each(vertices, [&](const DxfEntity& vertex) {
        std::ranges::copy(vertex.numbers, std::back_inserter(numbers));
    });
    return {throughCorners(numbers, entities.front().hasFlag(1))};
}

/// Each vertex has a direction across the wall, and for each of the parallel lines a list of measures. The
/// first of those is how far along that direction the line is.
std::vector<Polyline> linesOfMultiline(const DxfEntity& entity) {
    std::vector<Polyline> lines;
    Point vertex;
    Point across;
    std::size_t line = 0;
    bool awaitsOffset = false;
    for (const auto& [code, value] : entity.numbers) {
        if (code == 11) {
            line = 0;
        }
        vertex = {code == 11 ? value : vertex.x, code == 21 ? value : vertex.y};
        across = {code == 13 ? value : across.x, code == 23 ? value : across.y};
        if (code == 41 && awaitsOffset) {
            lines.resize(std::max(lines.size(), line + 1));
            lines[line++].push_back(vertex + across * value);
        }
        awaitsOffset = code == 74;
    }
    const bool isClosed = std::fmod(std::floor(entity.number(71) / 2), 2) == 1;
    for (Polyline& one : isClosed ? std::span(lines) : std::span<Polyline>()) {
        one.push_back(one.front());
    }
    return lines;
}

/// A SOLID lists its corners in a zigzag.
Polyline outlineOfFace(const DxfEntity& entity) {
    const Point fourth = pointsUnder(13, entity).empty() ? entity.point(12) : entity.point(13);
    const bool isInOrder = entity.type == "3DFACE";
    return {entity.point(10), entity.point(11), isInOrder ? entity.point(12) : fourth,
            isInOrder ? fourth : entity.point(12), entity.point(10)};
}

std::vector<double> numbersUnder(int code, const DxfEntity& entity) {
    std::vector<double> values;
    for (const auto& [other, value] : entity.numbers) {
        if (other == code) {
            values.push_back(value);
        }
    }
    return values;
}

/// De Boor's rule, for a parameter between the knots `span` and `span + 1`.
Point pointOfSpline(std::span<const Point> controls, std::span<const double> knots, std::size_t degree,
                    std::size_t span, double parameter) {
    const std::span<const Point> near = controls.subspan(span - degree, degree + 1);
    std::vector<Point> points(near.begin(), near.end());
    for (std::size_t round = 1; round <= degree; ++round) {
        for (std::size_t at = degree; at >= round; --at) {
            const double from = knots[span - degree + at];
            const double share = (parameter - from) / (knots[span + 1 + at - round] - from);
            points[at] = points[at - 1] * (1 - share) + points[at] * share;
        }
    }
    return points.back();
}

/// Weights are left out: they round a curve a little, and a backdrop does not need that.
Polyline lineOfSpline(const DxfEntity& entity) {
    const std::vector<Point> controls = pointsUnder(10, entity);
    const std::vector<double> knots = numbersUnder(40, entity);
    const auto degree = static_cast<std::size_t>(std::clamp(entity.number(71), 1.0, 10.0));
    if (controls.size() <= degree || knots.size() != controls.size() + degree + 1 ||
        !std::ranges::is_sorted(knots)) {
        const std::vector<Point> fitted = pointsUnder(11, entity);
        return fitted.size() > 1 ? fitted : controls;
    }
    constexpr int stepsPerSpan = 8;
    Polyline line;
    for (std::size_t span = degree; span < controls.size(); ++span) {
        const double width = knots[span + 1] - knots[span];
        for (int step = line.empty() ? 0 : 1; width > 0 && step <= stepsPerSpan; ++step) {
            line.push_back(
                pointOfSpline(controls, knots, degree, span, knots[span] + width * step / stepsPerSpan));
        }
    }
    return line;
}

Polyline lineOf(const DxfEntity& entity) {
    Polyline line;
    if (entity.type == "LINE") {
        line = {entity.point(10), entity.point(11)};
    } else if (entity.type == "SPLINE") {
        line = lineOfSpline(entity);
    } else if (entity.type == "LWPOLYLINE") {
        line = throughCorners(entity.numbers, entity.hasFlag(1));
    } else if (entity.type == "3DFACE" || entity.type == "SOLID" || entity.type == "TRACE") {
        line = outlineOfFace(entity);
    } else if (entity.type == "CIRCLE" || entity.type == "ARC") {
        const double from = entity.number(50) * fullTurn / 360;
        addArc({entity.point(10), {entity.number(40), 0}, {0, entity.number(40)}}, from,
               anticlockwise(from, entity.number(51) * fullTurn / 360), line);
    } else if (entity.type == "ELLIPSE") {
        const double minor = entity.number(40) * (entity.number(230, 1) < 0 ? -1 : 1);
        addArc({entity.point(10), entity.point(11), turnedLeft(entity.point(11)) * minor}, entity.number(41),
               anticlockwise(entity.number(41), entity.number(42)), line);
    }
    return line;
}

} // namespace

std::vector<Polyline> linesOf(std::span<const DxfEntity> entities) {
    const DxfEntity& entity = entities.front();
    if (entity.type == "POLYLINE") {
        return linesOfPolyline(entities);
    }
    return entity.type == "MLINE" ? linesOfMultiline(entity) : std::vector<Polyline>{lineOf(entity)};
}

bool hasOwnPlane(const DxfEntity& entity) {
    constexpr int inSpaceFlag = 8;
    if (entity.type == "POLYLINE") {
        return !entity.hasFlag(inSpaceFlag) && !entity.hasFlag(polyfaceFlag);
    }
    return entity.type != "LINE" && entity.type != "SPLINE" && entity.type != "ELLIPSE" &&
           entity.type != "MLINE" && entity.type != "3DFACE";
}

} // namespace reslot
