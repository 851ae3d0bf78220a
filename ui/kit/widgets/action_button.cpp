#include "ui/kit/widgets/action_button.h"

#include "ui/kit/theme/icons.h"

#include <QLayout>

namespace reslot::ui {

QAction* addDressedAction(QWidget& owner, const QString& icon, const QString& text, const QKeySequence& key,
                          const std::function<void()>& command) {
    QAction* action = owner.addAction(text, key, &owner, command);
    action->setObjectName(icon);
    dress(*action, icon, text);
    return action;
}

QToolButton* addButtonFor(QWidget& bar, QAction& action) {
    auto* button = new QToolButton;
    button->setDefaultAction(&action);
    button->setAutoRaise(true);
    bar.layout()->addWidget(button);
    return button;
}

QToolButton* addActionButton(QWidget& bar, const QString& icon, const QString& text, const QKeySequence& key,
                             const std::function<void()>& command) {
    return addButtonFor(bar, *addDressedAction(bar, icon, text, key, command));
}

void dress(QAction& action, const QString& icon, const QString& text) {
    action.setIcon(iconNamed(icon));
    action.setText(text);
    const QString key = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(key.isEmpty() ? action.iconText() : action.iconText() + " (" + key + ')');
}

} // namespace reslot::ui
