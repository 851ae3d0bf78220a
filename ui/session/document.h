#pragma once

#include "core/io/open_files.h"
#include "core/scenario/setup.h"
#include "ui/session/background_job.h"

#include <QUndoStack>

namespace reslot::ui {

/// The open scenario, with its history of changes.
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
    /// Empty if it has not been saved.
    const QString& path() const { return path_; }
    /// Whether there are changes worth asking about: those to an example are not.
    bool isModified() const { return !history_.isClean() && (!path_.isEmpty() || draft_.orders); }
    bool isBusy() const { return busy_; }
    QUndoStack& history() { return history_; }

    /// Changes of one setting in a row are undone as one.
    void change(const Setting& setting, const SettingValue& value);
    /// `what` names the step in the history.
    void adopt(const Scenario& scenario, const QString& what);
    /// Back to the starting slots, and to the warm-up and the policy from before the plans were played.
    void leavePlans();
    void openExample(const QString& name);
    /// Any mix of files that openFiles() takes.
    void open(const QStringList& paths, const Settings& reading = {});
    void cancel();
    /// False, after refused(), if it could not be saved.
    bool save(const QString& path);

Q_SIGNALS:
    /// setup() is new.
    void changed();
    void refused(const QString& reason);
    /// Opening the files again with a date order among the reading settings answers this.
    void datesAreAmbiguous(const QStringList& paths, const QString& example);
    void opened(const QStringList& paths);
    void saved(const QString& path);
    /// Something has begun that settled() will end.
    void checking();
    void readingFiles(int done, int total);
    /// Whatever was under way has been accepted, refused or cancelled.
    void settled();

private:
    class Edit;
    using Source = std::function<OpenedFiles(const BackgroundJob::Context&)>;

    /// `then` follows once the scenario has been accepted.
    void check(Source source, std::function<void(const Scenario& before, const QString& pathBefore)> then,
               const QStringList& paths = {});
    void goTo(const Scenario& scenario, const QString& path);
    void settle();

    std::shared_ptr<const Setup> setup_;
    Scenario draft_;
    Settings beforePlans_;
    QString path_;
    bool busy_ = false;
    QUndoStack history_;
    BackgroundJob job_;
};

} // namespace reslot::ui
