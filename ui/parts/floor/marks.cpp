#include "ui/parts/floor/marks.h"

#include "ui/kit/theme/control_shapes.h"

#include <QPaintEngine>
#include <QPixmapCache>
#include <QtMath>

#include <functional>

namespace reslot::ui {
namespace {

/// `draw` paints round the origin.
void stamp(QPainter& painter, QPointF centre, QSizeF size, const QString& key,
           const std::function<void(QPainter&)>& draw) {
    if (painter.paintEngine()->type() != QPaintEngine::Raster) { // A saved drawing keeps its shapes.
        painter.save();
        painter.translate(centre);
        draw(painter);
        painter.restore();
        return;
    }
    const double ratio = painter.device()->devicePixelRatio();
    const QPoint half(qCeil(size.width() / 2) + 1, qCeil(size.height() / 2) + 1);
    const QString fullKey = key + u'@' + QString::number(ratio);
    QPixmap picture;
    if (!QPixmapCache::find(fullKey, &picture)) {
        picture = QPixmap(QSize(2 * half.x(), 2 * half.y()) * ratio);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::transparent);
        QPainter own(&picture);
        own.setRenderHint(QPainter::Antialiasing);
        own.setFont(painter.font());
        own.translate(half);
        draw(own);
        own.end();
        QPixmapCache::insert(fullKey, picture);
    }
    painter.drawPixmap(centre.toPoint() - half, picture);
}

} // namespace

void drawStop(QPainter& painter, QPointF centre, double radius, const QString& label, const QColor& colour,
              bool isFilled, const QColor& paper) {
    radius = std::round(radius);
    const QString key =
        QString::asprintf("stop %g %x %x %d ", radius, colour.rgb(), paper.rgb(), isFilled ? 1 : 0) + label;
    stamp(painter, centre, QSizeF(2 * radius + 2, 2 * radius + 2), key, [&](QPainter& own) {
        own.setPen(QPen(isFilled ? paper : colour, isFilled ? 1 : 1.6));
        own.setBrush(isFilled ? colour : paper);
        own.drawEllipse(QPointF(), radius, radius);
        QFont font = own.font();
        font.setPixelSize(qRound(radius * (label.size() > 2 ? 0.9 : 1.2)));
        font.setWeight(QFont::DemiBold);
        own.setFont(font);
        own.setPen(isFilled ? inkOn(colour) : colour);
        own.drawText(QRectF(-2 * radius, -radius, 4 * radius, 2 * radius), Qt::AlignCenter, label);
    });
}

QSizeF sizeOfSign(const QString& name, const QFont& font) {
    const QFontMetricsF metrics(font);
    return {std::max(metrics.horizontalAdvance(name) + 8, metrics.height() + 2), metrics.height() + 2};
}

void drawSign(QPainter& painter, QPointF centre, const QString& name, const QColor& colour) {
    const QSizeF size = sizeOfSign(name, painter.font());
    stamp(painter, centre, size, QString::asprintf("sign %g %x ", size.height(), colour.rgb()) + name,
          [&](QPainter& own) {
              const QRectF board(QPointF(-size.width() / 2, -size.height() / 2), size);
              drawRounded(own, board, 3, colour);
              own.setPen(inkOn(colour));
              own.drawText(board, Qt::AlignCenter, name);
          });
}

} // namespace reslot::ui
