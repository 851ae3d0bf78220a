#pragma once

#include <QImage>
#include <QRectF>

#include <cstdint>

namespace reslot::ui {

/// A point above the ground, in metres.
struct Position {
    QPointF ground;
    double height = 0;

    bool operator==(const Position&) const = default;
};

inline Position between(const Position& from, const Position& to, double share) {
    return {from.ground + (to.ground - from.ground) * share, from.height + (to.height - from.height) * share};
}

/// An upright box. Everything in 3D is built of these.
struct Block {
    static constexpr std::uint32_t noTag = 0xFFFFFFFF;

    QPointF centre;
    /// One metre long, in the direction of its width.
    QPointF along{1, 0};
    double width = 0;
    double depth = 0;
    double bottom = 0;
    double top = 0;
    QRgb colour = 0;
    /// What a click on it finds. It is below 2^31.
    std::uint32_t tag = noTag;

    QPointF across() const { return {-along.y(), along.x()}; }
    bool operator==(const Block&) const = default;
};

/// A level picture, seen from above only.
struct Ground {
    QRectF area;
    double height = 0;
    /// Opaque. Its first row lies at the least y.
    QImage picture;
};

} // namespace reslot::ui
