#include "ui/kit/widgets/elided_label.h"

#include <QPainter>

namespace reslot::ui {

ElidedLabel::ElidedLabel(const QString& text, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

ElidedLabel* ElidedLabel::faint(const QString& text) {
    auto* label = new ElidedLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

void ElidedLabel::setTexts(const QStringList& texts) {
    texts_ = texts;
    chooseText();
}

void ElidedLabel::resizeEvent(QResizeEvent* /*event*/) {
    chooseText();
}

void ElidedLabel::chooseText() {
    if (!texts_.isEmpty()) {
        setText(*std::find_if(texts_.begin(), texts_.end() - 1, [this](const QString& text) {
            return fontMetrics().horizontalAdvance(text) <= contentsRect().width();
        }));
    }
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).drawText(contentsRect(), static_cast<int>(alignment()),
                            fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 1));
}

} // namespace reslot::ui
