#pragma once

#include "ui/parts/floor/viewport.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"
#include "ui/views/sheet/step_table.h"

class QComboBox;
class QSlider;
class QTableView;

namespace reslot::ui {

class ElidedLabel;
class FigureTile;
class Legend;
class LineChart;
class SheetFloor;

/// The page on which the user picks how many moves are worth making, and gets the sheet for the crew.
class SheetPage : public Page {
    Q_OBJECT

public:
    explicit SheetPage(Document& document, QWidget* parent = nullptr);
    ~SheetPage() override;

    Use use() const override { return Use::Sheets; }
    QList<QAction*> viewActions() const override { return tools_->actions(); }
    bool isBusy() const override { return busy_; }

    /// Offers the way to this plan beside the best moves, and shows it.
    void aimAt(std::shared_ptr<const SlotList> plan);
    /// Null while it is being worked out.
    const MovePlan* plan() const { return plan_.get(); }
    const Worth& point() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeChooser();
    QWidget* makeFloorCard();
    QWidget* makeSheetCard();
    void followDocument();
    /// The slider's place is a setting, so that it is saved and can be undone.
    void keepChoice();
    void showChoice();
    void workOut();
    void showPlan(std::shared_ptr<const MovePlan> plan);
    void showPoint();
    void showStep();

    Document& document_;
    std::shared_ptr<const Setup> followed_;
    std::shared_ptr<const SlotList> target_;
    std::shared_ptr<const MovePlan> plan_;
    bool busy_ = false;
    Viewport viewport_;
    StepTable steps_;
    std::array<FigureTile*, 4> tiles_{};
    QComboBox* source_;
    QSlider* extent_;
    ElidedLabel* extentLabel_;
    QWidget* tools_;
    ElidedLabel* stepLabel_;
    SheetFloor* floor_;
    Legend* legend_;
    LineChart* curve_;
    QTableView* table_ = nullptr;
    QWidget* exports_;
    BackgroundJob job_;
};

} // namespace reslot::ui
