#pragma once

#include "ui/session/document.h"
#include "ui/session/pages/page.h"
#include "ui/session/run.h"

namespace reslot::ui {

/// One of the window's views.
struct PageKind {
    /// For --view, examples and lessons.
    QString name;
    QString label;
    QString icon;
    QString help;
    QString manualPage;
    std::function<Page*(Document&, const Run&)> make;
};

std::vector<PageKind> pageKinds();

} // namespace reslot::ui
