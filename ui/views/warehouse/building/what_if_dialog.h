#pragma once

#include "core/simulation/layouts/layout_comparison.h"
#include "core/simulation/waves/timeline.h"
#include "ui/parts/floor/viewport.h"
#include "ui/session/background_job.h"
#include "ui/session/playback/clock.h"

#include <QDialog>

class QLabel;
class QProgressBar;

namespace reslot::ui {

class FigureTile;
class PlainFloor;

/// Today's floor and the draft side by side on the same orders, each with its own best slots.
class WhatIfDialog : public QDialog {
    Q_OBJECT

public:
    WhatIfDialog(const Pair<Scenario>& scenarios, QWidget* parent);
    ~WhatIfDialog() override;

    bool isBusy() const { return isBusy_; }

private:
    QWidget* makeFloor(ComparedRun side);
    void showComparison(const std::shared_ptr<const LayoutComparison>& comparison);
    void showFigures();
    void showProgress();
    void settle(const QString& remark);

    std::shared_ptr<const LayoutComparison> comparison_;
    Pair<Timeline> timelines_;
    Viewport viewport_;
    Clock clock_;
    Pair<PlainFloor*> floors_{};
    Pair<QLabel*> captions_{};
    FigureTile* best_;
    FigureTile* hours_;
    FigureTile* asTheyStand_;
    QLabel* remark_;
    QProgressBar* progress_;
    bool isBusy_ = true;
    BackgroundJob job_;
};

} // namespace reslot::ui
