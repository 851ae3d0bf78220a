#pragma once

#include <QObject>
#include <QTransform>

namespace reslot::ui {

/// The part of the floor that is being looked at. Views that share one zoom and pan together.
class Viewport : public QObject {
    Q_OBJECT

public:
    /// Fits the floor, unless it is the same size as before.
    void setFloorBounds(const QRectF& bounds);

    /// From metres to a view's pixels, the front of the floor at the bottom. Fitted, it fills `area`.
    QTransform transformFor(const QRectF& area) const;

    void fit();
    void zoomBy(double factor) { zoomAround(centre_, factor); }
    /// The point of the floor stays where it is on screen.
    void zoomAround(QPointF point, double factor);
    void panBy(QPointF metres);
    /// Brings the point into the middle, unless the whole floor is in view anyway.
    void reveal(QPointF point);
    double zoom() const { return zoom_; }

Q_SIGNALS:
    void changed();

private:
    void moveTo(QPointF centre, double zoom);

    QRectF bounds_{0, 0, 1, 1};
    QPointF centre_;
    double zoom_ = 1;
};

} // namespace reslot::ui
