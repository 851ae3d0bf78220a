#pragma once

#include <QAction>
#include <QToolButton>

#include <functional>

namespace reslot::ui {

/// The action is named after its icon.
QAction* addDressedAction(QWidget& owner, const QString& icon, const QString& text, const QKeySequence& key,
                          const std::function<void()>& command);
/// A flat button at the end of the bar's layout.
QToolButton* addButtonFor(QWidget& bar, QAction& action);
/// Both of those.
QToolButton* addActionButton(QWidget& bar, const QString& icon, const QString& text, const QKeySequence& key,
                             const std::function<void()>& command);

/// Changes an action's face, and its tool tip with it.
void dress(QAction& action, const QString& icon, const QString& text);

} // namespace reslot::ui
