#include "ui/window/presentation.h"

#include "ui/kit/theme/typeface.h"

#include <QScreen>

namespace reslot::ui {

Presentation::Presentation(QMainWindow& window, const QList<QWidget*>& bars)
    : window_(window), states_(window.windowState()) {
    std::ranges::copy_if(bars, std::back_inserter(hidden_),
                         [](const QWidget* bar) { return !bar->isHidden(); });
    std::ranges::for_each(hidden_, &QWidget::hide);

    constexpr double linesOnScreen = 36;
    const double factor = std::clamp(
        window.screen()->size().height() / linesOnScreen / window.fontMetrics().height(), 1.2, 2.5);
    // With a size of its own, it is enlarged too, and passes that on to the widgets that have none.
    QWidget* centre = window.centralWidget();
    centre->setFont(styled(centre->font(), TextStyle::Body));
    const QWidgetList widgets = centre->findChildren<QWidget*>() + QList{centre};
    for (QWidget* widget : widgets) {
        if (widget->testAttribute(Qt::WA_SetFont)) {
            fonts_.emplace_back(widget, widget->font());
        }
    }
    for (QAbstractButton* button : centre->findChildren<QAbstractButton*>()) {
        iconSizes_.emplace_back(button, button->iconSize());
        button->setIconSize(button->iconSize() * factor);
    }
    scaleOwnFonts(widgets, factor);
    window.setWindowState(states_ | Qt::WindowFullScreen);
}

Presentation::~Presentation() {
    for (const auto& [widget, font] : fonts_) {
        if (widget != nullptr) {
            widget->setFont(font);
        }
    }

    for (const auto& [button, size] : iconSizes_) {
        if (button != nullptr) {
            button->setIconSize(size);
        }
    }
    std::ranges::for_each(hidden_, &QWidget::show);
    window_.setWindowState(states_);
}

} // namespace reslot::ui
