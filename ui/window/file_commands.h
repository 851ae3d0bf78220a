#pragma once

#include "ui/session/document.h"

class QMenu;
class QToolBar;

namespace reslot::ui {

/// Opening and saving, with their dialogs and the list of recent files.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget& window);

    void addTo(QMenu& menu, QToolBar& toolBar);
    /// Asks first if a project would take the place of unsaved work.
    void open(const QStringList& paths);
    /// Shows how these files are read, or with none how the open orders were, and opens them as the user then
    /// says.
    void reviewImport(QStringList paths = {});
    /// Ordered SKUs that seem to be no stock: charges, and those that have no slot on a floor with no room.
    QStringList skusToLeaveOut() const;
    /// Reads the orders again without those.
    void leaveOutSkus();
    static bool holdsTables(const QStringList& paths);
    /// Offers to save changes. False if the user would rather stay.
    bool mayLeave();

private:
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
};

} // namespace reslot::ui
