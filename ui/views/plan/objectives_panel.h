#pragma once

#include "core/simulation/plans/objective_analysis.h"
#include "ui/views/plan/plan_board.h"

#include <QWidget>

class QComboBox;

namespace reslot::ui {

class LineChart;
class TextGrid;

/// The weighted objectives of the Plan view's scenario: how the methods converge, what one objective costs in
/// another, and where they conflict. It does no work until it is looked at.
class ObjectivesPanel : public QWidget {
    Q_OBJECT

public:
    explicit ObjectivesPanel(const PlanBoard& board, QWidget* parent = nullptr);

    bool isBusy() const { return pending_ > 0; }
    void stop();
    void startAgain();

Q_SIGNALS:
    void failed(const QString& reason);
    void progressed(const QString& doing, int done, int total);
    void idle();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();
    void startMethods();
    void startTradeOff();
    void start(BackgroundJob& job, int bit,
               const std::function<void(const BackgroundJob::Context&, const PlanComparison&,
                                        const SlotObjectives&)>& work);
    void setPending(int jobs);
    void showTable();
    void showTradeOff(const std::vector<PerObjective>& points, Objective from, Objective to);
    static QString nameOf(Objective objective);

    const PlanBoard& board_;
    std::shared_ptr<const PlanComparison> comparison_;
    std::vector<ObjectivePlan> plans_;
    std::optional<ConflictMatrix> conflicts_;
    /// A bit for each job that is under way.
    int pending_ = 0;
    LineChart* convergence_;
    LineChart* tradeOff_;
    QComboBox* pair_;
    TextGrid* table_;
    BackgroundJob methodsJob_;
    BackgroundJob tradeOffJob_;
};

} // namespace reslot::ui
