#include "ui/parts/reports/paper_figures.h"

#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/floor_drawing.h"
#include "ui/parts/floor/plan_paint.h"

#include <QDate>
#include <QLocale>

namespace reslot::ui {

double PaperFigures::printTitle(const QString& title, const Scenario& scenario) {
    paper_.setType(10, false, colours_.faintInk);
    paper_.cell({0, 0, paper_.width() - 110, 20}, title);
    paper_.cell({0, 0, paper_.width(), 20}, QLocale().toString(QDate::currentDate(), tr("d MMM yyyy")),
                Qt::AlignRight);
    return paper_.markIfGenerated(24, scenario);
}

void PaperFigures::printHeading(double top, const QString& text, double left) {
    paper_.setType(11, true, colours_.ink);
    paper_.cell({left, top, paper_.width() - left, 20}, text);
}

double PaperFigures::printTiles(double top, std::span<const SavingWords::Figure> figures) {
    const double pitch = (paper_.width() + 8) / static_cast<double>(figures.size());
    QRectF box(0, top, pitch - 8, 78);
    for (const SavingWords::Figure& figure : figures) {
        paper_.painter().fillRect(box, colours_.emptySlot);
        const QRectF inside = box.adjusted(9, 5, -4, 0);
        paper_.setType(9, false, colours_.ink);
        paper_.cell({inside.left(), inside.top(), inside.width(), 18}, figure.title);
        paper_.setType(12.5, true, colours_.policy);
        paper_.cell({inside.left(), inside.top() + 17, inside.width(), 26}, figure.figure);
        paper_.setType(7.5, false, colours_.faintInk);
        paper_.wrappedWords({inside.left(), inside.top() + 43, inside.width(), 26}, figure.detail);
        box.translate(pitch, 0);
    }
    return box.bottom();
}

std::function<QPointF(QPointF)> PaperFigures::printLines(const QRectF& area,
                                                         std::span<const LineChart::Line> lines,
                                                         const std::function<QString(double, int)>& yText) {
    double least = 0;
    double most = 0;
    double end = 5;
    for (const LineChart::Line& line : lines) {
        for (const QPointF point : line.points) {
            least = std::min(least, point.y());
            most = std::max(most, point.y());
            end = std::max(end, point.x());
        }
    }
    const QRectF plot = area.adjusted(56, 8, -10, -22);
    const double step = roundStepAbove(std::max(most - least, 1.0) / 4);
    const double bottom = step * std::floor(least / step + 0.02);
    const double top = std::max(step * std::ceil(most / step), bottom + step);
    const auto at = [=](QPointF point) {
        return QPointF(plot.left() + plot.width() * point.x() / end,
                       plot.bottom() - plot.height() * (point.y() - bottom) / (top - bottom));
    };

    QPainter& painter = paper_.painter();
    paper_.setType(8, false, colours_.faintInk);
    for (int tick = 0; bottom + tick * step <= top + step / 2; ++tick) {
        const QPointF start = at({0, bottom + tick * step});
        painter.fillRect(QRectF(start, QSizeF(plot.width(), 0.6)), colours_.grid);
        paper_.cell({area.left(), start.y() - 8, 50, 16}, yText(bottom + tick * step, step < 1 ? 1 : 0),
                    Qt::AlignRight);
    }
    for (int x = 0; x <= end; x += qRound(roundStepAbove(end / 5))) {
        paper_.cell({at({static_cast<double>(x), bottom}).x() - 30, plot.bottom() + 3, 60, 16},
                    Format::count(x), Qt::AlignHCenter);
    }
    LegendKey key;
    for (const LineChart::Line& line : lines) {
        QPolygonF drawn;
        std::ranges::transform(line.points, std::back_inserter(drawn), at);
        painter.setPen(QPen(colours_.*line.colour, 1.6));
        painter.drawPolyline(drawn);
        if (!line.name.isEmpty()) {
            key.swatches.emplace_back(colours_.*line.colour, line.name);
        }
    }
    paper_.setType(8, false, colours_.ink);
    Legend::drawKey(painter, {plot.left(), plot.top(), plot.width(), 18}, key, colours_);
    return at;
}

void PaperFigures::printFloors(const QRectF& area, std::span<const std::pair<QString, Stock>> floors,
                               const Setup& setup, OrderRange orders) {
    const PlanPaint paint(*setup.floor,
                          countPicks(*setup.orders, orders.first, orders.end, setup.catalog.size()));
    // Side by side or one above the other, whichever draws them larger.
    const auto count = static_cast<double>(floors.size());
    const QSizeF floor = FloorShapes(*setup.floor).bounds().size();
    const QSizeF narrow(area.width() / count, area.height() - 24);
    const QSizeF low(area.width(), (area.height() - 24) / count);
    const bool areStacked =
        floor.scaled(low, Qt::KeepAspectRatio).width() > floor.scaled(narrow, Qt::KeepAspectRatio).width();
    QRectF box(area.topLeft(), areStacked ? low : narrow);
    for (const auto& [name, stock] : floors) {
        printHeading(box.top(), name, box.left());
        paper_.setType(8.5, false, colours_.ink);
        drawFloor(paper_.painter(), box.adjusted(0, 22, -8, -8), *setup.floor, paint.of(stock, colours_),
                  colours_);
        box.translate(areStacked ? QPointF(0, low.height()) : QPointF(narrow.width(), 0));
    }
    paper_.setType(8, false, colours_.ink);
    Legend::drawKey(paper_.painter(), {0, area.bottom() - 18, area.width(), 18},
                    paint.key(tr("Picks in the later orders"), colours_), colours_);
}

} // namespace reslot::ui
