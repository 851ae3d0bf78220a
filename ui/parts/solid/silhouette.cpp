#include "ui/parts/solid/silhouette.h"

#include <algorithm>
#include <cmath>

namespace reslot::ui {
namespace {

constexpr auto greatestNearness = static_cast<float>(1 / Camera::nearest);

/// `light` and `hazy` are shares of 256.
QRgb lit(QRgb colour, int light, QRgb haze, int hazy) {
    const auto channel = [&](int own, int far) {
        return (own * light / 256 * (256 - hazy) + far * hazy) / 256;
    };
    return qRgb(channel(qRed(colour), qRed(haze)), channel(qGreen(colour), qGreen(haze)),
                channel(qBlue(colour), qBlue(haze)));
}

/// The first row whose middle is not above y.
int rowAt(float y, const PixelColumn& column) {
    return static_cast<int>(std::clamp(y + 0.5F, 0.0F, static_cast<float>(column.colours.size())));
}

/// It has no branch, so that the compiler takes several rows at once.
void paintRows(const PixelColumn& column, int first, int end, float nearnessAtZero, float perRow,
               QRgb colour) {
    float* const nearness = column.nearness.data();
    QRgb* const colours = column.colours.data();
    for (int row = first; row < end; ++row) {
        const float own = nearnessAtZero + perRow * static_cast<float>(row);
        const float other = nearness[row];
        const QRgb wins = own > other ? ~QRgb{0} : 0;
        colours[row] = (colour & wins) | (colours[row] & ~wins);
        nearness[row] = std::max(other, own);
    }
}

} // namespace

Silhouette::Silhouette(const Block& block, const Camera& camera, QRgb haze)
    : top_(static_cast<float>(camera.focalDown() * (camera.eye().height - block.top))),
      bottom_(static_cast<float>(camera.focalDown() * (camera.eye().height - block.bottom))) {
    if (!findColumns(block, camera)) {
        return;
    }
    const QPointF centre = camera.turned(block.centre - camera.eye().ground);
    constexpr double clearMetres = 25;
    const double hazeStart = std::max(0.8 * camera.orbit().distance, clearMetres);
    const int hazy = static_cast<int>(std::clamp(70 * (centre.y() / hazeStart - 1), 0.0, 150.0));
    lidColour_ = lit(block.colour, top_ > 0 ? 256 : 150, haze, hazy);
    fronts_.fill({0, greatestNearness});
    std::size_t frontCount = 0;
    std::size_t backCount = 0;
    for (const auto& [normal, size] :
         {std::pair(block.along, block.width), std::pair(-block.along, block.width),
          std::pair(block.across(), block.depth), std::pair(-block.across(), block.depth)}) {
        const QPointF seen = camera.turned(normal);
        const double reach = QPointF::dotProduct(seen, centre) + size / 2;
        // A side seen exactly edge on would divide by zero.
        const double inverse = 1 / (std::abs(reach) < 1e-4 ? 1e-4 : reach);
        const double slope = seen.x() / camera.focal() * inverse;
        const Side side{static_cast<float>(slope),
                        static_cast<float>(seen.y() * inverse + slope * (0.5 - camera.vanishingPoint().x()))};
        if (inverse > 0) {
            backs_.at(backCount++) = side;
            continue;
        }
        // The light comes from the front left.
        const int light = static_cast<int>(200 - 12 * normal.x() - 26 * normal.y());
        frontColours_.at(frontCount) = lit(block.colour, light, haze, hazy);
        fronts_.at(frontCount++) = side;
    }
}

bool Silhouette::findColumns(const Block& block, const Camera& camera) {
    const QPointF centre = camera.turned(block.centre - camera.eye().ground);
    constexpr double thinnestPixels = 0.6;
    const double size = std::max(block.width, block.depth);
    const bool isTooThin = block.tag == Block::noTag && size * camera.focal() < thinnestPixels * centre.y();
    if (size <= 0 || centre.y() + size < Camera::nearest || isTooThin) {
        return false;
    }
    const QPointF wide = camera.turned(block.along) * (block.width / 2);
    const QPointF deep = camera.turned(block.across()) * (block.depth / 2);
    const double width = camera.picture().width();
    double left = width;
    double right = 0;
    const auto include = [&](QPointF seen) {
        const double x = camera.vanishingPoint().x() + camera.focal() * seen.x() / seen.y();
        left = std::min(left, x);
        right = std::max(right, x);
    };
    QPointF before = centre - wide + deep;
    for (const QPointF corner : {centre - wide - deep, centre + wide - deep, centre + wide + deep, before}) {
        if (corner.y() >= Camera::nearest) {
            include(corner);
        }
        if ((corner.y() < Camera::nearest) != (before.y() < Camera::nearest)) {
            include(before +
                    (corner - before) * ((Camera::nearest - before.y()) / (corner.y() - before.y())));
        }
        before = corner;
    }
    const double furthest = centre.y() + size;
    const bool isBelowPicture =
        top_ > 0 && camera.vanishingPoint().y() + top_ / furthest > camera.picture().height();
    const bool isAbovePicture =
        bottom_ > 0 && centre.y() > size && camera.vanishingPoint().y() + bottom_ / (centre.y() - size) < 0;
    if (isBelowPicture || isAbovePicture) {
        return false;
    }
    first_ = static_cast<int>(std::max(left, 0.0) + 0.499);
    end_ = static_cast<int>(std::min(right, width) + 0.499);
    return first_ < end_;
}

void Silhouette::paint(const PixelColumn& column, float horizon) const {
    const auto x = static_cast<float>(column.x);
    const float one = fronts_[0].nearnessAt(x);
    const float other = fronts_[1].nearnessAt(x);
    const float entry = std::min({one, other, greatestNearness});
    const float exit = std::max({backs_[0].nearnessAt(x), backs_[1].nearnessAt(x), backs_[2].nearnessAt(x),
                                 backs_[3].nearnessAt(x), 0.0F});
    if (entry <= exit) {
        return;
    }
    const int top = rowAt(horizon + top_ * entry, column);
    const int bottom = rowAt(horizon + bottom_ * entry, column);
    if (entry < greatestNearness) {
        paintRows(column, top, bottom, entry, 0, frontColours_[one < other ? 0 : 1]);
    }
    if (top_ > 0) {
        paintRows(column, rowAt(horizon + top_ * exit, column), top, (0.5F - horizon) / top_, 1 / top_,
                  lidColour_);
    } else if (bottom_ < 0) {
        paintRows(column, bottom, rowAt(horizon + bottom_ * exit, column), (0.5F - horizon) / bottom_,
                  1 / bottom_, lidColour_);
    }
}

Silhouette Silhouette::filledWith(QRgb colour) const {
    Silhouette flat = *this;
    flat.frontColours_.fill(colour);
    flat.lidColour_ = colour;
    return flat;
}

} // namespace reslot::ui
