#include "ui/views/floor/savings_scrubber.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/focus_ring.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/kit/widgets/table_saving.h"

#include <QMouseEvent>
#include <QPainter>

namespace reslot::ui {
namespace {

constexpr double handleRadius = 6;

double hoursSavedBy(const Pair<Work>& work, const Trace& trace) {
    return (trace.labour().timeFor(work.baseline - work.policy) - trace.planChange()) / oneHour;
}

} // namespace

SavingsScrubber::SavingsScrubber(const Run& run, const Playback& playback, QWidget* parent)
    : QSlider(Qt::Horizontal, parent), playback_(playback) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setCursor(Qt::PointingHandCursor);
    setToolTip(plainToolTip(tr("The hours saved, after the time for the moves. Click or drag to go to "
                               "another wave. A wave is one order or, with batching, a group of orders.")));
    giveFocusRing(*this);
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    offerNumberExport(*this, [this] {
        ExportTable table{{tr("Wave").toStdString(), tr("Hours saved, net").toStdString()}};
        for (const QPointF& point : hours_.now()) {
            table.rows.push_back({point.x(), point.y()});
        }
        return table;
    });
    connect(&playback, &Playback::restarted, this, [this] { hours_.restart(playback_.trace()); });
    connect(&run, &Run::grew, this, [this] {
        const Trace& trace = playback_.trace();
        hours_.update(trace,
                      cumulative(trace, [&](const Pair<Work>& work) { return hoursSavedBy(work, trace); }));
        update();
    });
    connect(&playback, &Playback::waveChanged, this, qOverload<>(&QWidget::update));
}

QRectF SavingsScrubber::plot() const {
    const double margin = handleRadius + 2;
    return QRectF(rect()).adjusted(margin, margin, -margin, -fontMetrics().height() - 4);
}

QTransform SavingsScrubber::toPlot() const {
    double lowest = 0;
    double highest = 1e-6;
    for (const QPointF& point : hours_.now() + hours_.before()) {
        lowest = std::min(lowest, point.y());
        highest = std::max(highest, point.y());
    }
    return QTransform::fromTranslate(plot().left(), plot().bottom())
        .scale(plot().width() / playback_.stepCount(), -plot().height() / (highest - lowest))
        .translate(0, -lowest);
}

void SavingsScrubber::paintEvent(QPaintEvent* /*event*/) {
    if (!playback_.isReady() || hours_.now().isEmpty()) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    const QTransform toPixels = toPlot();
    const std::size_t waves = playback_.wave() + 1;
    const QPointF playhead = toPixels.map(QPointF(
        static_cast<double>(waves), hoursSavedBy(playback_.trace().totalOf(waves), playback_.trace())));
    const double zero = toPixels.map(QPointF()).y();
    const QPolygonF curve = toPixels.map(QPolygonF(hours_.now()));
    QPolygonF played;
    std::ranges::copy_if(curve, std::back_inserter(played),
                         [&](QPointF point) { return point.x() < playhead.x(); });
    played << playhead;

    const QColor colour = playhead.y() > zero ? colours.trouble : colours.policy;

    QPainter painter(this);
    painter.setFont(styled(font(), TextStyle::Small));
    painter.setPen(colours.grid);
    painter.drawLine(QPointF(plot().left(), zero), QPointF(plot().right(), zero));
    drawWaveNumbers(painter);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 0.14));
    painter.drawPolygon(QPolygonF(played) << QPointF(playhead.x(), zero) << QPointF(plot().left(), zero));

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours.baseline, 1, Qt::DashLine));
    painter.drawPolyline(toPixels.map(QPolygonF(hours_.before())));
    painter.setPen(QPen(colours.baseline, 1));
    painter.drawPolyline(curve.mid(played.size() - 1));
    painter.setPen(QPen(colour, 2));
    painter.drawPolyline(played);
    drawLabels(painter);
    painter.setPen(QPen(colours.ink, 1.5));
    painter.setBrush(colours.paper);
    painter.drawLine(playhead, QPointF(playhead.x(), plot().bottom()));
    painter.drawEllipse(playhead, handleRadius, handleRadius);
}

void SavingsScrubber::drawWaveNumbers(QPainter& painter) const {
    const double waves = playback_.stepCount();
    const double room = painter.fontMetrics().horizontalAdvance(Format::number(waves)) + 60;
    const int step = qRound(std::max(roundStepAbove(waves * room / plot().width()), 1.0));
    painter.setPen(Colours::of(palette()).faintInk);
    for (int wave = 0; wave <= playback_.stepCount(); wave += step) {
        const QString number = Format::count(wave);
        const double length = painter.fontMetrics().horizontalAdvance(number);
        const double centre = plot().left() + plot().width() * wave / waves;
        painter.drawText(
            QPointF(std::max(std::min(centre - length / 2, width() - length), 0.0), height() - 3), number);
    }
}

void SavingsScrubber::drawLabels(QPainter& painter) const {
    const Colours& colours = Colours::of(palette());
    const auto label = [&](const QString& words, QPointF above, const QColor& colour) {
        QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(words) + 4, painter.fontMetrics().height());
        box.moveTo(std::max(std::min(above.x() - box.width() / 2, width() - box.width()), 0.0),
                   std::max(above.y() - box.height() - handleRadius - 2, 0.0));
        painter.fillRect(box, withAlpha(colours.paper, 0.85));
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter, words);
    };
    if (!hours_.before().isEmpty() && hours_.before() != hours_.now()) {
        label(tr("before the change"), toPlot().map(hours_.before()[hours_.before().size() / 2]),
              colours.faintInk);
    }
    const Trace& trace = playback_.trace();
    if (const std::optional<std::size_t> wave = trace.paybackWave();
        wave && (!trace.moves().empty() || trace.planChange() > 0)) {
        const QPointF point = toPlot().map(QPointF(static_cast<double>(*wave), 0));
        label(tr("moves paid back"), point, colours.move);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.move);
        painter.drawEllipse(point, 4, 4);
    }
}

void SavingsScrubber::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void SavingsScrubber::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        setValue(qRound((event->position().x() - plot().left()) / plot().width() * playback_.stepCount()) -
                 1);
    }
}

void SavingsScrubber::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

QWidget* makeSavedSoFar(const Playback& playback) {
    QLabel* title = plainLabel(SavingsScrubber::tr("Saved so far"));
    title->setForegroundRole(QPalette::PlaceholderText);
    auto* figure = new ElidedLabel;
    figure->setObjectName("savedCaption");
    figure->setFont(styled(figure->font(), TextStyle::Heading));
    // Its width must not follow its text, or each wave would lay the window out anew.
    figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QObject::connect(&playback, &Playback::waveChanged, figure, [figure, &playback] {
        const Pair<Work> work = playback.trace().totalOf(playback.wave() + 1);
        const QString hours = Format::hours(hoursSavedBy(work, playback.trace()));
        const QString walking = Format::distance(work.baseline.distance - work.policy.distance);
        figure->setTexts(
            {SavingsScrubber::tr("%1 of work, after the moves  ·  %2 of walking").arg(hours, walking),
             SavingsScrubber::tr("%1  ·  %2").arg(hours, walking), hours});
    });
    return barOf({title, figure}, 1);
}

} // namespace reslot::ui
