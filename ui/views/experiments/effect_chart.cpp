#include "ui/views/experiments/effect_chart.h"

#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/kit/widgets/table_saving.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace reslot::ui {

EffectChart::EffectChart(Form form, QWidget* parent) : Card(parent), form_(form) {
    setCursor(Qt::PointingHandCursor);
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    offerNumberExport(*this, [this] {
        ExportTable table{{data_.seriesTitle.toStdString(), data_.xTitle.toStdString(),
                           data_.valueTitle.toStdString(), "±"}};
        for (const Effect& effect : data_.effects) {
            const qsizetype number = std::ssize(table.rows);
            table.rows.push_back({data_.seriesLevels.value(number / data_.xLevels.size()).toStdString(),
                                  data_.xLevels[number % data_.xLevels.size()].toStdString(),
                                  effect.estimate.mean, effect.estimate.margin});
        }
        return table;
    });
}

void EffectChart::setData(Data data) {
    data_ = std::move(data);
    const double span = std::max({data_.high - data_.low, 1e-3 * std::abs(data_.high), 1e-3});
    tick_ = roundStepAbove(span / 7);
    if (form_ == Form::Lines) {
        data_.low = std::floor(data_.low / tick_) * tick_;
        data_.high = std::max(std::ceil(data_.high / tick_) * tick_, data_.low + tick_);
    }
    setAccessibleName(tr("%1 by %2").arg(data_.valueTitle, data_.xTitle));
    update();
}

QString EffectChart::words(double value) const {
    return Format::number(value, std::max(static_cast<int>(std::ceil(-std::log10(tick_) - 1e-9)), 0) +
                                     (form_ == Form::Heat ? 1 : 0));
}

QRectF EffectChart::plot() const {
    const double line = fontMetrics().height();
    double labels = std::max(fontMetrics().horizontalAdvance(words(data_.low)),
                             fontMetrics().horizontalAdvance(words(data_.high)));
    for (const QString& level : form_ == Form::Heat ? data_.seriesLevels : QStringList()) {
        labels = std::max<double>(labels, std::min(fontMetrics().horizontalAdvance(level), width() / 4));
    }
    return QRectF(rect()).adjusted(labels + 1.9 * line, (data_.seriesTitle.isEmpty() ? 1 : 2.4) * line, -12,
                                   -2.9 * line);
}

QSizeF EffectChart::cellSize() const {
    return {plot().width() / static_cast<double>(data_.xLevels.size()),
            plot().height() / static_cast<double>(std::max<qsizetype>(data_.seriesLevels.size(), 1))};
}

double EffectChart::yOf(double value) const {
    return plot().bottom() - (value - data_.low) / (data_.high - data_.low) * plot().height();
}

QPointF EffectChart::positionOf(std::size_t effect) const {
    const std::size_t seriesNumber = effect / data_.xLevels.size();
    const auto series = static_cast<double>(seriesNumber);
    const double x =
        plot().left() + (static_cast<double>(effect % data_.xLevels.size()) + 0.5) * cellSize().width();
    if (form_ == Form::Heat) {
        return {x, plot().bottom() - (series + 0.5) * cellSize().height()};
    }
    // Series stand a little apart, or their intervals would hide each other.
    const auto count = static_cast<double>(std::max<qsizetype>(data_.seriesLevels.size(), 1));
    return {x + (series - (count - 1) / 2) * std::min(7.0, cellSize().width() / 2 / count),
            yOf(data_.effects[effect].estimate.mean)};
}

QColor EffectChart::colourOf(qsizetype series) const {
    const Colours& colours = Colours::of(palette());
    const std::array all{colours.policy,   colours.amber,   colours.move, colours.selection,
                         colours.baseline, colours.trouble, colours.ink};
    return all.at(series % all.size());
}

void EffectChart::drawLevels(QPainter& painter) const {
    const Colours& colours = Colours::of(palette());
    const double line = fontMetrics().height();
    painter.setPen(colours.faintInk);
    QRectF label(plot().bottomLeft() + QPointF(0, 3), QSizeF(cellSize().width(), line));
    for (const QString& level : data_.xLevels) {
        painter.drawText(label, Qt::AlignCenter,
                         painter.fontMetrics().elidedText(level, Qt::ElideRight, qRound(label.width())));
        label.translate(label.width(), 0);
    }
    painter.setPen(colours.ink);
    painter.drawText(QRectF(0, label.bottom() + 2, plot().left() + plot().right(), line), Qt::AlignCenter,
                     data_.xTitle);
    painter.save();
    painter.rotate(-90);
    painter.drawText(QRectF(-height(), 5, height(), line), Qt::AlignCenter,
                     form_ == Form::Heat ? data_.seriesTitle : data_.valueTitle);
    painter.restore();
}

