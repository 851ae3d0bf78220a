#include "ui/kit/widgets/badge.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"

#include <QPainter>

namespace reslot::ui {

Badge::Badge(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setFont(styled(font(), TextStyle::SmallHeading));
    setContentsMargins(10, 3, 10, 3);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void Badge::showText(const QString& text, QColor Colours::*colour) {
    colour_ = colour;
    setText(text);
    setVisible(!text.isEmpty());
    update();
}

void Badge::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    const QColor colour = colours.*colour_;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(mixed(colours.paper, colour, 0.22));
    painter.drawRoundedRect(rect(), height() / 2.0, height() / 2.0);
    painter.setPen(mixed(colour, colours.ink, 0.55));
    painter.drawText(rect(), Qt::AlignCenter, text());
}

} // namespace reslot::ui
