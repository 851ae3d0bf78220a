#include "ui/parts/scene/backdrop_picture.h"

#include "core/io/files/files.h"
#include "ui/parts/scene/floor_shapes.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QPdfDocument>
#include <QSvgRenderer>

namespace reslot::ui {
namespace {

constexpr int finestPixels = 4096;

QSize finestSizeFor(QSizeF size) {
    return size.scaled(finestPixels, finestPixels, Qt::KeepAspectRatio).toSize().expandedTo({1, 1});
}

} // namespace

BackdropPicture::BackdropPicture(const Backdrop& backdrop) {
    const QString name = toQt(backdrop.fileName);
    const QByteArray bytes = QByteArray::fromRawData(backdrop.bytes->data(), std::ssize(*backdrop.bytes));
    if (name.endsWith(".dxf", Qt::CaseInsensitive) || name.endsWith(".dwg", Qt::CaseInsensitive)) {
        const LineDrawing drawing = readDxf(*backdrop.bytes, backdrop.fileName, backdrop.layers);
        for (const std::vector<Point>& line : drawing.lines) {
            std::ranges::transform(line, std::back_inserter(lines_.emplace_back()), toPointF);
        }
        extent_ = {toPointF(drawing.bounds().low), toPointF(drawing.bounds().high)};
        unit_ = drawing.likeliestUnit();
        doubt_ = toQt(drawing.doubtAboutUnit(backdrop.fileName).value_or(""));
        layers_ = drawing.layers;
        return;
    }
    if (bytes.left(1024).contains("%PDF-")) {
        readPdf(bytes, name);
    } else if (name.endsWith(".svg", Qt::CaseInsensitive)) {
        readSvg(bytes, name);
    } else {
        readPixels(bytes, name);
    }
    for (constexpr int coarsestPixels = 400;
         images_.back().width() > coarsestPixels && images_.back().height() > 1;) {
        images_.push_back(images_.back().scaledToWidth(images_.back().width() / 2, Qt::SmoothTransformation));
    }
}

void BackdropPicture::readPdf(const QByteArray& bytes, const QString& name) {
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument pdf(nullptr);
    pdf.load(&buffer);
    if (pdf.pageCount() == 0 || pdf.pagePointSize(0).isEmpty()) {
        throw InputError(tr("%1 is a damaged PDF, or needs a password.").arg(name).toStdString());
    }
    extent_ = {{}, pdf.pagePointSize(0)};
    images_.push_back(pdf.render(0, finestSizeFor(extent_.size())));
}

void BackdropPicture::readSvg(const QByteArray& bytes, const QString& name) {
    QSvgRenderer svg(bytes);
    if (!svg.isValid() || svg.defaultSize().isEmpty()) {
        throw InputError(tr("%1 is cut short, or is no SVG drawing.").arg(name).toStdString());
    }
    extent_ = {{}, svg.defaultSize()};
    QImage& image = images_.emplace_back(finestSizeFor(extent_.size()), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    svg.render(&painter);
}

void BackdropPicture::readPixels(const QByteArray& bytes, const QString& name) {
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    if (image.isNull()) {
        throw InputError(tr("%1 cannot be read as PNG, JPEG, SVG, PDF or DXF: %2.")
                             .arg(name, reader.errorString())
                             .toStdString());
    }
    extent_ = image.rect();
    const bool isTooFine = std::max(image.width(), image.height()) > finestPixels;
    images_.push_back(
        isTooFine ? image.scaled(finestSizeFor(image.size()), Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                  : image);
}

Backdrop BackdropPicture::backdropFrom(const QString& path, const Bounds& area) {
    InputFile file(path, Backdrop::maxMegabytes);
    QByteArray bytes;
    for (constexpr qsizetype piece = 1 << 20; file.appendTo(bytes, piece);) {
    }
    Backdrop backdrop{fileNameOf(path), std::make_shared<const std::string>(bytes.toStdString())};
    const BackdropPicture picture(backdrop);
    const QRectF extent = picture.extent();
    const Metres fitting = std::max(area.high.x - area.low.x, area.high.y - area.low.y) /
                           std::max({extent.width(), extent.height(), 1e-9});
    backdrop.unit = std::clamp(picture.unit_.value_or(fitting), Backdrop::leastUnit, Backdrop::mostUnit);
    backdrop.origin = area.centre() - Point{extent.center().x(), extent.center().y()} * backdrop.unit.value();
    return backdrop;
}

QTransform BackdropPicture::placementOf(const Backdrop& backdrop) {
    return QTransform::fromTranslate(backdrop.origin.x.value(), backdrop.origin.y.value())
        .rotate(backdrop.degrees)
        .scale(backdrop.unit.value(), backdrop.unit.value() * backdrop.stretch);
}

void BackdropPicture::draw(QPainter& painter, const QTransform& toView, const QColor& ink) const {
    painter.save();
    painter.setTransform(toView, true);
    painter.setOpacity(0.85);
    painter.setPen(QPen(ink, 0));
    std::ranges::for_each(lines_, [&](const QPolygonF& line) { painter.drawPolyline(line); });
    if (!images_.empty()) {
        const double pixels = toView.map(QLineF(extent_.topLeft(), extent_.topRight())).length() *
                              painter.device()->devicePixelRatio();
        const auto fine = std::find_if(images_.rbegin(), images_.rend() - 1,
                                       [&](const QImage& image) { return image.width() >= pixels; });
        painter.translate(0, extent_.height());
        painter.scale(1, -1);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.fillRect(extent_, Qt::white);
        painter.drawImage(extent_, *fine);
    }
    painter.restore();
}

} // namespace reslot::ui
