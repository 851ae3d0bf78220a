#include "core/io/drawing/dxf.h"

#include "core/base/errors.h"

#include <charconv>
#include <map>
#include <numbers>

namespace reslot {
namespace {

/// What follows one group of code 0, up to the next. The codes are those of the format's reference.
struct Entity {
    std::string_view type;
    std::size_t lineInFile = 0;
    /// Code 2.
    std::string_view name = {};
    std::vector<std::pair<int, double>> numbers = {};

    double number(int code, double usual = 0) const {
        const auto found = std::ranges::find(numbers, code, &std::pair<int, double>::first);
        return found == numbers.end() ? usual : found->second;
    }
    Point point(int code) const { return {number(code), number(code + 10)}; }
    bool hasFlag(int bit) const { return std::fmod(std::floor(number(70) / bit), 2) == 1; }
};

class DxfParser {
public:
    DxfParser(std::string_view text, const std::string& fileName) : text_(text), fileName_(fileName) {}

    /// A header's variables become entities of their names.
    std::vector<Entity> parse() {
        constexpr int comment = 999;
        std::vector<Entity> entities;
        while (entities.empty() || entities.back().type != "EOF") {
            const int code = numberIn<int>(nextLine());
            const std::string_view value = nextLine();
            const bool isGeometry = (code >= 10 && code <= 79) || code == 230;
            if (code == 0 || code == 9) {
                entities.push_back({value, line_});
            } else if (entities.empty() && code != comment) {
                refuse(say("this is not a DXF drawing"));
            } else if (code == 2) {
                entities.back().name = value;
            } else if (isGeometry) {
                entities.back().numbers.emplace_back(code, numberIn<double>(value));
            }
        }
        return entities;
    }

private:
    [[noreturn]] void refuse(const std::string& why) const {
        throw InputError(say("%1, line %2: %3.", fileName_, std::to_string(line_), why));
    }

    std::string_view nextLine() {
        if (text_.empty()) {
            refuse(say("the drawing is cut short here. Export it again"));
        }
        const std::size_t end = std::min(text_.find_first_of("\r\n"), text_.size());
        const std::string_view line = text_.substr(0, end);
        text_.remove_prefix(std::min(end + (text_.substr(end, 2) == "\r\n" ? 2 : 1), text_.size()));
        ++line_;
        return trimmed(line);
    }

    template <class Number>
    Number numberIn(std::string_view text) const {
        Number number{};
        text.remove_prefix(text.starts_with('+') ? 1 : 0);
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
        if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number)) {
            if (text_.empty()) {
                refuse(say("the drawing is cut short here. Export it again"));
            }
            refuse(line_ == 1 ? say("this is not a DXF drawing")
                              : say("%1 should be a number", inQuotes(text)));
        }
        return number;
    }

    std::string_view text_;
    const std::string& fileName_;
    std::size_t line_ = 0;
};

/// From a block's coordinates to the drawing's.
struct Placement {
    Point origin = {};
    Point x{1, 0};
    Point y{0, 1};

    Point of(Point point) const { return origin + x * point.x.value() + y * point.y.value(); }
    Placement within(const Placement& outer) const {
        return {outer.of(origin), outer.of(x) - outer.origin, outer.of(y) - outer.origin};
    }
};

using Polyline = std::vector<Point>;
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

/// The first entity's, for which a POLYLINE takes those after it too. A spline is drawn through its control
/// points.
Polyline lineOf(std::span<const Entity> entities) {
    const Entity& entity = entities.front();
    Polyline line;
    if (entity.type == "LINE") {
        line = {entity.point(10), entity.point(11)};
    } else if (entity.type == "LWPOLYLINE" || entity.type == "SPLINE") {
        line = throughCorners(entity.numbers, entity.hasFlag(1));
    } else if (entity.type == "POLYLINE") {
        std::vector<std::pair<int, double>> numbers;
        for (std::size_t next = 1; next < entities.size() && entities[next].type == "VERTEX"; ++next) {
            std::ranges::copy(entities[next].numbers, std::back_inserter(numbers));
        }
        line = throughCorners(numbers, entity.hasFlag(1));
    } else if (entity.type == "CIRCLE" || entity.type == "ARC") {
        const double from = entity.number(50) * fullTurn / 360;
        addArc({entity.point(10), {entity.number(40), 0}, {0, entity.number(40)}}, from,
               anticlockwise(from, entity.number(51) * fullTurn / 360), line);
    } else if (entity.type == "ELLIPSE") {
        addArc({entity.point(10), entity.point(11), turnedLeft(entity.point(11)) * entity.number(40)},
               entity.number(41), anticlockwise(entity.number(41), entity.number(42)), line);
    }
    return line;
}

