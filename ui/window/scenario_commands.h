#pragma once

#include "ui/session/document.h"

class QComboBox;
class QMenu;
class QToolBar;

namespace reslot::ui {

/// Choosing, naming, copying, removing and comparing the project's scenarios.
class ScenarioCommands : public QObject {
    Q_OBJECT

public:
    ScenarioCommands(Document& document, QWidget& window) : document_(document), window_(window) {}

    void addTo(QMenu& menu, QToolBar& toolBar);

private:
    void listScenarios(QComboBox& list) const;
    void rename();
    void remove();

    Document& document_;
    QWidget& window_;
};

} // namespace reslot::ui
