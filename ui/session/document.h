#pragma once

#include "core/io/open_files.h"
#include "core/scenario/setup.h"
#include "core/simulation/advice/programme/recommending.h"
#include "ui/session/background_job.h"

#include <QUndoStack>

namespace reslot::ui {

/// The open project, and the history of changes to its current scenario.
///
/// Every change is read and checked in the background, and takes effect only if the scenario can run. One
/// that cannot is refused, and everything stays as it was.
class Document : public QObject {
    Q_OBJECT

public:
    /// Null until the first scenario has been accepted.
    const std::shared_ptr<const Setup>& setup() const { return setup_; }
    /// With the changes that are still being checked.
    const Scenario& scenario() const { return draft_; }
    /// The user's, also while a lesson's scenario is open.
    const Project& project() const { return setAside_ ? *setAside_ : project_; }
    const ProjectEntry& entry() const { return project_.entries[project_.current]; }
    /// Empty if the project has not been saved.
    const QString& path() const { return path_; }
    /// Whether there is work worth asking about. Playing with an example's settings is not.
    bool isModified() const {
        return isRearranged_ || (!history_.isClean() &&
                                 (!path_.isEmpty() || project().entries[project().current].scenario.orders));
    }
    bool isBusy() const { return busy_; }
    QUndoStack& history() { return history_; }
    /// These two may be used from any thread.
    AdviceMemory& adviceMemory() { return adviceMemory_; }
    /// The best moves for the scenario's own way of working.
    std::shared_ptr<const MovePlan> sheetFor(const Scenario& scenario, const std::stop_token& stop,
                                             const OnSheet& onSheet = {});

    /// Changes of one setting in a row are undone as one.
    void change(const Setting& setting, const SettingValue& value);
    template <class Value>
    void change(const ChoiceSetting<Value>& setting, std::type_identity_t<Value> value) {
        change(setting, SettingValue(setting.keyOf(value)));
    }
    /// `what` names the step in the history.
    void change(const Settings& changes, const QString& what);
    void adopt(Scenario scenario, const QString& what);
    /// In place of the current scenario, unless that is part of a project worth keeping.
    void openExample(const QString& name);
    /// Any mix of files that openFiles() takes. `reading` goes on top of what is remembered for their
    /// columns.
    void open(const QStringList& paths, const Settings& reading = {});
    /// For the sample site: makes up its next export, and adds that.
    void addNextMonth();
    /// Extends the history of orders by a further export.
    void addOrders(const QStringList& paths, const Settings& choices = {});
    /// Opens a copy of unsaved work as the project that it belongs to.
    void recover(const QString& copy, const QString& path);
    void cancel();
    /// Opens a scenario that is no part of the project. Changes to it are not recorded. giveBack() ends that,
    /// and so does undoing or opening anything.
    void borrow(const Scenario& scenario);
    void giveBack();
    bool isOnLoan() const { return setAside_.has_value(); }

    /// What another program has saved to the project meanwhile is kept.
    /// Throws std::runtime_error, and leaves any file that is there as it was.
    void save(const QString& path);

    /// These three start a new history.
    void switchTo(std::size_t entry);
    void copyScenario();
    void removeScenario();
    /// Each is ignored if the scenario is no longer among the project's.
    void keepRun(const Scenario& scenario, const RunRecord& run);
    void keepPlans(const Scenario& scenario, const std::vector<KeptPlan>& plans);
    /// In place of the one with its design, if there is one.
    void keepExperiment(const Experiment& experiment);
    /// For the current scenario. Null once there is nothing beyond its own building.
    void keepDraft(std::shared_ptr<const Building> draft);
    /// A plan that was made can be made again, but one that was edited is work that could be lost.
    void notePlanEdited();

Q_SIGNALS:
    /// setup() is new.
    void changed();
    /// Another project or another of its scenarios is open. changed() follows.
    void switched();
    /// Something that save() would write is different.
    void projectChanged();
    void refused(const QString& reason);
    /// After refused(), if it was files that could not be opened.
    void filesRefused(const QStringList& paths, bool columnsAreUnknown);
    /// Opening the files again with a date order among the reading settings answers this.
    void datesAreAmbiguous(const QStringList& paths, const QString& example, const reslot::Settings& reading);
    /// Opening the file again with its kind in the reading's map answers this.
    void mayBeAPlan(const QString& path, const reslot::Settings& reading);
    /// The files were read, but not opened. Adopting the scenario with a code pattern answers this.
    void floorIsDoubted(const reslot::Scenario& scenario, const QString& why);
    /// After refused(), if it was a building that could not be used.
    void buildingRefused(const std::shared_ptr<const reslot::Building>& building);
    void opened(const QStringList& paths);
    void exampleChosen(const QString& name);
    void loanEnded();
    void saved(const QString& path);
    /// After saved(), if scenarios that another program had saved were taken in.
    void merged(int scenarios);
    /// Something has begun that settled() will end.
    void checking();
    void readingFiles(int done, int total);
    /// Whatever was under way has been accepted, refused or cancelled.
    void settled();

private:
    class Edit;
    using Source = std::function<OpenedFiles(const BackgroundJob::Context&)>;
    using Then = std::function<void(const Scenario& before)>;

    /// `then` follows once the scenario has been accepted.
    void check(Source source, Then then, BackgroundJob::Failure onFailure = {});
    void accept(const std::shared_ptr<const Setup>& setup, const OpenedFiles& files, const Then& then);
    Then recordedAs(const QString& what, const Setting* setting = nullptr);
    void refuseFiles(const QStringList& paths, const Settings& reading, const std::exception& error);
    void goTo(const Scenario& scenario);
    void rearrange(Project project, bool isChange);
    void settle();
    void endLoan();

    std::shared_ptr<const Setup> setup_;
    Scenario draft_;
    Project project_;
    std::optional<Project> setAside_;
    QString path_;
    /// As it was last read or written. What the file has beyond that, another program has saved.
    Project onDisk_;
    bool isRearranged_ = false;
    QStringList refusedAddition_;
    bool busy_ = false;
    QUndoStack history_;
    AdviceMemory adviceMemory_;
    BackgroundJob job_;
};

} // namespace reslot::ui
