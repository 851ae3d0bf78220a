#pragma once

#include "core/io/export/move_sheet_file.h"

#include <QAbstractTableModel>

namespace reslot::ui {

/// The lines of a move sheet.
class StepTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { StepColumn, SkuColumn, FromColumn, ToColumn, StopColumn, ColumnCount };

    /// Whatever they point to must live until they are replaced.
    void setLines(std::vector<SheetLine> lines);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(lines_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<SheetLine> lines_;
};

} // namespace reslot::ui
