#include "ui/parts/floor/rack_layer.h"

#include "core/model/building/building.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/parts/floor/building_painter.h"
#include "ui/parts/floor/rulers.h"
#include "ui/parts/floor/viewport.h"

#include <QPainter>

namespace reslot::ui {
namespace {

QFont labelFont(const QFont& font) {
    return styled(font, TextStyle::Small);
}

/// A run of whole pixels, across or down.
struct Pixels {
    int first = 0;
    int count = 0;
};

/// Edges are rounded one by one, so that neighbours meet exactly. Those with room for it keep a little apart.
Pixels snapped(double from, double to, int limit) {
    constexpr double pixelsForEachOfGap = 5;
    const int gap = std::min(static_cast<int>((to - from) / pixelsForEachOfGap), 2);
    const int first = qRound(from) + gap / 2;
    const int end = std::max(qRound(to) - (gap + 1) / 2, first + 1);
    return {std::clamp(first, 0, limit), std::clamp(end, 0, limit) - std::clamp(first, 0, limit)};
}

/// One that is large enough lacks its corner pixels, and so looks rounded.
void fillCell(QRgb* pixels, qsizetype stride, Pixels x, Pixels y, QRgb colour) {
    const bool isRounded = std::min(x.count, y.count) >= 7;
    for (int row = 0; row < y.count; ++row) {
        const int inset = isRounded && (row == 0 || row == y.count - 1) ? 1 : 0;
        std::fill_n(pixels + (y.first + row) * stride + x.first + inset, x.count - 2 * inset, colour);
    }
}

} // namespace

RackLayer::RackLayer(const FloorShapes& shapes, const QTransform& toView, const Colours& colours,
                     const QFont& font)
    : shapes_(shapes), toView_(toView), colours_(colours), font_(labelFont(font)) {}

QMarginsF RackLayer::margins(const QFont& font) {
    const double line = QFontMetricsF(labelFont(font)).height();
    return {2 * line, line + 5, 0.6 * line, 1.3 * line};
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
    return drawLabels(painter, view);
}

void RackLayer::drawAsShapes(QPainter& painter, const QRectF& view, const FloorPaint& paint) const {
    const Floor& floor = shapes_.floor();
    const auto fill = [&](const QRectF& metres, QRgb colour) {
        const QRectF rect = toView_.mapRect(metres);
        const double gap = std::min(rect.width(), rect.height()) > 3 ? 0.4 : 0;
        painter.fillRect(rect.adjusted(gap, gap, -gap, -gap), QColor(colour));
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
    drawBenches(painter);
    for (int storey = 0; storey < std::ssize(storeys); ++storey) {
        storeys[storey].drawSolids();
        storeys[storey].drawSigns();
        if (const Bounds& bounds = site.plan.boundsOf(storey); storeys.size() > 1) {
            painter.setPen(colours_.ink);
            painter.drawText(QRectF(storeys[storey].inView(bounds.low), storeys[storey].inView(bounds.high))
                                     .normalized()
                                     .topLeft() -
                                 QPointF(0, storeys[storey].namesAisles() ? 12 : 0),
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
        painter.setPen(
            QPen(QColor(paint.lanes[lane]), 0.7 * shapes_.aisleWidth().value() * pixelsPerMetre(toView_)));
        painter.drawLine(toView_.map(
            QLineF(toPointF(floor.pointOf(spots[0])), toPointF(floor.pointOf(spots[spots.size() - 1])))));
    }
    for (const CellId cell : paint.cells.ids()) {
        const QPolygonF outline = shapes_.hasSlots(cell) ? toView_.map(shapes_.outlineOf(cell)) : QPolygonF();
        if (const QRectF rect = outline.boundingRect(); rect.intersects(view)) {
            // Those with room for it keep a hairline apart.
            const bool isRoomy = std::min(rect.width(), rect.height()) > 4;
            painter.setPen(isRoomy ? QPen(colours_.ground, 1) : QPen(Qt::NoPen));
            painter.setBrush(QColor(paint.cells[cell]));
            painter.setRenderHint(QPainter::Antialiasing, isRoomy);
            painter.drawConvexPolygon(outline);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void RackLayer::drawSlab(QPainter& painter) const {
    // Plain rectangles, since a smooth outline that reaches far out of sight takes long.
    const QRect slab = toView_.mapRect(shapes_.slab()).toRect();
    painter.fillRect(slab.adjusted(-1, -1, 1, 1), colours_.outline);
    painter.fillRect(slab, colours_.ground);
}

void RackLayer::drawFlows(QPainter& painter, const FloorPaint& paint) const {
    for (const Flow& flow : paint.flows) {
        painter.setPen(
            QPen(QColor(flow.colour),
                 std::max(flow.share * shapes_.aisleWidth().value() * pixelsPerMetre(toView_), 1.0)));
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

QRectF RackLayer::drawLabels(QPainter& painter, const QRectF& view) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font_);
    const QRectF clear = drawRulers(painter, view, shapes_, toView_, colours_);
    drawScaleBar(painter, view);
    drawDepot(painter);
    drawBenches(painter);
    return clear;
}

void RackLayer::fillRacks(QImage& image, const FloorPaint& paint) const {
    const QTransform toPixels =
        toView_ * QTransform::fromScale(image.devicePixelRatio(), image.devicePixelRatio());
    const bool turned = isTurned(toView_);
    const auto pixelsOf = [&](const QRectF& metres, bool isAlongTheAisle) {
        const QRectF mapped = toPixels.mapRect(metres);
        return isAlongTheAisle == turned ? snapped(mapped.left(), mapped.right(), image.width())
                                         : snapped(mapped.top(), mapped.bottom(), image.height());
    };
    const auto fill = [turned, pixels = reinterpret_cast<QRgb*>(image.bits()),
                       stride = image.bytesPerLine() / 4](Pixels across, Pixels along, QRgb colour) {
        fillCell(pixels, stride, turned ? along : across, turned ? across : along, colour);
    };

    const Floor& floor = shapes_.floor();
    std::vector<Pixels> bays;
    for (const LaneId lane : floor.lanes()) {
        const IdRange<SpotId> spots = floor.spotsOf(lane);
        if (floor.aisleOf(lane) == 0) { // The lanes of a block have their bays in line.
            bays.clear();
            for (const SpotId spot : spots) {
                bays.push_back(pixelsOf(shapes_.rectOf(FloorShapes::cellOf(spot, RackSide::Left)), true));
            }
        }
        if (paint.lanes.size() > 0) {
            fill(pixelsOf(shapes_.rectOf(lane), false), pixelsOf(shapes_.rectOf(lane), true),
                 paint.lanes[lane]);
        }
        for (const RackSide side : {RackSide::Left, RackSide::Right}) {
            const Pixels rack = pixelsOf(shapes_.rectOf(FloorShapes::cellOf(spots[0], side)), false);
            for (auto [bay, end] = baysWithRacks(lane, side); bay < end && rack.count > 0; ++bay) {
                fill(rack, bays[bay], colourOf(FloorShapes::cellOf(spots[bay], side), paint));
            }
        }
    }
}

void RackLayer::drawDepot(QPainter& painter) const {
    const QPointF centre = toView_.map(toPointF(shapes_.floor().depot()));
    const double half = std::clamp(shapes_.aisleWidth().value() * pixelsPerMetre(toView_) / 2, 5.0, 14.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours_.ink);
    const QRectF bench = isTurned(toView_) ? QRectF(-half, -1.7 * half, 1.4 * half, 3.4 * half)
                                           : QRectF(-1.7 * half, -0.4 * half, 3.4 * half, 1.4 * half);
    painter.drawRoundedRect(bench.translated(centre), 3, 3);
    // Elsewhere the word would lie on the racks; the legend names the square.
    if (shapes_.floor().layout().depotCrossAisle == 0 && !isTurned(toView_)) {
        painter.setPen(colours_.ink);
        const double below = std::max(toView_.mapRect(shapes_.slab()).bottom(), centre.y() + half) + 2;
        painter.drawText(QRectF(centre.x() - 50, below, 100, 30), tr("Depot"), QTextOption(Qt::AlignHCenter));
    }
}

void RackLayer::drawBenches(QPainter& painter) const {
    const ZonedFloor* zoned = shapes_.floor().zoning();
    const double half = std::clamp(0.6 * pixelsPerMetre(toView_), 5.0, 11.0);
    painter.setBrush(colours_.ink);
    for (std::size_t bench = 1; zoned != nullptr && bench < zoned->floors.size(); ++bench) {
        const QPointF centre = toView_.map(toPointF(zoned->floors[bench]->depot()));
        painter.setPen(Qt::NoPen);
        painter.drawRoundedRect(QRectF(-half, -half, 2 * half, 2 * half).translated(centre), 2, 2);
        // A bench that is a part of the building has its own sign.
        if (shapes_.floor().isGrid() || shapes_.floor().site()->building->first<part::Bench>() == nullptr) {
            painter.setPen(colours_.ink);
            painter.drawText(QRectF(centre.x() - 50, centre.y() + half + 4, 100, 30), tr("Bench"),
                             QTextOption(Qt::AlignHCenter));
        }
    }
}

void RackLayer::drawScaleBar(QPainter& painter, const QRectF& view) const {
    const Metres length = roundStepAbove(28 / pixelsPerMetre(toView_));
    const QString text = Format::metres(length, length < 1 ? 1 : 0);
    const QFontMetricsF metrics(font_);
    const double right = view.right() - 6;
    const double left = right - length.value() * pixelsPerMetre(toView_);
    const double y = view.bottom() - 6;
    const double textLeft = left - metrics.horizontalAdvance(text) - 5;
    painter.fillRect(QRectF(QPointF(textLeft - 3, y - metrics.ascent()), view.bottomRight()), colours_.paper);
    painter.drawPolyline(QPolygonF({{left, y - 4}, {left, y}, {right, y}, {right, y - 4}}));
    painter.drawText(QPointF(textLeft, y + 1), text);
}

} // namespace reslot::ui
