#pragma once

#include "ui/session/document.h"

class QMenu;

namespace reslot::ui {

/// Opening and saving, with their dialogs and the list of recent files.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget& window);

    void addTo(QMenu& menu);
    /// For the top of the window: one that opens files, and one that saves while there is work to save.
    QWidget* makeButtons();
    /// The entries that lead to other data: files, recent files and examples.
    const QList<QAction*>& openers() const { return openers_; }
    /// Tables, a project or a drawing. Asks first if a project would take the place of unsaved work.
    void open(const QStringList& paths);
    /// Shows how these files are read, and opens them as the user then says.
    void reviewImport(const QStringList& paths);
    /// Ordered SKUs that seem to be no stock: charges, and those that have no slot on a floor with no room.
    QStringList skusToLeaveOut() const;
    /// Reads the orders again without those.
    void leaveOutSkus();

    /// Offers to save changes. False if the user would rather stay.
    bool mayLeave();

Q_SIGNALS:
    /// Of the files that are open.
    void reviewRequested();
    void drawingOpened(const QString& path);

private:
    void passOnDrawing();
    void askPlanOrStock(const QString& path, const Settings& reading);
    void chooseFiles();
    void chooseFolder();
    bool save();
    bool saveAs();
    void exportScenario();
    void askDateOrder(const QStringList& paths, const QString& example, const Settings& reading);
    void listExamples(QMenu& menu);
    void listRecent(QMenu& menu);
    static void remember(const QStringList& paths);

    Document& document_;
    QWidget& window_;
    QList<QAction*> openers_;
    QString waitingDrawing_;
};

} // namespace reslot::ui
