#include "ui/views/seasons/calendar_strip.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"

#include <QDate>
#include <QMouseEvent>
#include <QPainter>

namespace reslot::ui {

CalendarStrip::CalendarStrip(Clock& clock, QWidget* parent) : QWidget(parent), clock_(clock) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setObjectName("calendar");
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Calendar"));
    setToolTip(plainToolTip(
        tr("Each mark is a reshuffle: green on the right-hand floor, and grey on the left-hand one.")));
    connect(&clock, &Player::stepChanged, this, [this] { update(); });
}

void CalendarStrip::setSeasons(std::shared_ptr<const ShownSeasons> shown) {
    shown_ = std::move(shown);
    update();
}

void CalendarStrip::paintEvent(QPaintEvent* /*event*/) {
    if (!shown_) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(styled(font(), TextStyle::Small));
    const QDate first = QDate(1970, 1, 1).addDays(shown_->dateOf(0) / secondsPerDay);
    for (int day = 0; day < shown_->dayCount();) {
        const QDate date = first.addDays(day);
        const int next = std::min(day + date.daysInMonth() - date.day() + 1, shown_->dayCount());
        const QRectF month(QPointF(xOf(day), 0), QPointF(xOf(next) - 1, height()));
        painter.fillRect(month, colours.paper);
        painter.setPen(colours.faintInk);
        if (const QString name = locale().monthName(date.month(), QLocale::ShortFormat);
            painter.fontMetrics().horizontalAdvance(name) < month.width()) {
            painter.drawText(month, Qt::AlignHCenter | Qt::AlignBottom, name);
        }
        day = next;
    }
    painter.setPen(Qt::NoPen);
    for (const ComparedRun comparedRun : bothRuns) {
        painter.setBrush(comparedRun == ComparedRun::Policy ? colours.move : colours.baseline);
        const double y = height() * (comparedRun == ComparedRun::Policy ? 0.3 : 0.18);
        for (const SeasonRun::Reshuffle& reshuffle : shown_->runs[comparedRun].reshuffles) {
            const double x = xOf(reshuffle.day + 1);
            painter.drawPolygon(QPolygonF({{x - 4.5, y}, {x, y - 6}, {x + 4.5, y}, {x, y + 6}}));
        }
    }
    painter.fillRect(QRectF(xOf(clock_.time() / oneDay) - 0.75, 0, 1.5, height()), colours.ink);
}

void CalendarStrip::mouseMoveEvent(QMouseEvent* event) {
    if (shown_) {
        clock_.seek((event->position().x() - 4) / (width() - 8) * shown_->dayCount() * secondsPerDay);
    }
}

} // namespace reslot::ui
