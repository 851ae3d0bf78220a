#include "ui/parts/floor/rack_layer.h"

#include "core/model/building/building.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/building_painter.h"

#include <QPainter>

namespace reslot::ui {
namespace {

QFont labelFont(const QFont& font) {
    return scaled(font, 0.85);
}

/// A run of whole pixels, across or down.
struct Pixels {
    int first = 0;
    int count = 0;
};

/// Edges are rounded one by one, so that neighbours meet exactly. Those with room for it keep a hairline
/// apart.
Pixels snapped(double from, double to, int limit) {
    constexpr double leastForGap = 5;
    const int first = qRound(from);
    const int end = std::max(qRound(to) - (to - from >= leastForGap ? 1 : 0), first + 1);
    return {std::clamp(first, 0, limit), std::clamp(end, 0, limit) - std::clamp(first, 0, limit)};
}

/// Labels every first, second, fifth, tenth... thing, so that they are at least `needed` pixels apart.
int labelStep(double pixelsEach, double needed) {
    return static_cast<int>(roundStepAbove(std::clamp(needed / pixelsEach, 1.0, 1e6)));
}

} // namespace

RackLayer::RackLayer(const FloorShapes& shapes, const QTransform& toView, const Colours& colours,
                     const QFont& font)
    : shapes_(shapes), toView_(toView), colours_(colours), font_(labelFont(font)) {}

QMarginsF RackLayer::margins(const QFont& font) {
    const double line = QFontMetricsF(labelFont(font)).height();
    return {2 * line, line + 8, 0.6 * line, 2 * line};
}

QRectF RackLayer::drawInto(QImage& image, const FloorPaint& paint) const {
    image.fill(colours_.paper);
    const QRectF view(QPointF(), image.deviceIndependentSize());
    if (!shapes_.floor().isGrid()) {
        QPainter painter(&image);
        drawBuilding(painter, view, paint);
        return view;
    }
    QPainter painter(&image);
    drawSlab(painter);
    painter.end();
    fillRacks(image, paint);
    painter.begin(&image);
    drawFlows(painter, paint);
    drawLabels(painter, view);
    const QRectF floor = toView_.mapRect(shapes_.bounds());
    const QFontMetricsF metrics(font_);
    const double bayNumbers = metrics.horizontalAdvance(QString::number(shapes_.floor().baysPerAisle())) + 5;
    return view.adjusted(floor.left() < bayNumbers ? bayNumbers : 0,
                         floor.top() < metrics.height() ? metrics.height() + 1 : 0, 0, 0);
}

void RackLayer::drawAsShapes(QPainter& painter, const QRectF& view, const FloorPaint& paint) const {
    const Floor& floor = shapes_.floor();
    const auto fill = [&](const QRectF& metres, QRgb colour) {
        const QRectF rect = toView_.mapRect(metres);
        painter.fillRect(rect.adjusted(0, 0, 0, rect.height() > 3 ? -0.6 : 0), QColor(colour));
    };
    painter.fillRect(view, colours_.paper);
    if (!floor.isGrid()) {
        drawBuilding(painter, view, paint);
        return;
    }
    drawSlab(painter);
    for (const LaneId lane : floor.lanes()) {
        if (paint.lanes.size() > 0) {
            fill(shapes_.rectOf(lane), paint.lanes[lane]);
        }
        for (const RackSide side : {RackSide::Left, RackSide::Right}) {
            for (auto [bay, end] = baysWithRacks(lane, side); bay < end; ++bay) {
                const CellId cell = FloorShapes::cellOf(floor.spotsOf(lane)[bay], side);
                fill(shapes_.rectOf(cell), colourOf(cell, paint));
            }
        }
    }
    drawFlows(painter, paint);
    drawLabels(painter, view);
}

void RackLayer::drawBuilding(QPainter& painter, const QRectF& view, const FloorPaint& paint) const {
    const Site& site = *shapes_.floor().site();
    const Building& building = *site.building;
    painter.setFont(font_);
    std::vector<BuildingPainter> storeys;
    for (int storey = 0; storey < std::ssize(building.storeys); ++storey) {
        const QPointF shift = toPointF(site.onPlan({{}, storey}));
        BuildingPainter& drawn = storeys.emplace_back(
            painter, building, storey, QTransform(toView_).translate(shift.x(), shift.y()), colours_);
        const Bounds& area = site.plan.boundsOf(storey);
        if (!area.isEmpty()) {
            painter.fillRect(QRectF(drawn.inView(area.low), drawn.inView(area.high)), colours_.ground);
        }
        drawn.drawLanes(site.ways, mixed(colours_.paper, colours_.faintInk, 0.3));
        for (const Part& one : building.parts) {
            if (one.storey == storey && one.is<part::Rack>()) {
                drawn.drawRack(one, colours_.unknownSlot);
            }
        }
    }
    drawFlows(painter, paint);
    drawCellsOfBuilding(painter, view, paint);
    for (int storey = 0; storey < std::ssize(storeys); ++storey) {
        storeys[storey].drawSolids();
        storeys[storey].drawSigns();
        if (const Bounds& bounds = site.plan.boundsOf(storey); storeys.size() > 1) {
            painter.setPen(colours_.ink);
            painter.drawText(storeys[storey].inView(Point{bounds.low.x, bounds.high.y}) - QPointF(0, 8),
                             QString::fromStdString(building.storeyName(storey)));
        }
    }
    painter.setPen(colours_.faintInk);
    drawScaleBar(painter, view);
}

void RackLayer::drawCellsOfBuilding(QPainter& painter, const QRectF& view, const FloorPaint& paint) const {
    const Floor& floor = shapes_.floor();
    for (const LaneId lane : paint.lanes.ids()) {
        const IdRange<SpotId> spots = floor.spotsOf(lane);
        painter.setPen(QPen(QColor(paint.lanes[lane]), 0.7 * shapes_.aisleWidth().value() * toView_.m11()));
        painter.drawLine(toView_.map(
            QLineF(toPointF(floor.pointOf(spots[0])), toPointF(floor.pointOf(spots[spots.size() - 1])))));
    }
    for (const CellId cell : paint.cells.ids()) {
        const QPolygonF outline = shapes_.hasSlots(cell) ? toView_.map(shapes_.outlineOf(cell)) : QPolygonF();
        if (const QRectF rect = outline.boundingRect(); rect.intersects(view)) {
            // Those with room for it keep a hairline apart.
            const bool isRoomy = std::min(rect.width(), rect.height()) > 4;
            painter.setPen(isRoomy ? QPen(withAlpha(colours_.rack, 0.7), 0.7) : QPen(Qt::NoPen));
            painter.setBrush(QColor(paint.cells[cell]));
            painter.setRenderHint(QPainter::Antialiasing, isRoomy);
            painter.drawConvexPolygon(outline);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void RackLayer::drawSlab(QPainter& painter) const {
    painter.setPen(QPen(colours_.faintInk, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(colours_.ground);
    painter.drawRect(toView_.mapRect(shapes_.slab()));
}

void RackLayer::drawFlows(QPainter& painter, const FloorPaint& paint) const {
    for (const Flow& flow : paint.flows) {
        painter.setPen(QPen(QColor(flow.colour),
                            std::max(flow.share * shapes_.aisleWidth().value() * toView_.m11(), 1.0)));
        painter.drawLine(toView_.map(flow.line));
    }
}

std::pair<std::size_t, std::size_t> RackLayer::baysWithRacks(LaneId lane, RackSide side) const {
    const IdRange<SpotId> spots = shapes_.floor().spotsOf(lane);
    std::size_t first = 0;
    std::size_t end = spots.size();
    while (first < end && !shapes_.hasSlots(FloorShapes::cellOf(spots[first], side))) {
        ++first;
    }
    while (first < end && !shapes_.hasSlots(FloorShapes::cellOf(spots[end - 1], side))) {
        --end;
    }
    return {first, end};
}

void RackLayer::drawLabels(QPainter& painter, const QRectF& view) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font_);
    painter.setPen(colours_.faintInk);
    if (shapes_.floor().layout().ownLocations.empty()) { // The user's own bays have other numbers.
        drawBayNumbers(painter, view);
    }
    drawAisleNumbers(painter, view);
    drawScaleBar(painter, view);
    drawDepot(painter);
}

void RackLayer::fillRacks(QImage& image, const FloorPaint& paint) const {
    const QTransform toPixels =
        toView_ * QTransform::fromScale(image.devicePixelRatio(), image.devicePixelRatio());
    const auto across = [&](const QRectF& rect) {
        const QRectF mapped = toPixels.mapRect(rect);
        return snapped(mapped.left(), mapped.right(), image.width());
    };
    const auto down = [&](const QRectF& rect) {
        const QRectF mapped = toPixels.mapRect(rect);
        return snapped(mapped.top(), mapped.bottom(), image.height());
    };
    const auto fill = [pixels = reinterpret_cast<QRgb*>(image.bits()),
                       stride = image.bytesPerLine() / 4](Pixels x, Pixels y, QRgb colour) {
        for (int row = y.first; row < y.first + y.count; ++row) {
            std::fill_n(pixels + row * stride + x.first, x.count, colour);
        }
    };
    const Floor& floor = shapes_.floor();
    const QRgb frameColour = mixed(colours_.rack, colours_.ground, 0.3).rgb();
    std::vector<Pixels> bays;
    for (const LaneId lane : floor.lanes()) {
        const IdRange<SpotId> spots = floor.spotsOf(lane);
        if (floor.aisleOf(lane) == 0) { // The lanes of a block have their bays in line.
            bays.clear();
            for (const SpotId spot : spots) {
                bays.push_back(down(shapes_.rectOf(FloorShapes::cellOf(spot, RackSide::Left))));
            }
        }
        if (paint.lanes.size() > 0) {
            fill(across(shapes_.rectOf(lane)), down(shapes_.rectOf(lane)), paint.lanes[lane]);
        }
        for (const RackSide side : {RackSide::Left, RackSide::Right}) {
            const Pixels rack = across(shapes_.rectOf(FloorShapes::cellOf(spots[0], side)));
            auto [bay, end] = baysWithRacks(lane, side);
            // The frame shows between the cells. A rack too thin for one is all colour.
            const int frame = rack.count >= 4 ? 1 : 0;
            if (frame > 0 && bay < end) {
                const int top = std::max(bays[end - 1].first - 1, 0);
                fill({rack.first, std::min(rack.count + 1, image.width() - rack.first)},
                     {top, std::min(bays[bay].first + bays[bay].count + 1, image.height()) - top},
                     frameColour);
            }
            for (; bay < end && rack.count > 0; ++bay) {
                fill({rack.first + frame, rack.count - frame}, bays[bay],
                     colourOf(FloorShapes::cellOf(spots[bay], side), paint));
            }
        }
    }
}

/// Above the floor, or along the top of the view when that is out of sight.
void RackLayer::drawAisleNumbers(QPainter& painter, const QRectF& view) const {
    const Floor& floor = shapes_.floor();
    const QFontMetricsF metrics(font_);
    const double width =
        metrics.horizontalAdvance(QString::fromStdString(floor.aisleName(floor.aisleCount() - 1))) + 6;
    const double top = std::max(toView_.mapRect(shapes_.bounds()).top() - metrics.height() - 4, 0.0);
    painter.fillRect(QRectF(0, top, view.width(), metrics.height() + 1), colours_.paper);
    const int step = labelStep(floor.layout().aislePitch.value() * toView_.m11(), width);
    for (int number = step; number <= floor.aisleCount(); number += step) {
        const double x = toView_.map(QPointF(floor.grid().aisleX(number - 1).value(), 0)).x();
        painter.drawText(QRectF(x - width, top, 2 * width, metrics.height()), Qt::AlignCenter,
                         QString::fromStdString(floor.aisleName(number - 1)));
    }
}

void RackLayer::drawBayNumbers(QPainter& painter, const QRectF& view) const {
    const Floor& floor = shapes_.floor();
    const QFontMetricsF metrics(font_);
    const double width = metrics.horizontalAdvance(QString::number(floor.baysPerAisle())) + 2;
    const double left = std::max(toView_.mapRect(shapes_.bounds()).left() - width - 4, 0.0);
    painter.fillRect(QRectF(left, 0, width + 3, view.height()), colours_.paper);
    const int step = labelStep(floor.layout().bayWidth.value() * toView_.m11(), 2 * metrics.height());
    for (int number = step; number <= floor.baysPerAisle(); number += step) {
        const double y = toView_.map(toPointF(floor.pointOf(floor.slotAt({.bay = number - 1})))).y();
        painter.drawText(QRectF(left, y - metrics.height(), width, 2 * metrics.height()),
                         Qt::AlignRight | Qt::AlignVCenter, QString::number(number));
    }
}

void RackLayer::drawDepot(QPainter& painter) const {
    const QPointF centre = toView_.map(toPointF(shapes_.floor().depot()));
    const double half = std::clamp(shapes_.aisleWidth().value() * toView_.m11() / 2, 5.0, 14.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours_.ink);
    painter.drawRoundedRect(QRectF(centre.x() - 1.7 * half, centre.y() - 0.4 * half, 3.4 * half, 1.4 * half),
                            2, 2);
    // Elsewhere the word would lie on the racks; the legend names the square.
    if (shapes_.floor().layout().depotCrossAisle == 0) {
        painter.setPen(colours_.ink);
        const double below = std::max(toView_.mapRect(shapes_.slab()).bottom(), centre.y() + half) + 2;
        painter.drawText(QRectF(centre.x() - 50, below, 100, 30), tr("Depot"), QTextOption(Qt::AlignHCenter));
    }
}

void RackLayer::drawScaleBar(QPainter& painter, const QRectF& view) const {
    const Metres length = roundStepAbove(28 / toView_.m11());
    const QString text = Format::metres(length, length < 1 ? 1 : 0);
    const QFontMetricsF metrics(font_);
    const double right = view.right() - 6;
    const double left = right - length.value() * toView_.m11();
    const double y = view.bottom() - 6;
    const double textLeft = left - metrics.horizontalAdvance(text) - 5;
    painter.fillRect(QRectF(QPointF(textLeft - 3, y - metrics.ascent()), view.bottomRight()), colours_.paper);
    painter.drawPolyline(QPolygonF({{left, y - 4}, {left, y}, {right, y}, {right, y - 4}}));
    painter.drawText(QPointF(textLeft, y + 1), text);
}

} // namespace reslot::ui
