#pragma once

#include <QStandardItemModel>
#include <QTableView>

namespace reslot::ui {

/// A small read-only table of texts: labels in the first column, and figures to the right in the others.
class TextGrid : public QTableView {
public:
    explicit TextGrid(const QString& accessibleName, QWidget* parent = nullptr);

    /// The first row is the heading. A row of one text is a subheading. An empty column is hidden.
    void setRows(const QList<QStringList>& rows);
    QString textAt(int row, int column) const { return rows_.index(row, column).data().toString(); }
    /// Wide enough for all its columns.
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    /// With air between the columns.
    int sizeHintForColumn(int column) const override;

private:
    QStandardItemModel rows_;
};

} // namespace reslot::ui
