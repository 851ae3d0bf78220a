#include "ui/kit/widgets/list_table.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/table_saving.h"

#include <QEvent>
#include <QHeaderView>

#include <utility>

namespace reslot::ui {

namespace {

/// Keeps a table's rows and columns in proportion to its type, which presenting enlarges.
class SectionScaler final : public QObject {
public:
    explicit SectionScaler(QTableView& table)
        : QObject(&table), table_(table), size_(table.font().pointSizeF()) {
        table.installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FontChange) {
            const double size = table_.font().pointSizeF();
            const double factor = size / std::exchange(size_, size);
            table_.verticalHeader()->setDefaultSectionSize(table_.fontMetrics().height() + 6);
            QHeaderView& header = *table_.horizontalHeader();
            for (int column = 0; column < header.count(); ++column) {
                if (header.sectionResizeMode(column) == QHeaderView::Interactive) {
                    header.resizeSection(column, qRound(header.sectionSize(column) * factor));
                }
            }
        }
        return false;
    }

private:
    QTableView& table_;
    double size_;
};

} // namespace

void makeCompact(QTableView& table) {
    table.setFont(styled(table.font(), TextStyle::Small));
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
    new SectionScaler(table);
    offerNumberExport(table, [&table] { return exportOf(*table.model()); });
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
