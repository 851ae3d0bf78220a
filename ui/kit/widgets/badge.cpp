#include "ui/kit/widgets/badge.h"

#include "ui/kit/theme/format.h"

#include <QPainter>

namespace reslot::ui {

Badge::Badge(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setFont(scaled(font(), 0.85, true));
    setContentsMargins(8, 1, 8, 1);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void Badge::showText(const QString& text, QColor Colours::*colour) {
    colour_ = colour;
    setText(text);
    setVisible(!text.isEmpty());
    update();
}

void Badge::paintEvent(QPaintEvent* /*event*/) {
    const QColor colour = Colours::of(palette()).*colour_;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(rect(), height() / 2.0, height() / 2.0);
    painter.setPen(inkOn(colour));
    painter.drawText(rect(), Qt::AlignCenter, text());
}

} // namespace reslot::ui
