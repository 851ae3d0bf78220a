#pragma once

#include "core/io/table/table_shape.h"

#include <QTableWidget>

namespace reslot::ui {

/// A file's first rows, under a row of boxes that say what each column is read as. A click on a cell offers
/// to filter by its value.
class PreviewTable : public QTableWidget {
    Q_OBJECT

public:
    explicit PreviewTable(QWidget* parent = nullptr);

    void showShape(const TableShape& shape);

Q_SIGNALS:
    /// `field` is -1 for a column that is not to be used.
    void roleChosen(std::size_t column, int field);
    /// The setting is `only` or `without`, and the condition is to be added to it.
    void filterChosen(const reslot::Setting* setting, const QString& condition);

private:
    QWidget* makeRoleBox(const TableShape& shape, std::size_t column, bool isUnread);
    void offerFilters(int row, int column);
};

} // namespace reslot::ui
