#pragma once

#include "core/project/studies/reproduction.h"
#include "ui/session/background_job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QProgressBar;
class QPushButton;
class QScrollArea;
class QTabWidget;
class QTextBrowser;

namespace reslot::ui {

/// Runs a published study again, and shows its figures beside ours.
class StudiesDialog : public QDialog {
    Q_OBJECT

public:
    explicit StudiesDialog(QWidget* parent = nullptr);

    bool isBusy() const { return isBusy_; }

private:
    void start();
    void setBusy(bool busy);
    void showResult(const Reproduction& result);

    QComboBox* study_;
    QCheckBox* whole_;
    QPushButton* run_;
    QProgressBar* progress_;
    QTextBrowser* text_;
    QScrollArea* charts_;
    QTabWidget* tabs_;
    bool isBusy_ = false;
    BackgroundJob job_;
};

/// In a window of its own, beside which the rest can be used.
void showStudies(QWidget& parent);

} // namespace reslot::ui
