#include "core/base/errors.h"
#include "ui/parts/scene/backdrop_picture.h"
#include "ui/parts/scene/structure.h"

#include <QPainter>

namespace reslot::ui {
namespace {

void drawBackdrop(QPainter& painter, const Backdrop& backdrop, const QTransform& toPicture,
                  const QColor& ink) try {
    BackdropPicture(backdrop).draw(painter, BackdropPicture::placementOf(backdrop) * toPicture, ink);
} catch (const InputError&) {
    // The Building view says what is wrong with it. Here the ground just stays bare.
}

} // namespace

std::vector<Ground> Structure::grounds() const {
    std::vector<Ground> all;
    for (int storey = 0; storey < model_.storeyCount(); ++storey) {
        if (shows(storey) && !model_.areaOf(storey).isEmpty()) {
            all.push_back({model_.areaOf(storey), model_.heightOf(storey), pictureOf(storey)});
        }
    }
    return all;
}

/// The joints of the concrete, and a yellow line round the racks.
void Structure::paintMarkings(QPainter& painter, const QTransform& toPicture, int storey) const {
    constexpr double slabSide = 6;
    const QRectF area = model_.areaOf(storey);
    painter.save();
    painter.setTransform(toPicture);
    painter.setPen(QPen(withAlpha(colours_.ink, 0.07), 0.06));
    for (int joint = 1; joint * slabSide < std::max(area.width(), area.height()); ++joint) {
        painter.drawLine(QLineF(area.topLeft(), area.bottomLeft()).translated(joint * slabSide, 0));
        painter.drawLine(QLineF(area.topLeft(), area.topRight()).translated(0, joint * slabSide));
    }
    for (const auto& [colour, margin] : {std::pair(mixed(colours_.concrete, colours_.amber, 0.55), 0.32),
                                         std::pair(colours_.concrete, 0.16)}) {
        for (const Section& section : sections_) {
            if (const Block& rack = section.footprint; section.storey == storey) {
                const QPointF half = rack.along * ((rack.width + margin) / 2);
                painter.setPen(QPen(colour, rack.depth + margin, Qt::SolidLine, Qt::FlatCap));
                painter.drawLine(rack.centre - half, rack.centre + half);
            }
        }
    }
    painter.restore();
}

QImage Structure::pictureOf(int storey) const {
    constexpr double mostPixels = 1600;
    constexpr double mostToAMetre = 40;
    const QRectF area = model_.areaOf(storey);
    const double scale = std::min(mostPixels / std::max(area.width(), area.height()), mostToAMetre);
    QImage picture((area.size() * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    picture.fill(colours_.concrete);
    const QTransform toPicture = QTransform::fromScale(scale, scale).translate(-area.left(), -area.top());
    QPainter painter(&picture);
    if (const std::shared_ptr<const Site>& site = model_.floor().site();
        site && site->building->storeys[storey].backdrop) {
        drawBackdrop(painter, *site->building->storeys[storey].backdrop, toPicture, colours_.faintInk);
    }

    paintMarkings(painter, toPicture, storey);
    // Shadows are drawn small and enlarged, which softens them.
    const double coarse = std::min(5 / scale, 1.0);
    QImage shadows((QSizeF(picture.size()) * coarse).toSize().expandedTo({1, 1}),
                   QImage::Format_ARGB32_Premultiplied);
    shadows.fill(Qt::transparent);
    QPainter shade(&shadows);
    shade.setTransform(toPicture * QTransform::fromScale(1.0 * shadows.width() / picture.width(),
                                                         1.0 * shadows.height() / picture.height()));
    for (const Section& section : sections_) {
        if (const Block& rack = section.footprint; section.storey == storey) {
            const QPointF half = rack.along * (rack.width / 2);
            const QPointF centre = rack.centre + QPointF(0.16, 0.2);
            shade.setPen(QPen(Qt::black, rack.depth + 0.2, Qt::SolidLine, Qt::FlatCap));
            shade.drawLine(centre - half, centre + half);
        }
    }
    shade.end();
    painter.setOpacity(0.16);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(picture.rect(), shadows);
    return picture;
}

} // namespace reslot::ui
