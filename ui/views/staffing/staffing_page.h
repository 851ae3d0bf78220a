#pragma once

#include "ui/session/pages/job_page.h"
#include "ui/views/staffing/shift_floor.h"

namespace reslot::ui {

class Banner;
class ElidedLabel;
class FigureTile;
class Legend;
class LineChart;
class TextGrid;
class WorkBars;

/// The page that answers how many pickers a day needs, and plays that day.
class StaffingPage : public JobPage {
    Q_OBJECT

public:
    explicit StaffingPage(Document& document, QWidget* parent = nullptr);
    ~StaffingPage() override;

    Use use() const override { return Use::Shifts; }
    /// Null until a day has been simulated.
    const std::shared_ptr<const ShownShifts>& shown() const { return shown_; }

private:
    /// A plan takes longer to make than a day to pick, so it is kept while only the crew's settings change.
    struct KeptStaffingPlan {
        Dependencies dependencies;
        std::shared_ptr<const SlotList> list;
    };

    Work workFor(const Scenario& scenario) override;
    bool followsPlans() const override { return true; }
    QWidget* makeFloorCard(ComparedRun comparedRun);
    /// These two run on the job's thread.
    static KeptStaffingPlan newPlanFor(const Scenario& scenario, const std::stop_token& stop);
    void playShifts(const std::shared_ptr<const Staffing>& staffing, DayKind kind, const CrewSweep& sweep,
                    const BackgroundJob::Context& context);
    void showSweep(const Staffing& staffing, DayKind kind, const CrewSweep& sweep);
    void showShifts(const std::shared_ptr<const ShownShifts>& shown, const std::vector<std::string>& remarks);
    void showAgainstTarget(const Pair<ShiftFigures>& figures, const Settings& settings);
    void showBacklog();
    void showTime();

    std::optional<KeptStaffingPlan> plan_;
    /// The target is eased only once for the same data, so that it can be undone.
    std::optional<Scenario> easedFor_;
    std::shared_ptr<const ShownShifts> shown_;
    Clock clock_;
    Viewport viewport_;
    std::array<FigureTile*, 2> neededTiles_;
    FigureTile* responseTile_;
    FigureTile* walkingTile_;
    Banner* remarks_;
    Pair<ElidedLabel*> titles_{};
    Pair<ElidedLabel*> captions_{};
    Pair<ShiftFloor*> floors_{};
    Pair<WorkBars*> bars_{};
    Legend* legend_;
    TextGrid* figures_;
    std::array<LineChart*, 2> sweepCharts_;
    LineChart* backlog_;
    /// Whether no crew met the target in the latest sweep.
    bool isOutOfReach_ = false;
};

} // namespace reslot::ui
