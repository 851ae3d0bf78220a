#include "ui/kit/theme/format.h"
#include "ui/views/warehouse/building/backdrop_tools.h"
#include "ui/views/warehouse/building/select_tool.h"
#include "ui/views/warehouse/building/stroke_tool.h"

namespace reslot::ui {
namespace {

/// For what one click does.
class ClickTool final : public Tool {
public:
    using Click = std::function<void(const Draft&, const Pointer&, Building&, Selected&)>;

    ClickTool(Draft& draft, QString what, Click click)
        : Tool(draft), what_(std::move(what)), click_(std::move(click)) {}

    void press(const Pointer& /*pointer*/) override {}
    void move(const Pointer& /*pointer*/) override {}
    void release(const Pointer& pointer) override {
        draft().edit(what_, [&](Building& building, Selected& selected) {
            click_(draft(), pointer, building, selected);
        });
    }

private:
    QString what_;
    Click click_;
};

Selected addOnStorey(std::vector<Part> parts, const Draft& draft, Building& building) {
    std::ranges::for_each(parts, [&](Part& one) { one.storey = draft.storey(); });
    return addParts(parts, building);
}

/// Corner by corner, until it is finished or comes back to its beginning.
class WallTool final : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override { addCorner(pointer); }
    void move(const Pointer& pointer) override {
        if (!corners_.empty()) {
            std::vector<Point> guide = corners_;
            guide.push_back(pointer.snapped);
            setPreview({{}, guide, Format::metres(straight(corners_.back(), pointer.snapped), 2)});
        }
    }
    void release(const Pointer& pointer) override {
        if (!corners_.empty()) {
            addCorner(pointer);
        }
    }
    void finish() override {
        const Part wall{part::Wall{}, corners_};
        cancel();
        if (wall.points.size() > 1) {
            draft().edit(tr("Draw a wall"), [&](Building& building, Selected& selected) {
                selected = addOnStorey({wall}, draft(), building);
            });
        }
    }
    void cancel() override {
        corners_.clear();
        Tool::cancel();
    }

private:
    void addCorner(const Pointer& pointer) {
        if (corners_.size() > 2 && straight(corners_.front(), pointer.exact) <= pointer.reach) {
            corners_.push_back(corners_.front());
            finish();
        } else if (corners_.empty() || straight(corners_.back(), pointer.exact) > 2 * pointer.reach) {
            setAnchor(corners_.emplace_back(pointer.snapped));
        }
    }

