#include "ui/parts/reports/paper.h"

#include "core/scenario/guesses.h"

namespace reslot::ui {

Paper::Paper(OutputFile& file, const QString& title) : file_(file), writer_(&file.device()) {
    writer_.setTitle(title);
    writer_.setCreator(QStringLiteral("Reslot"));
    writer_.setResolution(96);
    writer_.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {16, 14, 16, 14}, QPageLayout::Millimeter});
    painter_.begin(&writer_);
}

void Paper::setType(double points, bool bold, const QColor& colour) {
    QFont font;
    font.setPointSizeF(points);
    font.setBold(bold);
    painter_.setFont(font);
    painter_.setPen(colour);
}

double Paper::paragraph(double top, const QString& text) {
    QRectF used;
    painter_.drawText(QRectF(0, top, width(), height() - top), Qt::TextWordWrap, text, &used);
    return used.bottom();
}

double Paper::markIfGenerated(double top, const Scenario& scenario) {
    if (!hasMadeUpOrders(scenario)) {
        return top;
    }
    const QRectF band(0, top, width(), 22);
    painter_.fillRect(band, colours().amber);
    setType(9, true, inkOn(colours().amber));
    cell(band, toQt(noteOnGeneratedOrders()), Qt::AlignHCenter);
    return band.bottom() + 6;
}

void Paper::cell(const QRectF& box, const QString& text, Qt::Alignment alignment) {
    painter_.drawText(
        box, static_cast<int>(alignment | Qt::AlignVCenter),
        painter_.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, qRound(box.width())));
}

double Paper::widthOf(const QString& text) const {
    return QFontMetricsF(painter_.font(), &writer_).horizontalAdvance(text.simplified());
}

double Paper::heightOf(const QString& text, double boxWidth) const {
    return QFontMetricsF(painter_.font(), &writer_)
        .boundingRect({0, 0, boxWidth, height()}, Qt::TextWrapAnywhere, text.simplified())
        .height();
}

void Paper::wrappedCell(const QRectF& box, const QString& text) {
    painter_.drawText(box, Qt::AlignVCenter | Qt::TextWrapAnywhere, text.simplified());
}

void Paper::wrappedWords(const QRectF& box, const QString& text) {
    painter_.drawText(box, Qt::AlignVCenter | Qt::TextWordWrap | Qt::TextDontClip, text);
}

void Paper::finish() {
    painter_.end();
    file_.commit();
}

} // namespace reslot::ui
