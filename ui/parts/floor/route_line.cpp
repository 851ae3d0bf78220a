#include "ui/parts/floor/route_line.h"

#include "ui/kit/theme/control_shapes.h"
#include "ui/parts/scene/floor_shapes.h"

namespace reslot::ui {
namespace {

QPointF rightOf(const QLineF& line) {
    return QPointF(-line.dy(), line.dx()) / line.length();
}

/// They count from the end, so that they stand still while the picker walks.
void addDots(const QLineF& line, int width, const QRectF& sight, std::vector<QRect>& dots) {
    const double gap = 3.0 * width;
    const QPointF step = (line.p1() - line.p2()) / line.length() * gap;
    for (int dot = 0, count = static_cast<int>(std::min(line.length() / gap, 1e5)); dot <= count; ++dot) {
        if (const QPointF centre = line.p2() + dot * step; sight.contains(centre)) {
            dots.emplace_back(centre.toPoint() - QPoint(width / 2, width / 2), QSize(width, width));
        }
    }
}

} // namespace

RouteLine::RouteLine(const Route& route, const Floor& floor, const QTransform& toView, double size)
    : width_(std::clamp(qRound(size / 3), 2, 4)) {
    Metres walked = 0;
    for (std::size_t next = 1; next < route.corners.size(); walked += route.legTo(next++)) {
        const Point from = route.corners[next - 1];
        const Point to = route.corners[next];
        if (const QLineF pixels = toView.map(QLineF(toPointF(from), toPointF(to))); pixels.length() > 1e-3) {
            legs_.push_back({pixels, walked, walked + route.legTo(next),
                             floor.site() && floor.site()->inBuilding(from).storey !=
                                                 floor.site()->inBuilding(to).storey});
        }
    }
    shiftToTheRight();
}

void RouteLine::shiftToTheRight() {
    std::vector<Leg> shifted;
    QPointF rightBefore;
    for (const Leg& leg : legs_) {
        const QPointF right = rightOf(leg.pixels);
        Leg own = leg;
        own.pixels.translate(right * width_);
        // At a corner the two legs meet in a point. A turn about needs a short piece across.
        if (const double alike = 1 + QPointF::dotProduct(right, rightBefore);
            !shifted.empty() && alike > 0.3) {
            own.pixels.setP1(leg.pixels.p1() + (right + rightBefore) / alike * width_);
            shifted.back().pixels.setP2(own.pixels.p1());
        } else if (!shifted.empty()) {
            shifted.push_back({{shifted.back().pixels.p2(), own.pixels.p1()}, leg.from, leg.from + 1e-6});
        }
        shifted.push_back(own);
        rightBefore = right;
    }
    legs_ = std::move(shifted);
}

void RouteLine::draw(QPainter& painter, Metres walked, Metres homeward, const Colours& colours) const {
    constexpr Metres end = std::numeric_limits<Metres>::max();
    drawPart(painter, std::max(walked, homeward), end, colours.baseline, true);
    drawPart(painter, walked, homeward, colours.policy, true);
    drawPart(painter, homeward, walked, colours.baseline, false);
    drawPart(painter, 0, std::min(walked, homeward), colours.policy, false);

    constexpr double shortestWithAnArrow = 70;
    constexpr int mostArrows = 10;
    int arrows = 0;
    for (const Leg& leg : legs_) {
        if (leg.pixels.length() > shortestWithAnArrow && !leg.isOnStairs && arrows++ < mostArrows) {
            drawChevron(painter, leg.pixels.center(), 1.7 * width_, 270 - leg.pixels.angle(),
                        (leg.from + leg.to) / 2 > homeward ? colours.baseline : colours.policy);
        }
    }
}

/// Upright legs are filled as rectangles. Stroking a long path with smooth edges would take several times as
/// long.
void RouteLine::drawPart(QPainter& painter, Metres from, Metres to, const QColor& colour,
                         bool isDotted) const {
    const QRectF sight = painter.hasClipping() ? painter.clipBoundingRect() : QRectF(painter.window());
    std::vector<QRect> rects;
    for (const Leg& leg : legs_) {
        const auto pointAt = [&leg](Metres walked) {
            return leg.pixels.pointAt((std::clamp(walked, leg.from, leg.to) - leg.from) /
                                      std::max<Metres>(leg.to - leg.from, 1e-9));
        };
        const QLineF part(pointAt(from), pointAt(to));
        if (from >= to || part.length() < 0.5) {
            continue;
        }
        if (isDotted || leg.isOnStairs) {
            addDots(part, leg.isOnStairs ? 1 : std::max(width_ - 1, 2), sight, rects);
        } else if (std::min(std::abs(part.dx()), std::abs(part.dy())) > 0.5) {
            painter.setPen(QPen(colour, width_, Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(part);
        } else {
            const QRectF box = QRectF(part.p1(), part.p2()).normalized();
            rects.emplace_back(box.topLeft().toPoint() - QPoint(width_ / 2, width_ / 2),
                               box.bottomRight().toPoint() + QPoint(1, 1) * ((width_ - 1) / 2));
        }
    }
    for (const QRect& rect : rects) {
        painter.fillRect(rect, colour);
    }
}

} // namespace reslot::ui
