#pragma once

#include "ui/parts/scene/vantage.h"

#include <QObject>
#include <QTransform>

#include <cmath>

namespace reslot::ui {

/// The part of the floor that is being looked at. Views that share one zoom and pan together.
class Viewport : public QObject {
    Q_OBJECT

public:
    /// Fits the floor, unless it is the same size as before.
    void setFloorBounds(const QRectF& bounds);

    /// From now on a floor is shown with its front at the left, if that makes it clearly larger.
    void allowTurning() { mayTurn_ = true; }
    /// The pixels to a metre at which the floor would fill an area of that size.
    double scaleToFill(QSizeF area) const;

    /// From metres to a view's pixels, the front of the floor at the bottom unless it is turned. Fitted, it
    /// fills `area`.
    QTransform transformFor(const QRectF& area) const;

    void fit();
    void zoomBy(double factor);
    /// The point of the floor stays where it is on screen.
    void zoomAround(QPointF point, double factor);
    void panBy(QPointF metres);
    /// Brings the point into the middle, unless the whole floor is in view anyway.
    void reveal(QPointF point);
    double zoom() const { return zoom_; }

    /// In 3D. Zooming, fitting and revealing then act on the vantage.
    bool isSolid() const { return isSolid_; }
    void setSolid(bool solid);
    const Vantage& vantage() const { return vantage_; }
    /// It is kept within what can be shown.
    void setVantage(const Vantage& vantage);

Q_SIGNALS:
    void changed();
    void solidChanged();

private:
    void moveTo(QPointF centre, double zoom);
    bool turnsIn(QSizeF area) const;

    QRectF bounds_{0, 0, 1, 1};
    QPointF centre_;
    double zoom_ = 1;
    bool mayTurn_ = false;
    bool isSolid_ = false;
    Vantage vantage_;
};

/// These two are for a transform from metres on a plan to pixels.
inline bool isTurned(const QTransform& toView) {
    return toView.m11() == 0;
}
inline double pixelsPerMetre(const QTransform& toView) {
    return std::hypot(toView.m11(), toView.m12());
}

} // namespace reslot::ui
