#pragma once

#include "ui/parts/floor/viewport.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"
#include "ui/views/plan/plan_board.h"

class QTabWidget;

namespace reslot::ui {

class ElidedLabel;
class Legend;
class LineChart;
class ObjectivesPanel;
class PlanFloor;
class PlanPair;
class StackedBars;
class SkuSearch;

/// The page on which plans are made, compared and edited. It does no work until it is looked at.

class PlanPage : public Page {
    Q_OBJECT

public:
    explicit PlanPage(Document& document, QWidget* parent = nullptr);
    ~PlanPage() override;

    Use use() const override { return Use::Plans; }
    QUndoStack* edits() override { return board_.history().count() > 0 ? &board_.history() : nullptr; }
    bool isBusy() const override;
    void stop() override;
    void startAgain() override;
    void illustrate(const LessonStep& step, LessonPhase phase) override;
    void endLesson() override;
    PlanBoard& board() { return board_; }
    QList<QAction*> viewActions() const override { return tools_->actions(); }

Q_SIGNALS:
    /// Two plans have been handed to the document, to be watched on the floors.
    void playing();
    void sheetRequested(const std::shared_ptr<const reslot::SlotList>& plan);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeFloorCard();
    void followDocument();
    void showComparison();
    void showConvergence();
    void showHours();
    void showRemark(const QString& remark);
    void play(int leftRow, int rightRow);
    void savePlan();
    void addOwnPlan();
    void keepPlans();
    std::shared_ptr<const SlotList> listOf(int row) const;

    Document& document_;
    PlanBoard board_;
    Viewport viewport_;
    QWidget* tools_;
    ElidedLabel* title_;
    ElidedLabel* remark_;
    SkuSearch* search_;
    PlanFloor* floor_;
    Legend* legend_;
    LineChart* convergence_;
    ObjectivesPanel* objectives_;
    StackedBars* hours_;
    QTabWidget* charts_;
    /// A lesson shows the pair in place of all the rest.
    QWidget* workbench_ = nullptr;
    PlanPair* pair_ = nullptr;
};

} // namespace reslot::ui
