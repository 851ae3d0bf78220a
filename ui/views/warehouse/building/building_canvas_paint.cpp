#include "core/io/files/files.h"
#include "core/model/building/rack_codes.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/parts/floor/building_painter.h"
#include "ui/views/warehouse/building/building_canvas.h"

#include <QPainter>

namespace reslot::ui {

void BuildingCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours& colours = Colours::of(palette());
    const Building& building = tool_->preview().building ? *tool_->preview().building : draft_.building();
    painter.fillRect(rect(), colours.paper);
    painter.setFont(styled(font(), TextStyle::Small));
    if (const std::optional<Backdrop>& backdrop = building.storeys[draft_.storey()].backdrop;
        backdrop && picture_) {
        picture_->draw(painter, BackdropPicture::placementOf(*backdrop) * toView(), colours.ink);
    }
    drawSquares(painter);
    drawStoreyBelow(painter, building);
    BuildingPainter parts(painter, building, draft_.storey(), toView(), colours);
    parts.drawLanes(draft_.survey().ways, withAlpha(colours.policy, 0.7));
    drawRacks(painter, parts, building);
    parts.drawSolids();
    drawFaults(painter, parts);
    parts.drawSigns();
    for (const Part& one : building.parts) {
        if (one.isGuessed && one.storey == draft_.storey()) {
            parts.drawLabel(one.points.front(), tr("a guess"), colours.faintInk, {0, -20});
        }
    }
    drawSelection(painter, parts, building);
    drawPreview(painter, parts);
    drawKey(painter, building);
}

/// It shows where this storey stands.
void BuildingCanvas::drawStoreyBelow(QPainter& painter, const Building& building) const {
    if (draft_.storey() == 0) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    painter.setOpacity(0.15);
    BuildingPainter below(painter, building, draft_.storey() - 1, toView(), colours);
    for (const Part& one : building.parts) {
        if (one.storey == draft_.storey() - 1 && one.is<part::Rack>()) {
            below.drawRack(one, colours.faintInk);
        }
    }
    below.drawSolids();
    painter.setOpacity(1);
}

QColor BuildingCanvas::colourOfZone(std::string_view zone) const {
    const Colours& colours = Colours::of(palette());
    const std::vector<std::string>& names = draft_.zones().names;
    const auto found = std::ranges::find(names, zone);
    return zone.empty() || found == names.end()
               ? colours.heat[1]
               : mixed(colours.orders.at(static_cast<std::size_t>(found - names.begin()) %
                                         colours.orders.size()),
                       colours.paper, 0.45);
}

void BuildingCanvas::drawKey(QPainter& painter, const Building& building) const {
    constexpr int margin = 6;
    const Colours& colours = Colours::of(palette());
    const int side = painter.fontMetrics().height();
    QRect line(margin, margin, width() - 2 * margin, side);
    painter.setPen(colours.faintInk);
    if (building.isScaleGuessed) {
        painter.drawText(line, Qt::AlignRight, tr("The measures are a guess"));
    }
    for (const std::string& zone : draft_.zones().names) {
        const QString text = zone.empty() ? tr("No zone") : tr("Zone %1").arg(toQt(zone));
        const int needed = side + painter.fontMetrics().horizontalAdvance(text) + 2 * margin;
        if (line.left() + needed > width() * 2 / 3) {
            break;
        }
        painter.fillRect(QRect(line.topLeft(), QSize(side, side)).adjusted(2, 2, -2, -2), colourOfZone(zone));
        painter.drawText(line.adjusted(side + 2, 0, 0, 0), Qt::AlignLeft, text);
        line.setLeft(line.left() + needed);
    }
}

void BuildingCanvas::drawSquares(QPainter& painter) const {
    constexpr double leastPixels = 24;
    const Colours& colours = Colours::of(palette());
    const double step = roundStepAbove(std::max(leastPixels / pixelsPerMetre_, 1.0));
    const QRectF seen = toView().inverted().mapRect(QRectF(rect()));
    painter.setPen(withAlpha(colours.grid, 0.6));
    for (int line = qCeil(seen.left() / step); line * step < seen.right(); ++line) {
        painter.drawLine(toView().map(QLineF(line * step, seen.top(), line * step, seen.bottom())));
    }
    for (int line = qCeil(seen.top() / step); line * step < seen.bottom(); ++line) {
        painter.drawLine(toView().map(QLineF(seen.left(), line * step, seen.right(), line * step)));
    }
    painter.setPen(colours.faintInk);
    painter.drawText(rect().adjusted(4, 0, -4, -2), Qt::AlignBottom | Qt::AlignRight,
                     tr("A square is %1").arg(Format::metres(step)));
    if (hovered_) {
        painter.drawText(
            rect().adjusted(4, 0, -4, -2), Qt::AlignBottom,
            tr("x %1, y %2").arg(Format::metres(hovered_->x, 2), Format::metres(hovered_->y, 2)));
    }
}

