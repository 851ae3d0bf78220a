#include "ui/parts/import/import_dialog.h"

#include "core/io/import/order_reader.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/code_warnings.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/parts/import/preview_table.h"
#include "ui/parts/settings/setting_editor.h"
#include "ui/session/remembered_reading.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace reslot::ui {
namespace {

/// Layouts, projects and lists that were dropped along with the orders are not the dialog's business, and nor
/// is whatever else lies in their folder.
QStringList orderFilesAmong(const QStringList& paths, const Settings& reading, const std::stop_token& stop) {
    QStringList files = filesAt(paths);
    if (files.size() == 1) {
        return files;
    }
    QStringList known;
    QStringList unknown;
    for (const QString& path : files) {
        throwIfCancelled(stop);
        if (path.endsWith(".json", Qt::CaseInsensitive) || path.endsWith(".reslot", Qt::CaseInsensitive)) {
            continue;
        }
        try {
            TableFile file(InputFile(path, Table::maxMegabytes), forLists(reading));
            const TableShape shape = shapeOf(file, forLists(reading));
            if (shape.isUnderstood ? shape.has(Field::Order) || shape.has(Field::Date)
                                   : isNamedAmong(path, paths)) {
                known.append(path);
            } else if (!shape.isUnderstood) {
                unknown.append(path);
            }
        } catch (const NotATable&) {
            if (isNamedAmong(path, paths)) {
                throw;
            }
        }
    }
    if (known.isEmpty() && unknown.isEmpty()) {
        throw InputError(ImportDialog::tr("None of these files holds orders.").toStdString());
    }
    return known.isEmpty() ? unknown : known;
}

QString outcomeOf(const OrderImport& import) {
    const Orders& orders = import.source.orders;
    QString text = ImportDialog::tr("%1 of %2 rows give %3 orders of %4 SKUs.")
                       .arg(Format::count(import.rowsKept), Format::count(import.rows),
                            Format::count(orders.size()), Format::count(orders.catalog().size()));
    if (const QString first = Format::day(orders.time(0).value_or(0)); !first.isEmpty()) {
        text += ' ' + ImportDialog::tr("They run from %1 to %2.")
                          .arg(first, Format::day(*orders.time(orders.size() - 1)));
    }
    return text;
}

QString detailsOf(const OrderImport& import) {
    QStringList lines;
    if (!import.system.empty()) {
        lines.append(
            ImportDialog::tr("The columns are those of an export from %1.").arg(toQt(import.system)));
    }
    std::ranges::transform(import.source.notes, std::back_inserter(lines), toQt);
    if (import.source.pickedFrom) {
        std::ranges::transform(import.source.pickedFrom->notes, std::back_inserter(lines), toQt);
    }
    std::ranges::transform(warningsAbout(import.source.orders.catalog()), std::back_inserter(lines), toQt);
    for (const LeftOut& leftOut : import.leftOut) {
        if (leftOut.decision == &setting::skipBadRows) {
            std::transform(leftOut.examples.begin() + 1, leftOut.examples.end(), std::back_inserter(lines),
                           toQt);
        }
    }
    return lines.isEmpty() ? ImportDialog::tr("Nothing was left out or guessed.") : lines.join(u'\n');
}

} // namespace

