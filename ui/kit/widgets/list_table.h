#pragma once

#include <QTableView>

namespace reslot::ui {

/// A compact, read-only table in which one row can be selected. The column `stretching` takes the spare
/// width, and each of the others is as wide as its sample text.
QTableView* listTable(QAbstractItemModel& model, int stretching,
                      const QList<std::pair<int, QString>>& samples);

/// Gives any table that look.
void makeCompact(QTableView& table);

} // namespace reslot::ui