    std::vector<Point> corners_;
};

void drawBlock(const Draft& draft, const Segment& line, bool hasShift, Building& building,
               Selected& selected) {
    selected = addOnStorey(rackBlockFrom(line, hasShift, draft.style, building), draft, building);
}

void drawRack(const Draft& draft, const Segment& line, bool /*hasShift*/, Building& building,
              Selected& selected) {
    selected = addOnStorey({rackRowFrom(line, draft.style, building)}, draft, building);
}

void drawObstacle(const Draft& draft, const Segment& line, bool /*hasShift*/, Building& building,
                  Selected& selected) {
    if (line.from.x != line.to.x && line.from.y != line.to.y) {
        selected = addOnStorey(
            {{part::Obstacle{}, {line.from, {line.to.x, line.from.y}, line.to, {line.from.x, line.to.y}}}},
            draft, building);
    }
}

template <class Kind>
void drawLine(const Draft& draft, const Segment& line, bool /*hasShift*/, Building& building,
              Selected& selected) {
    selected = addOnStorey({{Kind{}, {line.from, line.to}}}, draft, building);
}

void drawCrossAisle(const Draft& draft, const Segment& line, bool /*hasShift*/, Building& building,
                    Selected& selected) {
    cutCrossAisle(line, draft.storey(), building);
    selected.clear();
}

template <class Kind>
void place(const Draft& draft, const Pointer& pointer, Building& building, Selected& selected) {
    selected = addOnStorey({{Kind{}, {pointer.snapped}}}, draft, building);
}

/// It serves the zone of the nearest rack.
void placeBench(const Draft& draft, const Pointer& pointer, Building& building, Selected& selected) {
    part::Bench bench;
    Metres least = std::numeric_limits<Metres>::max();
    for (const Part& one : building.parts) {
        if (one.is<part::Rack>() && one.storey == draft.storey() &&
            one.line().distanceTo(pointer.exact) < least && !draft.zoneOf(one).empty()) {
            least = one.line().distanceTo(pointer.exact);
            bench.zones = {draft.zoneOf(one)};
        }
    }
    selected = addOnStorey({{bench, {pointer.snapped}}}, draft, building);
}

/// A new zone, or with Shift more of the one that the first rack there is in.
void paintZone(const Draft& draft, const Segment& diagonal, bool hasShift, Building& building,
               Selected& selected) {
    const Bounds area = Bounds::of(diagonal);
    selected.clear();
    std::set<std::string> taken;
    for (std::size_t index = 0; index < building.parts.size(); ++index) {
        if (const Part& one = building.parts[index]; one.is<part::Rack>()) {
            taken.insert(draft.zoneOf(one));
            if (one.storey == draft.storey() && area.meets(Bounds::of(one.footprint().outline()))) {
                selected.insert(index);
            }
        }
    }
    std::string name;
    if (hasShift && !selected.empty()) {
        name = draft.zoneOf(building.parts[std::ranges::min(selected, {}, [&](std::size_t index) {
            return building.parts[index].line().distanceTo(diagonal.from);
        })]);
    }
    for (int number = 1; name.empty(); ++number) {
        name = taken.contains(std::to_string(number)) ? "" : std::to_string(number);
    }
    std::ranges::for_each(selected,
                          [&](std::size_t index) { building.parts[index].as<part::Rack>()->zone = name; });
}

/// Up to the next storey, which is added if there is none.
void placeStairs(const Draft& draft, const Pointer& pointer, Building& building, Selected& selected) {
    const int above = draft.storey() + 1;
    if (above == std::ssize(building.storeys)) {
        addStorey(building);
    }
    selected = addOnStorey({{part::Stairs{above}, {pointer.snapped, pointer.snapped}}}, draft, building);
}

/// Round from two-way to one way, the other way, and back.
void turnLane(const Draft& draft, const Pointer& pointer, Building& building, Selected& selected) {
    const auto isUnderPointer = [&](const Segment& line, int storey) {
        return storey == draft.storey() && line.distanceTo(pointer.exact) <= 1.5 * pointer.reach;
    };
    const auto drawn = std::ranges::find_if(building.parts, [&](const Part& one) {
        return one.is<part::Lane>() && isUnderPointer(one.line(), one.storey);
    });
    if (drawn != building.parts.end()) {
        bool& isOneWay = drawn->as<part::Lane>()->isOneWay;
        const bool runsUpOrRight = dot(drawn->line().direction(), {1, 2}) > 0;
        if (isOneWay == runsUpOrRight) {
            std::ranges::reverse(drawn->points);
        }
        isOneWay = !isOneWay || runsUpOrRight;
        selected = {static_cast<std::size_t>(drawn - building.parts.begin())};
        return;
    }
    const std::vector<Way>& ways = draft.survey().ways;
    if (const auto way =
            std::ranges::find_if(ways, [&](const Way& one) { return isUnderPointer(one.line, one.storey); });
        way != ways.end()) {
        building.parts.push_back({part::Lane{}, {way->line.from, way->line.to}, way->storey});
        turnLane(draft, pointer, building, selected);
    }
}

auto strokeTool(const QString& what, const Stroke& stroke, Measure measure = Measure::Length) {
    return [what, stroke, measure](Draft& draft) {
        return std::make_unique<StrokeTool>(draft, what, stroke, measure);
    };
}

auto clickTool(const QString& what, const ClickTool::Click& click) {
    return [what, click](Draft& draft) { return std::make_unique<ClickTool>(draft, what, click); };
}

template <class Plain>
std::unique_ptr<Tool> plainTool(Draft& draft) {
    return std::make_unique<Plain>(draft);
}

} // namespace