/// A rack's face is its dark edge. Over a drawing, that shows through.
void BuildingCanvas::drawRacks(QPainter& painter, BuildingPainter& parts, const Building& building) const {
    const Colours& colours = Colours::of(palette());
    for (const Part& one : building.parts) {
        if (one.storey == draft_.storey() && one.is<part::Rack>()) {
            parts.drawRack(one, withAlpha(colourOfZone(draft_.zoneOf(one)), picture_ ? 0.5 : 1));
            painter.setPen(QPen(colours.heat[4], 1.2));
            painter.drawLine(parts.inView(one.line().from), parts.inView(one.line().to));
        } else if (one.storey == draft_.storey() && one.is<part::Lane>() && one.as<part::Lane>()->isClosed) {
            painter.setPen(QPen(colours.faintInk, 1, Qt::DashLine));
            painter.drawLine(parts.inView(one.line().from), parts.inView(one.line().to));
            parts.drawLabel(one.line().middle(), tr("closed"), colours.faintInk);
        }
    }
    if (const std::shared_ptr<const Floor>& floor = draft_.survey().floor;
        floor && building.first<part::Rack>() == nullptr) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.heat[1]);
        for (Footprint cell : floor->site()->cells) {
            const StoreyPoint place = floor->site()->inBuilding(cell.centre);
            cell.centre = place.point;
            painter.drawPolygon(parts.inView(place.storey == draft_.storey() ? cell.outline() : Outline()));
        }
    }
}

void BuildingCanvas::drawFaults(QPainter& painter, const BuildingPainter& parts) const {
    const QColor colour = Colours::of(palette()).trouble;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    std::optional<Point> last;
    for (const auto& [cell, storey] : draft_.survey().cutOff) {
        if (storey == draft_.storey() && cell.centre != last) {
            painter.drawPolygon(parts.inView(cell.outline()));
        }
        last = cell.centre;
    }
    painter.setPen(QPen(colour, 2));
    painter.setBrush(withAlpha(colour, 0.15));
    for (const Fault& fault : draft_.survey().faults) {
        if (fault.where && fault.where->storey == draft_.storey()) {
            painter.drawEllipse(parts.inView(fault.where->point), 16, 16);
        }
    }
}

void BuildingCanvas::drawSelection(QPainter& painter, BuildingPainter& parts,
                                   const Building& building) const {
    const Colours& colours = Colours::of(palette());
    // A tool that adds or takes away parts has numbered them anew.
    const bool isInStep = building.parts.size() == draft_.building().parts.size();
    for (const std::size_t index : isInStep ? draft_.selected() : Selected()) {
        const Part& one = building.parts[index];
        painter.setPen(QPen(colours.selection, 2));
        painter.setBrush(Qt::NoBrush);
        if (one.is<part::Rack>() || one.is<part::Obstacle>()) {
            painter.drawPolygon(parts.inView(one.is<part::Rack>() ? one.footprint().outline() : one.points));
        } else if (!one.is<part::Stairs>()) {
            painter.drawPolyline(parts.inView(one.points));
        }
        painter.setBrush(colours.paper);
        for (std::size_t point = 0; point < one.points.size(); ++point) {
            if (one.storeyOf(point) == draft_.storey() &&
                (draft_.selected().size() == 1 || one.points.size() == 1)) {
                painter.drawEllipse(parts.inView(one.points[point]), 3.5, 3.5);
            }
        }
        if (const auto* rack = one.as<part::Rack>(); rack != nullptr && draft_.selected().size() <= 2) {
            const QPointF aside =
                QLineF(parts.inView(one.line().to), parts.inView(one.line().from)).unitVector().p2() -
                parts.inView(one.line().to);
            parts.drawLabel(one.line().from, toQt(codeOf(*rack, one.name, {})), colours.ink,
                            {aside.x() * 44, aside.y() * 28});
            parts.drawLabel(one.line().to, toQt(codeOf(*rack, one.name, {rack->bays - 1})), colours.ink,
                            {aside.x() * -44, aside.y() * -28});
        }
    }
}

void BuildingCanvas::drawPreview(QPainter& painter, BuildingPainter& parts) const {
    const Colours& colours = Colours::of(palette());
    painter.setPen(QPen(colours.selection, 1.5, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolyline(parts.inView(tool_->preview().guide));
    if (hovered_ && cursor().shape() == Qt::CrossCursor) {
        painter.setPen(QPen(colours.selection, 1.5));
        painter.drawEllipse(parts.inView(*hovered_), 4, 4);
    }
    if (hovered_ && !tool_->preview().measure.isEmpty()) {
        BuildingPainter(painter, draft_.building(), draft_.storey(), toView(), colours)
            .drawLabel(*hovered_, tool_->preview().measure, colours.ink, {0, -20});
    }
}

} // namespace reslot::ui
