#include "ui/window/main_window.h"

#include "core/evaluation/carrying.h"
#include "core/io/documents/examples.h"
#include "core/io/files/files.h"
#include "core/io/open_files.h"
#include "core/io/sample_site.h"
#include "core/scenario/guesses.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/settings/settings_panel.h"
#include "ui/session/pages/job_page.h"
#include "ui/session/recovery_question.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/floor/floor_page.h"
#include "ui/views/learn/learn_page.h"
#include "ui/views/learn/lesson_bar.h"
#include "ui/views/plan/plan_page.h"
#include "ui/views/warehouse/building/building_page.h"
#include "ui/window/app_menus.h"
#include "ui/window/notes_banner.h"
#include "ui/window/page_list.h"
#include "ui/window/page_tabs.h"
#include "ui/window/place_rail.h"

#include <QCloseEvent>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace reslot::ui {
namespace {

QStringList localFilesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths.append(url.toLocalFile());
        }
    }
    // File managers list a selection in any order, and undated orders run in the order of their files.
    sortNaturally(paths);
    return paths;
}

} // namespace

MainWindow::MainWindow(const PageMaker& makeItsPages)
    : files_(document_, *this), scenarios_(document_, *this), errors_(new Banner(Banner::Kind::Error)),
      notes_(new NotesBanner(document_, files_)), wayBack_(new Banner(Banner::Kind::Note)),
      settings_(new SettingsPanel(document_)), pages_(makeItsPages(document_, run_)),
      stack_(new QStackedWidget) {
    setWindowIcon(iconNamed("reslot"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    for (const PageKind& kind : pageKinds()) {
        stack_->addWidget(pages_.named.at(kind.name));
    }

    stack_->setCurrentWidget(pages_.floor);
    lesson_ = new LessonBar(document_, *this, [this](const QString& name) -> Page& {
        showPage(name);
        return currentPage();
    });
    wayBack_->setObjectName("wayBack");
    buildMenus();
    layOut();
    resize(1440, 900);
    pages_.floor->setFocus();
    connectDocument();
    connectPages();
}

MainWindow::~MainWindow() {
    presentation_.reset();
    document_.history().disconnect(this);
    histories_.disconnect();
    stack_->disconnect(this);
    pages_.plan->disconnect(this);
    deleteChildWidgets(*this);
}

void MainWindow::connectDocument() {
    connect(&document_, &Document::changed, this, &MainWindow::followDocument);
    connect(&document_, &Document::opened, this, &MainWindow::followOpening);
    connect(&document_, &Document::exampleChosen, this, [this](const QString& name) {
        if (name == sampleSiteName) {
            showPage("operation");
        } else if (!viewOfExample(name).isEmpty()) {
            showPage(viewOfExample(name));
        }
    });
    connect(&document_, &Document::projectChanged, this, &MainWindow::showTitle);
    connect(&document_.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&document_, &Document::refused, errors_, &Banner::say);
    connect(&document_, &Document::filesRefused, this,
            [this](const QStringList& paths, bool columnsAreUnknown) {
                if (columnsAreUnknown) {
                    errors_->say({});
                    files_.reviewImport(paths);
                } else if (std::ranges::any_of(paths, holdsTables)) {
                    errors_->offer(tr("Review the import…"), [this, paths] { files_.reviewImport(paths); });
                }
            });
    connect(&files_, &FileCommands::reviewRequested, this, [this] { showPage("files"); });
    connect(&files_, &FileCommands::drawingOpened, this, [this](const QString& path) {
        showPage("building");
        pages_.building->layDrawingUnder(path);
    });
    connect(&document_, &Document::buildingRefused, this,
            [this](const std::shared_ptr<const Building>& building) {
                errors_->offer(tr("Show me where"), [this, building] {
                    showPage("building");
                    pages_.building->take(*building);
                });
            });
    // If the very first files are refused, there is still an example to look at behind the message.
    connect(
        &document_, &Document::settled, this,
        [this] {
            if (!document_.setup() && !document_.isBusy()) {
                keepsError_ = true;
                document_.openExample(exampleNames().front());
            }
        },
        Qt::QueuedConnection);
    connect(&run_, &Run::failed, errors_, &Banner::say);
    connect(&run_, &Run::grew, this, [this] {
        if (const Trace& trace = *run_.trace(); trace.isComplete()) {
            document_.keepRun(trace.setup().scenario, {trace.totalOf(trace.waveCount())});
        }
    });
}

void MainWindow::connectPages() {
    for (int index = 0; index < stack_->count(); ++index) {
        connect(&page(index), &Page::failed, this, [this](const QString& reason) {
            pagesError_ = reason;
            errors_->say(reason);
        });
        connect(&page(index), &Page::editsChanged, this, &MainWindow::followPage);
        connect(&page(index), &Page::viewRequested, this, &MainWindow::visit);
    }
    connect(&document_, &Document::switched, wayBack_, &QWidget::hide);
    connect(stack_, &QStackedWidget::currentChanged, this, [this] {
        wayBack_->say({});
        if (errors_->text() == pagesError_) {
            errors_->say({});
        }
    });
    connect(pages_.learn, &LearnPage::lessonChosen, lesson_, &LessonBar::start);
    connect(lesson_, &LessonBar::pointing, this, &MainWindow::uncover);
    connect(pages_.plan, &PlanPage::playing, this, [this] {
        stack_->setCurrentWidget(pages_.floor);
        playback().setPlaying(true);
    });
    connect(pages_.plan, &PlanPage::sheetRequested, this,
            [this](const std::shared_ptr<const SlotList>& plan) {
                pages_.sheet->aimAt(plan);
                stack_->setCurrentWidget(pages_.sheet);
            });
    connect(stack_, &QStackedWidget::currentChanged, this, &MainWindow::followPage);
    followPage();
}

void MainWindow::visit(const QString& name, const QString& note) {
    const int origin = stack_->currentIndex();
    showPage(name);
    if (Player* player = currentPage().player()) {
        player->setPlaying(true);
    }
    wayBack_->say(note);
    wayBack_->offer(tr("Go back"), [this, origin, before = document_.setup()->scenario] {
        document_.adopt(before, tr("Go back"));
        stack_->setCurrentIndex(origin);
    });
}

Playback& MainWindow::playback() const {
    return pages_.floor->playback();
}

Page& MainWindow::page(int index) const {
    return *qobject_cast<Page*>(stack_->widget(index));
}

Page& MainWindow::currentPage() const {
    return page(stack_->currentIndex());
}

bool MainWindow::isBusy() const {
    return document_.isBusy() || run_.isRunning() || currentPage().isBusy() || lesson_->isBusy();
}

QStringList MainWindow::pageNames() {
    QStringList names;
    std::ranges::transform(pageKinds(), std::back_inserter(names), &PageKind::name);
    return names;
}

void MainWindow::showPage(const QString& name) {
    stack_->setCurrentIndex(static_cast<int>(pageNames().indexOf(name)));
}

void MainWindow::followDocument() {
    if (!document_.setup()) {
        return;
    }
    runIsStale_ = true;
    runIfNeeded();
    settings_->setUse(currentPage().use());
    if (!std::exchange(keepsError_, false)) {
        errors_->say({});
    }
    notes_->followDocument();
    if (currentPage().use() == Use::Lessons) { // The user's data are nothing to a class.
        notes_->hide();
    }
}

/// A page with a simulation of its own gets the processor to itself.
void MainWindow::runIfNeeded() {
    if (!runIsStale_) {
        return;
    }
    runIsStale_ = qobject_cast<JobPage*>(&currentPage()) != nullptr;
    if (runIsStale_) {
        run_.stop();
    } else {
        run_.start(document_.setup());
    }
}

void MainWindow::followOpening(const QStringList& paths) {
    const Setup& setup = *document_.setup();
    const auto isOpened = [&](const std::string& file) {
        return std::ranges::any_of(
            paths, [&](const QString& path) { return toQt(file).startsWith(absolutePath(path)); });
    };
    const bool hasNewOrders =
        setup.scenario.orders && std::ranges::any_of(setup.scenario.orders->paths, isOpened);
    if (hasNewOrders && !setup.scenario.sheets.empty()) {
        showPage("follow-up");
    } else if (stack_->currentWidget() == pages_.floor) {
        if (hasNewOrders && !guessesIn(setup).empty()) {
            showPage("operation");
        } else if (setup.scenario.locations && !setup.scenario.orders) {
            showPage("warehouse");
        } else if (!hasSpareSlot(setup)) {
            showPage("moves"); // With no free slot, pickers can move nothing on their way.
        }
    }
    playback().setPlaying(stack_->currentWidget() == pages_.floor);
}

/// The pages have the same shortcuts, so only the current one's actions may be in a menu.
void MainWindow::followPage() {
    Page& current = currentPage();

    for (int index = 0; index < stack_->count(); ++index) {
        Page& one = page(index);
        std::ranges::for_each(one.viewActions(),
                              [this](QAction* action) { viewMenu_->removeAction(action); });
        std::ranges::for_each(one.transportActions(),
                              [this](QAction* action) { playbackMenu_->removeAction(action); });
        // A view that is not shown must not make the window larger.
        const auto policy = &one == &current ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        one.setSizePolicy(policy, policy);
        if (&one != &current && one.player() != nullptr) {
            one.player()->setPlaying(false);
        }
    }
    viewMenu_->addActions(current.viewActions());
    playbackMenu_->insertActions(playbackMenu_->actions().front(), current.transportActions());
    const Place place = pageKinds().at(stack_->currentIndex()).place;
    latestPages_[place] = stack_->currentIndex();
    rail_->showPlace(place);
    tabs_->showPage(stack_->currentIndex(), current);
    settings_->setUse(current.use());
    if (current.use() == Use::Lessons) {
        document_.giveBack();
        notes_->hide();
    }
    showOrHideSettings();
    video_->setEnabled(current.player() != nullptr);
    runIfNeeded();
    QUndoStack* history = current.edits() != nullptr ? current.edits() : &document_.history();
    histories_.addStack(history);
    histories_.setActiveStack(history);
}

void MainWindow::openLesson(const QString& lesson) const {
    pages_.learn->open(lesson);
}

QString MainWindow::lessonText() const {
    return lesson_->text();
}

void MainWindow::setPresenting(bool presenting) {
    if (presenting != presentation_.has_value()) {
        if (presenting) {
            presentation_.emplace(*this, QList<QWidget*>{rail_, header_, notes_});
        } else {
            presentation_.reset();
        }
        showOrHideSettings();
        for (int index = 0; index < stack_->count(); ++index) {
            page(index).foldForPresenting(presenting);
        }
    }
}

void MainWindow::showTitle() {
    const QString name =
        document_.path().isEmpty() ? toQt(document_.scenario().name) : toQt(fileNameOf(document_.path()));
    setWindowTitle(QString(name).replace("[*]", "[*][*]") + "[*]");
    setWindowModified(document_.isModified());
}

void MainWindow::rememberAppearance() {
    remembersAppearance_ = true;
    applyTheme(storedTheme());
    setTextSize(storedTextSize());
    const QSize room = screen()->availableSize();
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()) && room.boundedTo(size()) != size()) {
        resize(room * 0.9);
        setWindowState(Qt::WindowMaximized);
    }
}

bool MainWindow::guardWork(const QString& folder) {
    connect(&recovery_.emplace(document_, folder), &Recovery::failed, errors_, &Banner::say);
    return offerRecovery(*recovery_, *this);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayLeave());
    if (event->isAccepted() && recovery_) {
        recovery_->discard();
    }
    if (event->isAccepted() && remembersAppearance_) {
        setPresenting(false);
        QSettings().setValue("geometry", saveGeometry());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFilesIn(*event->mimeData()).isEmpty()) {
        // Never a move, after which a file manager would delete the files.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    files_.open(localFilesIn(*event->mimeData()));
}

} // namespace reslot::ui
