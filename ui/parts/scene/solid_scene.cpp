#include "ui/parts/scene/solid_scene.h"

#include "ui/parts/scene/structure.h"

namespace reslot::ui {
namespace {

/// A part of the picker or the cart, in metres from where the picker stands.
struct Limb {
    double ahead = 0;
    double aside = 0;
    double length = 0;
    double breadth = 0;
    double bottom = 0;
    double top = 0;
    QColor colour;
};

constexpr double cartAhead = 0.85;
constexpr double cartTop = 0.75;
constexpr double caseSide = 0.42;

} // namespace

Point headingOn(const Route& route, Metres walked) {
    Point heading{0, 1};
    Metres before = 0;
    for (std::size_t next = 1;
         next < route.corners.size() && before <= std::max<Metres>(walked - touching, 0);
         before += route.legTo(next++)) {
        heading = Segment{route.corners[next - 1], route.corners[next]}.direction();
    }
    return heading;
}

SolidScene::SolidScene(const FloorModel& model, const Camera& camera, const std::set<int>& hiddenStoreys,
                       const Colours& colours)
    : model_(model), camera_(camera), hiddenStoreys_(hiddenStoreys), colours_(colours),
      scale_(std::clamp(20 / camera.pixelsPerMetre(), 1.0, 5.0)) {}

void SolidScene::add(const Block& block) {
    int storey = model_.storeyCount() - 1;
    while (storey > 0 && model_.heightOf(storey) > block.bottom + 1e-6) {
        --storey;
    }
    if (!hiddenStoreys_.contains(storey)) {
        props_.push_back(block);
    }
}

QRectF SolidScene::frameOf(SlotId slot) const {
    const Block& room = model_.roomOf(slot);
    QPolygonF corners;
    for (const QPointF half : QPolygonF(QRectF(-0.5, -0.5, 1, 1))) {
        const QPointF corner =
            room.centre + room.along * half.x() * room.width + room.across() * half.y() * room.depth;
        corners << camera_.project({corner, room.bottom}) << camera_.project({corner, room.top});
    }
    return corners.boundingRect();
}

Position SolidScene::positionOn(const Route& route, Metres walked) const {
    Metres left = std::max<Metres>(walked, 0);
    for (std::size_t next = 1; next < route.corners.size(); left -= route.legTo(next++)) {
        if (left < route.legTo(next)) {
            return between(model_.positionOf(toPointF(route.corners[next - 1])),
                           model_.positionOf(toPointF(route.corners[next])), left / route.legTo(next));
        }
    }
    return model_.positionOf(toPointF(route.corners.empty() ? model_.floor().depot() : route.corners.back()));
}

/// It is cut into short pieces, so that a step changes little of the picture.
void SolidScene::addRoute(const Route& route, Metres walked, Metres homeward) {
    const double width = 0.2 * scale_;

    Metres before = 0;
    for (std::size_t next = 1; next < route.corners.size(); before += route.legTo(next++)) {
        const Position from = model_.positionOf(toPointF(route.corners[next - 1]));
        const Position to = model_.positionOf(toPointF(route.corners[next]));
        const int pieces = std::clamp(static_cast<int>(route.legTo(next).value() / (0.6 * scale_)), 1, 500);
        for (int piece = 0; piece < pieces; ++piece) {
            const Metres middle = before + route.legTo(next) * ((piece + 0.5) / pieces);
            const bool isWalked = middle <= walked;
            const QColor colour = middle > homeward ? colours_.faintInk : colours_.policy;
            Block block =
                stripe(between(from, to, 1.0 * piece / pieces), between(from, to, (piece + 1.0) / pieces),
                       width, isWalked ? 0.05 : 0.04, colour.rgb());
            // What is to come is dotted, and all keeps to the right, as on the plan.
            block.width = isWalked ? block.width + width : width;
            block.centre -= block.across() * 0.7 * width;
            add(block);
        }
    }
}

SolidScene::Pose SolidScene::addPicker(const Route& route, Metres walked, const QColor& colour,
                                       std::optional<double> cartLoad) {
    Pose pose{positionOn(route, walked), toPointF(headingOn(route, walked))};
    if (!followed_) {
        int above = 1;
        while (above < model_.storeyCount() && model_.heightOf(above) <= pose.position.height + 0.1) {
            ++above;
        }
        peephole_ = {.feet = pose.position,
                     .height = 1.8 * scale_,
                     .ceiling = above < model_.storeyCount() ? model_.heightOf(above) - 0.35 : 1e9};
        followed_ =
            between(pose.position,
                    between(positionOn(route, walked - 2.5), positionOn(route, walked + 2.5), 0.5), 0.6);
    }
    addPerson(pose, walked, colour, cartLoad);
    return pose;
}

void SolidScene::addPerson(const Pose& pose, Metres walked, const QColor& colour,
                           std::optional<double> cartLoad) {
    constexpr std::size_t limbsOfAPerson = 7;
    constexpr std::size_t limbsWithACart = 11;
    const double stride = 0.16 * std::sin(4.2 * walked.value());
    const QColor dark = mixed(colour, Qt::black, 0.55);
    const QColor steel = colours_.baseline;
    const std::array<Limb, limbsWithACart + 1> limbs{
        {{stride, -0.11, 0.17, 0.17, 0, 0.85, dark},
         {-stride, 0.11, 0.17, 0.17, 0, 0.85, dark},
         {0, 0, 0.28, 0.48, 0.85, 1.48, colour},
         {0.26, -0.27, 0.5, 0.1, 1.02, 1.14, colour},
         {0.26, 0.27, 0.5, 0.1, 1.02, 1.14, colour},
         {0.02, 0, 0.22, 0.21, 1.5, 1.7, QColor(0xD9A680)},
         {0.04, 0, 0.3, 0.25, 1.7, 1.79, colour},
         {0.5, 0, 0.04, 0.56, 0.05, 1.05, steel},
         {1.2, 0, 0.04, 0.56, 0.05, cartTop, steel},
         {cartAhead, 0, 0.7, 0.56, 0.16, 0.2, steel},
         {cartAhead, 0, 0.7, 0.56, cartTop - 0.04, cartTop, steel},
         {cartAhead, 0, 0.62, 0.5, cartTop, cartTop + 0.6 * cartLoad.value_or(0), QColor(0xC8A064)}}};
    const std::size_t withLoad = cartLoad > 0 ? limbs.size() : limbsWithACart;
    for (const Limb& limb : std::span(limbs).first(cartLoad ? withLoad : limbsOfAPerson)) {
        // It grows less in breadth, to stay within its aisle.
        const double broad = std::sqrt(scale_);
        Block block{{},
                    pose.heading,
                    limb.length * broad,
                    limb.breadth * broad,
                    pose.position.height + limb.bottom * scale_,
                    pose.position.height + limb.top * scale_,
                    limb.colour.rgb()};
        block.centre =
            pose.position.ground + (block.along * limb.ahead + block.across() * limb.aside) * broad;
        add(block);
    }
}

void SolidScene::addParcel(const Position& foot, double side, const QColor& colour) {
    add({foot.ground, {1, 0}, side, side, foot.height, foot.height + side, colour.rgb()});
}

void SolidScene::addPick(SlotId slot, const QColor& colour) {
    Block band = model_.roomOf(slot);
    band.tag = Block::noTag; // It is there even if its level is hidden.
    band.depth += 0.06;
    band.top = band.bottom + 0.12;
    band.colour = colour.rgb();
    add(band);
}

void SolidScene::addFarWalls() {
    const QRectF area = model_.area();
    const QPolygonF corners(area);
    for (qsizetype corner = 0; corner < 4 && model_.floor().isGrid(); ++corner) {
        Block wall = stripe({corners[corner]}, {corners[corner + 1]}, 0.2, model_.top() + 1.4,
                            mixed(colours_.sky, colours_.paper, 0.7).rgb());
        const QPointF outwards = wall.centre - area.center();
        if (QPointF::dotProduct(outwards, camera_.eye().ground - wall.centre) < 0) {
            wall.centre += outwards * (0.1 / std::hypot(outwards.x(), outwards.y()));
            add(wall);
        }
    }
}

void SolidScene::addCase(const Position& centre, const QColor& colour) {
    const double side = caseSide * scale_;
    add({centre.ground,
         {1, 0},
         side,
         side,
         centre.height - side / 2,
         centre.height + side / 2,
         colour.rgb()});
}

Position SolidScene::onCartOf(const Pose& picker, int below) const {
    return {picker.position.ground + picker.heading * cartAhead * std::sqrt(scale_),
            picker.position.height + (cartTop + caseSide * (below + 0.52)) * scale_};
}

} // namespace reslot::ui
