#include "ui/views/plan/plan_table.h"

#include "core/base/range.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "ui/kit/theme/format.h"

#include <QFont>

namespace reslot::ui {

PlanTable::PlanTable(PlanBoard& board) : board_(board) {
    // Any row may have become or ceased to be the best.
    const auto changeAll = [this] {
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    };
    connect(&board, &PlanBoard::rowsChanged, this, [this] {
        beginResetModel();
        endResetModel();
    });
    connect(&board, &PlanBoard::reset, this, changeAll);
    connect(&board, &PlanBoard::entryChanged, this, changeAll);
}

QVariant PlanTable::data(const QModelIndex& index, int role) const {
    const int row = index.row();
    if (!index.isValid()) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return textAt(row, index.column());
    case Qt::ToolTipRole:
        return plainToolTip(helpFor(row));
    case Qt::TextAlignmentRole:
        return static_cast<int>((index.column() == NameColumn ? Qt::AlignLeft : Qt::AlignRight) |
                                Qt::AlignVCenter);
    case Qt::CheckStateRole:
        return index.column() == NameColumn && row > 0
                   ? QVariant(board_.entries()[row].isWanted ? Qt::Checked : Qt::Unchecked)
                   : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setBold(index.column() == NetColumn && isBest(row));
        return font;
    }
    default:
        return {};
    }
}

QString PlanTable::textAt(int row, int column) const {
    const PlanEntry& entry = board_.entries()[row];
    if (column == NameColumn) {
        return board_.nameOf(row);
    }
    if (!entry.isWanted || (!entry.net && column != NetColumn)) {
        return {};
    }
    if (!entry.result) {
        if (!entry.failure.isEmpty()) {
            return tr("failed");
        }
        return row == board_.runningRow() ? tr("running") : tr("waiting");
    }
    if (!entry.net) {
        return tr("measuring");
    }
    const ScoredPlan& today = board_.comparison()->today();
    if (column == WalkingColumn) {
        return board_.countsHours()
                   ? Format::hours(board_.comparison()->setup().labour().hoursFor(entry.result->work.later))
                   : Format::distance(entry.result->work.later.distance);
    }
    if (row == 0 && entry.edits == 0) {
        return QStringLiteral("–");
    }
    if (column == MovedColumn) {
        return Format::count(skusMoved(today.made.plan, entry.result->made.plan));
    }
    if (column == NetColumn) {
        return tr("%1 (%2)").arg(toQt(roughly(entry.net->hours.likely)), toQt(roughly(entry.net->hours)));
    }
    const Saving& saved = column == SavedColumn ? entry.result->saved.later : entry.result->saved.earlier;
    return Format::percent((board_.countsHours() ? saved.hoursPercent() : saved.walkingPercent()).mean);
}

QString PlanTable::helpFor(int row) const {
    const PlanEntry& entry = board_.entries()[row];
    QStringList lines;
    if (!entry.own) {
        lines.append(entry.method ? translated(setting::method.choiceOf(*entry.method).help)
                                  : tr("Where the SKUs stand now. Every saving is against this."));
    }
    if (!entry.failure.isEmpty()) {
        lines.append(entry.failure);
    }
    if (entry.net && entry.net->crewHours > 0) {
        lines.append(tr("A crew takes %1 to carry it out.").arg(Format::hours(entry.net->crewHours)));
    }
    if (entry.result && row > 0) {
        std::ranges::transform(entry.result->made.notes, std::back_inserter(lines), toQt);
    }
    if (entry.result && entry.method) {
        lines.append(tr("It took %1\u00A0s.").arg(Format::number(entry.result->took.value(), 1)));
    }
    return lines.join(u'\n');
}

bool PlanTable::isBest(int row) const {
    const std::optional<NetSaving>& net = board_.entries()[row].net;
    return net && std::ranges::none_of(board_.entries(), [&](const PlanEntry& other) {
               return other.isWanted && other.net && other.net->hours.likely > net->hours.likely;
           });
}

bool PlanTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        return false;
    }
    board_.setWanted(index.row(), value.toInt() == Qt::Checked);
    return true;
}

Qt::ItemFlags PlanTable::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                                     index.column() == NameColumn && index.row() > 0);
}

QVariant PlanTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return data(index(0, section), role);
    }
    if (role == Qt::ToolTipRole) {
        return plainToolTip(QStringList{
            tr("Tick a method to run it. Click a plan to see it."),
            tr("The hours that the plan should save, less the work of moving: the likeliest figure, and its "
               "range."),
            tr("What is saved on the later orders, which no method has seen. It leaves out the work of "
               "moving."),
            tr("What is saved on the earlier orders, which the plan was made from. That overstates the "
               "saving."),
            board_.countsHours() ? tr("Walking, picking, refills and reserve picks on the later orders.")
                                 : tr("Walking on the later orders."),
            tr("SKUs that stand elsewhere than today.")}
                                .value(section));
    }
    return role == Qt::DisplayRole ? QStringList{tr("Plan"),
                                                 tr("Net hours"),
                                                 tr("Saved"),
                                                 tr("In sample"),
                                                 board_.countsHours() ? tr("Work") : tr("Walking"),
                                                 tr("Moves")}
                                         .value(section)
                                   : QVariant();
}

} // namespace reslot::ui