ImportDialog::ImportDialog(const QStringList& paths, const Settings& reading, QWidget* parent)
    : QDialog(parent), paths_(paths), reading_(reading), file_(plainLabel()), sheet_(new QComboBox),
      table_(new PreviewTable), outcome_(plainLabel()), details_(new QPlainTextEdit) {
    setWindowTitle(tr("Import orders"));
    resize(980, 640);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    open_ = buttons->button(QDialogButtonBox::Open);
    open_->setObjectName("openImport");
    sheet_->setAccessibleName(tr("Sheet"));
    sheet_->hide();

    outcome_->setObjectName("outcome");
    outcome_->setWordWrap(true);
    outcome_->setFont(styled(font(), TextStyle::Heading));
    outcome_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    details_->setObjectName("details");
    details_->setAccessibleName(tr("What was left out or guessed"));
    details_->setReadOnly(true);
    details_->setTabChangesFocus(true);

    auto* heading = new QHBoxLayout;
    heading->addWidget(file_, 1);
    heading->addWidget(sheet_);
    auto* findings = new QHBoxLayout;
    findings->addWidget(details_, 1);
    findings->addWidget(makeDecisions());
    auto* column = new QVBoxLayout(this);
    column->addLayout(heading);
    column->addWidget(table_, 5);
    column->addWidget(makeChoices());
    column->addWidget(outcome_);
    column->addLayout(findings, 2);
    column->addWidget(buttons);

    connect(table_, &PreviewTable::roleChosen, this, &ImportDialog::chooseRole);
    connect(table_, &PreviewTable::filterChosen, this, &ImportDialog::addFilter);

    connect(sheet_, &QComboBox::textActivated, this,
            [this](const QString& name) { choose(setting::sheet, name.toStdString()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    tryReading();
}

QWidget* ImportDialog::makeChoices() {
    auto* choices = new QWidget;
    auto* grid = new QGridLayout(choices);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(30);
    grid->setVerticalSpacing(2);
    for (const Setting* one :
         SettingList{&setting::tableForm, &setting::only, &setting::dateOrder, &setting::without,
                     &setting::encoding, &setting::exclude, &setting::pickSign}) {
        const auto place = static_cast<int>(editors_.size());
        SettingEditor* editor = editors_.emplace_back(new SettingEditor(*one));
        editor->showValue(reading_.value(*one));
        if (auto* text = editor->findChild<QLineEdit*>()) {
            text->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 38);
        }
        grid->addWidget(editor, place / 2, place % 2);
        grid->setColumnStretch(place % 2, 1);
        connect(editor, &SettingEditor::edited, this,
                [this, one](const SettingValue& value) { choose(*one, value); });
    }
    return choices;
}

QWidget* ImportDialog::makeDecisions() {
    decisions_ = new QWidget;
    auto* column = new QVBoxLayout(decisions_);
    column->setContentsMargins(8, 0, 0, 0);
    column->setSpacing(2);
    for (const SwitchSetting* decision : setting::decisions) {
        auto* box = new QCheckBox(translated(decision->label));
        box->setObjectName(toQt(decision->key));
        box->setToolTip(plainToolTip(translated(decision->help)));
        box->setChecked(reading_[*decision]);
        column->addWidget(box);
        decisionBoxes_.emplace(decision, box);
        connect(box, &QCheckBox::toggled, this, [this, decision](bool isOn) { choose(*decision, isOn); });
    }
    column->addStretch();
    decisions_->hide();
    for (const auto& [decision, box] : decisionBoxes_) {
        box->hide();
    }
    showDecisions({});
    return decisions_;
}

/// A box appears once its decision has an effect or is undone, and then stays.
void ImportDialog::showDecisions(const std::set<const Setting*>& taken) {
    for (const auto& [decision, box] : decisionBoxes_) {
        if (taken.contains(decision) || !box->isChecked()) {
            box->show();
            decisions_->show();
        }
    }
}

void ImportDialog::addFilter(const Setting* setting, const QString& condition) {
    const QString before = toQt(toText(reading_.value(*setting)));
    choose(*setting, (before.isEmpty() ? condition : before + ", " + condition).toStdString());
    for (SettingEditor* editor : editors_) {
        editor->showValue(reading_.value(editor->setting()));
    }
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

void ImportDialog::chooseRole(std::size_t column, int field) {
    const TableShape& shape = preview_.shape;
    for (std::size_t other = 0; other < setting::columns.size(); ++other) {
        if (shape.judged.columns.of(static_cast<Field>(other)) == column) {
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
        const bool hasLists = files.size() < filesAt(paths).size();
        TableFile file(InputFile(files.front(), Table::maxMegabytes), reading);
        const Preview preview{files.front(), file.sheetNames(), shapeOf(file, reading)};
        context.post([this, preview] { showPreview(preview); });
        if (!preview.shape.has(Field::Order) || !preview.shape.has(Field::Sku)) {
            throw InputError(
                tr("Choose above which column holds the order, and which the SKU.").toStdString());
        }
        try {
            const OrderImport import = readOrders(files, reading, context.stop());
            std::set<const Setting*> taken = import.decisions;
            if (hasLists ||
                (import.source.pickedFrom && !import.source.pickedFrom->locations->passedOver.empty())) {
                taken.insert(&setting::skipNonRacks);
            }
            if (hasLists) {
                taken.insert(&setting::skipReserve);
            }
            context.post([this, outcome = outcomeOf(import), details = detailsOf(import), taken] {
                showOutcome(outcome, true);
                details_->setPlainText(details);
                showDecisions(taken);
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

    preview_ = preview;
    const TableShape& shape = preview_.shape;
    file_->setText(shape.form == RowForm::Basket
                       ? tr("%1: each row is an order.").arg(toQt(fileNameOf(preview.path)))
                       : tr("%1: check what each column is read as. Click a cell to filter by its value.")
                             .arg(toQt(fileNameOf(preview.path))));
    sheet_->clear();
    sheet_->addItems(preview.sheets);
    sheet_->setCurrentIndex(shape.way);
    sheet_->setVisible(preview.sheets.size() > 1);
    table_->showShape(shape);
}

void ImportDialog::showOutcome(const QString& text, bool canOpen) {
    busy_ = false;
    outcome_->setText(text);
    details_->clear();
    open_->setEnabled(canOpen);
}

} // namespace reslot::ui
