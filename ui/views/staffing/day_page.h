#pragma once

#include "core/scenario/dependencies.h"
#include "core/simulation/advice/staffing.h"
#include "core/simulation/shifts/people.h"
#include "ui/session/pages/job_page.h"

namespace reslot::ui {

/// The day that is shown. It is a value.
struct ShownShifts {
    std::shared_ptr<const Staffing> staffing;
    DayKind kind = DayKind::Typical;
    Pair<Shift> shifts;
    /// In sentences.
    std::vector<std::string> remarks = {};
    /// While the plan for the right is still being made, both floors have today's slots.
    bool awaitsPlan = false;
    /// These two are only for a day that is played.
    Pair<std::vector<Person>> people = {};
    Pair<Parcels> parcels = {};

    const Setup& setup() const { return staffing->setup(); }
    const WorkDay& day() const { return staffing->day(kind); }
    /// From the full hour before anything happens, until both floors are done.
    std::pair<Seconds, Seconds> span() const;
    Pair<ShiftFigures> figures() const { return {shifts.baseline.figures, shifts.policy.figures}; }
};

/// A page that works out the crew's day. One plays it, and the other tries many crews.
class DayPage : public JobPage {
    Q_OBJECT

public:
    /// What the two pages keep between them.
    struct Memory {
        /// A plan takes longer to make than a day to pick, so it is kept while only the crew's settings
        /// change.
        struct Plan {
            Dependencies dependencies;
            std::shared_ptr<const SlotList> list;
        };

        std::optional<Plan> plan;
        /// The target is eased only once for the same data, so that it can be undone.
        std::optional<Scenario> easedFor;
    };

    Use use() const override { return Use::Shifts; }
    /// Null until a day has been simulated.
    const std::shared_ptr<const ShownShifts>& shown() const { return shown_; }

protected:
    /// A page that wants every tour gets only the day that is shown, and no more crews than it takes to
    /// choose one.
    DayPage(Document& document, std::shared_ptr<Memory> memory, ShiftDetail detail, QWidget* parent);

    virtual void showWaiting(const QString& /*doing*/) {}
    virtual void showSweep(const Staffing& /*staffing*/, DayKind /*kind*/, const CrewSweep& /*sweep*/) {}
    virtual void showDay(bool isFirst) = 0;

private:
    Work workFor(const Scenario& scenario) override;
    bool showsTheMoveSheet() const override { return true; }
    bool followsPlans() const override { return true; }
    /// These three run on the job's thread.
    Memory::Plan newPlanFor(const Scenario& scenario, const BackgroundJob::Context& context);
    void sweepAndPlay(const Scenario& scenario, const Memory::Plan& plan, bool mayEase,
                      const BackgroundJob::Context& context);
    void playDay(const std::shared_ptr<const Staffing>& staffing, const CrewSweep& sweep,
                 const BackgroundJob::Context& context, bool awaitsPlan = false);
    void playTodayAlone(const Scenario& scenario, const BackgroundJob::Context& context);
    void takeDay(const std::shared_ptr<ShownShifts>& shown);

    std::shared_ptr<Memory> memory_;
    ShiftDetail detail_;
    std::shared_ptr<const ShownShifts> shown_;
};

} // namespace reslot::ui
