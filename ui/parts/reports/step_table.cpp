#include "ui/parts/reports/step_table.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/list_table.h"

#include <QTableView>

namespace reslot::ui {

namespace {

/// The trial may have no stop with so few moves, and then says nothing of this one.
QString savingAt(const StopValue& stop, const MovePlan& plan) {
    return stop.saved.hours().mean == 0 ? StepTable::tr("may stop")
                                        : Format::percent(plan.promiseAt(stop).percent);
}

} // namespace

void StepTable::show(const MovePlan* plan, const StopValue& upTo) {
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
    const QStringList cells{Format::count(index.row() + 1),
                            toQt(line.sku) + "  " + toQt(line.description),
                            toQt(line.from),
                            toQt(line.to) + (line.needsCheck ? " ?" : "") +
                                (line.isFreeWithRefill ? " *" : ""),
                            line.units ? Format::count(*line.units) : QString(),
                            line.stop != nullptr ? savingAt(*line.stop, *plan_) : QString()};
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

QTableView* listOf(StepTable& steps) {
    QTableView* table = listTable(steps, StepTable::SkuColumn,
                                  {{StepTable::StepColumn, "0,000"},
                                   {StepTable::FromColumn, "A00-00-R0"},
                                   {StepTable::ToColumn, "A00-00-R0"},
                                   {StepTable::UnitsColumn, "00,000"},
                                   {StepTable::StopColumn, "00 to 00 %"}});
    table->setToolTip(plainToolTip(
        StepTable::tr("STAGING is a trolley, where a SKU waits until its slot is free. Such a move takes "
                      "two steps. The crew may stop after any step with a saving beside it.")));
    return table;
}

} // namespace reslot::ui
