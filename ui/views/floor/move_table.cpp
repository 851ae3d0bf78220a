#include "ui/views/floor/move_table.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"

namespace reslot::ui {

void MoveTable::setTrace(std::shared_ptr<const Trace> trace, ComparedRun comparedRun) {
    beginResetModel();
    trace_ = std::move(trace);
    comparedRun_ = comparedRun;
    rows_ = 0;
    endResetModel();
    catchUp();
}

void MoveTable::catchUp() {
    if (const auto rows = static_cast<int>(trace_->moves(comparedRun_).size()); rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    }
}

QVariant MoveTable::data(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole && index.column() == WaveColumn) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role == Qt::ToolTipRole && index.isValid()) {
        const SkuId sku = trace_->moves(comparedRun_)[index.row()].sku;
        return plainToolTip(toQt(trace_->setup().catalog.code(sku)) + "  " +
                            toQt(trace_->setup().catalog.description(sku)));
    }
    if (role != Qt::DisplayRole || !index.isValid()) {
        return {};
    }
    const Move& move = trace_->moves(comparedRun_)[index.row()];
    switch (index.column()) {
    case WaveColumn:
        return Format::count(trace_->waveOfMove(index.row(), comparedRun_) + 1);
    case SkuColumn:
        return toQt(trace_->setup().catalog.code(move.sku));
    default:
        return toQt(trace_->setup().floor->codeOf(index.column() == FromColumn ? move.from : move.to));
    }
}

QVariant MoveTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
        return {};
    }
    return QStringList{tr("Wave"), tr("SKU"), tr("From"), tr("To")}.value(section);
}

QString reasonFor(const Move& move, const Setup& setup) {
    return toQt(explain(move, setup.catalog, *setup.floor));
}

} // namespace reslot::ui
