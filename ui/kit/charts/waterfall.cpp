#include "ui/kit/charts/waterfall.h"

#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/kit/widgets/table_saving.h"

#include <QPainter>

namespace reslot::ui {

void drawWaterfall(QPainter& painter, const QRectF& area, std::span<const WaterfallBar> bars,
                   const Colours& colours) {
    std::vector<std::pair<double, double>> ends;
    ends.reserve(bars.size());
    double level = 0;
    double most = 1e-9;
    for (const WaterfallBar& bar : bars) {
        const double from = bar.isTotal ? 0 : level;
        level = from + bar.value;
        ends.emplace_back(from, level);
        most = std::max(most, level);
    }
    const double line = painter.fontMetrics().height();
    const QRectF plot = area.adjusted(0, 1.3 * line, 0, -2.3 * line);
    const auto yOf = [&](double value) {
        return plot.bottom() - plot.height() * std::max(value, 0.0) / most;
    };
    const double pitch = plot.width() / static_cast<double>(std::max<std::size_t>(bars.size(), 1));
    const double wide = std::min(0.7 * pitch, 7 * line);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(plot.left(), plot.bottom(), plot.width(), 1), colours.grid);
    const QFont plain = painter.font();
    QFont bold = plain;
    bold.setWeight(QFont::DemiBold);
    for (std::size_t at = 0; at < bars.size(); ++at) {
        const auto [from, to] = ends[at];
        const QRectF column(plot.left() + pitch * static_cast<double>(at), plot.top(), pitch, plot.height());
        const double top = yOf(std::max(from, to));
        const QRectF box(column.center().x() - wide / 2, top, wide,
                         std::max(yOf(std::min(from, to)) - top, 1.5));
        if (at + 1 < bars.size()) {
            painter.fillRect(QRectF(box.right(), yOf(to) - 0.4, pitch - wide, 0.8), colours.outline);
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.*bars[at].colour);
        painter.drawRoundedRect(box, 2, 2);
        painter.setFont(bold);
        painter.setPen(colours.ink);
        painter.drawText(QRectF(column.left(), top - 1.3 * line, pitch, 1.2 * line),
                         Qt::AlignCenter | Qt::TextDontClip, bars[at].text);
        painter.setFont(plain);
        painter.setPen(colours.faintInk);
        painter.drawText(QRectF(column.left() + 2, plot.bottom() + 0.3 * line, pitch - 4, 2 * line),
                         Qt::AlignHCenter | Qt::TextWordWrap | Qt::TextDontClip, bars[at].label);
    }
    painter.restore();
}

Waterfall::Waterfall(QWidget* parent) : Card(parent) {
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    offerNumberExport(*this, [this] {
        ExportTable table{{tr("Step").toStdString(), accessibleName().toStdString()}};
        std::ranges::for_each(bars_, [&](const WaterfallBar& bar) {
            table.rows.push_back({bar.label.toStdString(), bar.value});
        });
        return table;
    });
}

void Waterfall::setBars(const QString& title, const QString& remark, std::vector<WaterfallBar> bars) {
    remark_ = remark;
    bars_ = std::move(bars);
    QStringList words;
    std::ranges::transform(bars_, std::back_inserter(words),
                           [](const WaterfallBar& bar) { return bar.label + ": " + bar.text; });
    setAccessibleName(title);
    setAccessibleDescription(words.join(", "));
    update();
}

void Waterfall::paintEvent(QPaintEvent* event) {
    Card::paintEvent(event);
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    const QRectF area =
        QRectF(rect()).adjusted(spacing::roomy, spacing::usual, -spacing::roomy, -spacing::tight);
    painter.setFont(styled(font(), TextStyle::Heading));
    painter.setPen(colours.ink);
    painter.drawText(area, accessibleName());
    painter.setFont(styled(font(), TextStyle::Small));
    painter.setPen(colours.faintInk);
    painter.drawText(area.adjusted(0, 1.15 * fontMetrics().height(), 0, 0),
                     painter.fontMetrics().elidedText(remark_, Qt::ElideRight, qRound(area.width())));
    painter.setFont(font());
    drawWaterfall(painter, area.adjusted(0, 2.3 * fontMetrics().height(), 0, 0), bars_, colours);
}

} // namespace reslot::ui
