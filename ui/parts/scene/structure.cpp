#include "ui/parts/scene/structure.h"

#include "core/model/building/solids.h"

namespace reslot::ui {
namespace {

/// Walls are cut off, as in a model, so that one can look over them.
constexpr double wallHeight = 1.3;

Block sideOf(Point from, Point to, double thickness, std::pair<double, double> heights,
             const QColor& colour) {
    const Segment side{from, to};
    const Point inwards = turnedLeft(side.direction()) * (thickness / 2);
    return {toPointF(side.middle() + inwards),
            toPointF(side.direction()),
            side.length().value(),
            thickness,
            heights.first,
            heights.second,
            colour.rgb()};
}

/// Along the inside of an anticlockwise outline.
void addSides(std::vector<Block>& blocks, const Outline& outline, double thickness,
              std::pair<double, double> heights, const QColor& colour) {
    for (std::size_t corner = 0; corner < outline.size(); ++corner) {
        blocks.push_back(
            sideOf(outline[corner], outline[(corner + 1) % outline.size()], thickness, heights, colour));
    }
}

/// A rectangle is solid. Any other shape has only its sides.
void addObstacle(std::vector<Block>& blocks, const Outline& corners, double ground, const QColor& colour) {
    const std::pair heights(ground, ground + 1);
    if (corners.size() == 4 && straight(corners[0] + corners[2], corners[1] + corners[3]) < touching &&
        magnitude(straight(corners[0], corners[2]) - straight(corners[1], corners[3])) < touching) {
        Block solid =
            sideOf(corners[0], corners[1], straight(corners[1], corners[2]).value(), heights, colour);
        solid.centre = toPointF((corners[0] + corners[2]) * 0.5);
        blocks.push_back(solid);
    } else {
        addSides(blocks, corners, 0.12, heights, colour);
    }
}

Block blockOf(const Load& load, Block room) {
    const double height = room.top - room.bottom;
    if (load.size.isKnown()) {
        room.width = std::min(load.size.width.value(), 0.96 * room.width);
        room.depth = std::min(load.size.depth.value(), 0.96 * room.depth);
        room.top = room.bottom + std::min(load.size.height.value(), height);
    } else {
        room.width *= 0.9 * std::clamp(load.share, 0.2, 1.0);
        room.depth *= 0.84;
        room.top = room.bottom + 0.85 * height;
    }
    room.colour = load.colour;
    return room;
}

/// A load of unknown size is a few cartons. Their heights differ a little, and the same in every picture.
void addCartons(std::vector<Block>& blocks, const Block& load, int across, int high) {
    const double height = (load.top - load.bottom) / high;
    for (int column = 0; column < across; ++column) {
        const double tall = 0.8 + 0.05 * ((load.tag * 7 + column * 3) % 5);
        for (int layer = 0; layer < high; ++layer) {
            Block carton = load;
            carton.centre += load.along * load.width * ((column + 0.5) / across - 0.5);
            carton.width *= (0.92 - 0.08 * layer) / across;
            carton.depth *= 1 - 0.12 * layer;
            carton.bottom = load.bottom + layer * height * tall;
            carton.top = carton.bottom + height * tall;
            blocks.push_back(carton);
        }
    }
}

} // namespace

Block stripe(const Position& from, const Position& to, double width, double thickness, QRgb colour) {
    const double length = QLineF(from.ground, to.ground).length();
    const Position middle = between(from, to, 0.5);
    return {middle.ground, length > 0 ? (to.ground - from.ground) / length : QPointF(1, 0),
            length,        width,
            middle.height, middle.height + thickness,
            colour};
}

Structure::Structure(const FloorModel& model, const Vantage& vantage, const Colours& colours)
    : model_(model), colours_(colours), hiddenStoreys_(vantage.hiddenStoreys) {
    const Floor& floor = model.floor();
    for (const RackSide side : {RackSide::Left, RackSide::Right}) {
        for (const SpotId spot : floor.spots()) {
            Section own{
                .footprint = {}, .levels = {}, .storey = model.storeyOf(toPointF(floor.pointOf(spot)))};
            for (int level = 0; level < floor.levelCount() && shows(own.storey); ++level) {
                const SlotId slot = model.shapes().slotIn(FloorShapes::cellOf(spot, side), level);
                if (floor.has(slot) && !vantage.hiddenLevels.contains(level)) {
                    own.footprint = model.roomOf(slot);
                    own.levels.emplace_back(own.footprint.bottom, own.footprint.top);
                    slots_.push_back(slot);
                }
            }
            if (!own.levels.empty() && (sections_.empty() || !sections_.back().takeIn(own))) {
                sections_.push_back(own);
            }
        }
    }
}

bool Structure::Section::takeIn(const Section& next) {
    constexpr double longestShelf = 3.2;
    constexpr double slack = 0.03;
    const QPointF apart = next.footprint.centre - footprint.centre;
    const double width = footprint.width + next.footprint.width;
    const bool continues =
        std::abs(std::abs(QPointF::dotProduct(apart, footprint.along)) - width / 2) < slack &&
        std::abs(QPointF::dotProduct(apart, footprint.across())) < slack &&
        std::abs(next.footprint.depth - footprint.depth) < slack;
    if (!continues || width > longestShelf || next.levels != levels) {
        return false;
    }
    footprint.centre += apart * (next.footprint.width / width);
    footprint.width = width;
    return true;
}

std::vector<Block> Structure::fixtures() const {
    std::vector<Block> blocks;
    std::ranges::for_each(sections_, [&](const Section& section) { addRack(blocks, section); });
    for (int storey = 0; storey < model_.storeyCount(); ++storey) {
        if (const QRectF area = model_.areaOf(storey); shows(storey)) {
            const double ground = model_.heightOf(storey);
            const Outline edge{{area.left(), area.top()},
                               {area.right(), area.top()},
                               {area.right(), area.bottom()},
                               {area.left(), area.bottom()}};
            addSides(blocks, edge, 0.15, {ground - 0.3, ground + 0.06}, colours_.plainSlot);
            if (storey > 0) { // For those who look up at it.
                blocks.push_back({area.center(),
                                  {1, 0},
                                  area.width(),
                                  area.height(),
                                  ground - 0.2,
                                  ground - 0.1,
                                  colours_.concrete.rgb()});
            }
        }
    }
    addBench(blocks, model_.floor().depot());
    if (const ZonedFloor* zoned = model_.floor().zoning()) {
        std::for_each(zoned->floors.begin() + 1, zoned->floors.end(),
                      [&](const auto& own) { addBench(blocks, own->depot()); });
    }
    if (const std::shared_ptr<const Site>& site = model_.floor().site()) {
        addBuilding(blocks, *site->building);
        if (site->end != site->start) {
            addBench(blocks, site->end);
        }
    }
    return blocks;
}

void Structure::addRack(std::vector<Block>& blocks, const Section& section) const {
    constexpr double upright = 0.08;
    Block shelf = section.footprint;
    shelf.tag = Block::noTag;
    shelf.colour = mixed(colours_.rack, colours_.concrete, 0.6).rgb();
    for (const auto& [bottom, top] : section.levels) {
        shelf.bottom = bottom - FloorModel::shelf;
        shelf.top = bottom;
        blocks.push_back(shelf);
    }
    for (const double end : {-0.5, 0.5}) {
        for (const double side : {-0.5, 0.5}) {
            const QPointF corner = shelf.centre + shelf.along * end * (shelf.width - upright / 2) +
                                   shelf.across() * side * (shelf.depth - upright / 2);
            blocks.push_back({corner, shelf.along, upright, upright, model_.heightOf(section.storey),
                              section.levels.back().second, colours_.rack.rgb()});
        }
    }
}

void Structure::addBuilding(std::vector<Block>& blocks, const Building& building) const {
    for (int storey = 0; storey < model_.storeyCount(); ++storey) {
        const double ground = model_.heightOf(storey);
        for (const Outline& wall : shows(storey) ? wallsOf(building, storey) : std::vector<Outline>()) {
            addSides(blocks, wall, 0.12, {ground, ground + wallHeight},
                     mixed(colours_.plainSlot, colours_.ink, 0.12));
        }
    }
    for (const Part& one : building.parts) {
        if (!shows(one.storey)) {
            continue;
        }
        const auto* rack = one.as<part::Rack>();
        if (one.is<part::Obstacle>()) {
            addObstacle(blocks, one.points, model_.heightOf(one.storey), colours_.plainSlot);
        } else if (rack != nullptr && rack->codes.empty() && rack->listed.empty()) {
            addObstacle(blocks, one.footprint().outline(), model_.heightOf(one.storey), colours_.unknownSlot);
        } else if (one.is<part::Stairs>()) {
            addStairs(blocks, one);
        }
    }
}

/// A lift is drawn as a ladder of the same treads.
void Structure::addStairs(std::vector<Block>& blocks, const Part& stairs) const {
    constexpr int treads = 14;
    const Position from{toPointF(stairs.points.front()), model_.heightOf(stairs.storey)};
    const Position to{toPointF(stairs.points.back()), model_.heightOf(stairs.storeyOf(1))};
    for (int tread = 0; tread < treads; ++tread) {
        Block step = stripe(between(from, to, 1.0 * tread / treads),
                            between(from, to, (tread + 1.0) / treads), 1, 0.07, colours_.rack.rgb());
        step.width = std::max(step.width, 0.3);
        blocks.push_back(step);
    }
}

void Structure::addBench(std::vector<Block>& blocks, Point onPlan) const {
    if (!shows(model_.storeyOf(toPointF(onPlan)))) {
        return;
    }
    // Pickers stand at the point, so the bench is before it.
    const auto [point, ground] = model_.positionOf(toPointF(onPlan));
    const QPointF centre = point - QPointF(0, 0.45);
    const QRgb colour = mixed(colours_.ink, colours_.paper, 0.15).rgb();
    blocks.push_back({centre, {1, 0}, 1.7, 0.55, ground + 0.8, ground + 0.88, colour});
    for (const double leg : {-0.78, 0.78}) {
        blocks.push_back({centre + QPointF(leg, 0), {1, 0}, 0.07, 0.5, ground, ground + 0.8, colour});
    }
}

std::vector<Block> Structure::stock(const FloorPaint& paint) const {
    IdVector<SlotId, const Load*> loadIn(model_.floor().allSlots().size());
    for (const Load& load : paint.loads ? std::span(*paint.loads) : std::span<const Load>()) {
        loadIn[load.slot] = &load;
    }
    // On a larger floor a carton would be less than a few pixels.
    constexpr std::size_t mostSlotsWithCartons = 3000;
    constexpr double tallSlot = 0.9;
    const QRgb vacant = colours_.emptySlot.rgb();
    std::vector<Block> blocks;
    blocks.reserve(slots_.size());
    for (const SlotId slot : slots_) {
        const Load plain{slot, paint.loads ? vacant : paint.cells[model_.shapes().cellOf(slot)]};
        const Load& load = loadIn[slot] != nullptr ? *loadIn[slot] : plain;
        const Block& room = model_.roomOf(slot);
        Block block = blockOf(load, room);
        if (load.colour == vacant) {
            block.top = block.bottom + 0.02;
        }
        if (slots_.size() > mostSlotsWithCartons || load.size.isKnown()) {
            blocks.push_back(block);
        }

        else {
            addCartons(blocks, block, 2, room.top - room.bottom > tallSlot ? 2 : 1);
        }
    }
    addPaintOnLanes(blocks, paint);
    return blocks;
}

void Structure::addPaintOnLanes(std::vector<Block>& blocks, const FloorPaint& paint) const {
    const auto add = [&](const Flow& flow) {
        if (shows(model_.storeyOf(flow.line.p1()))) {
            // Where two cross, the busier lies on top.
            blocks.push_back(stripe(model_.positionOf(flow.line.p1()), model_.positionOf(flow.line.p2()),
                                    flow.share * model_.shapes().aisleWidth().value(),
                                    0.01 + 0.02 * flow.share, flow.colour));
        }
    };
    const Floor& floor = model_.floor();
    for (const LaneId lane : paint.lanes.ids()) {
        const IdRange<SpotId> spots = floor.spotsOf(lane);
        add({{toPointF(floor.pointOf(spots[0])), toPointF(floor.pointOf(spots[spots.size() - 1]))},
             paint.lanes[lane],
             0.9});
    }
    std::ranges::for_each(paint.flows, add);
}

} // namespace reslot::ui
