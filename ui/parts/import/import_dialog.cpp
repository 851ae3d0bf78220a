#include "ui/parts/import/import_dialog.h"

#include "core/io/import/order_reader.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/code_warnings.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/settings/setting_editor.h"
#include "ui/session/remembered_reading.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace reslot::ui {
namespace {

/// Layouts, projects and lists that were dropped along with the orders are not the dialog's business.
QStringList orderFilesAmong(const QStringList& paths, const Settings& reading, const std::stop_token& stop) {
    QStringList files = filesAt(paths);
    const bool isAlone = files.size() == 1;
    files.removeIf([&](const QString& path) {
        throwIfCancelled(stop);
        if (isAlone || path.endsWith(".json", Qt::CaseInsensitive) ||
            path.endsWith(".reslot", Qt::CaseInsensitive)) {
            return !isAlone;
        }
        TableFile file(InputFile(path, Table::maxMegabytes), forLists(reading));
        const TableShape shape = shapeOf(file, forLists(reading));
        return shape.isUnderstood && !shape.columns.has(Field::Order) && !shape.columns.has(Field::Date);
    });
    if (files.isEmpty()) {
        throw InputError(ImportDialog::tr("None of these files holds orders.").toStdString());
    }
    return files;
}

QString outcomeOf(const OrderImport& import) {
    const Orders& orders = import.source.orders;
    QStringList lines{ImportDialog::tr("%1 of %2 rows give %3 orders of %4 SKUs.")
                          .arg(Format::count(import.rowsKept), Format::count(import.rows),
                               Format::count(orders.size()), Format::count(orders.catalog().size()))};
    if (const QString first = Format::day(orders.time(0).value_or(0)); !first.isEmpty()) {
        lines.back() += ' ' + ImportDialog::tr("They run from %1 to %2.")
                                  .arg(first, Format::day(*orders.time(orders.size() - 1)));
    }
    for (const LeftOut& leftOut : import.leftOut) {
        QStringList examples;
        std::ranges::transform(leftOut.examples, std::back_inserter(examples), toQt);
        lines.append(
            ImportDialog::tr("Rows left out for %1: %2, beginning with %3.")
                .arg(toQt(leftOut.reason), Format::count(leftOut.rows), examples.mid(0, 3).join("; ")));
    }
    std::ranges::transform(warningsAbout(orders.catalog()), std::back_inserter(lines), toQt);
    return lines.join(u'\n');
}

} // namespace

