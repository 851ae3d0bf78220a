#pragma once

#include "core/methods/slotting/slotting_methods.h"
#include "ui/session/document.h"

class QMenu;

namespace reslot::ui {

/// The menu of a floor's title: what that floor plays. A sheet or a plan that is chosen is made in the
/// background.
class FloorChooser : public QObject {
    Q_OBJECT

public:
    explicit FloorChooser(Document& document);

    void fill(QMenu& menu, ComparedRun floor);
    void playSheet(ComparedRun floor);
    bool isBusy() const { return isBusy_; }
    void stop();

Q_SIGNALS:
    void working(const QString& doing);
    void idle();
    void failed(const QString& reason);

private:
    struct PlanToPlay {
        std::shared_ptr<const SlotList> slotList;
        /// How many of the first orders it was made from.
        std::size_t learntFrom = 0;
    };
    using PlanMaker = std::function<PlanToPlay(const Scenario& today, const std::stop_token& stop)>;

    void addPolicies(QMenu& menu, ComparedRun floor);
    void addPlans(QMenu& menu, ComparedRun floor);
    void addRules(QMenu& menu, ComparedRun floor);
    PlanToPlay sheetFor(const Scenario& today, const std::stop_token& stop);
    /// With no method, the kept plan is today's slots with the user's edits.
    static PlanMaker makerOf(std::optional<Slotting> method, const KeptPlan* kept);
    void makeAndPlay(ComparedRun floor, const QString& doing, const PlanMaker& make);
    void play(const Scenario& scenario);

    Document& document_;
    bool isBusy_ = false;
    BackgroundJob job_;
};

} // namespace reslot::ui
