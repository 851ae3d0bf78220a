#pragma once

#include "ui/playback/playback.h"
#include "ui/window/file_commands.h"

#include <QMainWindow>
#include <QUndoGroup>

namespace reslot::ui {

class Banner;
class FloorPage;
class PlanPage;
class SettingsPanel;

/// Puts the document, its run and the views together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    Run& run() { return run_; }
    Playback& playback();

    PlanPage& planPage() { return *planPage_; }
    void showPlans();

    /// Takes the geometry and the theme from last time, and stores them again on closing.
    void rememberAppearance();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildMenus(QDockWidget& settings);
    void addPageButtons(QToolBar& toolBar);
    void addThemes(QMenu& menu);
    void showAbout();
    void followDocument();
    void followPage();
    void showTitle();

    Document document_;
    Run run_;
    FileCommands files_;
    Banner* errors_;
    Banner* notes_;
    SettingsPanel* settings_;
    FloorPage* floorPage_;
    PlanPage* planPage_;
    QTabWidget* pages_;
    QMenu* viewMenu_ = nullptr;
    QMenu* playbackMenu_ = nullptr;
    QUndoGroup histories_;
    bool keepsError_ = false;
    bool remembersAppearance_ = false;
};

} // namespace reslot::ui
