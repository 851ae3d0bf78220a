#include "ui/window/file_commands.h"

#include "core/io/examples.h"
#include "core/io/files.h"
#include "core/io/reading_settings.h"
#include "ui/theme/format.h"
#include "ui/theme/icons.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace reslot::ui {
namespace {

constexpr auto recentKey = "recent";

/// Each entry is the paths that were opened together.
QVariantList recentEntries() {
    return QSettings().value(recentKey).toList();
}

QString latestFolder() {
    const QString latest = recentEntries().value(0).toStringList().value(0);
    return latest.isEmpty() ? QString() : QFileInfo(latest).absolutePath();
}

} // namespace

FileCommands::FileCommands(Document& document, QWidget& window) : document_(document), window_(window) {
    connect(&document, &Document::datesAreAmbiguous, this, &FileCommands::askDateOrder);
    connect(&document, &Document::opened, this, &FileCommands::remember);
    connect(&document, &Document::saved, this, [](const QString& path) { remember({path}); });
}

void FileCommands::addTo(QMenu& menu, QToolBar& toolBar) {
    QAction* open = menu.addAction(iconNamed("folder2-open"), tr("&Open…"), QKeySequence::Open, this,
                                   &FileCommands::chooseFiles);
    open->setIconText(tr("Open orders"));
    open->setToolTip(
        tr("Open order files, slots, a layout or a scenario. You can also drop them on the window."));
    menu.addAction(tr("Open a &folder of orders…"), this, &FileCommands::chooseFolder);
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(*recent); });
    QMenu* examples = menu.addMenu(tr("&Examples"));
    listExamples(*examples);
    menu.addSeparator();
    QAction* save = menu.addAction(iconNamed("save"), tr("&Save scenario"), QKeySequence::Save, this,
                                   &FileCommands::save);
    save->setIconText(tr("Save"));
    menu.addAction(tr("Save scenario &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileCommands::saveAs);

    toolBar.addActions({open, save, examples->menuAction()});
    qobject_cast<QToolButton*>(toolBar.widgetForAction(examples->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
}

bool FileCommands::mayLeave() {
    if (!document_.isModified()) {
        return true;
    }
    QMessageBox question(QMessageBox::Question, {},
                         tr("Save the changes to %1?")
                             .arg(document_.path().isEmpty() ? toQt(document_.scenario().name)
                                                             : QFileInfo(document_.path()).fileName()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::chooseFiles() {
    const QStringList paths = QFileDialog::getOpenFileNames(
        &window_, tr("Open orders, slots, a layout or a scenario"), latestFolder(),
        tr("Tables and scenarios (*.csv *.tsv *.txt *.json);;All files (*)"));
    if (!paths.isEmpty()) {
        document_.open(paths);
    }
}

void FileCommands::chooseFolder() {
    const QString folder =
        QFileDialog::getExistingDirectory(&window_, tr("Open a folder of orders"), latestFolder());
    if (!folder.isEmpty()) {
        document_.open({folder});
    }
}

bool FileCommands::save() {
    return document_.path().isEmpty() ? saveAs() : document_.save(document_.path());
}

bool FileCommands::saveAs() {
    if (!document_.setup()) {
        return false;
    }
    QFileDialog dialog(&window_, tr("Save scenario"), latestFolder(), tr("Scenarios (*.json)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("json");
    dialog.selectFile(document_.path().isEmpty() ? tr("scenario.json") : document_.path());
    return dialog.exec() == QDialog::Accepted && document_.save(dialog.selectedFiles().front());
}

void FileCommands::askDateOrder(const QStringList& paths, const QString& example) {
    auto* question = new QMessageBox(QMessageBox::Question, tr("Dates"),
                                     tr("Which comes first in “%1”, the day or the month?").arg(example),
                                     QMessageBox::Cancel, &window_);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    for (const std::string_view order : {"day-first", "month-first"}) {
        const QPushButton* button =
            question->addButton(toQt(setting::dateOrder.labelOf(order)), QMessageBox::AcceptRole);
        connect(button, &QPushButton::clicked, this,
                [this, paths, order] { document_.open(paths, Settings().set(setting::dateOrder, order)); });
    }
    question->open();
}

void FileCommands::listExamples(QMenu& menu) {
    for (const QString& name : exampleNames()) {
        menu.addAction(withoutMnemonics(toQt(loadExample(name).name)), this,
                       [this, name] { document_.openExample(name); });
    }
}

void FileCommands::listRecent(QMenu& menu) {
    menu.clear();
    for (const QVariant& entry : recentEntries()) {
        const QStringList paths = entry.toStringList();
        const QString first = QDir::toNativeSeparators(paths.value(0));
        const QString text =
            paths.size() == 1 ? first : tr("%1 and %2 more").arg(first, Format::count(paths.size() - 1));
        menu.addAction(withoutMnemonics(text), this, [this, paths] { document_.open(paths); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("Nothing yet"))->setEnabled(false);
    }
}

void FileCommands::remember(const QStringList& paths) {
    constexpr qsizetype atMost = 8;
    QStringList absolute;
    std::ranges::transform(paths, std::back_inserter(absolute), absolutePath);
    QVariantList entries = recentEntries();
    entries.removeIf([&](const QVariant& entry) { return entry.toStringList() == absolute; });
    entries.prepend(absolute);
    QSettings().setValue(recentKey, entries.mid(0, atMost));
}

} // namespace reslot::ui
