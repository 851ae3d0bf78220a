#pragma once

#include <QMouseEvent>
#include <QSlider>
#include <QStyle>

namespace reslot::ui {

/// A slider whose handle jumps to where it is clicked, and that leaves the wheel to whatever scrolls around
/// it.
class JumpSlider : public QSlider {
public:
    JumpSlider() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent* event) override {
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
        const int handleLeft =
            QStyle::sliderPositionFromValue(minimum(), maximum(), value(), width() - handle);
        const int x = event->position().toPoint().x();
        if (event->button() == Qt::LeftButton && (x < handleLeft || x >= handleLeft + handle)) {
            setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), x - handle / 2, width() - handle));
        }
        QSlider::mousePressEvent(event);
    }
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace reslot::ui
