#include "ui/views/warehouse/operation/cart_picture.h"

#include "ui/kit/theme/colours.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace reslot::ui {

void CartPicture::setOrders(int orders) {
    orders_ = orders;
    update();
}

void CartPicture::paintEvent(QPaintEvent* /*event*/) {
    constexpr int mostTotes = 40;
    constexpr QRectF bed(-50, -45, 100, 72);
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    const double scale = std::min({width() / 150.0, height() / 115.0, fontMetrics().height() / 9.0});
    painter.scale(scale, scale);

    const int totes = orders_ == 0 ? mostTotes : std::min(orders_, mostTotes);
    const int columns = std::max(static_cast<int>(std::ceil(std::sqrt(totes))), 2);
    const int shelves = std::max((totes + columns - 1) / columns, 2);
    const QSizeF place(bed.width() / columns, bed.height() / shelves);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours.policy);
    for (int tote = 0; tote < totes; ++tote) {
        const int shelf = tote / columns + 1;
        const QPointF corner(bed.left() + tote % columns * place.width(),
                             bed.bottom() - shelf * place.height());
        painter.drawRoundedRect(QRectF(corner, place).adjusted(2.5, place.height() / 4, -2.5, -1.5), 2, 2);
    }
    painter.setPen(QPen(colours.faintInk, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (int shelf = 0; shelf < shelves; ++shelf) {
        painter.drawLine(bed.bottomLeft() - QPointF(0, shelf * place.height()),
                         bed.bottomRight() - QPointF(0, shelf * place.height()));
    }
    painter.drawLine(bed.bottomRight(), bed.topRight());
    painter.drawPolyline(QPolygonF{bed.bottomLeft(), bed.topLeft(), bed.topLeft() + QPointF(-14, -4)});
    painter.setBrush(colours.plainSlot);
    for (const double x : {bed.left() + 14, bed.right() - 14}) {
        painter.drawEllipse(QPointF(x, bed.bottom() + 10), 7, 7);
    }
}

} // namespace reslot::ui
