#pragma once

#include "core/scenario/dependencies.h"
#include "ui/kit/widgets/veil.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

namespace reslot::ui {

/// A page that works its results out in the background, only while it is looked at, and again whenever
/// its data change, or a setting that the work or its results have read.
class JobPage : public Page {
    Q_OBJECT

public:
    explicit JobPage(Document& document, QWidget* parent = nullptr);

    bool isBusy() const override { return isBusy_; }
    void stop() override;
    void startAgain() override;

protected:
    using Work = std::function<void(const BackgroundJob::Context&)>;

    Document& document() const { return document_; }
    /// It runs on another thread, so it may touch the page only in what it posts.
    virtual Work workFor(const Scenario& scenario) = 0;
    /// What the work is called while it lasts: "Simulating".
    virtual QString activity() const { return tr("Simulating"); }
    /// For what else the results depend on, beside the scenario's data and settings.
    virtual bool haveSameResults(const Scenario& /*before*/, const Scenario& /*now*/) const { return true; }
    /// Most pages are about today's slots, whatever plans Watch is playing.
    virtual bool followsPlans() const { return false; }
    /// Whether the results rest on the move sheet, whose number of moves Summary's backtest may change.
    virtual bool showsTheMoveSheet() const { return false; }
    /// After a change that has left the results as they are.
    virtual void followWithoutWork() {}
    /// For the work to call, from its own thread.
    void reportProgress(const BackgroundJob::Context& context, const QString& doing, std::size_t done,
                        std::size_t total);

    /// To be called once the first results are in place.
    void unveil() { veil_->hide(); }
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void followDocument();
    bool areResultsFor(const Scenario& scenario) const;
    /// 0 if the backtest has chosen none, or the page does not depend on it.
    std::size_t movesByBacktestFor(const Scenario& scenario) const;
    void endWork();

    Document& document_;
    /// What the results are for, or will be.
    std::optional<RecordedScenario> followed_;
    std::optional<std::string> shownName_;
    std::size_t movesByBacktest_ = 0;
    bool isBusy_ = false;
    Veil* veil_;
    BackgroundJob job_;
};

} // namespace reslot::ui