void EffectChart::drawScale(QPainter& painter) const {
    const Colours& colours = Colours::of(palette());
    for (long tick = std::lround(data_.low / tick_); tick <= std::lround(data_.high / tick_); ++tick) {
        const double value = static_cast<double>(tick) * tick_;
        painter.fillRect(QRectF(plot().left(), std::round(yOf(value)), plot().width(), 1), colours.grid);
        painter.setPen(colours.faintInk);
        painter.drawText(QRectF(0, yOf(value) - 20, plot().left() - 5, 40), Qt::AlignRight | Qt::AlignVCenter,
                         words(value));
    }
    LegendKey key{data_.seriesTitle, {}};
    std::ranges::for_each(data_.seriesLevels, [&](const QString& level) {
        key.swatches.emplace_back(colourOf(std::ssize(key.swatches)), level);
    });
    Legend::drawKey(painter, QRectF(plot().left(), 8, plot().width(), fontMetrics().height()), key, colours);
}

void EffectChart::drawLines(QPainter& painter) const {
    for (std::size_t index = 0; index < data_.effects.size(); ++index) {
        const Effect& effect = data_.effects[index];
        if (effect.runs == 0) {
            continue;
        }
        const QColor colour = colourOf(static_cast<qsizetype>(index) / data_.xLevels.size());
        const QPointF point = positionOf(index);
        painter.setPen(QPen(colour, 1.8));
        if (index % data_.xLevels.size() > 0 && data_.effects[index - 1].runs > 0) {
            painter.drawLine(positionOf(index - 1), point);
        }
        painter.setPen(QPen(withAlpha(colour, 0.6), 1.2));
        for (const double end : {yOf(effect.estimate.mean - effect.estimate.margin),
                                 yOf(effect.estimate.mean + effect.estimate.margin)}) {
            painter.drawLine(point, QPointF(point.x(), end));
            painter.drawLine(QPointF(point.x() - 3, end), QPointF(point.x() + 3, end));
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(point, 4, 4);
    }
}

void EffectChart::drawHeat(QPainter& painter) const {
    const Colours& colours = Colours::of(palette());
    painter.drawText(QRectF(plot().left(), 8, plot().width(), fontMetrics().height()),
                     tr("%1, with 95 % intervals").arg(data_.valueTitle));
    for (std::size_t index = 0; index < data_.effects.size(); ++index) {
        const Estimate& estimate = data_.effects[index].estimate;
        const std::size_t runs = data_.effects[index].runs;
        const QRectF cell =
            QRectF(positionOf(index) - QPointF(cellSize().width(), cellSize().height()) / 2, cellSize())
                .adjusted(1, 1, -1, -1);
        const double share = (estimate.mean - data_.low) / std::max(data_.high - data_.low, 1e-12);
        const QColor colour =
            runs == 0 ? colours.emptySlot
                      : mixed(colours.paper, colours.policy, 0.1 + 0.9 * std::clamp(share, 0.0, 1.0));
        painter.fillRect(cell, colour);
        painter.setPen(inkOn(colour));
        painter.drawText(cell, Qt::AlignCenter | Qt::TextWordWrap,
                         runs == 0
                             ? QString()
                             : words(estimate.mean) +
                                   (estimate.margin > 0 ? " ±\u00A0" + words(estimate.margin) : QString()));
        if (index % data_.xLevels.size() == 0) {
            painter.setPen(colours.faintInk);
            painter.drawText(QRectF(0, cell.top(), plot().left() - 5, cell.height()),
                             Qt::AlignRight | Qt::AlignVCenter,
                             data_.seriesLevels[static_cast<qsizetype>(index) / data_.xLevels.size()]);
        }
    }
}

void EffectChart::paintEvent(QPaintEvent* event) {
    Card::paintEvent(event);
    if (data_.effects.empty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(styled(font(), TextStyle::Small));
    drawLevels(painter);
    if (form_ == Form::Heat) {
        drawHeat(painter);
    } else {
        drawScale(painter);
        drawLines(painter);
    }
}

std::optional<std::size_t> EffectChart::effectAt(QPointF position) const {
    const QSizeF reach = form_ == Form::Heat ? cellSize() / 2 : QSizeF(14, 14);
    std::optional<std::size_t> nearest;
    double least = std::numeric_limits<double>::max();
    for (std::size_t index = 0; index < data_.effects.size(); ++index) {
        const QPointF off = positionOf(index) - position;
        if (data_.effects[index].runs > 0 && std::abs(off.x()) <= reach.width() &&
            std::abs(off.y()) <= reach.height() && off.manhattanLength() < least) {
            least = off.manhattanLength();
            nearest = index;
        }
    }
    return nearest;
}

void EffectChart::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<std::size_t> effect = effectAt(event->position());
        effect && event->button() == Qt::LeftButton) {
        Q_EMIT runChosen(data_.effects[*effect].typicalRun);
    }
}

bool EffectChart::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return Card::event(event);
    }
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    QString text;
    if (const std::optional<std::size_t> index = effectAt(help->pos())) {
        const Estimate& estimate = data_.effects[*index].estimate;
        text = plainToolTip(tr("%1 ± %2, runs: %3\nClick to watch the most typical one.")
                                .arg(Format::number(estimate.mean, 2), Format::number(estimate.margin, 2),
                                     Format::count(data_.effects[*index].runs)));
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

} // namespace reslot::ui
