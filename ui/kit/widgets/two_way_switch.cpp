#include "ui/kit/widgets/two_way_switch.h"

#include "ui/kit/theme/control_shapes.h"
#include "ui/kit/theme/focus_ring.h"
#include "ui/kit/theme/spacing.h"

namespace reslot::ui {

TwoWaySwitch::TwoWaySwitch(const QString& first, const QString& second, QWidget* parent)
    : QAbstractButton(parent), first_(first) {
    setText(second);
    setCheckable(true);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setFocusPolicy(Qt::NoFocus);
    giveFocusRing(*this);
}

QSize TwoWaySwitch::sizeHint() const {
    const int widest =
        std::max(fontMetrics().horizontalAdvance(first_), fontMetrics().horizontalAdvance(text()));
    return {2 * (widest + 2 * spacing::roomy), fontMetrics().height() + 13};
}

void TwoWaySwitch::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    drawRounded(painter, rect(), spacing::controlCorner + 1, colours.grid);
    for (const bool isSecond : {false, true}) {
        const QRectF half(isSecond ? width() / 2.0 : 0, 0, width() / 2.0, height());
        if (isSecond == isChecked()) {
            drawRounded(painter, half.adjusted(2, 2, -2, -2), spacing::controlCorner - 1, colours.paper);
        }
        painter.setPen(isSecond == isChecked() ? colours.ink : colours.faintInk);
        painter.drawText(half, Qt::AlignCenter, isSecond ? text() : first_);
    }
}

} // namespace reslot::ui