class DxfTracer {
public:
    DxfTracer(std::span<const Entity> entities, const std::string& fileName) : fileName_(fileName) {
        for (std::size_t at = 0; at < entities.size(); ++at) {
            if (entities[at].type == "BLOCK") {
                blocks_.emplace(entities[at].name, entities.subspan(at));
            }
        }
    }

    /// Up to the end of their section or block.
    void trace(std::span<const Entity> entities, const Placement& placement, int depth) {
        for (; !entities.empty() && entities.front().type != "ENDSEC" && entities.front().type != "ENDBLK";
             entities = entities.subspan(1)) {
            const Entity& entity = entities.front();
            spend(1 + entity.numbers.size() / 4, entity);
            // What was mirrored is seen from below, unless it is in the drawing's own coordinates.
            const bool isMirrored = entity.number(230, 1) < 0 && entity.type != "LINE" &&
                                    entity.type != "SPLINE" && entity.type != "ELLIPSE";
            const Placement own = isMirrored ? Placement{.x = {-1, 0}}.within(placement) : placement;
            if (constexpr int paperSpace = 67; entity.number(paperSpace) == 1) {
                continue;
            }
            if (entity.type == "INSERT") {
                insert(entity, own, depth);
            } else if (Polyline line = lineOf(entities); line.size() > 1) {
                spend(line.size(), entity);
                std::ranges::for_each(line, [&](Point& point) { point = own.of(point); });
                if (constexpr double farthest = 1e12;
                    std::ranges::all_of(line, [](Point point) { return straight(point, {}) < farthest; })) {
                    lines.push_back(std::move(line));
                }
            }
        }
    }

    std::vector<Polyline> lines;

private:
    void insert(const Entity& entity, const Placement& outer, int depth) {
        constexpr int deepest = 16;
        const auto block = blocks_.find(entity.name);
        if (depth > deepest) {
            throw InputError(say("%1, line %2: the block %3 holds itself.", fileName_,
                                 std::to_string(entity.lineInFile), inQuotes(entity.name)));
        }
        const Point along = turnedAbout({}, entity.number(50), {1, 0});
        const auto copies = [&](int code) {
            return static_cast<int>(std::clamp(entity.number(code, 1), 1.0, 10'000.0));
        };
        for (int copy = 0; block != blocks_.end() && copy < copies(70) * copies(71); ++copy) {
            const auto [row, column] = std::div(copy, copies(70));
            Placement placement{entity.point(10) + along * (column * entity.number(44)) +
                                    turnedLeft(along) * (row * entity.number(45)),
                                along * entity.number(41, 1), turnedLeft(along) * entity.number(42, 1)};
            placement.origin = placement.of(block->second.front().point(10) * -1);
            trace(block->second, placement.within(outer), depth + 1);
        }
    }

    void spend(std::size_t points, const Entity& entity) {
        points_ += points;
        if (points_ > LineDrawing::maxPoints) {
            throw InputError(
                say("%1, line %2: the drawing has more than the limit of %3 points. Export fewer layers.",
                    fileName_, std::to_string(entity.lineInFile), LineDrawing::maxPoints));
        }
    }

    const std::string& fileName_;
    std::map<std::string_view, std::span<const Entity>> blocks_;
    std::size_t points_ = 0;
};

std::optional<Metres> unitAmong(std::span<const Entity> entities) {
    const std::map<double, Metres> units{{1, 0.0254}, {2, 0.3048}, {4, 0.001}, {5, 0.01}, {6, 1}};
    const auto variable = std::ranges::find(entities, "$INSUNITS", &Entity::type);
    const auto unit = variable == entities.end() ? units.end() : units.find(variable->number(70));
    return unit == units.end() ? std::nullopt : std::optional(unit->second);
}

} // namespace

LineDrawing readDxf(std::string_view text, const std::string& fileName) {
    if (text.starts_with("AutoCAD Binary DXF") || text.starts_with("AC10")) {
        throw InputError(say("%1 is a binary drawing. Export it as ASCII DXF, or as PDF.", fileName));
    }
    text.remove_prefix(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    const std::vector<Entity> entities = DxfParser(text, fileName).parse();
    DxfTracer tracer(entities, fileName);
    const auto section = std::ranges::find_if(
        entities, [](const Entity& entity) { return entity.type == "SECTION" && entity.name == "ENTITIES"; });
    tracer.trace({section, entities.end()}, {}, 0);
    if (tracer.lines.empty()) {
        throw InputError(say("%1 has no lines to draw.", fileName));
    }
    return {std::move(tracer.lines), unitAmong(entities)};
}

} // namespace reslot
