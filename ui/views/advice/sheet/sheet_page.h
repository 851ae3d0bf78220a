#pragma once

#include "ui/parts/floor/viewport.h"
#include "ui/parts/reports/step_table.h"
#include "ui/session/pages/job_page.h"

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;
class QTableView;

namespace reslot::ui {

class CrewBar;
class ElidedLabel;
class FigureTile;
class IssueButton;
class Legend;
class LineChart;
class SheetFloor;

/// The page on which the user picks how many moves are worth making, and gets the sheet for the crew.
class SheetPage : public JobPage {
    Q_OBJECT

public:
    explicit SheetPage(Document& document, QWidget* parent = nullptr);
    ~SheetPage() override;

    Use use() const override { return Use::Sheets; }
    QList<QAction*> viewActions() const override { return tools_->actions(); }

    /// Offers the way to this plan beside the best moves, and shows it.
    void aimAt(std::shared_ptr<const SlotList> plan);
    /// Null while it is being worked out.
    const MovePlan* plan() const { return plan_.get(); }
    const StopValue& point() const;

private:
    enum class Source : std::uint8_t { BestMoves, Programme, ToPlan, PutAway };

    Source source() const;
    bool showsBestMoves() const { return source() == Source::BestMoves || source() == Source::Programme; }
    /// Whether a programme has been shown for these data, and works in another way than today's.
    bool hasOtherProgramme(const Scenario& scenario) const;
    /// Whether Summary has promised a programme, but not for the sheet as it now is.
    bool isProgrammeOutOfDate() const;
    /// Adds that choice under the text, or with no text takes it away.
    void offer(Source source, const QString& text);
    QWidget* makeChooser();
    QWidget* makeFloorCard();
    QWidget* makeSheetCard();
    Work workFor(const Scenario& scenario) override;
    bool showsTheMoveSheet() const override { return true; }
    QString activity() const override { return tr("Working out the moves"); }
    bool haveSameResults(const Scenario& before, const Scenario& now) const override;
    void followWithoutWork() override;
    /// The slider's place is a setting, so that it is saved and can be undone.
    void keepChoice();
    void showChoice();

    void showPlan(std::shared_ptr<const MovePlan> plan);
    void showPoint();
    void showRemark();
    void showStep();
    void fitColumnsToCodes();
    /// Pins the SKU of the selected step.
    void strikeOut();

    /// A plan that the sheet can lead to, for as long as the scenario poses the problem that it was made for.
    struct Target {
        std::shared_ptr<const SlotList> plan;
        Dependencies dependencies;
    };

    std::optional<Target> target_;
    std::shared_ptr<const MovePlan> plan_;

    Viewport viewport_;
    StepTable steps_;
    std::array<FigureTile*, 4> tiles_{};
    QComboBox* source_;
    QSlider* extent_;
    ElidedLabel* extentLabel_;
    QLabel* verdict_;
    ElidedLabel* remark_;
    QWidget* tools_;
    ElidedLabel* stepLabel_;
    SheetFloor* floor_;
    Legend* legend_;
    LineChart* curve_;
    QTableView* table_ = nullptr;
    QWidget* exports_;
    IssueButton* issue_;
    CrewBar* crew_;
    QPushButton* strike_;
    /// The SKU that was struck out last, and the settings that this led to.
    std::optional<std::pair<QString, Settings>> struck_;
    bool isGrowing_ = false;
};

} // namespace reslot::ui
