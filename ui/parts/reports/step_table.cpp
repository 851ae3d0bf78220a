#include "ui/views/sheet/step_table.h"

#include "ui/kit/theme/format.h"

namespace reslot::ui {

void StepTable::show(const MovePlan* plan, const Worth& upTo) {
    beginResetModel();
    plan_ = plan;
    lines_ = plan != nullptr ? linesOf(*plan, upTo) : std::vector<SheetLine>();
    endResetModel();
}

QVariant StepTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const SheetLine& line = lines_[index.row()];
    const QStringList cells{
        Format::count(index.row() + 1),
        toQt(line.sku) + "  " + toQt(line.description),
        toQt(line.from),
        toQt(line.to) + (line.needsCheck ? " ?" : "") + (line.isFreeWithRefill ? " *" : ""),
        line.units ? Format::count(*line.units) : QString(),
        line.stop != nullptr ? Format::percent(plan_->percentSavedAt(*line.stop)) : QString()};
    if (role == Qt::DisplayRole) {
        return cells[index.column()];
    }
    if (index.column() == ToColumn && line.needsCheck) {
        return plainToolTip(tr("The orders show no stock in %1, but it may hold some. See that it is empty.")
                                .arg(toQt(line.to)));
    }
    if (index.column() == ToColumn && line.supply.holds > 0) {
        return plainToolTip(
            tr("%1 holds %2 of it. Suggested minimum %3, maximum %4.")
                .arg(toQt(line.to), Format::count(line.supply.holds), Format::count(line.supply.minimum),
                     Format::count(line.supply.maximum)) +
            (line.isFreeWithRefill
                 ? ' ' + tr("The * says that the move is free if the next refill is sent here.")
                 : QString()));
    }
    return plainToolTip(
        cells[index.column() == FromColumn || index.column() == ToColumn ? index.column() : SkuColumn]);
}

QVariant StepTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section == StopColumn) {
        return plainToolTip(tr("The crew may stop after any step with a figure: what is saved by then."));
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QStringList{tr("Step"), tr("SKU"), tr("From"), tr("To"), tr("Units"), tr("Saved")}.value(
                     section)
               : QVariant();
}

} // namespace reslot::ui
