#pragma once

#include "core/io/drawing/dxf.h"
#include "core/model/building/building.h"

#include <QCoreApplication>
#include <QImage>
#include <QPolygonF>

class QPainter;

namespace reslot::ui {

/// A backdrop's file, read and ready to be drawn. Its own coordinates have y upwards, as the building's do.
class BackdropPicture {
    Q_DECLARE_TR_FUNCTIONS(BackdropPicture)

public:
    /// PNG, JPEG, SVG, the first page of a PDF, or DXF. Throws InputError if it is none of them, or is
    /// damaged.
    explicit BackdropPicture(const Backdrop& backdrop);

    /// Reads the file, and lays it over the given area, or at its true size if it tells that. Throws
    /// InputError.
    static Backdrop backdropFrom(const QString& path, const Bounds& area);
    /// From the picture's coordinates to the building's.
    static QTransform placementOf(const Backdrop& backdrop);

    QRectF extent() const { return extent_; }
    /// Those of a CAD drawing.
    const std::vector<LineDrawing::Layer>& layers() const { return layers_; }
    /// Why the unit that the file names was not believed. Usually empty.
    const QString& doubt() const { return doubt_; }
    void draw(QPainter& painter, const QTransform& toView, const QColor& ink) const;

private:
    void readPdf(const QByteArray& bytes, const QString& name);
    void readSvg(const QByteArray& bytes, const QString& name);
    void readPixels(const QByteArray& bytes, const QString& name);

    QRectF extent_;
    /// From the finest down, each half as wide, so that thin lines survive being shrunk.
    std::vector<QImage> images_;
    QList<QPolygonF> lines_;
    std::optional<Metres> unit_;
    std::vector<LineDrawing::Layer> layers_;
    QString doubt_;
};

} // namespace reslot::ui
