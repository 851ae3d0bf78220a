#include "ui/views/stations/cycle_strip.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"

#include <QMouseEvent>
#include <QPainter>

namespace reslot::ui {

CycleStrip::CycleStrip(Clock& clock, QWidget* parent) : QWidget(parent), clock_(clock) {
    setFont(styled(font(), TextStyle::Small));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setObjectName("cycleStrip");
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Timeline of the batches"));
    connect(&clock, &Player::stepChanged, this, [this] { update(); });
}

void CycleStrip::setRun(std::shared_ptr<const ShownStations> shown, Seconds span) {
    shown_ = std::move(shown);
    span_ = span;
    update();
}

void CycleStrip::paintEvent(QPaintEvent* /*event*/) {
    if (!shown_) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    const double line = height() / 3.0;
    const auto drawSpan = [&](int row, Seconds from, Seconds to, const QColor& colour) {
        painter.fillRect(QRectF(xOf(from), row * line + 2, std::max(xOf(to) - xOf(from) - 1, 1.0), line - 3),
                         colour);
    };
    painter.setPen(colours.faintInk);
    int row = 0;
    for (const QString& name : {tr("Forming"), tr("Restocking"), tr("Picking")}) {
        painter.drawText(QRectF(2, row * line, left(), line), Qt::AlignVCenter, name);
        drawSpan(row++, 0, span_, colours.paper);
    }
    const StationTrace::OfStation& station = shown_->trace.stations.front();
    for (const StationCycle& cycle : station.cycles) {
        drawSpan(0, cycle.firstArrival, cycle.formed, colours.baseline);
        drawSpan(1, cycle.reshuffleStart, cycle.reshuffleEnd, colours.move);
    }
    std::ranges::for_each(station.tours, [&](const PickTour& tour) {
        painter.fillRect(
            QRectF(xOf(tour.start), 2 * line + 2, xOf(tour.end) - xOf(tour.start) + 0.5, line - 3),
            colours.policy);
    });
    painter.fillRect(QRectF(xOf(clock_.time()) - 0.75, 0, 1.5, height()), colours.ink);
}

void CycleStrip::mouseMoveEvent(QMouseEvent* event) {
    clock_.seek((event->position().x() - left()) / (width() - left()) * span_);
}

} // namespace reslot::ui
