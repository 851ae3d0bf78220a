#include "ui/kit/theme/flat_style.h"

#include "ui/kit/theme/control_shapes.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"

#include <QAbstractItemView>
#include <QPushButton>

namespace reslot::ui {
namespace {

constexpr auto primaryProperty = "isPrimary";

bool isPrimary(const QWidget* widget) {
    const auto* button = qobject_cast<const QPushButton*>(widget);
    return widget != nullptr &&
           (widget->property(primaryProperty).toBool() || (button != nullptr && button->isDefault()));
}

template <class Option>
Option withInk(const Option& option, const QColor& ink) {
    Option tinted = option;
    for (const QPalette::ColorRole role : {QPalette::ButtonText, QPalette::WindowText}) {
        tinted.palette.setColor(QPalette::Active, role, ink);
        tinted.palette.setColor(QPalette::Inactive, role, ink);
    }
    return tinted;
}

bool hasMenuArrow(const QStyleOptionToolButton* button) {
    return button != nullptr && button->features.testFlag(QStyleOptionToolButton::HasMenu) &&
           !button->features.testFlag(QStyleOptionToolButton::MenuButtonPopup) &&
           (button->toolButtonStyle != Qt::ToolButtonIconOnly || button->icon.isNull());
}

bool hasIconBesideText(const QStyleOptionToolButton* button) {
    return button != nullptr && button->toolButtonStyle == Qt::ToolButtonTextBesideIcon &&
           !button->icon.isNull();
}

QRect lineUnder(const QRect& rect, int thickness) {
    return rect.adjusted(0, rect.height() - thickness, 0, 0);
}

void drawProgress(QPainter& painter, const QStyleOptionProgressBar& bar) {
    // Work of unknown length is shown as a pale, full bar.
    const bool isKnown = bar.maximum > bar.minimum;
    QRectF done = bar.rect;
    done.setWidth(done.width() *
                  (isKnown ? 1.0 * (bar.progress - bar.minimum) / (bar.maximum - bar.minimum) : 1));
    if (done.width() > 1) {
        drawRounded(painter, done, 4, withAlpha(Colours::of(bar.palette).policy, isKnown ? 1 : 0.35));
    }
}

/// A scroll bar has only its handle, and no arrows.
QRect partOfScrollBar(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    constexpr int shortestHandle = 28;
    const bool isLevel = bar.orientation == Qt::Horizontal;
    const int length = isLevel ? bar.rect.width() : bar.rect.height();
    const double shown = bar.pageStep / std::max(1.0 * bar.maximum - bar.minimum + bar.pageStep, 1.0);
    const int handle = std::min(std::max(qRound(length * shown), shortestHandle), length);
    const int start = QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition,
                                                      length - handle, bar.upsideDown);
    const auto between = [&](int from, int to) {
        return isLevel ? QRect(from, 0, to - from, bar.rect.height())
                       : QRect(0, from, bar.rect.width(), to - from);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove:
        return between(0, length);
    case QStyle::SC_ScrollBarSubPage:
        return between(0, start);
    case QStyle::SC_ScrollBarSlider:
        return between(start, start + handle);
    case QStyle::SC_ScrollBarAddPage:
        return between(start + handle, length);
    default:
        return {};
    }
}

} // namespace

