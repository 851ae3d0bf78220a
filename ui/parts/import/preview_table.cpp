#include "ui/parts/import/preview_table.h"

#include "core/io/text/reading_settings.h"
#include "ui/kit/theme/format.h"

#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QRegularExpression>

namespace reslot::ui {

PreviewTable::PreviewTable(QWidget* parent) : QTableWidget(parent) {
    setObjectName("preview");
    setAccessibleName(tr("The first rows"));
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    setSelectionMode(QAbstractItemView::NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(u'0') * 17);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    connect(this, &QTableWidget::cellClicked, this, &PreviewTable::offerFilters);
}

void PreviewTable::showShape(const TableShape& shape) {
    constexpr std::size_t columnsShown = 200;
    constexpr std::size_t basketColumnsShown = 12;
    constexpr int rowsShown = 60;
    const bool isBaskets = shape.form == RowForm::Basket;
    clear();
    setRowCount(1);
    setVerticalHeaderItem(0, new QTableWidgetItem(tr("Read as")));
    setRowHidden(0, isBaskets);
    const std::size_t columns = isBaskets ? basketColumnsShown : std::min(shape.header.size(), columnsShown);
    setColumnCount(static_cast<int>(columns));
    const std::vector<std::size_t> unread = shape.unreadColumns();
    for (std::size_t column = 0; column < columns && !isBaskets; ++column) {
        setCellWidget(0, static_cast<int>(column),
                      makeRoleBox(shape, column, std::ranges::count(unread, column) > 0));
        setHorizontalHeaderItem(static_cast<int>(column), new QTableWidgetItem(toQt(shape.header[column])));
    }
    for (const SampleRow& row : shape.rowsBelowHeader()) {
        const int at = rowCount();
        if (at > rowsShown) {
            break;
        }
        insertRow(at);
        setVerticalHeaderItem(at, new QTableWidgetItem(QString::number(row.number)));
        for (std::size_t column = 0; column < std::min(columns, row.cells.size()); ++column) {
            setItem(at, static_cast<int>(column), new QTableWidgetItem(toQt(row.cells[column]).left(200)));
        }
    }
}

QWidget* PreviewTable::makeRoleBox(const TableShape& shape, std::size_t column, bool isUnread) {
    auto* role = new QComboBox;
    role->setObjectName(QStringLiteral("role%1").arg(column));
    role->setAccessibleName(tr("Read the column %1 as").arg(toQt(shape.header[column])));

    role->addItem(std::ranges::count(shape.locationParts, column) > 0 ? tr("Part of location")
                  : isUnread                                          ? tr("Not read")
                                                                      : tr("–"));
    for (std::size_t field = 0; field < setting::columns.size(); ++field) {
        role->addItem(translated(setting::columns.at(field).label));
        if (shape.judged.columns.of(static_cast<Field>(field)) == column) {
            role->setCurrentIndex(role->count() - 1);
        }
    }
    if (std::ranges::count(shape.judged.variants, column) > 0) {
        role->setCurrentIndex(static_cast<int>(Field::Variant) + 1);
    }
    connect(role, &QComboBox::currentIndexChanged, this,
            [this, column](int index) { Q_EMIT roleChosen(column, index - 1); });
    return role;
}

void PreviewTable::offerFilters(int row, int column) {
    if (row == 0 || horizontalHeaderItem(column) == nullptr) {
        return;
    }
    // A condition cannot hold its own separators, so a column goes by its number then, and a * stands for
    // them in a value.
    static const QRegularExpression separators(QStringLiteral("[,=|\r\n]"));
    const QString name = horizontalHeaderItem(column)->text();
    const QString value = item(row, column) != nullptr ? item(row, column)->text() : QString();
    const QString condition =
        (name.isEmpty() || name.contains(separators) ? QString::number(column + 1) : name) + u'=' +
        QString(value).replace(separators, "*");
    auto* menu = new QMenu(this);
    menu->setObjectName("filterMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const auto& [setting, text] : {std::pair(&setting::only, tr("Only rows with “%1” here")),
                                        std::pair(&setting::without, tr("Without rows with “%1” here"))}) {
        menu->addAction(withoutMnemonics(text.arg(value)), this,
                        [this, chosen = setting, condition] { Q_EMIT filterChosen(chosen, condition); });
    }
    menu->popup(viewport()->mapToGlobal(visualRect(model()->index(row, column)).bottomLeft()));
}

} // namespace reslot::ui
