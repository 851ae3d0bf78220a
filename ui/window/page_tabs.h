#pragma once

#include "ui/window/page_list.h"

#include <QWidget>

class QTabBar;

namespace reslot::ui {

class PinnedSettings;

/// The views of one place as tabs, and the settings that are pinned for the open one. It hides itself where a
/// place has only one view.
class PageTabs : public QWidget {
    Q_OBJECT

public:
    /// `labDialogs` get a button each after the Lab's tabs.
    PageTabs(Document& document, const QList<QAction*>& labDialogs, QWidget* parent = nullptr);

    /// `index` counts in pageKinds().
    void showPage(int index, const Page& page);

Q_SIGNALS:
    void pageChosen(int index);

private:
    QTabBar* tabs_;
    QWidget* labButtons_;
    PinnedSettings* pins_;
};

} // namespace reslot::ui
