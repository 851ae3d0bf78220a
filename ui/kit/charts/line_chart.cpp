#include "ui/kit/charts/line_chart.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/kit/widgets/table_saving.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QGridLayout>
#include <QLineSeries>
#include <QLocale>
#include <QMouseEvent>
#include <QValueAxis>

namespace reslot::ui {

/// Lies on the chart, for what moves or needs words of its own: the cursor, the mark and the lines' names.
class LineChart::Overlay : public QWidget {
public:
    explicit Overlay(LineChart& owner) : owner_(owner) { setCursor(Qt::PointingHandCursor); }

    std::optional<Mark> mark;

    void moveCursorTo(double x) {
        // Only these two strips are redrawn, and only when it is a pixel further.
        const int before = pixelOf(cursor_.value_or(x));
        const bool appears = !std::exchange(cursor_, x);
        if (const int after = pixelOf(x); appears || after != before) {
            update(QRegion(before - 2, 0, 5, height()) + QRegion(after - 2, 0, 5, height()));
        }
    }

private:
    int pixelOf(double x) const { return qRound(owner_.chart_->mapToPosition({x, 0}).x()); }

    void paintEvent(QPaintEvent* /*event*/) override {
        const Colours& colours = Colours::of(palette());
        const QRectF plot = owner_.chart_->plotArea();
        QPainter painter(this);
        if (cursor_) {
            painter.fillRect(QRectF(pixelOf(*cursor_), plot.top(), 1, plot.height()), colours.ink);
        }
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(styled(font(), TextStyle::Small));
        drawNames(painter, plot, colours);
        painter.setClipRect(plot.adjusted(-6, -6, 6, 6));
        painter.setPen(Qt::NoPen);
        for (const Line& line : owner_.lines_) {
            painter.setBrush(colours.*line.colour);
            for (const QPointF& point : line.hasBars ? line.points : QList<QPointF>()) {
                painter.drawRect(QRectF(owner_.chart_->mapToPosition(point - QPointF(0.42, 0)),
                                        owner_.chart_->mapToPosition({point.x() + 0.42, 0})));
            }
            for (const QPointF& point : line.hasDots ? line.points : QList<QPointF>()) {
                painter.drawEllipse(owner_.chart_->mapToPosition(point), 2.8, 2.8);
            }
        }
        if (mark) {
            drawDot(painter, owner_.chart_->mapToPosition(mark->point), colours);
        }
    }

    static void drawDot(QPainter& painter, QPointF centre, const Colours& colours) {
        painter.setPen(QPen(colours.paper, 1.5));
        painter.setBrush(colours.move);
        painter.drawEllipse(centre, 5, 5);
    }

    /// In the band that the chart keeps free above its plot.
    void drawNames(QPainter& painter, const QRectF& plot, const Colours& colours) const {
        const double y = plot.top() - 9;
        double x = 8;
        const auto drawName = [&](const QString& name) {
            painter.setPen(colours.faintInk);
            painter.drawText(QPointF(x + 16, y + painter.fontMetrics().xHeight() / 2.0 + 1), name);
            x += 26 + painter.fontMetrics().horizontalAdvance(name);
        };
        if (mark) {
            drawDot(painter, {x + 7, y}, colours);
            drawName(mark->label);
        }
        for (const Line& line : owner_.lines_) {
            if (!line.name.isEmpty() && !line.points.isEmpty()) {
                painter.setPen(QPen(colours.*line.colour, 2, line.dashed ? Qt::DotLine : Qt::SolidLine));
                painter.setBrush(colours.*line.colour);
                if (line.isJoined) {
                    painter.drawLine(QPointF(x, y), QPointF(x + 12, y));
                } else {
                    painter.drawEllipse(QPointF(x + 7, y), 2, 2);
                }
                drawName(line.name);
            }
        }
    }

    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override {
        if (!owner_.series_.empty() && event->buttons() == Qt::LeftButton) {
            Q_EMIT owner_.clicked(std::clamp(owner_.chart_->mapToValue(event->position()).x(),
                                             owner_.extent_.xStart, owner_.extent_.xEnd));
        }
    }

    LineChart& owner_;
    std::optional<double> cursor_;
};

namespace {

/// With round ticks.
void setRange(QValueAxis& axis, double low, double high) {
    // An axis lays out a tick for every step as soon as either changes, so neither may meet the other's old
    // value.
    axis.setTickInterval(std::max(axis.max() - axis.min(), high - low));
    axis.setRange(low, high);
    const double step = roundStepAbove((high - low) / 4.4);
    axis.setTickInterval(step);
    axis.setLabelFormat(
        QStringLiteral("%.%1f").arg(std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)))));
}

} // namespace

