#include "ui/window/file_commands.h"

#include "core/evaluation/carrying.h"
#include "core/io/documents/examples.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/files/files.h"
#include "core/io/project/project_file.h"
#include "core/io/sample_site.h"
#include "core/io/text/file_map.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/code_warnings.h"
#include "ui/kit/theme/flat_style.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/import/floor_choice_dialog.h"
#include "ui/parts/import/import_dialog.h"
#include "ui/session/remembered_reading.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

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

bool isDrawing(const QString& path) {
    static const QRegularExpression ending(QStringLiteral(R"(\.(png|jpe?g|svg|pdf|dxf|dwg)$)"),
                                           QRegularExpression::CaseInsensitiveOption);
    return path.contains(ending);
}

} // namespace

FileCommands::FileCommands(Document& document, QWidget& window) : document_(document), window_(window) {
    connect(&document, &Document::datesAreAmbiguous, this, &FileCommands::askDateOrder);
    connect(&document, &Document::mayBeAPlan, this, &FileCommands::askPlanOrStock);
    connect(&document, &Document::floorIsDoubted, this, [this](const Scenario& scenario, const QString& why) {
        (new FloorChoiceDialog(document_, scenario, why, &window_))->open();
    });
    connect(&document, &Document::settled, this, &FileCommands::passOnDrawing, Qt::QueuedConnection);
    connect(&document, &Document::opened, this, &FileCommands::remember);
    connect(&document, &Document::saved, this, [](const QString& path) { remember({path}); });
}

void FileCommands::addTo(QMenu& menu) {
    QAction* open = menu.addAction(iconNamed("folder2-open"), tr("&Open…"), QKeySequence::Open, this,
                                   &FileCommands::chooseFiles);
    menu.addAction(tr("Open a &folder of orders…"), this, &FileCommands::chooseFolder);
    menu.addAction(tr("Review the &import"), this, &FileCommands::reviewRequested)
        ->setObjectName("reviewImport");
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(*recent); });
    QMenu* examples = menu.addMenu(tr("&Examples"));
    listExamples(*examples);
    menu.addSeparator();
    QAction* save =
        menu.addAction(iconNamed("save"), tr("&Save project"), QKeySequence::Save, this, &FileCommands::save);

    save->setObjectName("save");
    menu.addAction(tr("Save project &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileCommands::saveAs);
    menu.addAction(tr("E&xport the scenario as JSON…"), this, &FileCommands::exportScenario);

    openers_ = {open, recent->menuAction(), examples->menuAction()};
}

QWidget* FileCommands::makeButtons() {
    auto* save = new QPushButton(tr("Save"));
    save->setObjectName("saveButton");
    auto* open = new QPushButton;
    open->setObjectName("openButton");
    open->setToolTip(plainToolTip(tr("Open an order export, with any lists of slots, items and locations, or "
                                     "a project. You can also drop files on the window.")));
    connect(save, &QPushButton::clicked, this, &FileCommands::save);
    connect(open, &QPushButton::clicked, this, &FileCommands::chooseFiles);
    QWidget* buttons = barOf({save, open}, 0);

    const auto follow = [this, save, open] {
        const bool hasOwnOrders =
            document_.project().entries[document_.project().current].scenario.orders != nullptr;
        open->setText(hasOwnOrders ? tr("Open…") : tr("Use my orders"));
        setPrimary(*open, !hasOwnOrders);
        save->setVisible(document_.isModified());
    };
    follow();
    connect(&document_, &Document::changed, buttons, follow);
    connect(&document_, &Document::projectChanged, buttons, follow);
    connect(&document_.history(), &QUndoStack::cleanChanged, buttons, follow);
    return buttons;
}

void FileCommands::open(const QStringList& paths) {
    if (std::ranges::any_of(paths, isProjectFile) && !mayLeave()) {
        return;
    }
    QStringList others = paths;
    others.removeIf(isDrawing);
    if (!others.isEmpty()) {
        document_.open(others);
    } else if (!document_.setup()) {
        document_.openExample(exampleNames().front());
    }
    if (const auto drawing = std::ranges::find_if(paths, isDrawing); drawing != paths.end()) {
        waitingDrawing_ = *drawing;
        passOnDrawing();
    }
}

/// It is laid under the floor that the files beside it give.
void FileCommands::passOnDrawing() {
    if (!waitingDrawing_.isEmpty() && document_.setup() && !document_.isBusy()) {
        Q_EMIT drawingOpened(std::exchange(waitingDrawing_, {}));
    }
}

void FileCommands::reviewImport(const QStringList& paths) {
    auto* dialog = new ImportDialog(paths, document_.scenario(), &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, paths] { document_.open(paths, dialog->panel().reading()); });
    dialog->open();
}

