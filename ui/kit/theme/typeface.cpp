#include "ui/kit/theme/typeface.h"

#include <QApplication>
#include <QDirIterator>
#include <QFontDatabase>

#include <array>

namespace reslot::ui {
namespace {

/// 13 pixels on a usual screen.
constexpr double bodyPoints = 9.75;

} // namespace

QFont styled(const QFont& body, TextStyle style) {
    constexpr auto scale = std::to_array<std::pair<double, QFont::Weight>>({{0.9, QFont::Normal},
                                                                            {0.9, QFont::DemiBold},
                                                                            {1, QFont::Normal},
                                                                            {1.08, QFont::DemiBold},
                                                                            {1.3, QFont::Medium},
                                                                            {1.65, QFont::DemiBold}});
    const auto [size, weight] = scale.at(static_cast<std::size_t>(style));
    QFont font = body;
    font.setPointSizeF((body.pointSizeF() > 0 ? body.pointSizeF() : QFontInfo(body).pointSizeF()) * size);
    font.setWeight(weight);
    if (style == TextStyle::Lead) {
        font.setStyleStrategy(QFont::PreferDefault); // At this size, a lack of kerning shows.
    }
    return font;
}

void useOwnTypeface() {
    QFont font = QApplication::font();
    for (QDirIterator files(":/fonts"); files.hasNext();) {
        if (QFontDatabase::addApplicationFont(files.next()) >= 0) {
            font.setFamilies({"Inter"});
            font.setHintingPreference(QFont::PreferVerticalHinting);
            // Inter's tables of letter forms would take a quarter of each frame. Scripts that need shaping
            // still get it.
            font.setStyleStrategy(QFont::PreferNoShaping);
        }
    }
    font.setPointSizeF(bodyPoints);
    QApplication::setFont(font);
}

double enlargementOf(const QWidget* widget) {
    return widget != nullptr ? std::max(widget->font().pointSizeF() / bodyPoints, 1.0) : 1;
}

void setTextSize(double size) {
    QFont font = QApplication::font();
    scaleOwnFonts(QApplication::allWidgets(), bodyPoints * size / font.pointSizeF());
    font.setPointSizeF(bodyPoints * size);
    QApplication::setFont(font);
}

void scaleOwnFonts(const QWidgetList& widgets, double factor) {
    // All are read first, since a font that is set is passed on to the children.
    QList<std::pair<QWidget*, QFont>> fonts;
    for (QWidget* widget : widgets) {
        if (widget->testAttribute(Qt::WA_SetFont) && widget->font().pointSizeF() > 0) {
            fonts.emplace_back(widget, widget->font());
        }
    }
    for (auto& [widget, font] : fonts) {
        font.setPointSizeF(font.pointSizeF() * factor);
        widget->setFont(font);
    }
}

} // namespace reslot::ui
