#include "ui/views/staffing/crew_strip.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/parts/floor/marks.h"
#include "ui/views/staffing/crew_colours.h"
#include "ui/views/staffing/staffing_words.h"

#include <QMouseEvent>
#include <QPainter>

namespace reslot::ui {

namespace {

/// Of the window, what lies before the clock's time.
constexpr double sharePast = 0.7;
/// With more people than this, their lines are too thin for words.
constexpr std::size_t mostLinesWithWords = 10;

} // namespace

CrewStrip::CrewStrip(ComparedRun side, Clock& clock, QWidget* parent)
    : QWidget(parent), side_(side), clock_(clock) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setAccessibleName(tr("What each person is doing"));
    setToolTip(plainToolTip(tr("Each line is one person. Colour is work, red is waiting for others, and grey "
                               "is a change of carts or a break. Click to go to that time.")));
    connect(&clock, &Player::timeChanged, this, [this] { update(); });
}

void CrewStrip::setShifts(std::shared_ptr<const ShownShifts> shown) {
    constexpr double toursInView = 8;
    shown_ = std::move(shown);
    const ShiftFigures& today = shown_->shifts.baseline.figures;
    window_ = std::clamp<Seconds>(toursInView * today.pickingTime * today.pickers /
                                      static_cast<double>(today.work.tours),
                                  10 * oneMinute, 3 * oneHour);
    updateGeometry();
    update();
}

double CrewStrip::lineHeight() const {
    return QFontMetrics(styled(font(), TextStyle::Small)).height();
}

QSize CrewStrip::sizeHint() const {
    const std::size_t people = shown_ ? shown_->people[side_].size() : 0;
    const double lines = people <= mostLinesWithWords ? static_cast<double>(people) : 7;
    return {0, qCeil(lineHeight() * (lines + (hasDepartures() ? 2.7 : 1.2)))};
}

QRectF CrewStrip::chartArea() const {
    const double digit = QFontMetrics(styled(font(), TextStyle::Small)).horizontalAdvance(u'0');
    const bool hasWords = shown_->people[side_].size() <= mostLinesWithWords;
    return QRectF(rect()).adjusted(hasWords ? 14 * digit : 4, hasDepartures() ? 1.5 * lineHeight() : 0,
                                   hasWords ? -19 * digit : -4, -1.1 * lineHeight());
}

Seconds CrewStrip::firstTime() const {
    return clock_.time() - sharePast * window_;
}

double CrewStrip::xOf(Seconds time, const QRectF& chart) const {
    return chart.left() + chart.width() * std::clamp((time - firstTime()) / window_, 0.0, 1.0);
}

void CrewStrip::mousePressEvent(QMouseEvent* event) {
    if (shown_ && chartArea().contains(event->position())) {
        clock_.seek(firstTime() +
                    window_ * (event->position().x() - chartArea().left()) / chartArea().width());
    }
}

void CrewStrip::paintEvent(QPaintEvent* /*event*/) {
    if (!shown_) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setFont(styled(font(), TextStyle::Small));
    if (hasDepartures()) {
        drawDeparture(painter, QRectF(4, 0, width() - 8, 1.25 * lineHeight()));
    }
    const QRectF chart = chartArea();
    const std::vector<Person>& people = shown_->people[side_];
    const double pitch = chart.height() / static_cast<double>(people.size());
    for (std::size_t line = 0; line < people.size(); ++line) {
        const QRectF row(chart.left(), chart.top() + pitch * static_cast<double>(line), chart.width(), pitch);
        drawSpells(painter, people[line],
                   pitch > 2.5 ? row.adjusted(0, 0.16 * pitch, 0, -0.16 * pitch) : row);
        if (people.size() <= mostLinesWithWords) {
            drawWords(painter, people[line], row);
        }
    }
    const double now = xOf(clock_.time(), chart);
    painter.fillRect(QRectF(QPointF(now, chart.top()), chart.bottomRight()), withAlpha(colours.paper, 0.6));
    drawScale(painter, chart);
    painter.fillRect(QRectF(now - 1, chart.top(), 2, chart.height()), colours.ink);
}

