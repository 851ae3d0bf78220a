#include "ui/kit/widgets/table_saving.h"

#include "ui/kit/widgets/file_dialogs.h"

#include <QWidget>

namespace reslot::ui {
namespace {

constexpr auto markProperty = "exportMark";

} // namespace

ExportTable exportOf(const QAbstractItemModel& model) {
    ExportTable table;
    for (int column = 0; column < model.columnCount(); ++column) {
        table.header.push_back(model.headerData(column, Qt::Horizontal).toString().toStdString());
    }
    for (int row = 0; row < model.rowCount(); ++row) {
        std::vector<ExportTable::Cell>& cells = table.rows.emplace_back();
        for (int column = 0; column < model.columnCount(); ++column) {
            const QModelIndex cell = model.index(row, column);
            const QVariant number = cell.data(numberRole);
            cells.push_back(number.isValid() ? ExportTable::Cell(number.toDouble())
                                             : cell.data().toString().toStdString());
        }
    }
    return table;
}

void askAndSaveNumbers(QWidget& parent, ExportTable table) {
    if (const QString mark = exportMarkOf(parent); !mark.isEmpty()) {
        table.markEveryRow("note", mark.toStdString());
    }
    askAndSave(parent, QObject::tr("Save the numbers"), QObject::tr("numbers.xlsx"),
               {QObject::tr("Workbook (*.xlsx)"), QObject::tr("Table (*.csv)")},
               [&](const QString& path) { saveTable(table, path); });
}

void offerNumberExport(QWidget& widget, const std::function<ExportTable()>& numbers) {
    widget.setContextMenuPolicy(Qt::ActionsContextMenu);
    widget
        .addAction(QObject::tr("Save the numbers…"), &widget,
                   [&widget, numbers] { askAndSaveNumbers(widget, numbers()); })
        ->setObjectName("saveNumbers");
}

void setExportMark(QWidget& window, const QString& mark) {
    window.setProperty(markProperty, mark);
}

QString exportMarkOf(const QWidget& widget) {
    const QWidget* outermost = &widget;
    while (outermost->parentWidget() != nullptr) {
        outermost = outermost->parentWidget();
    }
    return outermost->property(markProperty).toString();
}

} // namespace reslot::ui