std::vector<ToolKind> toolKinds() {
    return {{"select", Tool::tr("Select"), "cursor",
             Tool::tr("Click or drag a band to select, and Shift adds. Drag to move. The right button pans, "
                      "and Ctrl stops snapping."),
             plainTool<SelectTool>},
            {"block", Tool::tr("Block of racks"), "layout-three-columns",
             Tool::tr("Drag from the corner where counting starts to the opposite one. With Shift the aisles "
                      "run across."),
             strokeTool(Tool::tr("Draw racks"), drawBlock, Measure::Sides)},
            {"rack", Tool::tr("Rack"), "bookshelf",
             Tool::tr("Drag along its face, from its first bay to its last. Its aisle is on your left."),
             strokeTool(Tool::tr("Draw a rack"), drawRack)},
            {"crossAisle", Tool::tr("Cross aisle"), "layout-split",
             Tool::tr("Drag across the racks. The bays on the line are taken out."),
             strokeTool(Tool::tr("Cut a cross aisle"), drawCrossAisle)},
            {"wall", Tool::tr("Wall"), "bricks",
             Tool::tr("Click each corner. End with a double click, or on the first corner."),
             plainTool<WallTool>},
            {"door", Tool::tr("Door"), "door-open", Tool::tr("Drag along a wall, over the opening."),
             strokeTool(Tool::tr("Draw a door"), drawLine<part::Door>)},
            {"obstacle", Tool::tr("Obstacle"), "bounding-box",
             Tool::tr("Drag over an office, a pillar or a table. Its corners can be moved afterwards."),
             strokeTool(Tool::tr("Draw an obstacle"), drawObstacle, Measure::Sides)},
            {"lane", Tool::tr("Lane"), "slash-lg",
             Tool::tr("Drag where pickers walk too. Lanes join where they touch."),
             strokeTool(Tool::tr("Draw a lane"), drawLine<part::Lane>)},
            {"oneWay", Tool::tr("Change a lane"), "arrow-right",
             Tool::tr("Click a lane to make it one way, and again to turn it. On the right it can be made "
                      "narrow, or closed."),
             clickTool(Tool::tr("Change a lane"), turnLane)},
            {"stairs", Tool::tr("Stairs or lift"), "ladder",
             Tool::tr("Click where they lead up. Their other end can be moved on the storey above."),
             clickTool(Tool::tr("Add stairs"), placeStairs)},
            {"start", Tool::tr("Start"), "flag-fill", Tool::tr("Click where tours begin."),
             clickTool(Tool::tr("Place the start"), place<part::Start>)},
            {"end", Tool::tr("End"), "flag", Tool::tr("Click where tours end, such as the packing bench."),
             clickTool(Tool::tr("Place the end"), place<part::End>)},
            {"zone", Tool::tr("Pick zone"), "paint-bucket",
             Tool::tr("Drag over the racks of a new zone, and name it on the right. With Shift, the zone "
                      "where you begin grows."),
             strokeTool(Tool::tr("Paint a zone"), paintZone, Measure::Sides)},
            {"bench", Tool::tr("Zone's bench"), "inbox",
             Tool::tr("Click where a zone's tours start and end. Its zones can be changed on the right."),
             clickTool(Tool::tr("Place a bench"), placeBench)},
            {"scale", Tool::tr("Scale drawing"), "rulers",
             Tool::tr("Drag between two points of the drawing whose distance you know. With Shift it is "
                      "stretched that way only."),
             makeScaleTool, true},
            {"shift", Tool::tr("Move drawing"), "arrows-move",
             Tool::tr("Drag a point of the drawing to where it belongs."), makeMoveBackdropTool, true},
            {"fit", Tool::tr("Fit drawing"), "arrows-fullscreen",
             Tool::tr("After Move drawing, drag a second point to where it belongs. With Shift it is "
                      "stretched, and not turned."),
             makeFitBackdropTool, true}};
}

} // namespace reslot::ui
