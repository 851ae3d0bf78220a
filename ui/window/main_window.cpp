#include "ui/window/main_window.h"

#include "core/io/examples.h"
#include "core/io/files.h"
#include "ui/settings/settings_panel.h"
#include "ui/theme/colours.h"
#include "ui/theme/icons.h"
#include "ui/theme/layouts.h"
#include "ui/window/activity.h"
#include "ui/window/banner.h"
#include "ui/window/floor_page.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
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
      notes_(new Banner(Banner::Kind::Note)), floorPage_(new FloorPage(run_)) {
    setWindowIcon(iconNamed("reslot"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    QWidget* centre = columnOf({errors_, notes_, floorPage_}, 2);
    centre->layout()->setContentsMargins(2, 6, 6, 6);
    setCentralWidget(centre);

    auto* settings = new QDockWidget(tr("&Settings"));
    settings->setObjectName("settingsDock");
    settings->setTitleBarWidget(new QWidget);
    settings->setWidget(new SettingsPanel(document_));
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
    connect(&document_, &Document::opened, this, [this] { playback().setPlaying(true); });
    connect(&document_, &Document::saved, this, &MainWindow::showTitle);
    connect(&document_.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&run_, &Run::failed, errors_, &Banner::say);
}

MainWindow::~MainWindow() {
    document_.history().disconnect(this);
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

    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_.addTo(*file, *toolBar);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QAction* undo = document_.history().createUndoAction(this, tr("&Undo"));
    undo->setShortcuts(QKeySequence::Undo);
    undo->setIcon(iconNamed("arrow-counterclockwise"));
    undo->setIconText(tr("Undo"));
    QAction* redo = document_.history().createRedoAction(this, tr("&Redo"));
    redo->setShortcuts(QKeySequence::Redo);
    redo->setIcon(iconNamed("arrow-clockwise"));
    redo->setIconText(tr("Redo"));
    menuBar()->addMenu(tr("&Edit"))->addActions({undo, redo});
    toolBar->addSeparator();
    toolBar->addActions({undo, redo});
    toolBar->addWidget(new Activity(document_, run_));

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(floorPage_->viewActions());
    view->addSeparator();
    view->addAction(settings.toggleViewAction());
    addThemes(*view->addMenu(tr("&Theme")));

    QMenu* playing = menuBar()->addMenu(tr("&Playback"));
    playing->addActions(floorPage_->playbackActions());
    playing->addSeparator();
    playing->addAction(tr("Simulate &again"), QKeySequence::Refresh, this, &MainWindow::followDocument);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Reslot"), this, &MainWindow::showAbout);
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

void MainWindow::showTitle() {
    const QString name =
        document_.path().isEmpty() ? toQt(document_.scenario().name) : toQt(fileNameOf(document_.path()));
    setWindowTitle(QString(name).replace("[*]", "[*][*]") + "[*]");
    setWindowModified(!document_.path().isEmpty() && !document_.history().isClean());
}

void MainWindow::rememberAppearance() {
    remembersAppearance_ = true;
    applyTheme(storedTheme());
    restoreGeometry(QSettings().value("geometry").toByteArray());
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
