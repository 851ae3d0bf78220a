#pragma once

#include "core/io/export/move_sheet_file.h"

#include <QAbstractTableModel>

class QTableView;

namespace reslot::ui {

/// The lines of a move sheet.
class StepTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        StepColumn,
        PartColumn,
        SkuColumn,
        FromColumn,
        ToColumn,
        UnitsColumn,
        NoteColumn,
        ColumnCount
    };

    /// The plan must live until it is replaced. Null for no lines.
    void show(const MovePlan* plan, const StopValue& upTo = {});
    const SheetLine& lineAt(int row) const { return lines_[row]; }
    const CrewSheet& sheet() const { return sheet_; }
    bool hasUnits() const {
        return std::ranges::any_of(lines_,
                                   [](const SheetLine& line) { return line.step().units.has_value(); });
    }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(lines_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString partOf(const SheetLine& line) const;
    QString toolTipOf(const SheetLine& line, int column) const;

    const MovePlan* plan_ = nullptr;
    CrewSheet sheet_;
    std::vector<SheetLine> lines_;
};

/// A table that shows them.
QTableView* listOf(StepTable& steps);

} // namespace reslot::ui
