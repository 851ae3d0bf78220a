#pragma once

#include "ui/kit/theme/typeface.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

namespace reslot::ui {

/// Widgets above one another with no margin. The one at `stretching` takes the spare height.
QWidget* columnOf(const QList<QWidget*>& widgets, int stretching);

/// The same as the layout of an existing widget.
void fill(QWidget& holder, const QList<QWidget*>& widgets, int stretching);
/// Widgets of equal width, side by side.
QWidget* rowOf(const QList<QWidget*>& widgets);
/// Widgets of their own width, side by side. The one at `stretching` takes the spare width.
QWidget* barOf(const QList<QWidget*>& widgets, int stretching);
/// Plain text that wraps, perhaps larger and bold.
QLabel* paragraphLabel(const QString& name, TextStyle style = TextStyle::Body);
/// A Card with a bold title and a caption opposite it. The first of the widgets takes the spare height.
QWidget* titledCard(QLabel* title, QLabel* caption, const QList<QWidget*>& widgets);
/// A column on a Card.
QWidget* cardOf(const QList<QWidget*>& widgets, int stretching);

/// Two widgets with a handle between them. The second starts at `secondSize`, and the first takes the rest.
QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int secondSize);

/// For the destructor of a widget whose children refer to its members, which Qt would destroy before them.
void deleteChildWidgets(QWidget& parent);

} // namespace reslot::ui
