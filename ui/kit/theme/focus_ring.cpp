#include "ui/kit/theme/focus_ring.h"

#include "ui/kit/theme/colours.h"

#include <QFocusEvent>
#include <QPainter>
#include <QWidget>

namespace reslot::ui {
namespace {

class FocusRing final : public QWidget {
public:
    explicit FocusRing(QWidget& ringed) : QWidget(&ringed) {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
        ringed.installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
            const Qt::FocusReason reason = dynamic_cast<QFocusEvent*>(event)->reason();
            setVisible(event->type() == QEvent::FocusIn &&
                       (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason));
            raise();
        }
        if (event->type() == QEvent::FocusIn || event->type() == QEvent::Resize) {
            setGeometry(parentWidget()->rect());
        }
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Colours::of(palette()).policy, 2));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 4, 4);
    }
};

} // namespace

void giveFocusRing(QWidget& widget) {
    widget.setFocusPolicy(static_cast<Qt::FocusPolicy>(widget.focusPolicy() | Qt::TabFocus));
    new FocusRing(widget); // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the widget owns it.
}

} // namespace reslot::ui
