#include "ui/window/activity.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace reslot::ui {

Activity::Activity(Document& document, Run& run, QWidget* parent)
    : QWidget(parent), document_(document), run_(run), content_(new QWidget), label_(new QLabel),
      bar_(new QProgressBar) {
    auto* stop = new QToolButton;
    stop->setObjectName("stop");
    stop->setText(tr("Stop"));
    bar_->setFixedSize(90, 8);
    bar_->setTextVisible(false);
    auto* row = new QHBoxLayout(content_);
    row->setContentsMargins(0, 0, 4, 0);
    row->addWidget(label_);
    row->addWidget(bar_);
    row->addWidget(stop);
    auto* holder = new QHBoxLayout(this);
    holder->setContentsMargins(0, 0, 0, 0);
    holder->addStretch();
    holder->addWidget(content_);
    content_->hide();

    // Most runs are over in a blink, and would only make it flash.
    delay_.setSingleShot(true);
    delay_.setInterval(300);
    connect(&delay_, &QTimer::timeout, content_, &QWidget::show);
    connect(stop, &QToolButton::clicked, this, [this] {
        if (document_.isBusy()) {
            document_.cancel();
        } else if (busyPage_ != nullptr) {
            busyPage_->stop();
        } else {
            run_.stop();
        }
    });
    connect(&document, &Document::readingFiles, this,
            [this](int done, int total) { report(tr("Reading"), done, total > 1 ? total : 0); });
    connect(&document, &Document::checking, this, [this] { report(tr("Preparing"), 0, 0); });
    connect(&document, &Document::settled, this, &Activity::followRun);
    connect(&run, &Run::grew, this, &Activity::followRun);
    connect(&run, &Run::runningChanged, this, &Activity::followRun);
}

void Activity::watch(Page& page) {
    connect(&page, &Page::progressed, this, [this, &page](const QString& doing, int done, int total) {
        busyPage_ = &page;
        report(doing, done, total);
    });
    connect(&page, &Page::idle, this, [this, &page] {
        if (busyPage_ == &page) {
            busyPage_ = nullptr;
        }
        followRun();
    });
}

void Activity::report(const QString& doing, int done, int total) {
    label_->setText(doing);
    bar_->setRange(0, total);
    bar_->setValue(done);
    if (content_->isHidden() && !delay_.isActive()) {
        delay_.start();
    }
}

void Activity::followRun() {
    if (document_.isBusy() || busyPage_ != nullptr) {
        return;
    }
    if (run_.isRunning()) {
        const bool begun = run_.trace() && &run_.trace()->setup() == document_.setup().get();
        report(tr("Simulating"), begun ? static_cast<int>(run_.trace()->waveCount()) : 0,
               static_cast<int>(document_.setup()->waveCount()));
    } else {
        delay_.stop();
        content_->hide();
    }
}

} // namespace reslot::ui