void setPrimary(QWidget& button, bool isPrimary) {
    button.setProperty(primaryProperty, isPrimary);
    button.update();
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const Colours& colours = Colours::of(option->palette);
    switch (element) {
    case PE_PanelButtonCommand:
    case PE_PanelButtonTool:
    case PE_IndicatorButtonDropDown:
        return drawButton(*painter, *option, isPrimary(widget));
    case PE_PanelLineEdit:
        // One inside a spin box has no frame of its own.
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
            frame != nullptr && frame->lineWidth > 0) {
            drawField(*painter, *option);
        }
        return;
    case PE_IndicatorCheckBox:
        return drawTickBox(*painter, *option);
    case PE_IndicatorArrowDown:
        return drawChevron(*painter, QRectF(option->rect).center(), 3.2, 0,
                           isPrimary(widget) ? inkOn(colours.policy) : colours.faintInk);
    case PE_FrameFocusRect:
        if (option->state.testFlag(State_KeyboardFocusChange) &&
            qobject_cast<const QAbstractItemView*>(widget) == nullptr) {
            drawRounded(*painter, option->rect, 4, Qt::transparent,
                        isPrimary(widget) ? inkOn(colours.policy) : colours.policy);
        }
        return;
    case PE_Frame:
    case PE_FrameMenu:
        return drawRounded(*painter, option->rect, 0, Qt::transparent, colours.outline);
    case PE_PanelMenu:
        painter->fillRect(option->rect, colours.paper);
        return drawRounded(*painter, option->rect, 0, Qt::transparent, colours.outline);
    case PE_FrameTabWidget:
    case PE_FrameTabBarBase:
    case PE_FrameDefaultButton:
    case PE_PanelScrollAreaCorner:
        return;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const Colours& colours = Colours::of(option->palette);
    const auto drawIn = [&](const auto* own, const QColor& ink) {
        const auto tinted = withInk(*own, ink);
        QProxyStyle::drawControl(element, &tinted, painter, widget);
    };
    const bool isChosen = option->state.testFlag(State_Selected);
    switch (element) {
    case CE_PushButtonLabel:
        return drawIn(qstyleoption_cast<const QStyleOptionButton*>(option),
                      isPrimary(widget) ? inkOn(colours.policy) : colours.ink);
    case CE_ToolButtonLabel: {
        QStyleOptionToolButton button = *qstyleoption_cast<const QStyleOptionToolButton*>(option);
        if (hasIconBesideText(&button)) {
            button.text.prepend(u' ');
        }
        return drawIn(&button, isPrimary(widget) ? inkOn(colours.policy) : colours.ink);
    }
    case CE_TabBarTabLabel:
        return drawIn(qstyleoption_cast<const QStyleOptionTab*>(option),
                      option->state.testAnyFlags(State_Selected | State_MouseOver) ? colours.ink
                                                                                   : colours.faintInk);
    case CE_TabBarTabShape:
        return painter->fillRect(lineUnder(option->rect, isChosen ? 2 : 1),
                                 isChosen ? colours.policy : colours.grid);
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        painter->fillRect(option->rect, colours.paper);
        return painter->fillRect(lineUnder(option->rect, 1), colours.outline);
    case CE_ProgressBarGroove:
        return drawRounded(*painter, option->rect, 4, colours.grid);
    case CE_ProgressBarContents:
        return drawProgress(*painter, *qstyleoption_cast<const QStyleOptionProgressBar*>(option));
    case CE_Splitter:
        return;
    default:
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const {
    const Colours& colours = Colours::of(option->palette);
    const auto partAt = [&](SubControl part) {
        return QRectF(subControlRect(control, option, part, widget));
    };
    switch (control) {
    case CC_ComboBox:
        drawField(*painter, *option);
        return drawChevron(*painter, partAt(SC_ComboBoxArrow).center() - QPointF(1, 0), 3.4, 0,
                           colours.faintInk);
    case CC_SpinBox:
        drawField(*painter, *option);
        drawChevron(*painter, partAt(SC_SpinBoxUp).center() + QPointF(-1, 2), 2.8, 180, colours.faintInk);
        return drawChevron(*painter, partAt(SC_SpinBoxDown).center() - QPointF(1, 2), 2.8, 0,
                           colours.faintInk);
    case CC_ToolButton:
        if (const auto* button = qstyleoption_cast<const QStyleOptionToolButton*>(option);
            hasMenuArrow(button)) {
            QStyleOptionToolButton plain = *button;
            plain.features.setFlag(QStyleOptionToolButton::HasMenu, false);
            plain.text += QStringLiteral("\u2003"); // Room for the arrow.
            QProxyStyle::drawComplexControl(control, &plain, painter, widget);
            return drawChevron(*painter, {option->rect.right() - 10.0, option->rect.center().y() + 1.5}, 3.2,
                               0, isPrimary(widget) ? inkOn(colours.policy) : colours.faintInk);
        }
        return QProxyStyle::drawComplexControl(control, option, painter, widget);
    case CC_Slider:
        return drawSlider(*painter, *option, partAt(SC_SliderHandle));
    case CC_ScrollBar:
        painter->fillRect(option->rect, colours.paper);
        return drawRounded(*painter, partAt(SC_ScrollBarSlider).adjusted(2, 2, -2, -2), 3,
                           option->state.testFlag(State_MouseOver) ? colours.baseline : colours.outline);
    default:
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing:
        return spacing::usual;
    case PM_MenuButtonIndicator:
        return 20;
    case PM_ScrollBarExtent:
        return 11;
    case PM_SliderThickness:
    case PM_SliderLength:
    case PM_IndicatorWidth:
    case PM_IndicatorHeight:
        return qRound(16 * enlargementOf(widget));
    case PM_MenuVMargin:
        return spacing::tight;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* returned) const {
    switch (hint) {
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
        return 0;
    case SH_UnderlineShortcut:
        return widget != nullptr && widget->inherits("QMenu") ? 1 : 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, returned);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const {
    const QSize usual = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const int line = option != nullptr ? option->fontMetrics.height() : 0;
    switch (type) {
    case CT_PushButton:
        return {contents.width() + qRound((2 * spacing::roomy + 2) * enlargementOf(widget)),
                std::max(contents.height(), line) + qRound(13 * enlargementOf(widget))};
    case CT_ComboBox:
    case CT_SpinBox:
        return {usual.width() + 2, line + 11};
    case CT_LineEdit:
        return usual.expandedTo({0, line + 11});
    case CT_ToolButton:
        return (usual +
                QSize(spacing::tight +
                          (hasMenuArrow(qstyleoption_cast<const QStyleOptionToolButton*>(option)) ? line : 0),
                      0))
            .expandedTo({0, line + 9});
    case CT_MenuItem:
        return usual.height() > line ? usual + QSize(spacing::usual, spacing::tight) : usual;
    default:
        return usual;
    }
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const {
    if (const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
        bar != nullptr && control == CC_ScrollBar) {
        return partOfScrollBar(*bar, part);
    }
    const QRect usual = QProxyStyle::subControlRect(control, option, part, widget);
    return control == CC_ComboBox && part == SC_ComboBoxEditField ? usual.adjusted(2, 0, 0, 0) : usual;
}

} // namespace reslot::ui
