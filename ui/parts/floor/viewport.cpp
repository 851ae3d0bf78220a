#include "ui/parts/floor/viewport.h"

namespace reslot::ui {

void Viewport::setFloorBounds(const QRectF& bounds) {
    if (bounds != bounds_) {
        bounds_ = bounds;
        fit();
    }
}

QTransform Viewport::transformFor(const QRectF& area) const {
    const double scale =
        zoom_ * std::max(std::min(area.width() / bounds_.width(), area.height() / bounds_.height()), 1e-6);
    return QTransform::fromTranslate(area.center().x(), area.center().y())
        .scale(scale, -scale)
        .translate(-centre_.x(), -centre_.y());
}

void Viewport::fit() {
    moveTo(bounds_.center(), 1);
}

void Viewport::zoomAround(QPointF point, double factor) {
    constexpr double closestSpan = 4; // Metres across the view.
    const double most = std::max(std::max(bounds_.width(), bounds_.height()) / closestSpan, 2.0);
    const double zoom = std::clamp(zoom_ * factor, 1.0, most);
    moveTo(point + (centre_ - point) * zoom_ / zoom, zoom);
}

void Viewport::panBy(QPointF metres) {
    moveTo(centre_ + metres, zoom_);
}

void Viewport::reveal(QPointF point) {
    moveTo(point, zoom_);
}

void Viewport::moveTo(QPointF centre, double zoom) {
    // The floor cannot be lost from sight, and zooming all the way out fits it again.
    const QPointF leeway = QPointF(bounds_.width(), bounds_.height()) / 2 * (1 - 1 / (zoom * zoom));
    const QPointF middle = bounds_.center();
    centre_ = {std::clamp(centre.x(), middle.x() - leeway.x(), middle.x() + leeway.x()),
               std::clamp(centre.y(), middle.y() - leeway.y(), middle.y() + leeway.y())};
    zoom_ = zoom;
    Q_EMIT changed();
}

} // namespace reslot::ui