/// The bar fills with the orders that are ready, and turns amber as their time runs out.
void CrewStrip::drawDeparture(QPainter& painter, const QRectF& line) const {
    constexpr Seconds soon = 1800;
    const Colours& colours = Colours::of(palette());
    const Parcels& parcels = shown_->parcels[side_];
    const std::optional<Parcels::Departure> next = parcels.nextDepartureAt(clock_.time());
    const QRectF text = line.adjusted(6, 0, -6, 0);
    painter.fillRect(line, colours.emptySlot);
    if (next) {
        const Seconds left = next->time - clock_.time();
        const bool isTight = left < soon && next->done < next->orders;
        painter.fillRect(QRectF(line.topLeft(), QSizeF(line.width() * static_cast<double>(next->done) /
                                                           static_cast<double>(next->orders),
                                                       line.height())),
                         withAlpha(isTight ? colours.amber : colours.move, 0.4));
        painter.setPen(colours.ink);
        painter.drawText(text, Qt::AlignVCenter,
                         tr("The %1 truck leaves in %2: %3 of %4 orders are ready")
                             .arg(StaffingWords::timeOfDay(next->time),
                                  Format::duration(std::ceil(left / oneMinute) * oneMinute),
                                  Format::count(next->done), Format::count(next->orders)));
    } else {
        painter.setPen(colours.faintInk);
        painter.drawText(text, Qt::AlignVCenter, tr("The last truck has left"));
    }
    if (const std::size_t missed = parcels.missedBy(clock_.time()); missed > 0) {
        painter.setPen(colours.trouble);
        painter.drawText(text, Qt::AlignVCenter | Qt::AlignRight, tr("%1 late").arg(Format::count(missed)));
    }
}

void CrewStrip::drawScale(QPainter& painter, const QRectF& chart) const {
    const Colours& colours = Colours::of(palette());
    constexpr std::array minutes{2.0, 5.0, 10.0, 15.0, 30.0, 60.0};
    const Seconds step = oneMinute * *std::ranges::lower_bound(minutes, window_ / oneMinute / 4);
    painter.setPen(colours.faintInk);
    for (int tick = qCeil(std::max<Seconds>(firstTime(), 0) / step); tick * step < firstTime() + window_;
         ++tick) {
        const double x = xOf(tick * step, chart);
        const QString time = StaffingWords::timeOfDay(std::fmod((tick * step).value(), secondsPerDay));
        if (const double half = painter.fontMetrics().horizontalAdvance(time) / 2.0;
            x > half && x + half < width()) {
            painter.drawText(QPointF(x - half, chart.bottom() + painter.fontMetrics().ascent() + 1), time);
        }
    }
    const std::vector<Seconds>& due = shown_->parcels[side_].dueTimes();
    for (auto time = std::ranges::lower_bound(due, firstTime());
         time != due.end() && *time < firstTime() + window_; ++time) {
        painter.fillRect(QRectF(xOf(*time, chart) - 1, chart.top(), 2, chart.height()), colours.trouble);
    }
}

void CrewStrip::drawSpells(QPainter& painter, const Person& person, const QRectF& row) const {
    const Colours& colours = Colours::of(palette());
    const QColor working = mixed(colourOf(person, colours), colours.paper, 0.3);
    painter.fillRect(row, colours.ground);
    for (auto spell = std::ranges::upper_bound(person.spells, firstTime(), {}, &Spell::end);
         spell != person.spells.end() && spell->start < firstTime() + window_; ++spell) {
        const bool isAside = spell->doing == Doing::AtTheBench || spell->doing == Doing::OnABreak ||
                             spell->doing == Doing::WalkingBack;
        const QColor& unhindered = isAside ? colours.outline : working;
        const double left = xOf(spell->start, row);
        // A hairline tells one tour from the next.
        const double width = xOf(spell->end, row) - left;
        painter.fillRect(QRectF(left, row.top(), width > 4 ? width - 1 : width, row.height()),
                         isHeldUp(spell->doing) ? colours.trouble : unhindered);
    }
}

void CrewStrip::drawWords(QPainter& painter, const Person& person, const QRectF& row) const {
    const Colours& colours = Colours::of(palette());
    const double radius = row.height() / 2;
    drawStop(painter, {4 + radius, row.center().y()}, radius - 0.5, StaffingWords::badgeOf(person),
             colourOf(person, colours), true, colours.paper);
    const auto write = [&](double left, double right, const QString& text, const QColor& colour) {
        painter.setPen(colour);
        painter.drawText(QRectF(left, row.top(), right - left, row.height()), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, qFloor(right - left)));
    };
    write(8 + 2 * radius, row.left() - 2, StaffingWords::roleOf(person, shown_->setup().pickZones),
          colours.ink);
    const Spell* spell = person.spellAt(clock_.time());
    write(row.right() + 6, width(), StaffingWords::whatIsDone(spell),
          spell != nullptr && isHeldUp(spell->doing) ? colours.trouble : colours.faintInk);
}

} // namespace reslot::ui
