#include "ui/window/escape_key.h"

#include <QApplication>
#include <QKeyEvent>
#include <QShortcut>

namespace reslot::ui {
namespace {

/// A drop-down closes as soon as it is offered the key, and does not claim it. The shortcut would then fire
/// as well.
class PopupsFirst final : public QObject {
public:
    explicit PopupsFirst(QObject& parent) : QObject(&parent) {
        QApplication::instance()->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && QApplication::activePopupWidget() != nullptr &&
            dynamic_cast<QKeyEvent&>(*event).key() == Qt::Key_Escape) {
            event->accept();
        }
        return false;
    }
};

} // namespace

void onEscape(QWidget& window, const std::function<void()>& command) {
    auto* shortcut = new QShortcut(Qt::Key_Escape, &window);
    new PopupsFirst(*shortcut);
    QObject::connect(shortcut, &QShortcut::activated, &window, command);
}

} // namespace reslot::ui
