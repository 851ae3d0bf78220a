#include "ui/views/staffing/day_page.h"

#include "ui/kit/theme/format.h"
#include "ui/session/document.h"

namespace reslot::ui {

std::pair<Seconds, Seconds> ShownShifts::span() const {
    return {std::floor(std::min(day().arrivals.front(), Roster(setup().settings()).start()) / oneHour) *
                oneHour,
            std::max(shifts.baseline.figures.lastDone, shifts.policy.figures.lastDone)};
}

DayPage::DayPage(Document& document, std::shared_ptr<Memory> memory, ShiftDetail detail, QWidget* parent)
    : JobPage(document, parent), memory_(std::move(memory)), detail_(detail) {}

DayPage::Memory::Plan DayPage::newPlanFor(const Scenario& scenario, const BackgroundJob::Context& context) {
    reportProgress(context,
                   testsTheMoveSheet(scenario.settings.unrecorded()) ? tr("Choosing the moves")
                                                                     : tr("Making the plan"),
                   0, 0);
    const RecordedScenario recorded(scenario);
    const std::shared_ptr<const SlotList> list =
        makeStaffingPlan(recorded.scenario(), context.stop(),
                         [&open = document()](const Scenario& today, const std::stop_token& stop) {
                             return open.sheetFor(today, stop);
                         });
    return {recorded.dependenciesSoFar(), list};
}

JobPage::Work DayPage::workFor(const Scenario& scenario) {
    const bool planHolds = memory_->plan && memory_->plan->dependencies.areSameIn(scenario);
    showWaiting(planHolds ? tr("simulating") : tr("making the plan"));
    const bool mayEase = !memory_->easedFor || !memory_->easedFor->hasDataOf(scenario);
    const bool isFirstLook = !planHolds && detail_ == ShiftDetail::Outings && !scenario.plans.policy &&
                             testsTheMoveSheet(scenario.settings) &&
                             (!shown_ || !shown_->setup().scenario.hasDataOf(scenario) ||
                              shown_->setup().scenario.name != scenario.name);
    return [this, scenario, isFirstLook, kept = planHolds ? memory_->plan : std::nullopt,
            mayEase](const BackgroundJob::Context& context) {
        if (isFirstLook) {
            playTodayAlone(scenario, context);
        }
        const Memory::Plan plan = kept ? *kept : newPlanFor(scenario, context);
        scenario.settings.countAsRead(plan.dependencies.settings);
        context.post([this, plan] { memory_->plan = plan; });
        sweepAndPlay(scenario, plan, mayEase, context);
    };
}

void DayPage::sweepAndPlay(const Scenario& scenario, const Memory::Plan& plan, bool mayEase,
                           const BackgroundJob::Context& context) {
    const auto staffing = std::make_shared<const Staffing>(scenario, plan.list, context.stop());
    const DayKind first = staffing->dayShown();
    if (detail_ == ShiftDetail::Outings && staffing->crewGiven() > 0) {
        return playDay(staffing, staffing->sweep(first, std::array{staffing->crewGiven()}, context.stop()),
                       context);
    }
    std::size_t daysBegun = 0;
    for (const DayKind kind : {first, first == DayKind::Peak ? DayKind::Typical : DayKind::Peak}) {
        reportProgress(context, tr("Trying crews"), ++daysBegun, 3);
        const CrewSweep sweep = staffing->sweep(kind, context.stop());
        if (const std::optional<Settings> eased = staffing->targetWithinReach(sweep); eased && mayEase) {
            return context.post([this, scenario, changes = *eased] {
                memory_->easedFor = scenario;
                document().change(changes, tr("A target that can be met"));
            });
        }
        context.post([this, staffing, kind, sweep] { showSweep(*staffing, kind, sweep); });
        if (kind == first) {
            playDay(staffing, sweep, context);
        }
        if (detail_ == ShiftDetail::Outings) {
            return;
        }
    }
}

void DayPage::playDay(const std::shared_ptr<const Staffing>& staffing, const CrewSweep& sweep,
                      const BackgroundJob::Context& context, bool awaitsPlan) {
    const DayKind kind = staffing->dayShown();
    const auto shown = std::make_shared<ShownShifts>(ShownShifts{
        staffing, kind, staffing->shifts(kind, staffing->crewShown(sweep), detail_, context.stop())});
    shown->awaitsPlan = awaitsPlan;
    shown->remarks = staffing->remarksOn(kind, sweep, shown->figures());
    if (detail_ == ShiftDetail::Outings) {
        for (const ComparedRun side : bothRuns) {
            shown->people[side] = peopleOf(shown->shifts[side], Roster(staffing->setup().settings()));
            shown->parcels[side] = Parcels(shown->shifts[side], shown->day());
        }
    }
    context.post([this, shown] { takeDay(shown); });
}

/// Choosing the moves can take a minute, and there is something to watch meanwhile.
void DayPage::playTodayAlone(const Scenario& scenario, const BackgroundJob::Context& context) {
    const auto today = std::make_shared<const Staffing>(scenario, nullptr, context.stop());
    const int crew = today->crewGiven();
    playDay(today,
            crew > 0 ? today->sweep(today->dayShown(), std::array{crew}, context.stop())
                     : today->sweep(today->dayShown(), context.stop()),
            context, true);
}

void DayPage::takeDay(const std::shared_ptr<ShownShifts>& shown) {
    if (const std::optional<Scenario>& before = memory_->easedFor;
        before && before->hasDataOf(shown->setup().scenario) &&
        shown->setup().settings()[setting::responseOf] != before->settings[setting::responseOf]) {
        shown->remarks.insert(
            shown->remarks.begin(),
            tr("No crew picks every order within %1, so the target was eased to one that can be met.")
                .arg(Format::hours(before->settings[setting::responseHours]))
                .toStdString());
    }
    // The floors refer to the day before until they have been given this one.
    const std::shared_ptr<const ShownShifts> before = std::exchange(shown_, shown);
    showDay(!before || before->setup().scenario.name != shown->setup().scenario.name);
    unveil();
}

} // namespace reslot::ui