QStringList FileCommands::skusToLeaveOut() const {
    const Setup& setup = *document_.setup();
    QStringList codes;
    if (!setup.scenario.orders) {
        return codes;
    }
    std::ranges::transform(chargesIn(setup.orders->catalog()), std::back_inserter(codes), toQt);
    for (const SkuId sku : hasSpareSlot(setup) ? IdRange<SkuId>(0) : setup.orders->catalog().skus()) {
        if (setup.startingStock.policy.homeOf(sku) == noSlot) {
            codes.append(toQt(setup.catalog.code(sku)));
        }
    }
    // In a list of exclusions these characters would catch other SKUs.
    codes.removeIf([](const QString& code) { return code.contains(u'*') || code.contains(u','); });
    codes.removeDuplicates();
    return codes;
}

void FileCommands::leaveOutSkus() {
    const OrderSource& orders = *document_.setup()->scenario.orders;
    QStringList paths;
    std::ranges::transform(orders.paths, std::back_inserter(paths), toQt);
    QStringList excluded = skusToLeaveOut() << toQt(orders.reading[setting::exclude]);
    excluded.removeAll(QString());
    document_.open(
        paths,
        readingOf(document_.setup()->scenario).set(setting::exclude, excluded.join(", ").toStdString()));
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
        &window_, tr("Open a project, or orders and the lists that go with them"), latestFolder(),
        tr("Tables and projects (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.xls *.ods *.gz *.json "
           "*.reslot);;Drawings (*.dxf *.pdf *.svg *.png *.jpg *.jpeg);;All "
           "files (*)"));
    if (!paths.isEmpty()) {
        open(paths);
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
    if (document_.path().isEmpty()) {
        return saveAs();
    }
    try {
        document_.save(document_.path());
        return true;
    } catch (const std::runtime_error& error) {
        Q_EMIT document_.refused(toQt(error.what()));
        return false;
    }
}

bool FileCommands::saveAs() {
    const QString suggestion =
        document_.path().isEmpty() ? QDir(latestFolder()).filePath(tr("warehouse.reslot")) : document_.path();
    return document_.setup() &&
           askAndSave(window_, tr("Save project"), suggestion, {tr("Reslot project (*.reslot)")},
                      [this](const QString& path) { document_.save(path); });
}

void FileCommands::exportScenario() {
    askAndSave(window_, tr("Export the scenario"), QDir(latestFolder()).filePath(tr("scenario.json")),
               {tr("Scenario (*.json)")},
               [this](const QString& path) { writeScenario(document_.entry().scenario, path); });
}

void FileCommands::askDateOrder(const QStringList& paths, const QString& example, const Settings& reading) {
    auto* question = new QMessageBox(QMessageBox::Question, tr("Dates"),
                                     tr("Which comes first in “%1”, the day or the month?").arg(example),
                                     QMessageBox::Cancel, &window_);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
        const QPushButton* button =
            question->addButton(toQt(setting::dateOrder.labelOf(order)), QMessageBox::AcceptRole);
        connect(button, &QPushButton::clicked, this, [this, paths, order, reading] {
            document_.open(paths, Settings(reading).set(setting::dateOrder, order));
        });
    }
    question->open();
}

void FileCommands::askPlanOrStock(const QString& path, const Settings& reading) {
    auto* question = new QMessageBox(
        QMessageBox::Question, tr("Stock or plan"),
        tr("Does %1 say where the stock stands today, or is it a plan to be played against today's stock?")
            .arg(toQt(fileNameOf(path))),
        QMessageBox::Cancel, &window_);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    for (const auto& [kind, text] :
         {std::pair(FileKind::Stock, tr("Today's stock")), std::pair(FileKind::PlannedStock, tr("A plan"))}) {
        QPushButton* button = question->addButton(text, QMessageBox::AcceptRole);
        const std::string_view key = setting::fileKind.keyOf(kind);
        button->setObjectName(toQt(key) + "Answer");
        connect(button, &QPushButton::clicked, this, [this, path, key, reading] {
            Settings choices = rememberedReading({path});
            choices.overrideWith(reading);
            document_.open({path}, withChoice(choices, fileNameOf(path), setting::fileKind, key));
        });
    }
    question->open();
}

void FileCommands::listExamples(QMenu& menu) {
    for (const QString& name : namesOfAllExamples()) {
        menu.addAction(withoutMnemonics(toQt(titleOfExample(name))), this,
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
        menu.addAction(withoutMnemonics(text), this, [this, paths] { open(paths); });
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
