#pragma once

#include "ui/session/playback/playback.h"
#include "ui/session/recovery.h"
#include "ui/window/file_commands.h"
#include "ui/window/page_list.h"
#include "ui/window/presentation.h"
#include "ui/window/scenario_commands.h"

#include <QMainWindow>
#include <QUndoGroup>

class QStackedWidget;

namespace reslot::ui {

class Banner;

class LessonBar;
class Manual;
class NotesBanner;
class PageTabs;
class PlaceRail;

class SettingsPanel;

/// Puts the document, its run and the pages together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const PageMaker& makeItsPages);
    ~MainWindow() override;

    Document& document() { return document_; }
    FileCommands& files() { return files_; }
    Run& run() { return run_; }
    Playback& playback() const;
    const Pages& pages() const { return pages_; }
    /// Whether anything is still being read, checked or worked out.
    bool isBusy() const;

    static QStringList pageNames();
    void showPage(const QString& name);
    Page& currentPage() const;
    /// By its path, or the name of a built-in one.
    void openLesson(const QString& lesson) const;
    /// What the lesson says now. Empty if none is open.
    QString lessonText() const;
    void setPresenting(bool presenting);

    /// Takes the geometry and the theme from last time, and stores them again on closing.
    void rememberAppearance();
    /// From now on unsaved work is copied to the folder. If some was left there, it offers to open that, and
    /// returns whether the user agreed.
    bool guardWork(const QString& folder);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    Page& page(int index) const;
    void connectDocument();
    void connectPages();
    void layOut();
    QWidget* makeTopBar();
    void buildMenus();
    void buildViewMenu();
    void buildHelpMenu();
    QMenu* addMenu(const QString& title);
    void addPageActions();
    void escape();
    void uncover(const QString& name);
    void followDocument();
    void runIfNeeded();
    void followOpening(const QStringList& paths);
    void followPage();
    void visit(const QString& name, const QString& note);
    void showTitle();
    void showOrHideSettings();

    Document document_;
    Run run_;
    FileCommands files_;
    ScenarioCommands scenarios_;
    std::optional<Recovery> recovery_;
    Banner* errors_;
    NotesBanner* notes_;
    Banner* wayBack_;
    /// The latest error of a page, which says nothing on the others.
    QString pagesError_;
    SettingsPanel* settings_;
    Pages pages_;
    QStackedWidget* stack_;
    LessonBar* lesson_ = nullptr;
    PlaceRail* rail_ = nullptr;
    PageTabs* tabs_ = nullptr;
    /// The top bar and the tabs.
    QWidget* header_ = nullptr;
    /// The view that was open last in each place.
    std::map<Place, int> latestPages_;
    QAction* showsSettings_ = nullptr;
    QAction* present_ = nullptr;
    QAction* undo_ = nullptr;
    QAction* studies_ = nullptr;
    QAction* video_ = nullptr;
    Manual* manual_ = nullptr;
    QMenu* menu_ = nullptr;
    QMenu* viewMenu_ = nullptr;
    QMenu* playbackMenu_ = nullptr;
    QUndoGroup histories_;
    std::optional<Presentation> presentation_;
    bool runIsStale_ = false;
    bool keepsError_ = false;
    bool remembersAppearance_ = false;
};

} // namespace reslot::ui
