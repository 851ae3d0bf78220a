#pragma once

#include "ui/session/document.h"

class QMenu;
class QAction;

namespace reslot::ui {

/// Choosing, naming, duplicating, removing and comparing the project's scenarios.
class ScenarioCommands : public QObject {
    Q_OBJECT

public:
    ScenarioCommands(Document& document, QWidget& window) : document_(document), window_(window) {}

    void addTo(QMenu& menu);
    QAction* comparison() const { return comparison_; }
    /// The open scenario's name. It opens a menu of all scenarios, these commands, and the others given.
    QWidget* makeTitle(const QList<QAction*>& others);

private:
    void listScenarios(QMenu& menu) const;
    void rename();
    void remove();

    Document& document_;
    QWidget& window_;
    QList<QAction*> commands_;
    QAction* comparison_ = nullptr;
};

} // namespace reslot::ui
