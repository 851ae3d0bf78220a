#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/session/playback/video.h"
#include "ui/views/experiments/studies_dialog.h"
#include "ui/views/learn/lesson_bar.h"
#include "ui/window/activity.h"
#include "ui/window/app_menus.h"
#include "ui/window/main_window.h"
#include "ui/window/manual.h"
#include "ui/window/page_list.h"

#include <QActionGroup>
#include <QLabel>
#include <QLayout>
#include <QMenuBar>
#include <QShortcut>
#include <QStackedWidget>
#include <QToolBar>

namespace reslot::ui {

void MainWindow::buildMenus() {
    QToolBar* toolBar = addToolBar(tr("Tools"));
    toolBar->setObjectName("toolBar");
    toolBar->setMovable(false);
    toolBar->setIconSize({16, 16});
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_.addTo(*file, *toolBar);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QAction* undo = histories_.createUndoAction(this, tr("&Undo"));
    undo->setShortcuts(QKeySequence::Undo);
    undo->setObjectName("undo");
    undo->setIcon(iconNamed("arrow-counterclockwise"));
    QAction* redo = histories_.createRedoAction(this, tr("&Redo"));
    redo->setShortcuts(QKeySequence::Redo);
    redo->setIcon(iconNamed("arrow-clockwise"));
    menuBar()->addMenu(tr("&Edit"))->addActions({undo, redo});
    for (QAction* action : {undo, redo}) {
        action->setPriority(QAction::LowPriority); // Its icon alone.
        toolBar->addAction(action);
    }
    toolBar->addSeparator();
    scenarios_.addTo(*menuBar()->addMenu(tr("Sce&nario")), *toolBar);
    auto* activity = new Activity(document_, run_);
    for (int index = 0; index < stack_->count(); ++index) {
        activity->watch(page(index));
    }
    toolBar->addWidget(activity);

    buildViewMenu();
    playbackMenu_ = menuBar()->addMenu(tr("&Playback"));
    playbackMenu_->addSeparator();
    playbackMenu_->addAction(tr("Simulate &again"), QKeySequence::Refresh, this, [this] {
        followDocument();
        currentPage().startAgain();
    });
    video_ = playbackMenu_->addAction(tr("Export a &video…"), this,
                                      [this] { askAndRecordVideo(currentPage(), *currentPage().player()); });
    buildHelpMenu();
}

void MainWindow::buildViewMenu() {
    viewMenu_ = menuBar()->addMenu(tr("&View"));
    viewMenu_->addActions(addPageButtons());
    viewMenu_->addSeparator();
    showsSettings_ = viewMenu_->addAction(tr("&Settings"), Qt::Key_F9, this, &MainWindow::showOrHideSettings);
    showsSettings_->setCheckable(true);
    showsSettings_->setChecked(true);
    viewMenu_->addAction(tr("P&resent"), Qt::Key_F11, this, [this] { setPresenting(!presentation_); })
        ->setObjectName("present");
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, [this] {
        if (presentation_ || !lesson_->isVisible()) {
            setPresenting(false);
        } else {
            lesson_->leave();
        }
    });
    addThemeMenu(*viewMenu_);
    viewMenu_->addSeparator();
}

void MainWindow::buildHelpMenu() {
    QMenu* help = menuBar()->addMenu(tr("&Help"));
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
    help->addAction(tr("The published &studies…"), this, [this] { showStudies(*this); })
        ->setObjectName("studies");
    help->addAction(tr("&About Reslot"), this, [this] { showAbout(*this); });
}

QList<QAction*> MainWindow::addPageButtons() {
    auto* rail = new QToolBar(tr("Views"));
    rail->setObjectName("viewBar");
    rail->setMovable(false);
    rail->setIconSize({16, 16});
    rail->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addToolBar(Qt::LeftToolBarArea, rail);
    auto* group = new QActionGroup(this);

    for (const PageKind& kind : pageKinds()) {
        const auto index = static_cast<int>(group->actions().size());
        if (!kind.heading.isEmpty()) {
            QLabel* heading = plainLabel(kind.heading);
            heading->setFont(scaled(font(), 0.8, true));
            heading->setForegroundRole(QPalette::PlaceholderText);
            heading->setContentsMargins(4, index == 0 ? 4 : 10, 0, 2);
            rail->addWidget(heading);
        }
        QAction* action = rail->addAction(iconNamed(kind.icon), kind.label, QKeySequence(Qt::CTRL | kind.key),
                                          this, [this, index] { stack_->setCurrentIndex(index); });
        action->setObjectName(kind.name + "Page");
        action->setToolTip(kind.help);
        action->setCheckable(true);
        action->setChecked(index == stack_->currentIndex());
        group->addAction(action);
        rail->widgetForAction(action)->setFont(scaled(font(), 0.92));
        rail->layout()->itemAt(rail->layout()->count() - 1)->setAlignment(Qt::AlignLeft);
    }
    connect(stack_, &QStackedWidget::currentChanged, group,
            [group](int index) { group->actions().at(index)->setChecked(true); });
    return group->actions();
}

} // namespace reslot::ui
