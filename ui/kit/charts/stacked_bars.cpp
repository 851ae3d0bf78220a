#include "ui/kit/charts/stacked_bars.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/kit/widgets/table_saving.h"

#include <QPainter>

#include <numeric>

namespace reslot::ui {

StackedBars::StackedBars(const QString& title, QWidget* parent) : Card(parent), title_(title) {
    setAccessibleName(title);
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    offerNumberExport(*this, [this] {
        ExportTable table{{title_.toStdString()}};
        std::ranges::for_each(parts_,
                              [&](const Part& part) { table.header.push_back(part.name.toStdString()); });
        for (const Bar& bar : bars_) {
            table.rows.push_back({bar.label.toStdString()});
            table.rows.back().insert(table.rows.back().end(), bar.values.begin(), bar.values.end());
        }
        return table;
    });
}

void StackedBars::setBars(std::vector<Part> parts, std::vector<Bar> bars) {
    parts_ = std::move(parts);
    bars_ = std::move(bars);
    QStringList words;
    std::ranges::transform(bars_, std::back_inserter(words),
                           [](const Bar& bar) { return bar.label + ": " + bar.total; });
    setAccessibleDescription(words.join(", "));
    update();
}

void StackedBars::paintEvent(QPaintEvent* event) {
    Card::paintEvent(event);
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    const double line = fontMetrics().height();
    QRectF area = QRectF(rect()).adjusted(10, 6, -10, -8);
    painter.setFont(styled(font(), TextStyle::Heading));
    painter.setPen(colours.ink);
    painter.drawText(area, title_);
    painter.setFont(styled(font(), TextStyle::Small));
    LegendKey key;
    std::ranges::for_each(
        parts_, [&](const Part& part) { key.swatches.emplace_back(colours.*part.colour, part.name); });
    Legend::drawKey(painter, QRectF(area.left() - 8, area.top() + 1.3 * line, area.width(), line), key,
                    colours);
    area.setTop(area.top() + 2.6 * line);

    double labels = 0;
    double totals = 0;
    double most = 1e-9;
    for (const Bar& bar : bars_) {
        labels = std::max(labels, painter.fontMetrics().horizontalAdvance(bar.label) + 8.0);
        totals = std::max(totals, painter.fontMetrics().horizontalAdvance(bar.total) + 8.0);
        most = std::max(most, std::reduce(bar.values.begin(), bar.values.end()));
    }
    const double pitch =
        std::min(area.height() / static_cast<double>(std::max<std::size_t>(bars_.size(), 1)), 2.4 * line);
    QRectF row(area.topLeft(), QSizeF(area.width(), pitch));
    painter.setPen(colours.ink);
    for (const Bar& bar : bars_) {
        painter.drawText(row, Qt::AlignVCenter, bar.label);
        double x = row.left() + labels;
        for (std::size_t part = 0; part < parts_.size(); ++part) {
            const double wide = bar.values[part] / most * std::max(row.width() - labels - totals, 0.0);
            painter.fillRect(QRectF(x, row.top() + 0.17 * pitch, wide, 0.66 * pitch),
                             colours.*parts_[part].colour);
            x += wide;
        }
        painter.drawText(QRectF(x + 5, row.top(), totals, pitch), Qt::AlignVCenter, bar.total);
        row.translate(0, pitch);
    }
}

} // namespace reslot::ui
