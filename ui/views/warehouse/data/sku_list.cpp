#include "ui/views/warehouse/data/sku_list.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/table_saving.h"

namespace reslot::ui {

void SkuList::show(ExportTable table, bool hasSameSkus) {
    if (hasSameSkus) {
        table_ = std::move(table);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    table_ = std::move(table);
    endResetModel();
}

QVariant SkuList::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const ExportTable::Cell& cell = table_.rows[index.row()][index.column()];
    if (const double* number = std::get_if<double>(&cell)) {
        switch (role) {
        case Qt::DisplayRole:
            return Format::number(*number) + u'\u2003'; // A gap before the next column.
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        default:
            return role == sortRole || role == numberRole ? QVariant(*number) : QVariant();
        }
    }
    const auto& text = std::get<std::string>(cell);
    if (role == Qt::ToolTipRole && !text.empty()) {
        return plainToolTip(toQt(text));
    }
    return role == Qt::DisplayRole || role == sortRole ? toQt(text) : QVariant();
}

QVariant SkuList::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole && !table_.rows.empty() &&
        std::holds_alternative<double>(table_.rows.front()[section])) {
        return static_cast<int>(Qt::AlignCenter);
    }
    if (role == Qt::DisplayRole) {
        return QStringList{tr("SKU"),   tr("Description"), tr("Picks"),          tr("Units"),    tr("Class"),
                           tr("Trend"), tr("Slot"),        tr("Excess walk, m"), tr("Proposed"), tr("Why")}
            .value(section);
    }
    switch (role == Qt::ToolTipRole ? static_cast<SkuColumn>(section) : SkuColumn::Sku) {
    case SkuColumn::Class:
        return plainToolTip(tr("Class A has the first 80 % of the picks, B the next 15 %, and C the rest."));
    case SkuColumn::Trend:
        return plainToolTip(tr("The later half of the orders against the earlier. It is steady unless the "
                               "change is beyond chance."));
    case SkuColumn::ExcessWalk:
        return plainToolTip(
            tr("How much less its picks would walk, one by one, if the most picked SKUs had the nearest "
               "slots. It shows which SKUs are placed worst. It is not a saving."));
    case SkuColumn::Proposed:
        return plainToolTip(tr("Where the move sheet puts it."));
    default:
        return {};
    }
}

} // namespace reslot::ui
