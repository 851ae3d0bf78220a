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
    /// Offers to save changes. False if the user would rather stay.
    bool mayLeave();

private:
    void chooseFiles();
    void chooseFolder();
    bool save();
    bool saveAs();
    void askDateOrder(const QStringList& paths, const QString& example);
    void listExamples(QMenu& menu);
    void listRecent(QMenu& menu);
    static void remember(const QStringList& paths);

    Document& document_;
    QWidget& window_;
};

} // namespace reslot::ui
