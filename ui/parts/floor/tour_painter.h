#pragma once

#include "ui/parts/floor/colouring.h"
#include "ui/parts/scene/solid_scene.h"

class QPainter;

namespace reslot::ui {

/// Draws everything that moves, above the racks: the route, the picker, picks, and SKUs on their way.
class TourPainter {
public:
    /// With a scene it is in 3D: what has a body goes there, and only rings, arrows and labels are painted.
    TourPainter(QPainter& painter, const FloorShapes& shapes, const QTransform& toView,
                const Colours& colours, SolidScene* scene);

    /// How one of several pickers is told apart.
    struct Look {
        QString label;
        bool isHeldUp = false;
        bool showsRoute = true;
        /// With them, the picks of a cart take the colour of their order.
        const Orders* orders = nullptr;
        /// For one of a crew. A picker alone has the usual colours.
        std::optional<QColor> colour = std::nullopt;
        /// How full the cart is drawn, from 0 to 1. None for someone who has no cart.
        std::optional<double> cartLoad = 0.0;
        /// Not where replenishers are seen to make them.
        bool showsRefills = true;
    };

    void drawTour(const Playback& playback, ComparedRun comparedRun) {
        drawTour(playback.replay(comparedRun).tours(comparedRun), playback.timeline(comparedRun),
                 playback.time(comparedRun), {.label = {}, .orders = playback.setup().orders.get()});
    }
    void drawTour(std::span<const Tour> tours, const Timeline& timeline, Seconds time, const Look& look);
    /// All at once, each with its picks in a colour of its own.
    void drawWalkedTours(std::span<const Tour> tours);
    SolidScene::Pose drawPicker(const Route& route, Metres walked, const Look& look);
    /// Someone who stands at that point of the plan.
    void drawPerson(QPointF onPlan, QPointF heading, const Look& look);
    /// How far apart two people are drawn when they stand in line.
    double elbowRoom() const;
    bool isSolid() const { return scene_ != nullptr; }
    /// In 3D it lies on so many others. On a plan those lie in front of it.
    void drawParcel(QPointF onPlan, int below, const QColor& colour);
    void drawLabel(QPointF onPlan, const QString& text, const QColor& colour, QPointF pixelsAside = {});
    /// For speeds at which no tour can be followed: the latest moves, fading with age.
    void drawLatestMoves(const Playback& playback, ComparedRun comparedRun);
    /// From `homeward` on it is the way back.
    void drawRoute(const Route& route, Metres walked, Metres homeward = std::numeric_limits<Metres>::max());
    void drawArrow(const Move& move, const QColor& colour);
    /// A box on its way along an arrow. An end with no slot is the trolley, just beside the other end.
    void drawCarrying(SlotId from, SlotId to, double progress);
    void outline(SlotId slot, const QColor& colour);
    /// A ring that is easy to find on a large floor.
    void spotlight(SlotId slot, const QColor& colour);

    void drawBadge(SlotId slot, const QString& label, const QColor& colour) {
        drawDisc(centreOf(slot), label, colour);
    }

private:
    void drawDisc(QPointF centre, const QString& label, const QColor& colour);

    void drawStops(const Tour& tour, std::span<const Handling> handlings, Seconds time, const Look& look);
    QColor colourOf(const Handling& pick, const Tour& tour, const Look& look) const;
    void drawFigure(const SolidScene::Pose& pose, const Look& look);
    void drawLoads(std::span<const Handling> handlings, Seconds time, const SolidScene::Pose& picker);
    void drawRefills(const Tour& tour, std::span<const Handling> handlings, Seconds time);
    bool isInSight(SlotId slot) const { return scene_ == nullptr || scene_->isInSight(slot); }
    void drawBox(const Position& position, const QColor& colour);
    /// On a plan, a position's height is drawn upwards, in the picker's radii.
    QPointF inView(const Position& position) const;
    Position positionOf(SlotId slot, double raisedBy = 0) const;
    QPointF centreOf(SlotId slot) const { return inView(positionOf(slot)); }

    QPainter& painter_;
    FloorShapes shapes_;
    QTransform toView_;
    const Colours& colours_;
    SolidScene* scene_;
    /// The picker's radius, which everything else is sized by.
    double size_;
};

} // namespace reslot::ui