LineChart::LineChart(const QString& title, const QString& xTitle, const QString& yTitle, QWidget* parent)
    : Card(parent), reading_(ElidedLabel::faint()), chart_(new QChart), view_(new QChartView(chart_)),
      xAxis_(new QValueAxis), yAxis_(new QValueAxis), overlay_(new Overlay(*this)) {
    setAccessibleName(title);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    offerNumberExport(*this, [this] { return fullNumbers_ ? fullNumbers_() : numbers(); });
    view_->setContextMenuPolicy(Qt::NoContextMenu);
    chart_->legend()->hide();
    chart_->layout()->setContentsMargins(0, 0, 0, 0);

    chart_->setBackgroundRoundness(0);
    chart_->setLocalizeNumbers(true);
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    chart_->setLocale(locale);
    for (QValueAxis* axis : {xAxis_, yAxis_}) {
        axis->setTitleText(axis == xAxis_ ? xTitle : yTitle);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTickAnchor(0);
        axis->setTickInterval(1);
        axis->setTruncateLabels(false);

        chart_->addAxis(axis, axis == xAxis_ ? Qt::AlignBottom : Qt::AlignLeft);
    }
    xAxis_->setGridLineVisible(false);
    yAxis_->setLineVisible(false);
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setFocusPolicy(Qt::NoFocus);

    heading_ = new ElidedLabel(title);
    heading_->setFont(styled(font(), TextStyle::Heading));
    heading_->setContentsMargins(6, 2, 0, 0);
    reading_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    reading_->setContentsMargins(0, 2, 6, 0);
    reading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 4, 4, 3);
    grid->setSpacing(0);
    grid->addWidget(heading_, 0, 0);
    grid->addWidget(reading_, 0, 1);
    grid->addWidget(view_, 1, 0, 1, 2);
    grid->addWidget(overlay_, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(1, 1);
    connect(chart_, &QChart::plotAreaChanged, overlay_, [this] { overlay_->update(); });
    applyLook();
}

void LineChart::setLines(std::vector<Line> lines, const Extent& extent) {
    lines_ = std::move(lines);
    extent_ = extent;
    extent_.xEnd = std::max(extent.xEnd, extent.xStart + 1e-6);
    while (series_.size() < lines_.size()) {
        QLineSeries* series = series_.emplace_back(new QLineSeries);
        chart_->addSeries(series);
        series->attachAxis(xAxis_);
        series->attachAxis(yAxis_);
    }
    for (std::size_t line = 0; line < series_.size(); ++line) {
        series_[line]->replace(line < lines_.size() && lines_[line].isJoined ? lines_[line].points
                                                                             : QList<QPointF>());
    }
    fitAxes();
    applyLook();
}

void LineChart::setCounts(std::span<const double> counts, double first) {
    Line bars{.name = {}, .points = {}, .isJoined = false, .hasBars = true};
    for (const double count : counts) {
        bars.points.append({first + static_cast<double>(bars.points.size()), count});
    }
    // An axis over fewer would have ticks between the bars.
    constexpr std::size_t fewestPlaces = 4;
    setLines({bars}, {.xStart = first - 0.5,
                      .xEnd = first + static_cast<double>(std::max(counts.size(), fewestPlaces)) - 0.5});
}

ExportTable LineChart::numbers() const {
    ExportTable table{
        {tr("Line").toStdString(), xAxis_->titleText().toStdString(), yAxis_->titleText().toStdString()}};
    for (const Line& line : lines_) {
        for (const QPointF& point : line.points) {
            table.rows.push_back(
                {(line.name.isEmpty() ? accessibleName() : line.name).toStdString(), point.x(), point.y()});
        }
    }
    return table;
}

void LineChart::setTitle(const QString& title) {
    heading_->setText(title);
    setAccessibleName(title);
}

void LineChart::setAxisTitles(const QString& xTitle, const QString& yTitle) {
    xAxis_->setTitleText(xTitle);
    yAxis_->setTitleText(yTitle);
}

void LineChart::fitAxes() {
    std::vector<double> values(extent_.includesZero ? 1 : 0);
    for (const Line& line : lines_) {
        for (const QPointF& point : line.points) {
            values.push_back(std::min(point.y(), extent_.yLimit));
        }
    }
    const double low = values.empty() ? 0 : std::ranges::min(values);
    const double highest = values.empty() ? 0 : std::ranges::max(values);
    const double high = highest - low < 1e-6 ? low + 1 : highest;
    const double margin = 0.04 * (high - low);
    setRange(*xAxis_, extent_.xStart, extent_.xEnd);
    setRange(*yAxis_, low == 0 ? 0 : low - margin, high + margin);
}

void LineChart::applyLook() {
    const Colours& colours = Colours::of(palette());
    chart_->setMargins({0, fontMetrics().height() + 2, 8, 0});
    chart_->setBackgroundBrush(colours.paper);
    view_->setBackgroundBrush(colours.paper);
    for (QValueAxis* axis : {xAxis_, yAxis_}) {
        axis->setLabelsFont(styled(font(), TextStyle::Small));
        axis->setTitleFont(styled(font(), TextStyle::Small));
        axis->setLabelsColor(colours.faintInk);
        axis->setTitleBrush(colours.faintInk);
        axis->setGridLineColor(colours.grid);
        axis->setLinePenColor(colours.grid);
    }
    for (std::size_t line = 0; line < lines_.size(); ++line) {
        const bool dashed = lines_[line].dashed;
        series_[line]->setPen(
            QPen(colours.*lines_[line].colour, dashed ? 1.2 : 1.8, dashed ? Qt::DotLine : Qt::SolidLine));
    }
    overlay_->update();
}

void LineChart::setRemark(const QString& remark) {
    reading_->setText(remark);
}

void LineChart::setMark(std::optional<Mark> mark) {
    overlay_->mark = std::move(mark);
    overlay_->update();
}

void LineChart::setCursorAt(double x, const QString& reading) {
    overlay_->moveCursorTo(x);
    reading_->setText(reading);
}

QPointF LineChart::positionOf(QPointF point) const {
    return chart_->mapToPosition(point) + view_->pos();
}

void LineChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        applyLook();
    }
}

} // namespace reslot::ui
