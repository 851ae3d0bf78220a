#pragma once

#include "ui/session/document.h"
#include "ui/session/pages/page.h"
#include "ui/session/run.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace reslot::ui {

/// Shows reading and simulating that last long enough to notice, with a button to stop them.
class Activity : public QWidget {
    Q_OBJECT

public:
    Activity(Document& document, Run& run, QWidget* parent = nullptr);

    /// Shows its work too.
    void watch(Page& page);

private:
    void report(const QString& doing, int done, int total);
    void followRun();

    Document& document_;
    Run& run_;
    Page* busyPage_ = nullptr;
    QWidget* content_;
    QLabel* label_;
    QProgressBar* bar_;
    QTimer delay_;
};

} // namespace reslot::ui
