#pragma once

#include "core/project/experiments/kept_runs.h"
#include "core/project/experiments/tuning.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

#include <QElapsedTimer>
#include <QTimer>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace reslot::ui {

class Banner;
class DesignForm;
class ElidedLabel;
class ResultsTabs;

/// The page on which settings are varied systematically. An experiment goes on while other pages are looked
/// at.
class ExperimentsPage : public Page {
    Q_OBJECT

public:
    explicit ExperimentsPage(Document& document, QWidget* parent = nullptr);
    ~ExperimentsPage() override;

    Use use() const override;
    bool isBusy() const override { return isRunning_; }
    void stop() override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeControls();
    void start();
    void runShown();
    void showCheck(const KeptRunsCheck& check);
    void startTuning();
    void showTuning(const Tuning& tuning, const std::vector<Factor>& factors);
    void begin(const std::function<void(const BackgroundJob::Context&)>& work);
    void showExperiment(std::optional<Experiment> experiment);
    void followProject();
    void keepProgress();
    void showState();
    void exportRuns();

    Document& document_;
    /// The one that is shown, and runs if any does.
    std::optional<Experiment> experiment_;
    bool isRunning_ = false;
    bool hasDesign_ = false;
    /// Whether its finished runs are known to be those of today's methods.
    bool isChecked_ = false;
    /// For the time that is left.
    QElapsedTimer sinceStart_;
    std::size_t doneAtStart_ = 0;
    QTimer refresh_;
    DesignForm* form_;
    QPushButton* run_;
    QPushButton* resume_;
    QPushButton* tune_;
    QPushButton* export_;
    QProgressBar* progress_;
    ElidedLabel* status_;
    QComboBox* kept_;
    Banner* tuned_;
    ResultsTabs* results_;
    QLabel* invitation_;
    BackgroundJob job_;
};

} // namespace reslot::ui
