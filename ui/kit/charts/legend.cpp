#include "ui/kit/charts/legend.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"

#include <QPainter>

namespace reslot::ui {
namespace {

constexpr double swatch = 11;
constexpr double gap = 8;

/// Returns where the next thing can start.
double drawWords(QPainter& painter, const QRectF& line, double x, const QString& words, const QColor& ink) {
    const double width = painter.fontMetrics().horizontalAdvance(words);
    painter.setPen(ink);
    painter.drawText(QRectF(x, line.top(), width + 2, line.height()), Qt::AlignVCenter, words);
    return x + width + gap;
}

} // namespace

Legend::Legend(Source source, Marks marks, QWidget* parent)
    : QWidget(parent), source_(std::move(source)), marks_(marks) {
    setFont(styled(font(), TextStyle::Small));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setAccessibleName(tr("Legend"));
}

double Legend::drawKey(QPainter& painter, const QRectF& line, const LegendKey& key, const Colours& colours) {
    double x = drawWords(painter, line, line.left() + 2, key.title, colours.ink);
    for (const auto& [colour, label] : key.swatches) {
        painter.setPen(QPen(withAlpha(colours.ink, 0.25), 1));
        painter.setBrush(colour);
        painter.drawRoundedRect(QRectF(x, line.center().y() - swatch / 2, swatch, swatch), 2, 2);
        x = drawWords(painter, line, x + swatch + 3, label, colours.faintInk);
    }
    return x;
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    // The title goes first where room is short, since the colours cannot be read without their steps.
    LegendKey key = source_();
    setToolTip(key.title.isEmpty() ? QString() : plainToolTip(key.title));
    painter.setOpacity(0);
    if (drawKey(painter, rect(), key, Colours::of(palette())) - gap > width()) {
        key.title = QString();
    }
    painter.setOpacity(1);
    const double end = drawKey(painter, rect(), key, Colours::of(palette()));
    if (marks_ == Marks::Shown) {
        drawMarks(painter, end + gap, key);
    }
}

void Legend::drawMarks(QPainter& painter, double leftmost, const LegendKey& key) {
    struct Mark {
        QString label;
        QColor outline;
        QColor fill;
        double cornerRadius;
    };
    const Colours& colours = Colours::of(palette());
    double right = width() + gap;
    std::vector<Mark> marks{{tr("moved SKU"), colours.move, colours.move, 1.5},
                            {key.hasSharedCarts ? tr("stop, in the colour of its order") : tr("stop"),
                             colours.policy, colours.paper, swatch},
                            {tr("picker"), colours.ink, colours.ink, swatch},
                            {tr("depot"), colours.ink, colours.ink, 1.5}};
    if (key.hasRefills) {
        marks.insert(marks.begin(), {tr("refill"), colours.amber, colours.amber, 1.5});
    }
    for (const Mark& mark : marks) {
        right -= QFontMetricsF(font()).horizontalAdvance(mark.label) + swatch + 3 + gap + 2;
        if (right < leftmost) {
            return;
        }
        painter.setPen(QPen(mark.outline, 1.5));
        painter.setBrush(mark.fill);
        painter.drawRoundedRect(QRectF(right + 1, (height() - swatch) / 2 + 1, swatch - 2, swatch - 2),
                                mark.cornerRadius, mark.cornerRadius);
        drawWords(painter, rect(), right + swatch + 3, mark.label, colours.faintInk);
    }
}

} // namespace reslot::ui
