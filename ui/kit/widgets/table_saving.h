#pragma once

#include "core/io/export/table_export.h"

#include <QAbstractItemModel>

#include <functional>

namespace reslot::ui {

/// A model may give a cell's number under this role. Other cells are saved as the text that they show.
inline constexpr int numberRole = Qt::UserRole + 100;

/// As the model has its rows now, sorted and filtered.
ExportTable exportOf(const QAbstractItemModel& model);
void askAndSaveNumbers(QWidget& parent, ExportTable table);
/// Adds that to the widget's context menu.
void offerNumberExport(QWidget& widget, const std::function<ExportTable()>& numbers);

/// Whatever is saved from a widget of this window carries these words. Empty for none.
void setExportMark(QWidget& window, const QString& mark);
QString exportMarkOf(const QWidget& widget);

} // namespace reslot::ui
