#include "ui/parts/floor/rulers.h"

#include "core/model/floor/bay_names.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/viewport.h"

namespace reslot::ui {
namespace {

struct Ruler {
    /// Where each name belongs, in pixels.
    std::vector<std::pair<QPointF, QString>> marks;
    double pixelsEach = 1;

    double widestName(const QFontMetricsF& metrics) const {
        const auto longest =
            std::ranges::max_element(marks, {}, [](const auto& mark) { return mark.second.size(); });
        return metrics.horizontalAdvance(longest->second) + 4;
    }
    /// Every first, second, fifth or tenth is named, so that the names are so far apart.
    std::size_t stepFor(double pixels) const {
        return static_cast<std::size_t>(roundStepAbove(std::clamp(pixels / pixelsEach, 1.0, 1e6)));
    }
};

} // namespace

QRectF drawRulers(QPainter& painter, const QRectF& view, const FloorShapes& shapes, const QTransform& toView,
                  const Colours& colours) {
    const Floor& floor = shapes.floor();
    Ruler above{{}, floor.layout().aislePitch.value() * pixelsPerMetre(toView)};
    for (int aisle = 0; aisle < floor.aisleCount(); ++aisle) {
        above.marks.emplace_back(toView.map(QPointF(floor.grid().aisleX(aisle).value(), 0)),
                                 QString::fromStdString(floor.aisleName(aisle)));
    }
    Ruler beside{{}, floor.layout().bayWidth.value() * pixelsPerMetre(toView)};
    for (const std::string& name : bayNamesOf(floor)) {
        const SlotId slot = floor.slotAt({.bay = static_cast<int>(beside.marks.size())});
        beside.marks.emplace_back(toView.map(toPointF(floor.pointOf(slot))), QString::fromStdString(name));
    }
    // There are many bays, and few need a name.
    beside.pixelsEach /= 2;
    if (isTurned(toView)) {
        std::swap(above, beside);
    }

    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const QRectF slab = toView.mapRect(shapes.bounds());
    const QRectF left(std::max(slab.left() - beside.widestName(metrics) - 4, 0.0), 0,
                      beside.widestName(metrics), view.height());
    const QRectF top(0, std::max(slab.top() - line - 3, 0.0), view.width(), line);
    painter.setPen(colours.faintInk);
    painter.fillRect(left.adjusted(0, 0, 2, 0), colours.paper);
    for (std::size_t step = beside.stepFor(line), number = step; number <= beside.marks.size();
         number += step) {
        const auto& [point, name] = beside.marks[number - 1];
        painter.drawText(QRectF(left.left(), point.y() - line, left.width(), 2 * line),
                         Qt::AlignRight | Qt::AlignVCenter, name);
    }
    painter.fillRect(top.adjusted(0, 0, 0, 1), colours.paper);
    const double width = above.widestName(metrics) + 2;
    for (std::size_t step = above.stepFor(width), number = step; number <= above.marks.size();
         number += step) {
        const auto& [point, name] = above.marks[number - 1];
        painter.drawText(QRectF(point.x() - width, top.top(), 2 * width, line), Qt::AlignCenter, name);
    }
    return view.adjusted(slab.left() < left.right() ? left.right() + 2 : 0,
                         slab.top() < top.bottom() ? top.bottom() + 1 : 0, 0, 0);
}

} // namespace reslot::ui
