#include "ui/parts/reports/step_table.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/list_table.h"

#include <QTableView>

namespace reslot::ui {

namespace {

/// The trial may have no stop with so few moves, and then says nothing of this one. Nor does it of evenings,
/// which go by area and not by worth.
QString noteOn(const SheetLine& line, const CrewSheet& sheet, const MovePlan& plan) {
    // Every step of a put-away is finished by itself.
    const StopValue* stop = plan.kind == SheetKind::PutAway ? nullptr : line.place.stop;
    if (line.step().needsForklift) {
        return stop != nullptr ? StepTable::tr("Forklift. May stop") : StepTable::tr("Forklift");
    }
    if (stop == nullptr) {
        return {};
    }
    return sheet.evenings > 0 || stop->saved.hours().mean == 0
               ? StepTable::tr("May stop")
               : StepTable::tr("May stop: %1").arg(Format::percent(plan.promiseAt(*stop).percent));
}

} // namespace

void StepTable::show(const MovePlan* plan, const StopValue& upTo) {
    beginResetModel();
    plan_ = plan;
    sheet_ = plan != nullptr ? crewSheetOf(*plan, upTo) : CrewSheet();
    lines_ = plan != nullptr ? linesOf(sheet_, *plan) : std::vector<SheetLine>();
    endResetModel();
}

QVariant StepTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const SheetLine& line = lines_[index.row()];
    if (role == Qt::ToolTipRole) {
        return plainToolTip(toolTipOf(line, index.column()));
    }
    return QStringList{Format::count(index.row() + 1),
                       partOf(line),
                       toQt(line.sku) + "  " + toQt(line.description),
                       toQt(line.from),
                       toQt(line.to) + (line.needsCheck ? " ?" : "") + (line.isFreeWithRefill ? " *" : ""),
                       toQt(line.unitsInWords()),
                       noteOn(line, sheet_, *plan_)}[index.column()];
}

QString StepTable::partOf(const SheetLine& line) const {
    const CrewSheet::Part& part = sheet_.parts[line.place.part];
    if (sheet_.evenings == 0) {
        return Format::count(line.place.part + 1);
    }
    return std::cmp_equal(sheet_.parts.size(), sheet_.evenings)
               ? Format::count(part.evening + 1)
               : tr("%1 / %2").arg(part.evening + 1).arg(part.person + 1);
}

QString StepTable::toolTipOf(const SheetLine& line, int column) const {
    QStringList words;
    if (column == PartColumn) {
        const CrewSheet::Part& part = sheet_.parts[line.place.part];
        return tr("%1: %2 steps, about %3, in %4.")
            .arg(toQt(nameOfPart(line.place.part, sheet_)), Format::count(part.steps),
                 Format::hours(part.time / oneHour), toQt(part.area));
    }
    if (column == ToColumn && line.needsCheck) {
        words << tr("Your files show no stock in %1, but it may hold some. See that it is empty.")
                     .arg(toQt(line.to));
    } else if (column == ToColumn && line.supply.holds > 0) {
        words << tr("%1 holds %2 of it. Suggested minimum %3, maximum %4.")
                     .arg(toQt(line.to), Format::count(line.supply.holds), Format::count(line.supply.minimum),
                          Format::count(line.supply.maximum));
        if (line.isFreeWithRefill) {
            words << tr("The * says that the move is free if the next refill is sent here.");
        }
    } else if (column == FromColumn || column == ToColumn) {
        words << toQt(column == FromColumn ? line.from : line.to);
    } else {
        words << toQt(line.sku) + "  " + toQt(line.description) << toQt(line.casesInWords());
    }
    words << toQt(line.instruction) << (line.step().needsForklift ? tr("It needs a forklift.") : QString());
    words.removeAll(QString());
    return words.join(u'\n');
}

QVariant StepTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section == NoteColumn) {
        return plainToolTip(
            tr("Where the crew may stop, the trolley is empty. The figure is what the steps so far save."));
    }
    const QString evening =
        std::cmp_equal(sheet_.parts.size(), sheet_.evenings) ? tr("Evening") : tr("Evening / person");
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QStringList{tr("Step"), sheet_.evenings > 0 ? evening : tr("Part"),
                             tr("SKU"),  tr("From"),
                             tr("To"),   tr("Units"),
                             tr("Note")}
                     .value(section)
               : QVariant();
}

QTableView* listOf(StepTable& steps) {
    QTableView* table = listTable(steps, StepTable::SkuColumn,
                                  {{StepTable::StepColumn, "0,000"},
                                   {StepTable::PartColumn, "Evening"},
                                   {StepTable::FromColumn, "A00-00-R0"},
                                   {StepTable::ToColumn, "A00-00-R0"},
                                   {StepTable::UnitsColumn, "00000"},
                                   {StepTable::NoteColumn, "May stop: 00 to 00 %"}});
    table->setToolTip(plainToolTip(
        StepTable::tr("STAGING is a trolley, where a SKU waits until its slot is free. Such a move takes "
                      "two steps.")));
    const auto hideUnusedColumns = [table, &steps] {
        table->setColumnHidden(StepTable::PartColumn,
                               steps.sheet().evenings == 0 && steps.sheet().parts.size() < 2);
        table->resizeColumnToContents(StepTable::PartColumn);
        table->setColumnHidden(StepTable::UnitsColumn, !steps.hasUnits());
    };
    QObject::connect(&steps, &StepTable::modelReset, table, hideUnusedColumns);
    hideUnusedColumns();
    return table;
}

} // namespace reslot::ui
