#pragma once

#include <QWidget>

namespace reslot::ui {

/// A sheet of paper with rounded corners, for other widgets to lie on.
class Card : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace reslot::ui
