#include "ui/window/presentation.h"

#include "ui/kit/theme/format.h"

#include <QMenu>
#include <QMenuBar>
#include <QScreen>
#include <QToolBar>

namespace reslot::ui {

Presentation::Presentation(QMainWindow& window) : window_(window), states_(window.windowState()) {
    // A hidden menu's shortcuts do not work, unless the window has it too.
    adopted_ = window.menuBar()->actions();
    window.addActions(adopted_);
    hidden_.append(window.menuBar());
    std::ranges::copy(window.findChildren<QToolBar*>(), std::back_inserter(hidden_));
    if (auto* notes = window.findChild<QWidget*>("importNotes"); notes->isVisible()) {
        hidden_.append(notes);
    }
    std::ranges::for_each(hidden_, &QWidget::hide);

    constexpr double linesOnScreen = 36;
    const double factor = std::clamp(
        window.screen()->size().height() / linesOnScreen / window.fontMetrics().height(), 1.2, 2.5);
    for (QWidget* widget : window.centralWidget()->findChildren<QWidget*>() + QList{window.centralWidget()}) {
        if (widget->testAttribute(Qt::WA_SetFont) || widget == window.centralWidget()) {
            fonts_.emplace_back(widget, widget->font());
        }
    }
    for (const auto& [widget, font] : fonts_) {
        widget->setFont(scaled(font, factor, font.bold()));
    }
    window.setWindowState(states_ | Qt::WindowFullScreen);
}

Presentation::~Presentation() {
    for (const auto& [widget, font] : fonts_) {
        if (widget != nullptr) {
            widget->setFont(font);
        }
    }
    std::ranges::for_each(adopted_, [this](QAction* action) { window_.removeAction(action); });
    std::ranges::for_each(hidden_, &QWidget::show);
    window_.setWindowState(states_);
}

} // namespace reslot::ui
