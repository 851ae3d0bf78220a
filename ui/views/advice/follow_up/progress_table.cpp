#include "ui/views/advice/follow_up/progress_table.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"

namespace reslot::ui {

void ProgressTable::show(std::shared_ptr<const FollowUp> followed) {
    // After a tick the list must stay where it was scrolled to.
    if (followed && followed_ && followed->moves.size() == followed_->moves.size()) {
        followed_ = std::move(followed);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
        return;
    }
    beginResetModel();
    followed_ = std::move(followed);
    endResetModel();
}

QString ProgressTable::stateOf(std::size_t move) const {
    const MoveProgress& progress = followed_->moves[move];
    const bool isTicked = followed_->sheet().moves[move].isTicked;
    if (progress.isSeenDone) {
        return tr("Picked at its new slot");
    }
    if (progress.isSeenOpen() && (isTicked || !progress.isMade)) {
        return tr("Last picked at %1").arg(toQt(followed_->setup->floor->codeOf(progress.pickedAt)));
    }
    if (progress.isMade) {
        return isTicked ? tr("Ticked off") : tr("Made with its linked moves");
    }
    return followed_->isAsPicked ? tr("Not picked since") : tr("Not done");
}

QVariant ProgressTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::CheckStateRole && index.column() == SkuColumn) {
        return followed_->moves[index.row()].isMade ? Qt::Checked : Qt::Unchecked;
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
        return {};
    }
    const IssuedMove& move = followed_->sheet().moves[index.row()];
    const QString text =
        QStringList{toQt(move.sku), toQt(move.from), toQt(move.to), stateOf(index.row())}[index.column()];
    return role == Qt::DisplayRole ? text : plainToolTip(text);
}

QVariant ProgressTable::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QStringList{tr("SKU"), tr("From"), tr("To"), tr("Status")}.value(section)
               : QVariant();
}

Qt::ItemFlags ProgressTable::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.column() == SkuColumn ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool ProgressTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole) {
        Q_EMIT ticked(index.row(), value.toInt() == Qt::Checked);
    }
    return role == Qt::CheckStateRole;
}

} // namespace reslot::ui
