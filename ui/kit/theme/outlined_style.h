#pragma once

#include <QProxyStyle>

namespace reslot::ui {

/// Fusion outlines a box in a darker shade of the window, which on a dark one cannot be seen.
class OutlinedStyle : public QProxyStyle {
public:
    OutlinedStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
};

} // namespace reslot::ui
