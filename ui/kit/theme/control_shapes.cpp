#include "ui/kit/theme/control_shapes.h"

#include "ui/kit/theme/spacing.h"

namespace reslot::ui {

void drawRounded(QPainter& painter, const QRectF& rect, double corner, const QColor& fill,
                 const QColor& outline) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), corner, corner);
    painter.restore();
}

void drawChevron(QPainter& painter, QPointF centre, double size, double degrees, const QColor& colour) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.rotate(degrees);
    painter.setPen(QPen(colour, std::max(size / 2.6, 1.3), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF({{-size, -size / 2}, {0, size / 2}, {size, -size / 2}}));
    painter.restore();
}

void drawField(QPainter& painter, const QStyleOption& option) {
    const Colours& colours = Colours::of(option.palette);
    const bool isEnabled = option.state.testFlag(QStyle::State_Enabled);
    drawRounded(painter, option.rect, spacing::controlCorner, isEnabled ? colours.paper : colours.window,
                option.state.testFlag(QStyle::State_HasFocus) ? colours.policy : colours.outline);
}

void drawButton(QPainter& painter, const QStyleOption& option, bool isPrimary) {
    const Colours& colours = Colours::of(option.palette);
    const bool isEnabled = option.state.testFlag(QStyle::State_Enabled);
    const bool isFlat = option.state.testFlag(QStyle::State_AutoRaise);
    QColor fill = isFlat ? withAlpha(colours.ink, 0.06) : colours.paper;
    QColor outline = isFlat ? Qt::transparent : colours.outline;
    if (isPrimary && isEnabled) {
        fill = outline = colours.policy;
    } else if (option.state.testFlag(QStyle::State_On)) {
        fill = mixed(colours.paper, colours.policy, 0.14);
        outline = mixed(colours.paper, colours.policy, isFlat ? 0.14 : 0.6);
    }
    drawRounded(painter, option.rect, spacing::controlCorner, fill, outline);
    if (const bool isPressed = option.state.testFlag(QStyle::State_Sunken);
        isEnabled && (isPressed || option.state.testFlag(QStyle::State_MouseOver))) {
        drawRounded(painter, option.rect, spacing::controlCorner,
                    withAlpha(colours.ink, isPressed ? 0.12 : 0.05));
    }
}

void drawTickBox(QPainter& painter, const QStyleOption& option) {
    const Colours& colours = Colours::of(option.palette);
    const bool isOff = !option.state.testAnyFlags(QStyle::State_On | QStyle::State_NoChange);
    const QColor tint = option.state.testFlag(QStyle::State_Enabled) ? colours.policy : colours.baseline;
    drawRounded(painter, option.rect, 3.5, isOff ? colours.paper : tint,
                isOff ? colours.baseline : colours.paper);
    if (isOff) {
        return;
    }
    const QRectF box = option.rect;
    const auto at = [&box](double x, double y) {
        return box.topLeft() + QPointF(x * box.width(), y * box.height());
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(inkOn(tint), 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(option.state.testFlag(QStyle::State_On)
                             ? QPolygonF({at(0.28, 0.52), at(0.44, 0.68), at(0.73, 0.34)})
                             : QPolygonF({at(0.3, 0.5), at(0.7, 0.5)}));
    painter.restore();
}

void drawSlider(QPainter& painter, const QStyleOption& option, const QRectF& handle) {
    const Colours& colours = Colours::of(option.palette);
    const QColor tint = option.state.testFlag(QStyle::State_Enabled) ? colours.policy : colours.baseline;
    QRectF groove(option.rect.left(), handle.center().y() - 2.5, option.rect.width(), 5);
    drawRounded(painter, groove, 2, colours.grid);
    groove.setRight(handle.center().x());
    drawRounded(painter, groove, 2, tint);
    const bool hasKeyboard =
        option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(tint, 2));
    painter.setBrush(hasKeyboard ? tint : colours.paper);
    painter.drawEllipse(handle.center(), handle.width() / 2 - 1.5, handle.width() / 2 - 1.5);
    painter.restore();
}

} // namespace reslot::ui
