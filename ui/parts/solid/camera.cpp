#include "ui/parts/solid/camera.h"

#include <QPolygonF>

#include <algorithm>
#include <cmath>

namespace reslot::ui {

Camera::Camera(const Orbit& orbit, QSizeF picture, QPointF shift)
    : orbit_(orbit), picture_(picture), shift_(shift),
      forward_(std::sin(orbit.yaw), std::cos(orbit.yaw)), eye_{orbit.target.ground -
                                                                   forward_ * orbit.distance,
                                                               orbit.target.height +
                                                                   orbit.distance * std::tan(orbit.pitch)},
      focal_(1.15 * std::max(picture.width(), picture.height())), focalDown_(focal_ * std::cos(orbit.pitch)),
      vanishingPoint_(shift +
                      QPointF(picture.width() / 2, picture.height() / 2 - focal_ * std::sin(orbit.pitch))) {}

Camera Camera::fitted(Orbit orbit, QSizeF picture, const QRectF& area, double height) {
    const auto extent = [&] {
        const Camera camera(orbit, picture);
        QPolygonF corners;
        for (const QPointF corner : QPolygonF(area)) {
            corners << camera.project({corner, 0}) << camera.project({corner, height});
        }
        return corners.boundingRect();
    };
    const QSizeF room = picture * 0.97;
    double tooNear = std::hypot(area.width(), area.height()) / 2;
    double farEnough = 20 * (tooNear + height);
    for (int halving = 0; halving < 20; ++halving) {
        orbit.distance = (tooNear + farEnough) / 2;
        const QSizeF size = extent().size();
        (size.width() <= room.width() && size.height() <= room.height() ? farEnough : tooNear) =
            orbit.distance;
    }
    return {orbit, picture, QRectF({}, picture).center() - extent().center()};
}

QPointF Camera::project(const Position& position) const {
    const QPointF seen = turned(position.ground - eye_.ground);
    return vanishingPoint_ + QPointF(focal_ * seen.x(), focalDown_ * (eye_.height - position.height)) /
                                 std::max(seen.y(), nearest);
}

QTransform Camera::planeAt(double height) const {
    const QPointF origin = turned(-eye_.ground);
    const QTransform toSeen(right().x(), forward_.x(), right().y(), forward_.y(), origin.x(), origin.y());
    return toSeen * QTransform(focal_, 0, 0, vanishingPoint_.x(), vanishingPoint_.y(), 1, 0,
                               focalDown_ * (eye_.height - height), 0);
}

} // namespace reslot::ui
