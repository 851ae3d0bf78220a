#pragma once

#include "core/methods/slotting/plan/plan_walking.h"
#include "core/model/demand/selling_together.h"
#include "core/project/project.h"
#include "core/simulation/plans/saving_forecast.h"
#include "ui/session/background_job.h"

#include <QElapsedTimer>
#include <QPointF>
#include <QUndoStack>

namespace reslot::ui {

/// A row of the Plan view: today's slots, a method, or a plan that was made elsewhere.
struct PlanEntry {
    /// None for today's slots, and for a plan from a file.
    std::optional<Slotting> method;
    bool isWanted = false;
    std::optional<ScoredPlan> result = std::nullopt;
    /// None while the result is being measured, as after an edit.
    std::optional<NetSaving> net = std::nullopt;
    /// While it is being made.
    Plan underWay = {};
    /// The best saving on the earlier orders, in percent, by seconds.
    QList<QPointF> convergence = {};
    /// Why it could not be made.
    QString failure = {};
    int edits = 0;
    /// Null unless it is from a file.
    std::shared_ptr<const SlotList> own = {};

    /// As a project stores it: empty for today's slots.
    std::string_view methodKey() const {
        if (own) {
            return KeptPlan::fromAFile;
        }
        return method ? setting::method.keyOf(*method) : "";
    }
    /// Null if there is nothing to show yet.
    const Plan* plan() const;
    std::span<const SkuSlot> furtherSlots() const {
        return result ? std::span(result->made.furtherSlots) : std::span<const SkuSlot>();
    }
};

/// The plans of the open scenario. Each method that is wanted is run in turn in the background.
class PlanBoard : public QObject {
    Q_OBJECT

public:
    PlanBoard();

    /// Starts afresh if the scenario has other data or settings.
    /// Plans that were kept are measured again, and not made again.
    void follow(const Scenario& scenario, const std::vector<KeptPlan>& kept);
    /// The next scenario to follow is a new one, however like the last.
    void forget() { isFollowing_ = false; }
    const Scenario& followed() const { return followed_; }

    /// Null until today's slots have been measured.
    const PlanComparison* comparison() const { return comparison_.get(); }
    const std::shared_ptr<const PlanComparison>& sharedComparison() const { return comparison_; }
    const std::vector<PlanEntry>& entries() const { return entries_; }
    QString nameOf(int row) const;
    /// Whether plans go by their hours of work, and not by their walking.
    bool countsHours() const { return comparison_ && comparison_->setup().rules.haveSizes(); }
    const GroupsSoldTogether& groups() const { return groups_; }
    /// In the earlier orders.
    const IdVector<SkuId, int>& picks() const { return picks_; }

    int rowOf(Slotting method) const;
    void setWanted(int row, bool wanted);
    /// In place of any plan from a file of that name. It needs comparison(). Throws InputError.
    void addOwn(const std::shared_ptr<const SlotList>& list);
    bool isBusy() const { return busy_ || isMeasuring_; }
    /// -1 if no method is running.
    int runningRow() const { return running_; }
    /// A search ends with its best plan so far, and the methods that are still waiting are dropped.
    void stop();

    int shownRow() const { return shown_; }
    void show(int row);

    /// For the plan that is shown, which must be finished.
    bool allows(const Swap& swap) const;
    /// An estimate for a quick look: on the later orders, in the tours that are formed with today's slots.
    Metres walkingAddedBy(const Swap& swap) const;
    void apply(const Swap& swap);
    QUndoStack& history() { return history_; }

Q_SIGNALS:
    /// comparison() is another one, or null.
    void reset();
    /// A plan from a file has come or gone.
    void rowsChanged();
    void entryChanged(int row);
    void shownChanged();
    void planMade();
    void planEdited();
    void groupsFound();
    void busyChanged();
    void failed(const QString& reason);

private:
    class Edit;

    void measureToday(const Scenario& scenario, const std::vector<KeptPlan>& kept);
    void restore(const KeptPlan& kept, const MadePlan& made);

    /// Measures the plans that have been restored or edited.
    void measureNext();
    void runNext();
    void setBusy(bool busy, int row = -1);
    void takeProgress(int row, const Plan& plan, Metres walking);

    Scenario followed_;
    bool isFollowing_ = false;
    std::shared_ptr<const PlanComparison> comparison_;
    std::vector<PlanEntry> entries_;
    GroupsSoldTogether groups_;
    IdVector<SkuId, int> picks_;
    TourSet laterTours_;
    bool isMeasuring_ = false;
    bool busy_ = false;
    int running_ = -1;
    int shown_ = 0;
    std::stop_source hurry_;
    QElapsedTimer sinceStart_;
    QUndoStack history_;
    BackgroundJob job_;
    BackgroundJob measuring_;
};

} // namespace reslot::ui
