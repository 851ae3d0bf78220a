#pragma once

#include "ui/parts/solid/block.h"

#include <QTransform>

namespace reslot::ui {

/// Where a camera stands, from what it looks at.
struct Orbit {
    Position target;
    /// Along the ground.
    double distance = 10;
    /// In radians, clockwise from looking along y.
    double yaw = 0;
    /// In radians, downwards.
    double pitch = 0.8;

    bool operator==(const Orbit&) const = default;
};

/// A perspective in which upright lines stay upright, as in an architect's drawing. Each column of pixels is
/// then one vertical slice of the scene, which is what makes it quick to draw without a graphics card.
class Camera {
public:
    /// Nothing nearer is drawn, in metres.
    static constexpr double nearest = 0.25;

    Camera() : Camera({}, {1, 1}) {}
    /// The target is drawn `shift` pixels from the middle of the picture.
    Camera(const Orbit& orbit, QSizeF picture, QPointF shift = {});
    /// From the orbit's angles, as near as shows all of an area up to some height.
    static Camera fitted(Orbit orbit, QSizeF picture, const QRectF& area, double height);

    const Orbit& orbit() const { return orbit_; }
    QSizeF picture() const { return picture_; }
    QPointF shift() const { return shift_; }
    Camera magnified(double factor) const { return {orbit_, picture_ * factor, shift_ * factor}; }

    const Position& eye() const { return eye_; }
    QPointF forward() const { return forward_; }
    QPointF right() const { return {forward_.y(), -forward_.x()}; }
    /// Pixels to a metre at a depth of one metre, across and down.
    double focal() const { return focal_; }
    double focalDown() const { return focalDown_; }
    /// Where lines that run straight ahead meet.
    QPointF vanishingPoint() const { return vanishingPoint_; }
    double pixelsPerMetre() const { return focal_ / orbit_.distance; }

    /// To the right as x, and ahead as y.
    QPointF turned(QPointF direction) const {
        return {QPointF::dotProduct(direction, right()), QPointF::dotProduct(direction, forward_)};
    }
    double depthOf(QPointF point) const { return turned(point - eye_.ground).y(); }
    QPointF project(const Position& position) const;
    /// The same for all of a level plane.
    QTransform planeAt(double height) const;

    bool operator==(const Camera&) const = default;

private:
    Orbit orbit_;
    QSizeF picture_;
    QPointF shift_;
    QPointF forward_;
    Position eye_;
    double focal_;
    double focalDown_;
    QPointF vanishingPoint_;
};

} // namespace reslot::ui
