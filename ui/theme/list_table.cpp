#include "ui/theme/list_table.h"

#include "ui/theme/format.h"

#include <QHeaderView>

namespace reslot::ui {

void makeCompact(QTableView& table) {
    table.setFont(scaled(table.font(), 0.92));
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setTabKeyNavigation(false);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setAlternatingRowColors(true);
    table.setFrameShape(QFrame::NoFrame);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 6);
    QHeaderView* header = table.horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

QTableView* listTable(QAbstractItemModel& model, int stretching,
                      const QList<std::pair<int, QString>>& samples) {
    auto* table = new QTableView;
    table->setModel(&model);
    makeCompact(*table);
    QHeaderView* header = table->horizontalHeader();
    for (const auto& [column, sample] : samples) {
        header->resizeSection(column, table->fontMetrics().horizontalAdvance(sample) + 16);
    }
    header->setSectionResizeMode(stretching, QHeaderView::Stretch);
    return table;
}

} // namespace reslot::ui
