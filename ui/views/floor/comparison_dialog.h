#pragma once

#include "core/project/project.h"
#include "core/project/scenario_comparison.h"
#include "ui/session/background_job.h"

#include <QDialog>
#include <QLabel>

namespace reslot::ui {

class SideBySide;
class StackedBars;
class TextGrid;

/// The project's scenarios beside each other: their hours by task, the settings in which they differ, and any
/// two of them playing.
class ComparisonDialog : public QDialog {
    Q_OBJECT

public:
    explicit ComparisonDialog(const Project& project, QWidget* parent = nullptr);

    bool isBusy() const;

private:
    void showComparison(const ScenarioComparison& comparison, const std::vector<Difference>& differences);

    QLabel* verdict_;
    TextGrid* table_;
    StackedBars* bars_;
    SideBySide* floors_;
    bool isBusy_ = true;
    BackgroundJob job_;
};

} // namespace reslot::ui
