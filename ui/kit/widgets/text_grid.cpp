#include "ui/kit/widgets/text_grid.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/list_table.h"

#include <QHeaderView>

namespace reslot::ui {

TextGrid::TextGrid(const QString& accessibleName, QWidget* parent) : QTableView(parent) {
    setAccessibleName(accessibleName);
    setModel(&rows_);
    makeCompact(*this);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

void TextGrid::setRows(const QList<QStringList>& rows) {
    clearSpans();
    rows_.setRowCount(0);
    rows_.setColumnCount(static_cast<int>(rows.value(0).size()));
    rows_.setHorizontalHeaderLabels(rows.value(0));
    for (const QStringList& row : rows.mid(1)) {
        QList<QStandardItem*> items;
        for (const QString& text : row) {
            auto* item = new QStandardItem(text);
            item->setTextAlignment((items.isEmpty() ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            item->setToolTip(plainToolTip(text));
            QFont bold;
            bold.setBold(row.size() == 1);
            item->setFont(bold);
            items.append(item);
        }
        rows_.appendRow(items);
        if (row.size() == 1 && rows_.columnCount() > 1) {
            setSpan(rows_.rowCount() - 1, 0, 1, rows_.columnCount());
        }
    }
    if (rows_.columnCount() > 0) {
        rows_.horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
    for (int column = 1; column < rows_.columnCount(); ++column) {
        setColumnHidden(column, std::ranges::all_of(rows.mid(1), [column](const QStringList& row) {
                            return row.value(column).isEmpty();
                        }));
    }
    updateGeometry();
}

int TextGrid::sizeHintForColumn(int column) const {
    return QTableView::sizeHintForColumn(column) + fontMetrics().horizontalAdvance(u'0');
}

QSize TextGrid::minimumSizeHint() const {
    return {std::min(sizeHint().width(), 36 * fontMetrics().horizontalAdvance(u'0')),
            QTableView::minimumSizeHint().height()};
}

QSize TextGrid::sizeHint() const {
    int wide = 20;
    for (int column = 0; column < rows_.columnCount(); ++column) {
        wide += std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
    }
    return {wide, horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2};
}

} // namespace reslot::ui
