#include "ui/theme/action_button.h"

#include "ui/theme/icons.h"

#include <QLayout>

namespace reslot::ui {

QToolButton* addActionButton(QWidget& bar, const QString& icon, const QString& text, const QKeySequence& key,
                             const std::function<void()>& command) {
    QAction* action = bar.addAction(text, key, &bar, command);
    action->setObjectName(icon);
    dress(*action, icon, text);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    bar.layout()->addWidget(button);
    return button;
}

void dress(QAction& action, const QString& icon, const QString& text) {
    action.setIcon(iconNamed(icon));
    action.setText(text);
    const QString key = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(key.isEmpty() ? action.iconText() : action.iconText() + " (" + key + ')');
}

} // namespace reslot::ui
