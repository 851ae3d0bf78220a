#include "ui/kit/widgets/pictures.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/focus_ring.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/table_saving.h"

#include <QAction>
#include <QSvgGenerator>
#include <QWidget>

namespace reslot::ui {

void savePicture(const QString& path, QSize size, const Drawing& draw) {
    refuseMisleadingName(path, {"png", "svg"});
    OutputFile file(path);
    QImage image(2 * size, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(2);
    image.fill(Qt::transparent);
    QSvgGenerator svg;
    svg.setOutputDevice(&file.device());
    svg.setSize(size);
    svg.setViewBox(QRect({}, size));
    svg.setResolution(image.logicalDpiY());
    const bool asSvg = path.endsWith(".svg", Qt::CaseInsensitive);
    {
        QPainter painter(asSvg ? static_cast<QPaintDevice*>(&svg) : &image);
        draw(painter);
    }
    if (!asSvg) {
        image.save(&file.device(), "PNG");
    }
    file.commit();
}

namespace {

void saveMarkedPicture(const QString& path, const QWidget& widget, const Drawing& draw) {
    const QString mark = exportMarkOf(widget);
    const QRect band(0, widget.height(), widget.width(),
                     mark.isEmpty() ? 0 : 2 * widget.fontMetrics().height());
    savePicture(path, widget.size() + QSize(0, band.height()), [&](QPainter& painter) {
        painter.save();
        draw(painter);
        painter.restore();
        const QColor amber = Colours::of(widget.palette()).amber;
        painter.fillRect(band, amber);
        painter.setPen(inkOn(amber));
        painter.setFont(styled(widget.font(), TextStyle::Small));
        painter.drawText(band, Qt::AlignCenter | Qt::TextWordWrap, mark);
    });
}

} // namespace

void offerPictureExport(QWidget& widget, const Drawing& draw) {
    giveFocusRing(widget); // The Menu key then opens it.
    widget.setContextMenuPolicy(Qt::ActionsContextMenu);
    widget.addAction(QObject::tr("Save as a picture…"), &widget, [&widget, draw] {
        askAndSave(widget, QObject::tr("Save as a picture"), QObject::tr("picture.png"),
                   {QObject::tr("PNG image (*.png)"), QObject::tr("SVG drawing (*.svg)")},
                   [&](const QString& path) { saveMarkedPicture(path, widget, draw); });
    });
}

} // namespace reslot::ui
