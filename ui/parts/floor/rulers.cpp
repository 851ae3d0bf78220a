#include "ui/parts/floor/rulers.h"

#include "core/model/floor/bay_names.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/viewport.h"

#include <functional>
#include <optional>

namespace reslot::ui {
namespace {

struct Ruler {
    /// Where each name belongs, in pixels.
    std::vector<std::pair<QPointF, QString>> marks;
    /// None where the marks are not evenly spaced, and each is named that has room.
    std::optional<double> pixelsEach;

    double widestName(const QFontMetricsF& metrics) const {
        const auto longest =
            std::ranges::max_element(marks, {}, [](const auto& mark) { return mark.second.size(); });
        return metrics.horizontalAdvance(longest->second) + 4;
    }
    /// `boxAt` gives the room for the name of a point. Names are at least `pixels` apart.
    void draw(QPainter& painter, double pixels, Qt::Alignment alignment,
              const std::function<QRectF(QPointF)>& boxAt) const {
        // Every first, second, fifth or tenth is named.
        const auto step = static_cast<std::size_t>(
            pixelsEach ? roundStepAbove(std::clamp(pixels / *pixelsEach, 1.0, 1e6)) : 1);
        std::optional<QPointF> latest;
        for (std::size_t number = step; number <= marks.size(); number += step) {
            const auto& [point, name] = marks[number - 1];
            if (!latest || (point - *latest).manhattanLength() >= pixels) {
                painter.drawText(boxAt(point), static_cast<int>(alignment), name);
                latest = point;
            }
        }
    }
};

} // namespace

QRectF drawRulers(QPainter& painter, const QRectF& view, const FloorShapes& shapes, const QTransform& toView,
                  const Colours& colours) {
    const Floor& floor = shapes.floor();
    Ruler above;
    for (int aisle = 0; aisle < floor.aisleCount(); ++aisle) {
        above.marks.emplace_back(toView.map(QPointF(floor.grid().aisleX(aisle).value(), 0)),
                                 QString::fromStdString(floor.aisleName(aisle)));
    }
    // There are many bays, and few need a name.
    Ruler beside{{}, floor.layout().bayWidth.value() * pixelsPerMetre(toView) / 2};
    for (const std::string& name : bayNamesOf(floor)) {
        const SlotId slot = floor.slotAt({.bay = static_cast<int>(beside.marks.size())});
        beside.marks.emplace_back(toView.map(toPointF(floor.pointOf(slot))), QString::fromStdString(name));
    }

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
    beside.draw(painter, line, Qt::AlignRight | Qt::AlignVCenter,
                [&](QPointF point) { return QRectF(left.left(), point.y() - line, left.width(), 2 * line); });
    painter.fillRect(top.adjusted(0, 0, 0, 1), colours.paper);
    const double width = above.widestName(metrics) + 2;
    above.draw(painter, width, Qt::AlignCenter,
               [&](QPointF point) { return QRectF(point.x() - width, top.top(), 2 * width, line); });
    return view.adjusted(slab.left() < left.right() ? left.right() + 2 : 0,
                         slab.top() < top.bottom() ? top.bottom() + 1 : 0, 0, 0);
}

} // namespace reslot::ui
