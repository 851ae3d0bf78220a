#include "ui/kit/widgets/veil.h"

#include <QEvent>

namespace reslot::ui {

Veil::Veil(QWidget& page) : QLabel(&page) {
    setObjectName("veil");
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignCenter);
    setWordWrap(true);
    setForegroundRole(QPalette::PlaceholderText);
    setAutoFillBackground(true);
    hide();
    page.installEventFilter(this);
}

void Veil::drop(const QString& reason) {
    setText(reason);
    setGeometry(parentWidget()->rect());
    raise();
    show();
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        setGeometry(parentWidget()->rect());
    }
    return false;
}

} // namespace reslot::ui
