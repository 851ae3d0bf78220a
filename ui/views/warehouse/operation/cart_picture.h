#pragma once

#include <QWidget>

namespace reslot::ui {

/// A cart with a tote for each order that it takes.
class CartPicture : public QWidget {
public:
    using QWidget::QWidget;

    /// 0 for no limit.
    void setOrders(int orders);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int orders_ = 1;
};

} // namespace reslot::ui
