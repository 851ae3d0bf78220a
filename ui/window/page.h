#pragma once

#include "core/scenario/setting_groups.h"

#include <QWidget>

class QUndoStack;

namespace reslot::ui {

/// One of the window's views of the open scenario.
class Page : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Which settings to show beside it.
    virtual Use use() const = 0;
    /// For the View menu, while this page is shown.
    virtual QList<QAction*> viewActions() const = 0;
    /// Changes of its own that Undo should take back first; null if there are none.
    virtual QUndoStack* edits() { return nullptr; }
    /// Whether it is still working something out.
    virtual bool isBusy() const { return false; }

Q_SIGNALS:
    void failed(const QString& reason);
    void editsChanged();
};

} // namespace reslot::ui
