#include "ui/parts/import/files_panel.h"

#include "core/io/files/files.h"
#include "core/io/import/order_reader.h"
#include "core/io/open_files.h"
#include "core/io/text/file_map.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/import/file_trial.h"
#include "ui/parts/import/preview_table.h"
#include "ui/parts/import/reading_choices.h"
#include "ui/session/remembered_reading.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>

namespace reslot::ui {

namespace {

template <class Choices>
QComboBox* boxOf(const Choices& choices, const Setting& setting) {
    auto* box = new QComboBox;
    box->setObjectName(toQt(setting.key));
    box->setAccessibleName(translated(setting.label));
    box->setToolTip(plainToolTip(translated(setting.help)));
    for (const auto& choice : choices) {
        box->addItem(translated(choice.label), toQt(choice.key));
    }
    return box;
}

/// A name still holds when next month's export has its columns in another order.
std::string nameOrNumberOf(std::size_t column, const TableShape& shape) {
    const std::string& name = shape.header[column];
    return shape.headerRow > 0 && fitsAMap(name) && std::ranges::count(shape.header, name) == 1
               ? name
               : std::to_string(column + 1);
}

} // namespace

FilesPanel::FilesPanel(QWidget* parent)
    : QWidget(parent), list_(new QListWidget),
      kind_(boxOf(std::span(fileKindChoices).subspan(1), setting::fileKind)),
      form_(boxOf(tableFormChoices, setting::tableForm)), sheet_(new QComboBox), table_(new PreviewTable),
      unread_(ElidedLabel::faint()), choices_(new ReadingChoices), decisions_(new DecisionBoxes),
      outcome_(paragraphLabel("outcome")), details_(new QPlainTextEdit) {
    list_->setObjectName("fileList");
    list_->setAccessibleName(tr("Files"));
    list_->setFixedWidth(24 * fontMetrics().horizontalAdvance(u'0'));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setSpacing(2);
    unread_->setObjectName("unread");
    fill(*this, {barOf({list_, columnOf({makeFileBar(), table_, unread_}, 1)}, 1), choices_, makeFindings()},
         0);

    connect(list_, &QListWidget::currentRowChanged, this, &FilesPanel::loadPreview);
    connect(table_, &PreviewTable::roleChosen, this, &FilesPanel::chooseRole);
    connect(table_, &PreviewTable::filterChosen, this, &FilesPanel::addFilter);
    connect(choices_, &ReadingChoices::chosen, this, &FilesPanel::choose);
    connect(decisions_, &DecisionBoxes::chosen, this, &FilesPanel::choose);
}

QWidget* FilesPanel::makeFileBar() {
    sheet_->setAccessibleName(tr("Sheet"));
    sheet_->hide();
    connect(kind_, &QComboBox::activated, this, [this] {
        if (const SortedFile* file = current()) {
            reading_ = withChoice(reading_, fileNameOf(file->path), setting::fileKind,
                                  kind_->currentData().toString().toStdString());
            tryAgain();
        }
    });
    connect(form_, &QComboBox::activated, this,
            [this] { chooseLayout(setting::tableForm, form_->currentData().toString().toStdString()); });
    connect(sheet_, &QComboBox::activated, this, [this](int index) {
        const std::string name = sheet_->currentText().toStdString();
        chooseLayout(setting::sheet, fitsAMap(name) ? name : std::to_string(index + 1));
    });
    return barOf({plainLabel(translated(setting::fileKind.label)), kind_, new QWidget, sheet_,
                  plainLabel(translated(setting::tableForm.label)), form_},
                 2);
}

QWidget* FilesPanel::makeFindings() {
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    outcome_->setFont(bold);
    outcome_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    details_->setObjectName("details");
    details_->setAccessibleName(tr("What was left out or guessed"));
    details_->setReadOnly(true);
    details_->setTabChangesFocus(true);
    details_->setFixedHeight(6 * fontMetrics().lineSpacing());
    return columnOf({outcome_, barOf({details_, decisions_}, 0)}, 1);
}

void FilesPanel::review(const QStringList& paths, const Settings& reading, const Scenario& open) {
    paths_ = paths;
    reading_ = reading;
    open_ = open;
    isEdited_ = false;
    choices_->showValues(reading_);
    decisions_->showValues(reading_);
    tryReading();
}

Settings FilesPanel::reading() const {
    Settings all;
    std::ranges::for_each(readingSettings(),
                          [&](const Setting* one) { all.set(*one, reading_.value(*one)); });
    return all;
}

void FilesPanel::remember() const {
    rememberReading(files_, reading_);
}

const SortedFile* FilesPanel::current() const {
    const auto row = static_cast<std::size_t>(list_->currentRow());
    return row < files_.size() ? &files_[row] : nullptr;
}

void FilesPanel::choose(const Setting* setting, const SettingValue& value) {
    reading_.set(*setting, value);
    tryAgain();
}

/// The order files are parts of one export, so what is chosen for one holds for all, and for later ones.
void FilesPanel::chooseForThisFile(const Setting& setting, const SettingValue& value) {
    const SortedFile& chosen = *current();
    const std::string name = fileNameOf(chosen.path);
    const bool isAlone = std::ranges::count(files_, FileKind::PickLog, &SortedFile::kind) == 0;
    if (chosen.kind == FileKind::Orders && isAlone &&
        !FileMap(reading_[setting::fileMap]).choicesFor(name).isGiven(setting)) {
        reading_.set(setting, value);
        return;
    }
    for (const SortedFile& file : files_) {
        if (&file == &chosen || (holdsOrders(file.kind) && file.kind == chosen.kind)) {
            // The kind is held fast, since it was told from the very columns that are being changed.
            reading_ = withChoice(withChoice(reading_, fileNameOf(file.path), setting::fileKind,
                                             setting::fileKind.keyOf(file.kind)),
                                  fileNameOf(file.path), setting, value);
        }
    }
}

void FilesPanel::chooseLayout(const Setting& setting, const SettingValue& value) {
    const SortedFile* file = current();
    if (file == nullptr) {
        return;
    }
    // The columns are others now.
    FileMap map(reading_[setting::fileMap]);
    map.forgetColumnsOf(fileNameOf(file->path));
    reading_.set(setting::fileMap, map.text());
    if (file->kind == FileKind::Orders) {
        std::ranges::for_each(setting::columns, [this](const Setting& column) { reading_.reset(column); });
    }
    chooseForThisFile(setting, value);
    tryAgain();
}

void FilesPanel::chooseRole(std::size_t column, int field) {
    if (current() == nullptr || column >= shape_.header.size()) {
        return;
    }
    for (std::size_t other = 0; other < setting::columns.size(); ++other) {
        if (shape_.judged.columns.of(static_cast<Field>(other)) == column) {
            chooseForThisFile(setting::columns.at(other), setting::noColumn);
        }
    }
    // A SKU may be made of any number of columns, and so one more adds to the others.
    std::vector<std::size_t> variants = shape_.judged.variants;
    const bool isVariant = field == static_cast<int>(Field::Variant);
    if (std::erase(variants, column) > 0 || isVariant) {
        QStringList names;
        std::ranges::for_each(variants, [&](std::size_t one) { names += toQt(nameOrNumberOf(one, shape_)); });
        names += isVariant ? QStringList{toQt(nameOrNumberOf(column, shape_))} : QStringList();
        chooseForThisFile(settingFor(Field::Variant),
                          names.isEmpty() ? std::string(setting::noColumn) : names.join(u'+').toStdString());
    }
    if (field >= 0 && !isVariant) {
        chooseForThisFile(setting::columns.at(field), nameOrNumberOf(column, shape_));
    }
    tryAgain();
}

void FilesPanel::addFilter(const Setting* setting, const QString& condition) {
    const QString before = toQt(toText(reading_.value(*setting)));
    choose(setting, (before.isEmpty() ? condition : before + ", " + condition).toStdString());
    choices_->showValues(reading_);
}

void FilesPanel::tryAgain() {
    isEdited_ = true;
    tryReading();
}

void FilesPanel::tryReading() {
    showOutcome(tr("Reading…"), false);
    isTrying_ = true;
    QStringList tables = paths_;
    tables.removeIf([](const QString& path) { return !holdsTables(path); });
    const auto work = [this, tables, reading = reading_,
                       open = open_](const BackgroundJob::Context& context) {
        const std::vector<SortedFile> files = sortFiles(tables, reading, context.stop());
        context.post([this, files] { showFiles(files); });
        context.post([this, trial = FileTrial::of(files, reading, open, context.stop())] {
            showOutcome(trial.outcome.join(u' '), true);
            details_->setPlainText(trial.details.isEmpty() ? tr("Nothing was left out or guessed.")
                                                           : trial.details.join(u'\n'));
            decisions_->reveal(trial.decisions);
        });
    };
    trialJob_.start(work, [this](const std::exception& error) {
        if (const auto* dates = dynamic_cast<const AmbiguousDates*>(&error)) {
            showOutcome(tr("Choose under Dates whether the day or the month comes first in “%1”.")
                            .arg(toQt(dates->example)),
                        false);
        } else if (dynamic_cast<const PlanOrStock*>(&error) != nullptr) {
            showOutcome(toQt(error.what()), true);
        } else if (dynamic_cast<const UnknownColumns*>(&error) != nullptr) {
            showOutcome(tr("Choose above what the file holds, and what its columns are."), false);
            details_->setPlainText(toQt(error.what()));
        } else {
            showOutcome(toQt(error.what()), false);
        }
    });
}

void FilesPanel::showFiles(const std::vector<SortedFile>& files) {
    const QString shown = current() != nullptr ? current()->path : QString();
    files_ = files;
    std::ranges::stable_sort(files_, {}, &SortedFile::kind);
    const QSignalBlocker quiet(list_);
    list_->clear();
    for (const SortedFile& file : files_) {
        list_->addItem(toQt(fileNameOf(file.path)) + QChar::LineSeparator +
                       translated(setting::fileKind.labelOf(file.kind)));
        list_->item(list_->count() - 1)->setToolTip(plainToolTip(file.path));
    }
    const auto same = std::ranges::find(files_, shown, &SortedFile::path);
    list_->setCurrentRow(same == files_.end() ? 0 : static_cast<int>(same - files_.begin()));
    loadPreview();
}

void FilesPanel::loadPreview() {
    const SortedFile* file = current();
    if (file == nullptr) {
        return;
    }
    isPreviewing_ = true;
    shape_ = {};
    kind_->setCurrentIndex(kind_->findData(toQt(setting::fileKind.keyOf(file->kind))));
    const Settings own =
        forFile(holdsOrders(file->kind) ? reading_ : forLists(reading_), fileNameOf(file->path));
    form_->setCurrentIndex(static_cast<int>(own[setting::tableForm]));
    previewJob_.start(
        [this, chosen = *file, reading = reading_](const BackgroundJob::Context& context) {
            context.post([this, preview = previewOf(chosen, reading)] { showPreview(preview); });
        },
        [this](const std::exception& error) {
            showPreview({});
            unread_->setText(toQt(error.what()));
        });
}

void FilesPanel::showPreview(const FilePreview& preview) {
    isPreviewing_ = false;
    shape_ = preview.shape;
    sheet_->clear();
    sheet_->addItems(preview.sheets);
    sheet_->setCurrentIndex(shape_.way);
    sheet_->setVisible(preview.sheets.size() > 1);
    table_->showShape(shape_);

    QStringList unread;
    std::ranges::for_each(shape_.unreadColumns(),
                          [&](std::size_t column) { unread += toQt(shape_.header[column]); });
    const QString columns = unread.isEmpty() ? tr("Every column with values is read.")
                                             : tr("Not read: %1.").arg(unread.join(", "));
    unread_->setText(shape_.form == RowForm::Basket
                         ? tr("Each row is an order.")
                         : columns + u' ' + tr("Click a cell to filter by its value."));
}

void FilesPanel::showOutcome(const QString& text, bool canOpen) {
    isTrying_ = false;
    canOpen_ = canOpen;
    outcome_->setText(text);
    details_->clear();
    Q_EMIT changed();
}

} // namespace reslot::ui
