#pragma once

#include <QAction>
#include <QToolButton>

#include <functional>

namespace reslot::ui {

/// Gives `bar` an action, named after its icon, and puts a flat button for it at the end of the bar's layout.
QToolButton* addActionButton(QWidget& bar, const QString& icon, const QString& text, const QKeySequence& key,
                             const std::function<void()>& command);

/// Changes an action's face, and its tool tip with it.
void dress(QAction& action, const QString& icon, const QString& text);

} // namespace reslot::ui
