#include "ui/kit/theme/outlined_style.h"

#include "ui/kit/theme/colours.h"

#include <QPainter>
#include <QStyleOption>

namespace reslot::ui {

void OutlinedStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                  const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const bool isCheckBox = element == PE_IndicatorCheckBox;
    if (isCheckBox || (element == PE_FrameLineEdit && !option->state.testFlag(State_HasFocus))) {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(withAlpha(Colours::of(option->palette).faintInk, isCheckBox ? 0.8 : 0.4));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 1, 1);
        painter->restore();
    }
}

} // namespace reslot::ui
