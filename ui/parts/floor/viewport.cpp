#include "ui/parts/floor/viewport.h"

#include <utility>

namespace reslot::ui {

void Viewport::setFloorBounds(const QRectF& bounds) {
    if (bounds != bounds_) {
        bounds_ = bounds;
        vantage_ = {};
        fit();
    }
}

bool Viewport::turnsIn(QSizeF area) const {
    constexpr double clearlyLarger = 1.2;
    return mayTurn_ && bounds_.size().scaled(area.transposed(), Qt::KeepAspectRatio).width() >
                           clearlyLarger * bounds_.size().scaled(area, Qt::KeepAspectRatio).width();
}

double Viewport::scaleToFill(QSizeF area) const {
    const QSizeF room = turnsIn(area) ? area.transposed() : area;
    return std::max(std::min(room.width() / bounds_.width(), room.height() / bounds_.height()), 1e-6);
}

QTransform Viewport::transformFor(const QRectF& area) const {
    const double scale = zoom_ * scaleToFill(area.size());
    const QPointF middle = area.center();
    return QTransform::fromTranslate(-centre_.x(), -centre_.y()) *
           (turnsIn(area.size()) ? QTransform(0, scale, scale, 0, middle.x(), middle.y())
                                 : QTransform(scale, 0, 0, -scale, middle.x(), middle.y()));
}

void Viewport::fit() {
    vantage_ = vantage_.cutTo(Vantage::Shot::Overview);
    moveTo(bounds_.center(), 1);
}

void Viewport::zoomBy(double factor) {
    if (isSolid_) {
        Vantage nearer = vantage_;
        nearer.zoom *= factor;
        setVantage(nearer);
    } else {
        zoomAround(centre_, factor);
    }
}

void Viewport::setSolid(bool solid) {
    if (std::exchange(isSolid_, solid) != solid) {
        Q_EMIT solidChanged();
    }
}

void Viewport::setVantage(const Vantage& vantage) {
    const bool isOverview = vantage.shot == Vantage::Shot::Overview;
    vantage_ = vantage;
    vantage_.pitch = std::clamp(vantage.pitch, 0.03, 1.3);
    vantage_.zoom = isOverview ? std::clamp(vantage.zoom, 1.0,
                                            std::max(std::max(bounds_.width(), bounds_.height()) / 2, 2.0))
                               : std::clamp(vantage.zoom, 0.25, 4.0);
    if (isOverview && vantage_.zoom == 1) {
        vantage_.target.reset();
    } else if (vantage.target) {
        vantage_.target = {std::clamp(vantage.target->x(), bounds_.left(), bounds_.right()),
                           std::clamp(vantage.target->y(), bounds_.top(), bounds_.bottom())};
    }
    Q_EMIT changed();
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
    if (isSolid_) {
        Vantage there = vantage_;
        there.target = point;
        return setVantage(there);
    }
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
