#pragma once

#include "core/methods/routing/route.h"
#include "core/model/floor/floor.h"
#include "ui/kit/theme/colours.h"

#include <QPainter>

namespace reslot::ui {

/// A route on a plan. It keeps to the right of its centre line, so that the way back lies beside the way out.
class RouteLine {
public:
    /// `size` is the picker's radius in pixels.
    RouteLine(const Route& route, const Floor& floor, const QTransform& toView, double size);

    /// What has been walked is solid, and what is to come dotted. From `homeward` on it is grey.
    void draw(QPainter& painter, Metres walked, Metres homeward, const Colours& colours) const;

private:
    struct Leg {
        QLineF pixels;
        /// Metres into the route.
        Metres from = 0;
        Metres to = 0;
        bool isOnStairs = false;
    };

    void shiftToTheRight();
    void drawPart(QPainter& painter, Metres from, Metres to, const QColor& colour, bool isDotted) const;

    std::vector<Leg> legs_;
    int width_;
};

} // namespace reslot::ui
