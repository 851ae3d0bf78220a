#include "ui/parts/reports/barcode.h"

#include <QPainter>
#include <QPainterPath>

#include <zint.h>

#include <algorithm>
#include <memory>

namespace reslot::ui {
namespace {

/// A quarter of a millimetre suits any scanner. Office printers blur what is under a fifth.
constexpr double usualModule = 0.96;
constexpr double leastModule = 0.72;
/// Blank modules that a scanner needs beside the bars. Those on the left are the gap between two columns.
constexpr double quietZone = 10;

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char byte) { return static_cast<signed char>(byte) >= ' '; });
}

/// One unit for each module; empty if the text cannot be encoded.
QPainterPath barsOf(std::string_view text, int symbology) {
    const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(), ZBarcode_Delete);
    symbol->symbology = symbology;
    symbol->input_mode = DATA_MODE;
    constexpr int utf8 = 26; // Otherwise a scanner guesses the character set.
    symbol->eci = isAscii(text) ? 0 : utf8;
    symbol->show_hrt = 0;
    symbol->scale = 0.5;
    QPainterPath bars;
    bars.setFillRule(Qt::WindingFill);
    if (ZBarcode_Encode_and_Buffer_Vector(symbol.get(), reinterpret_cast<const unsigned char*>(text.data()),
                                          static_cast<int>(text.size()), 0) < ZINT_ERROR) {
        for (const zint_vector_rect* bar = symbol->vector->rectangles; bar != nullptr; bar = bar->next) {
            bars.addRect(bar->x, bar->y, bar->width, bar->height);
        }
    }
    return bars;
}

} // namespace

bool drawBarcode(QPainter& painter, const QRectF& box, std::string_view text) {

    QPainterPath bars = isAscii(text) && !text.empty() ? barsOf(text, BARCODE_CODE128) : QPainterPath();
    QSizeF module(std::min(box.width() / (bars.boundingRect().width() + quietZone), usualModule),
                  box.height() / std::max(bars.boundingRect().height(), 1.0));
    if (!text.empty() && (bars.isEmpty() || module.width() < leastModule)) {
        bars = barsOf(text, BARCODE_QRCODE);
        module = QSizeF(1, 1) * box.height() / std::max(bars.boundingRect().height(), 1.0);
    }
    if (bars.isEmpty() || module.width() < leastModule) {
        return false;
    }
    painter.fillPath(
        QTransform::fromTranslate(box.left(), box.top()).scale(module.width(), module.height()).map(bars),
        Qt::black);
    return true;
}

} // namespace reslot::ui
