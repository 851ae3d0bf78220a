#pragma once

#include <QBoxLayout>
#include <QSplitter>

namespace reslot::ui {

/// Widgets above one another with no margin. The one at `stretching` takes the spare height.
QWidget* columnOf(const QList<QWidget*>& widgets, int stretching);

/// The same on a Card.
QWidget* cardOf(const QList<QWidget*>& widgets, int stretching);

/// Two widgets with a handle between them. The second starts at `secondSize`, and the first takes the rest.
QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int secondSize);

/// For the destructor of a widget whose children refer to its members, which Qt would destroy before them.
void deleteChildWidgets(QWidget& parent);

} // namespace reslot::ui
