#include "ui/kit/widgets/toggle.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/control_shapes.h"
#include "ui/kit/theme/focus_ring.h"

#include <QPainter>

namespace reslot::ui {

Toggle::Toggle(QWidget* parent) : QAbstractButton(parent) {
    setCheckable(true);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setFocusPolicy(Qt::NoFocus);
    giveFocusRing(*this);
}

QSize Toggle::sizeHint() const {
    const int height = fontMetrics().height() + 3;
    return {height * 7 / 4, height};
}

void Toggle::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setOpacity(isEnabled() ? 1 : 0.4);
    drawRounded(painter, rect(), height() / 2.0, isChecked() ? colours.policy : colours.outline);
    const double knob = height() - 6;
    drawRounded(painter, QRectF(isChecked() ? width() - knob - 3 : 3, 3, knob, knob), knob / 2,
                colours.paper);
}

} // namespace reslot::ui
