#include "ui/kit/theme/icons.h"
#include "ui/parts/settings/settings_panel.h"
#include "ui/session/playback/video.h"
#include "ui/views/experiments/studies_dialog.h"
#include "ui/window/app_menus.h"
#include "ui/window/main_window.h"
#include "ui/window/manual.h"
#include "ui/window/run_exports.h"

#include <QActionGroup>
#include <QMenu>
#include <QShortcut>
#include <QStackedWidget>
#include <QToolTip>

namespace reslot::ui {

QMenu* MainWindow::addMenu(const QString& title) {
    QMenu* menu = menu_->addMenu(title);
    addAction(menu->menuAction()); // A menu's shortcuts work only if a widget on screen has it.
    connect(new QShortcut(QKeySequence::mnemonic(title), this), &QShortcut::activated, menu,
            [this, menu] { menu->popup(stack_->mapToGlobal(QPoint())); });
    return menu;
}

void MainWindow::buildMenus() {
    menu_ = new QMenu(this);
    menu_->setObjectName("mainMenu");
    QMenu* file = addMenu(tr("&File"));
    files_.addTo(*file);
    addRunExports(*file, document_, run_, *this);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    undo_ = histories_.createUndoAction(this, tr("&Undo"));
    undo_->setShortcuts(QKeySequence::Undo);
    undo_->setObjectName("undo");
    undo_->setIcon(iconNamed("arrow-counterclockwise"));
    QAction* redo = histories_.createRedoAction(this, tr("&Redo"));
    redo->setShortcuts(QKeySequence::Redo);
    redo->setIcon(iconNamed("arrow-clockwise"));
    addMenu(tr("&Edit"))->addActions({undo_, redo});

    scenarios_.addTo(*addMenu(tr("Sce&nario")));
    buildViewMenu();

    playbackMenu_ = addMenu(tr("&Playback"));
    playbackMenu_->addSeparator();
    playbackMenu_->addAction(tr("Simulate &again"), QKeySequence::Refresh, this, [this] {
        followDocument();
        currentPage().startAgain();
    });
    video_ = playbackMenu_->addAction(tr("Export a &video…"), this, [this] {
        askAndRecordVideo(currentPage(), *currentPage().player(), lessonText());
    });
    buildHelpMenu();
}

void MainWindow::buildViewMenu() {
    viewMenu_ = addMenu(tr("&View"));
    addPageActions();
    viewMenu_->addSeparator();
    showsSettings_ = viewMenu_->addAction(tr("&Settings"), Qt::Key_F9);
    showsSettings_->setObjectName("showSettings");
    showsSettings_->setToolTip(tr("All settings that change what this view shows (F9)"));
    showsSettings_->setCheckable(true);
    connect(showsSettings_, &QAction::toggled, this, &MainWindow::showOrHideSettings);
    connect(showsSettings_, &QAction::triggered, settings_, [this](bool isOpen) {
        if (isOpen) {
            settings_->setFocus();
        }
    });
    present_ = viewMenu_->addAction(tr("P&resent"), Qt::Key_F11, this, [this] {
        setPresenting(!presentation_);
        if (presentation_) {
            constexpr int milliseconds = 3000;
            QToolTip::showText(mapToGlobal(QPoint(width() / 2, 0)), tr("Press Esc to end presenting."), this,
                               {}, milliseconds);
        }
    });
    present_->setObjectName("present");
    present_->setToolTip(tr("Fill the screen, in large type (F11). Escape ends it."));
    addThemeMenu(*viewMenu_);
    addTextSizeMenu(*viewMenu_);
    viewMenu_->addSeparator();
}

void MainWindow::addPageActions() {
    QMenu* menu = viewMenu_->addMenu(tr("&Go to"));
    auto* group = new QActionGroup(this);
    std::optional<Place> place;
    for (const PageKind& kind : pageKinds()) {
        if (std::exchange(place, kind.place) != kind.place) {
            menu->addSeparator();
        }
        const auto index = static_cast<int>(group->actions().size());
        QAction* action = menu->addAction(kind.label, QKeySequence(Qt::CTRL | kind.key), this,
                                          [this, index] { stack_->setCurrentIndex(index); });
        action->setObjectName(kind.name + "Page");
        action->setCheckable(true);
        action->setChecked(index == stack_->currentIndex());
        group->addAction(action);
    }
    connect(stack_, &QStackedWidget::currentChanged, group,
            [group](int index) { group->actions().at(index)->setChecked(true); });
}

void MainWindow::buildHelpMenu() {
    QMenu* help = addMenu(tr("&Help"));
    help->addAction(tr("&Manual"), QKeySequence::HelpContents, this,
                    [this] {
                        if (manual_ == nullptr) {
                            manual_ = new Manual(this);
                        }
                        manual_->show();
                        manual_->raise();
                        manual_->showPage(pageKinds()[stack_->currentIndex()].manualPage);
                    })
        ->setObjectName("manual");
    studies_ = help->addAction(tr("The published &studies…"), this, [this] { showStudies(*this); });
    studies_->setObjectName("studies");
    help->addAction(tr("&About Reslot"), this, [this] { showAbout(*this); });
}

} // namespace reslot::ui
