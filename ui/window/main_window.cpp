#include "ui/window/main_window.h"

#include "core/io/examples.h"
#include "core/io/files.h"
#include "ui/settings/settings_panel.h"
#include "ui/theme/colours.h"
#include "ui/theme/format.h"
#include "ui/theme/icons.h"
#include "ui/theme/layouts.h"
#include "ui/window/activity.h"
#include "ui/window/banner.h"
#include "ui/window/floor_page.h"
#include "ui/window/plan_page.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>

namespace reslot::ui {
namespace {

Theme storedTheme() {
    return static_cast<Theme>(std::clamp(QSettings().value("theme").toInt(), 0, 2));
}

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

MainWindow::MainWindow()
    : files_(document_, *this), errors_(new Banner(Banner::Kind::Error)),
      notes_(new Banner(Banner::Kind::Note)), settings_(new SettingsPanel(document_)),
      floorPage_(new FloorPage(run_)), planPage_(new PlanPage(document_)), pages_(new QTabWidget) {
    setWindowIcon(iconNamed("reslot"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    pages_->setObjectName("pages");
    pages_->setDocumentMode(true);
    pages_->tabBar()->hide(); // The tool bar has a button for each page, which saves a row.
    pages_->addTab(floorPage_, tr("F&loor"));
    pages_->addTab(planPage_, tr("Pla&n"));
    pages_->setTabToolTip(0, tr("Watch the same orders on two floors"));
    pages_->setTabToolTip(1, tr("Make and compare whole slotting plans"));
    QWidget* centre = columnOf({errors_, notes_, pages_}, 2);
    centre->layout()->setContentsMargins(2, 6, 6, 6);
    setCentralWidget(centre);

    auto* settings = new QDockWidget(tr("&Settings"));
    settings->setObjectName("settingsDock");
    settings->setTitleBarWidget(new QWidget);
    settings->setWidget(settings_);
    addDockWidget(Qt::LeftDockWidgetArea, settings);
    buildMenus(*settings);
    resize(1440, 900);
    floorPage_->findChild<QWidget*>("policyFloor")->setFocus();

    connect(&document_, &Document::changed, this, &MainWindow::followDocument);
    connect(&document_, &Document::refused, errors_, &Banner::say);
    // If the very first files are refused, there is still an example to look at behind the message.
    connect(
        &document_, &Document::settled, this,
        [this] {
            if (!document_.setup()) {
                keepsError_ = true;
                document_.openExample(exampleNames().front());
            }
        },
        Qt::QueuedConnection);
    connect(&document_, &Document::opened, this,
            [this] { playback().setPlaying(pages_->currentWidget() == floorPage_); });
    connect(&document_, &Document::saved, this, &MainWindow::showTitle);
    connect(&document_.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&run_, &Run::failed, errors_, &Banner::say);
    connect(planPage_, &PlanPage::failed, errors_, &Banner::say);
    connect(planPage_, &PlanPage::playing, this, [this] {
        pages_->setCurrentWidget(floorPage_);
        playback().setPlaying(true);
    });
    connect(pages_, &QTabWidget::currentChanged, this, &MainWindow::followPage);
    // Undo goes to the edits of a plan while there are any to take back or to repeat.
    histories_.addStack(&document_.history());
    histories_.addStack(&planPage_->board().history());
    connect(&planPage_->board().history(), &QUndoStack::indexChanged, this, &MainWindow::followPage);
    followPage();
}

MainWindow::~MainWindow() {
    document_.history().disconnect(this);
    planPage_->board().history().disconnect(this);
    pages_->disconnect(this);
    deleteChildWidgets(*this);
}

Playback& MainWindow::playback() {
    return floorPage_->playback();
}

void MainWindow::buildMenus(QDockWidget& settings) {
    QToolBar* toolBar = addToolBar(tr("Tools"));
    toolBar->setObjectName("toolBar");
    toolBar->setMovable(false);
    toolBar->setIconSize({16, 16});
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    addPageButtons(*toolBar);
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_.addTo(*file, *toolBar);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QAction* undo = histories_.createUndoAction(this, tr("&Undo"));
    undo->setShortcuts(QKeySequence::Undo);
    undo->setObjectName("undo");
    undo->setIcon(iconNamed("arrow-counterclockwise"));
    undo->setIconText(tr("Undo"));
    QAction* redo = histories_.createRedoAction(this, tr("&Redo"));
    redo->setShortcuts(QKeySequence::Redo);
    redo->setIcon(iconNamed("arrow-clockwise"));
    redo->setIconText(tr("Redo"));
    menuBar()->addMenu(tr("&Edit"))->addActions({undo, redo});
    toolBar->addSeparator();
    toolBar->addActions({undo, redo});
    toolBar->addWidget(new Activity(document_, run_));

    viewMenu_ = menuBar()->addMenu(tr("&View"));
    viewMenu_->addActions(toolBar->actions().first(pages_->count()));
    viewMenu_->addAction(settings.toggleViewAction());
    addThemes(*viewMenu_->addMenu(tr("&Theme")));
    viewMenu_->addSeparator();

    QMenu* playing = playbackMenu_ = menuBar()->addMenu(tr("&Playback"));
    playing->addActions(floorPage_->playbackActions());
    playing->addSeparator();
    playing->addAction(tr("Simulate &again"), QKeySequence::Refresh, this, &MainWindow::followDocument);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Reslot"), this, &MainWindow::showAbout);
}

void MainWindow::addPageButtons(QToolBar& toolBar) {
    auto* group = new QActionGroup(this);
    for (int page = 0; page < pages_->count(); ++page) {
        QAction* action = toolBar.addAction(pages_->tabText(page),
                                            QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page)),
                                            this, [this, page] { pages_->setCurrentIndex(page); });
        action->setObjectName(QStringLiteral("page%1").arg(page));
        action->setIcon(iconNamed(page == 0 ? "layout-split" : "grid-3x3-gap"));
        action->setToolTip(pages_->tabToolTip(page));
        action->setFont(scaled(font(), 1.05, true));
        action->setCheckable(true);
        action->setChecked(page == 0);
        group->addAction(action);
    }
    connect(pages_, &QTabWidget::currentChanged, group,
            [group](int page) { group->actions().at(page)->setChecked(true); });
    toolBar.addSeparator();
}

void MainWindow::addThemes(QMenu& menu) {
    auto* group = new QActionGroup(&menu);
    for (const auto& [theme, name] :
         {std::pair(Theme::System, tr("As the &system")), std::pair(Theme::Light, tr("&Light")),
          std::pair(Theme::Dark, tr("&Dark"))}) {
        QAction* action = menu.addAction(name, this, [chosen = theme] {
            applyTheme(chosen);
            QSettings().setValue("theme", static_cast<int>(chosen));
        });
        action->setCheckable(true);
        action->setChecked(theme == storedTheme());
        group->addAction(action);
    }
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About Reslot"),
                       tr("<h3>Reslot %1</h3><p>Shows a warehouse where its stock should stand, and what "
                          "moving it there is worth.</p>"
                          "<p>Free software under the GNU General Public License, version 3 or later. Icons "
                          "from Bootstrap Icons, "
                          "under the MIT licence.</p>")
                           .arg(QCoreApplication::applicationVersion()));
}

void MainWindow::followDocument() {
    if (!document_.setup()) {
        return;
    }
    run_.start(document_.setup());
    if (!std::exchange(keepsError_, false)) {
        errors_->say({});
    }
    QStringList notes;
    for (const std::string& note : document_.setup()->notes) {
        notes.append(toQt(note));
    }
    // Notes that have been dismissed stay away until there is something else to say.
    if (notes.join(u' ') != notes_->text()) {
        notes_->say(notes.join(u' '));
    }
    showTitle();
}

void MainWindow::showPlans() {
    pages_->setCurrentWidget(planPage_);
}

/// Both pages have the same shortcuts, so only the current one's actions may be in a menu.
void MainWindow::followPage() {
    const bool onPlans = pages_->currentWidget() == planPage_;
    for (QAction* action : floorPage_->viewActions() + planPage_->viewActions()) {
        viewMenu_->removeAction(action);
    }
    viewMenu_->addActions(onPlans ? planPage_->viewActions() : floorPage_->viewActions());
    playbackMenu_->menuAction()->setEnabled(!onPlans);
    settings_->setUse(onPlans ? Use::Plans : Use::Runs);
    QUndoStack& edits = planPage_->board().history();
    histories_.setActiveStack(onPlans && edits.count() > 0 ? &edits : &document_.history());
    if (onPlans) {
        playback().setPlaying(false);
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
    const QSize room = screen()->availableSize();
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()) && room.boundedTo(size()) != size()) {
        resize(room * 0.9);
        setWindowState(Qt::WindowMaximized);
    }
    restoreState(QSettings().value("docks").toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayLeave());
    if (event->isAccepted() && remembersAppearance_) {
        QSettings().setValue("geometry", saveGeometry());
        QSettings().setValue("docks", saveState());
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
    document_.open(localFilesIn(*event->mimeData()));
}

} // namespace reslot::ui