ImportDialog::ImportDialog(const QStringList& paths, const Settings& reading, QWidget* parent)
    : QDialog(parent), paths_(paths), reading_(reading), file_(plainLabel()), sheet_(new QComboBox),
      table_(new QTableWidget), outcome_(plainLabel()) {
    setWindowTitle(tr("Import orders"));
    resize(940, 580);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    open_ = buttons->button(QDialogButtonBox::Open);
    open_->setObjectName("openImport");
    sheet_->setAccessibleName(tr("Sheet"));
    sheet_->hide();
    table_->setAccessibleName(tr("The first rows"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(u'0') * 17);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    outcome_->setObjectName("outcome");
    outcome_->setWordWrap(true);
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setMinimumHeight(5 * fontMetrics().height());
    outcome_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(30);
    grid->addWidget(file_, 0, 0);
    grid->addWidget(sheet_, 0, 1);
    grid->addWidget(table_, 1, 0, 1, 2);
    for (const Setting* one :
         SettingList{&setting::tableForm, &setting::dateOrder, &setting::exclude, &setting::encoding}) {
        const auto place = static_cast<int>(editors_.size());
        SettingEditor* editor = editors_.emplace_back(new SettingEditor(*one));
        editor->showValue(reading_.value(*one));
        grid->addWidget(editor, 2 + place / 2, place % 2);
        connect(editor, &SettingEditor::edited, this,
                [this, one](const SettingValue& value) { choose(*one, value); });
    }
    grid->addWidget(outcome_, 4, 0, 1, 2);
    grid->addWidget(buttons, 5, 0, 1, 2);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    connect(sheet_, &QComboBox::textActivated, this,
            [this](const QString& name) { choose(setting::sheet, name.toStdString()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    tryReading();
}

Settings ImportDialog::reading() const {
    Settings all;
    std::ranges::for_each(readingSettings(),
                          [&](const Setting* one) { all.set(*one, reading_.value(*one)); });
    return all;
}

void ImportDialog::accept() {
    rememberReading(preview_.path, reading_);
    QDialog::accept();
}

void ImportDialog::choose(const Setting& setting, const SettingValue& value) {
    reading_.set(setting, value);
    if (&setting == &setting::sheet || &setting == &setting::tableForm) { // The columns are others now.
        std::ranges::for_each(setting::columns, [this](const Setting& column) { reading_.reset(column); });
    }
    tryReading();
}

/// `field` is -1 for a column that is not to be used.
void ImportDialog::chooseRole(std::size_t column, int field) {
    const TableShape& shape = preview_.shape;
    for (std::size_t other = 0; other < setting::columns.size(); ++other) {
        if (shape.columns.of(static_cast<Field>(other)) == column) {
            reading_.set(setting::columns.at(other), "none");
        }
    }
    // A name still holds when next month's export has its columns in another order.
    const std::string& name = shape.header[column];
    const bool byName = shape.headerRow > 0 && !name.empty() && std::ranges::count(shape.header, name) == 1;
    if (field >= 0) {
        reading_.set(setting::columns.at(field), byName ? name : std::to_string(column + 1));
    }
    tryReading();
}

void ImportDialog::tryReading() {
    showOutcome(tr("Reading…"), false);
    busy_ = true;
    const auto work = [this, paths = paths_, reading = reading_](const BackgroundJob::Context& context) {
        const QStringList files = orderFilesAmong(paths, reading, context.stop());
        TableFile file(InputFile(files.front(), Table::maxMegabytes), reading);
        const Preview preview{files.front(), file.sheetNames(), shapeOf(file, reading)};
        context.post([this, preview] { showPreview(preview); });
        if (!preview.shape.columns.has(Field::Order) || !preview.shape.columns.has(Field::Sku)) {
            throw InputError(
                tr("Choose above which column holds the order, and which the SKU.").toStdString());
        }
        try {
            context.post([this, outcome = outcomeOf(readOrders(files, reading, context.stop()))] {
                showOutcome(outcome, true);
            });
        } catch (const AmbiguousDates& dates) {
            throw InputError(tr("Choose under Dates whether the day or the month comes first in “%1”.")
                                 .arg(toQt(dates.example))
                                 .toStdString());
        }
    };
    job_.start(work, [this](const std::exception& error) { showOutcome(toQt(error.what()), false); });
}

void ImportDialog::showPreview(const Preview& preview) {
    constexpr std::size_t columnsShown = 200;
    preview_ = preview;
    const TableShape& shape = preview_.shape;
    file_->setText(shape.isBaskets
                       ? tr("%1: each row is an order.").arg(toQt(fileNameOf(preview.path)))
                       : tr("%1: check what each column is read as.").arg(toQt(fileNameOf(preview.path))));
    sheet_->clear();
    sheet_->addItems(preview.sheets);
    sheet_->setCurrentIndex(shape.way);
    sheet_->setVisible(preview.sheets.size() > 1);
    table_->clear();
    table_->setRowCount(1);
    table_->setVerticalHeaderItem(0, new QTableWidgetItem(tr("Read as")));
    table_->setRowHidden(0, shape.isBaskets);
    const std::size_t columns =
        std::min<std::size_t>(shape.isBaskets ? 12 : shape.header.size(), columnsShown);
    table_->setColumnCount(static_cast<int>(columns));
    for (std::size_t column = 0; column < columns && !shape.isBaskets; ++column) {
        auto* role = new QComboBox;
        role->setObjectName(QStringLiteral("role%1").arg(column));
        role->setAccessibleName(toQt(shape.header[column]));
        role->addItem(tr("–"));
        for (std::size_t field = 0; field < setting::columns.size(); ++field) {
            role->addItem(translated(setting::columns.at(field).label));
            role->setCurrentIndex(shape.columns.of(static_cast<Field>(field)) == column
                                      ? role->count() - 1
                                      : role->currentIndex());
        }
        connect(role, &QComboBox::currentIndexChanged, this,
                [this, column](int index) { chooseRole(column, index - 1); });
        table_->setCellWidget(0, static_cast<int>(column), role);
        table_->setHorizontalHeaderItem(static_cast<int>(column),
                                        new QTableWidgetItem(toQt(shape.header[column])));
    }
    for (const SampleRow& row : shape.sample) {
        if (row.number > shape.headerRow) {
            const int at = table_->rowCount();
            table_->insertRow(at);
            table_->setVerticalHeaderItem(at, new QTableWidgetItem(QString::number(row.number)));
            for (std::size_t column = 0; column < std::min(columns, row.cells.size()); ++column) {
                table_->setItem(at, static_cast<int>(column),
                                new QTableWidgetItem(toQt(row.cells[column]).left(200)));
            }
        }
    }
}

void ImportDialog::showOutcome(const QString& text, bool canOpen) {
    busy_ = false;
    outcome_->setText(text);
    open_->setEnabled(canOpen);
}

} // namespace reslot::ui
