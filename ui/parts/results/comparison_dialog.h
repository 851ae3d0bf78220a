#pragma once

#include "ui/session/document.h"

#include <QDialog>
#include <QStandardItemModel>

namespace reslot::ui {

/// The project's scenarios side by side: their results, and the settings in which they differ.
/// Those that have no result yet are run in the background.
class ComparisonDialog : public QDialog {
    Q_OBJECT

public:
    explicit ComparisonDialog(Document& document, QWidget* parent = nullptr);

private:
    void showProject();

    Document& document_;
    QStandardItemModel rows_;
    BackgroundJob job_;
};

} // namespace reslot::ui
