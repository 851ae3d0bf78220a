#pragma once

#include "ui/parts/floor/colouring.h"

class QPainter;

namespace reslot::ui {

/// Draws everything that moves, above the racks: the route, the picker, picks, and SKUs on their way.
class TourPainter {
public:
    TourPainter(QPainter& painter, const FloorShapes& shapes, const QTransform& toView,
                const Colours& colours);

    /// How one of several pickers is told apart.
    struct Look {
        QString label;
        bool isHeldUp = false;
        bool showsRoute = true;
    };

    void drawTour(const Playback& playback, Contender contender) {
        drawTour(playback.replay().tours(contender), playback.timeline(contender), playback.time(), {});
    }
    void drawTour(std::span<const Tour> tours, const Timeline& timeline, Seconds time, const Look& look);
    /// For speeds at which no tour can be followed: the latest moves, fading with age.
    void drawLatestMoves(const Playback& playback, Contender contender);
    void drawRoute(const Route& route, Metres walked);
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

    void drawPick(const Handling& pick, Seconds time);
    void drawLoads(std::span<const Handling> handlings, Seconds time, QPointF picker);
    void drawRefills(const Tour& tour, std::span<const Handling> handlings, Seconds time);
    void drawBox(QPointF centre, const QColor& colour);
    QPointF centreOf(SlotId slot) const { return toView_.map(shapes_.rectOf(slot).center()); }

    QPainter& painter_;
    const FloorShapes& shapes_;
    QTransform toView_;
    const Colours& colours_;
    /// The picker's radius, which everything else is sized by.
    double size_;
};

} // namespace reslot::ui
