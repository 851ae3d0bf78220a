#pragma once

#include "ui/views/plan/plan_board.h"

#include <QAbstractTableModel>

namespace reslot::ui {

/// The methods, each with a box to tick and, once it has run, its figures. Those on the later orders come
/// first.
class PlanTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        NameColumn,
        NetColumn,
        SavedColumn,
        InSampleColumn,
        WalkingColumn,
        MovedColumn,
        ColumnCount
    };

    explicit PlanTable(PlanBoard& board);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(board_.entries().size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textAt(int row, int column) const;
    QString helpFor(int row) const;
    bool isBest(int row) const;

    PlanBoard& board_;
};

} // namespace reslot::ui
