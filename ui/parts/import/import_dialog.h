#pragma once

#include "ui/parts/import/files_panel.h"

#include <QDialog>

namespace reslot::ui {

/// For files that could not be opened as they were read: the user says how to read them.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const QStringList& paths, const Scenario& open, QWidget* parent = nullptr);

    const FilesPanel& panel() const { return *panel_; }

private:
    FilesPanel* panel_;
};

} // namespace reslot::ui
