#pragma once

#include "core/io/export/sku_table.h"

#include <QAbstractTableModel>

namespace reslot::ui {

/// The table of SKUs, a row for each of their facts.
class SkuList : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int sortRole = Qt::UserRole;

    /// A table with the same SKUs leaves the selection as it is.
    void show(ExportTable table, bool hasSameSkus);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(SkuColumn::Reason) + 1;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    ExportTable table_;
};

} // namespace reslot::ui
