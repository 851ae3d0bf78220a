#include "ui/views/sheet/step_table.h"

#include "ui/kit/theme/format.h"

namespace reslot::ui {

void StepTable::setLines(std::vector<SheetLine> lines) {
    beginResetModel();
    lines_ = std::move(lines);
    endResetModel();
}

QVariant StepTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const SheetLine& line = lines_[index.row()];
    const QStringList cells{Format::count(index.row() + 1), toQt(line.sku) + "  " + toQt(line.description),
                            toQt(line.from), toQt(line.to) + (line.needsCheck ? " ?" : ""),
                            line.stop != nullptr ? Format::percent(line.stop->walkingSavedPercent)
                                                 : QString()};
    if (role == Qt::DisplayRole) {
        return cells[index.column()];
    }
    if (index.column() == ToColumn && line.needsCheck) {
        return plainToolTip(tr("The orders show no stock in %1, but it may hold some. See that it is empty.")
                                .arg(toQt(line.to)));
    }
    return plainToolTip(
        cells[index.column() == FromColumn || index.column() == ToColumn ? index.column() : SkuColumn]);
}

QVariant StepTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section == StopColumn) {
        return plainToolTip(
            tr("The crew may stop after any step with a figure: the walking that is saved by then."));
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QStringList{tr("Step"), tr("SKU"), tr("From"), tr("To"), tr("Saved")}.value(section)
               : QVariant();
}

} // namespace reslot::ui
