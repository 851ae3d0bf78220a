#include "ui/parts/floor/building_painter.h"

#include "core/io/files/files.h"
#include "core/model/building/solids.h"
#include "ui/parts/floor/viewport.h"

#include <QPainter>
#include <QPainterPath>

#include <map>

namespace reslot::ui {

BuildingPainter::BuildingPainter(QPainter& painter, const Building& building, int storey,
                                 const QTransform& toView, const Colours& colours)
    : painter_(painter), building_(building), storey_(storey), toView_(toView), colours_(colours) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

QPolygonF BuildingPainter::inView(std::span<const Point> points) const {
    QPolygonF polygon;
    std::ranges::for_each(points, [&](Point point) { polygon.append(inView(point)); });
    return polygon;
}

void BuildingPainter::drawLanes(std::span<const Way> ways, const QColor& colour) {
    for (const Way& way : ways) {
        if (way.storey != storey_) {
            continue;
        }
        const QLineF line(inView(way.line.from), inView(way.line.to));
        painter_.setPen(QPen(colour, way.isDerived ? 1 : 1.6, way.isNarrow ? Qt::DotLine : Qt::SolidLine));
        painter_.drawLine(line);
        constexpr double pixelsPerArrow = 70;
        const int arrows =
            way.isOneWay ? std::min(1 + static_cast<int>(line.length() / pixelsPerArrow), 100) : 0;
        for (int arrow = 0; arrow < arrows; ++arrow) {
            drawArrowHead({line.p1(), line.pointAt((arrow + 0.5) / arrows)},
                          mixed(colour, colours_.ink, 0.4));
        }
    }
}

void BuildingPainter::drawArrowHead(const QLineF& along, const QColor& colour) {
    QLineF barb(along.p2(), along.p1());
    barb.setLength(std::clamp(pixelsPerMetre(toView_) * 0.7, 5.0, 10.0));
    const double angle = barb.angle();
    QPolygonF head{along.p2()};
    for (const double turn : {-28, 28}) {
        barb.setAngle(angle + turn);
        head.append(barb.p2());
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(head);
}

void BuildingPainter::drawRack(const Part& rack, const QColor& colour) {
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(inView(rack.footprint().outline()));
    const int bays = rack.as<part::Rack>()->bays;
    const Metres width = rack.line().length() / bays;
    const Point depth = rack.facing() * rack.as<part::Rack>()->depth.value();
    painter_.setPen(QPen(colours_.paper, 0.8));
    for (int bay = 1; bay < bays && width.value() * pixelsPerMetre(toView_) > 4; ++bay) {
        painter_.drawLine(inView(rack.line().at(bay * width)), inView(rack.line().at(bay * width) - depth));
    }
}

void BuildingPainter::drawSolids() {
    for (const Part& one : building_.parts) {
        if (one.storey == storey_ && one.is<part::Obstacle>()) {
            painter_.setPen(QPen(colours_.faintInk, 1));
            painter_.setBrush(withAlpha(colours_.faintInk, 0.18));
            const QPolygonF outline = inView(one.points);
            painter_.drawPolygon(outline);
            if (const QString name = toQt(one.name);
                painter_.fontMetrics().horizontalAdvance(name) < outline.boundingRect().width()) {
                painter_.drawText(outline.boundingRect(), Qt::AlignCenter | Qt::TextDontClip, name);
            }
        } else if (one.storey == storey_ && one.is<part::Door>()) {
            painter_.setPen(QPen(colours_.faintInk, 1, Qt::DashLine));
            painter_.drawLine(inView(one.line().from), inView(one.line().to));
        }
    }
    QPainterPath walls;
    for (const Outline& wall : wallsOf(building_, storey_)) {
        walls.addPolygon(inView(wall));
        walls.closeSubpath();
    }
    const QColor colour = mixed(colours_.ink, colours_.paper, 0.25);
    painter_.setPen(QPen(colour, 0.8));
    painter_.setBrush(colour);
    painter_.drawPath(walls);
}

void BuildingPainter::drawSigns() {
    std::map<std::string, Point> aisles;
    for (const Part& one : building_.parts) {
        for (std::size_t point = 0; point < one.points.size(); ++point) {
            if (one.storeyOf(point) == storey_ && one.isAnchor()) {
                drawSign(one, point);
            }
        }
        if (one.storey == storey_ && one.is<part::Rack>() && !one.name.empty()) {
            aisles[one.name] = one.line().to + one.facing() * (building_.aisleWidth.value() / 2) +
                               one.line().direction() * (8 / pixelsPerMetre(toView_));
        }
    }
    if (!namesAisles()) {
        return;
    }
    for (const auto& [name, place] : aisles) {
        drawLabel(place, toQt(name), colours_.faintInk);
    }
}

void BuildingPainter::drawSign(const Part& one, std::size_t point) {
    const double half = std::clamp(0.6 * pixelsPerMetre(toView_), 5.0, 11.0);
    const QRectF square(inView(one.points[point]) - QPointF(half, half), QSizeF(2 * half, 2 * half));
    painter_.setPen(QPen(colours_.ink, 1.5));
    painter_.setBrush(one.is<part::Start>() || one.is<part::Bench>() ? colours_.ink : colours_.paper);
    painter_.drawRoundedRect(square, 2, 2);
    QString word = building_.first<part::End>() == nullptr ? tr("Depot") : tr("Start");
    if (one.is<part::Bench>()) {
        word = one.name.empty() ? tr("Bench") : toQt(one.name);
    } else if (const auto* stairs = one.as<part::Stairs>()) {
        word = stairs->isLift ? tr("Lift") : tr("Stairs");
        painter_.setPen(QPen(colours_.ink, 1));
        for (const double step : {0.25, 0.5, 0.75}) {
            const double y = square.top() + step * square.height();
            painter_.drawLine(QPointF(square.left(), y), QPointF(square.right(), y));
        }
    }
    labels_.push_back(square.adjusted(1, 1, -1, -1));
    drawLabel(one.points[point], one.is<part::End>() ? tr("End") : word, colours_.ink,
              {0, half + 1 + painter_.fontMetrics().height() / 2.0});
}

bool BuildingPainter::namesAisles() const {
    constexpr double leastPixelsPerMetre = 5;
    return pixelsPerMetre(toView_) >= leastPixelsPerMetre;
}

void BuildingPainter::drawLabel(Point at, const QString& text, const QColor& colour, QPointF pixelsAside) {
    QRectF patch(QPointF(), QSizeF(painter_.fontMetrics().horizontalAdvance(text) + 3,
                                   painter_.fontMetrics().height() - 2));
    patch.moveCenter(inView(at) + pixelsAside);
    if (std::ranges::none_of(labels_, [&](const QRectF& other) { return other.intersects(patch); })) {
        labels_.push_back(patch);
        painter_.fillRect(patch, withAlpha(colours_.paper, 0.85));
        painter_.setPen(colour);
        painter_.drawText(patch, Qt::AlignCenter | Qt::TextDontClip, text);
    }
}

} // namespace reslot::ui
