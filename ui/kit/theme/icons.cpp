#include "ui/kit/theme/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

namespace reslot::ui {
namespace {

class TintedIcon final : public QIconEngine {
public:
    TintedIcon(QByteArray svg, const QColor& colour) : svg_(std::move(svg)), colour_(colour) {}

    QIconEngine* clone() const override { return new TintedIcon(svg_, colour_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour =
            colour_.isValid() ? colour_ : QGuiApplication::palette().color(QPalette::ButtonText);
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.3 : 1);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1()))
            .render(painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    QByteArray svg_;
    QColor colour_;
};

} // namespace

QIcon iconNamed(const QString& name, const QColor& colour) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll(), colour)) : QIcon();
}

} // namespace reslot::ui
