#include "ui/kit/widgets/card.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/spacing.h"

#include <QPainter>

namespace reslot::ui {

void Card::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours.grid);
    painter.setBrush(colours.paper);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), spacing::cardCorner,
                            spacing::cardCorner);
}

} // namespace reslot::ui
