#include "ui/session/document.h"

#include "core/io/examples.h"
#include "core/io/order_times.h"
#include "core/io/scenario_file.h"
#include "core/reslotting/policies.h"
#include "core/scenario/proposal.h"
#include "core/settings/run_settings.h"

namespace reslot::ui {

/// A change that has already taken effect when it enters the history.
class Document::Edit final : public QUndoCommand {
public:
    struct State {
        Scenario scenario;
        QString path;
    };

    Edit(Document& document, const QString& text, State before, const Setting* setting = nullptr)
        : QUndoCommand(text), document_(document),
          before_(std::move(before)), after_{document.draft_, document.path_}, setting_(setting) {}

    void undo() override { document_.goTo(before_.scenario, pathOf(before_)); }
    void redo() override {
        if (!std::exchange(isNew_, false)) {
            document_.goTo(after_.scenario, pathOf(after_));
        }
    }
    int id() const override { return setting_ != nullptr ? 1 : -1; }
    bool mergeWith(const QUndoCommand* command) override {
        const auto* later = dynamic_cast<const Edit*>(command);
        if (later->setting_ != setting_) {
            return false;
        }
        after_ = later->after_;
        return true;
    }

private:
    /// Undoing a setting stays in the file that has been saved since; undoing an opening goes back to the
    /// other file.
    QString pathOf(const State& state) const {
        return before_.path == after_.path ? document_.path_ : state.path;
    }

    Document& document_;
    State before_;
    State after_;
    const Setting* setting_;
    bool isNew_ = true;
};

void Document::change(const Setting& setting, const SettingValue& value) {
    try {
        draft_ = withSettings(draft_, Settings().set(setting, value));
    } catch (const InputError& error) {
        Q_EMIT refused(toQt(error.what()));
        Q_EMIT settled();
        return;
    }
    check([files = OpenedFiles{draft_, path_}](const BackgroundJob::Context&) { return files; },
          [this, &setting](const Scenario& before, const QString& pathBefore) {
              history_.push(new Edit(*this, toQt(setting.label), {before, pathBefore}, &setting));
          });
}

void Document::adopt(const Scenario& scenario, const QString& what) {
    check([files = OpenedFiles{scenario, path_}](const BackgroundJob::Context&) { return files; },
          [this, what, first = !setup_](const Scenario& before, const QString& pathBefore) {
              if (!first) {
                  history_.push(new Edit(*this, what, {before, pathBefore}));
              }
          });
}

void Document::leavePlans() {
    adopt(withSettings(withoutPlans(draft_), beforePlans_), tr("Stop playing plans"));
}

void Document::openExample(const QString& name) {
    check(
        [name](const BackgroundJob::Context&) {
            return OpenedFiles{loadExample(name), {}};
        },
        [this, first = !setup_](const Scenario& before, const QString& pathBefore) {
            if (!first) {
                history_.push(new Edit(*this, tr("Open example"), {before, pathBefore}));
            }
            history_.setClean();
        });
}

void Document::open(const QStringList& paths, const Settings& reading) {
    const auto read = [this, paths, reading, base = draft_](const BackgroundJob::Context& context) {
        return openFiles(base, paths, reading, context.stop(), [&](qsizetype done, qsizetype total) {
            context.post([this, done, total] {
                Q_EMIT readingFiles(static_cast<int>(done), static_cast<int>(total));
            });
        });
    };
    const auto then = [this, paths, first = !setup_](const Scenario& before, const QString& pathBefore) {
        if (!first) {
            history_.push(new Edit(*this, tr("Open files"), {before, pathBefore}));
        }
        if (path_.isEmpty() ? pathBefore.isEmpty() && !before.orders
                            : paths.size() == 1) { // Nothing of the user's is at stake yet.
            history_.setClean();
        }
        Q_EMIT opened(paths);
    };
    check(read, then, paths);
}

void Document::cancel() {
    job_.cancel();
    settle();
}

bool Document::save(const QString& path) {
    try {
        writeScenario(setup_->scenario, path);
    } catch (const std::runtime_error& error) {
        Q_EMIT refused(toQt(error.what()));
        return false;
    }
    path_ = path;
    history_.setClean();
    Q_EMIT saved(path);
    return true;
}

void Document::check(Source source, std::function<void(const Scenario&, const QString&)> then,
                     const QStringList& paths) {
    busy_ = true;
    Q_EMIT checking();
    const auto work = [this, source = std::move(source),
                       then = std::move(then)](const BackgroundJob::Context& context) {
        const OpenedFiles files = source(context);
        context.post(
            [this, then, setup = prepare(files.scenario, context.stop()), path = files.scenarioPath] {
                const std::shared_ptr<const Setup> before = std::exchange(setup_, setup);
                const QString pathBefore = std::exchange(path_, path);
                draft_ = setup->scenario;
                if (!draft_.plans.policy) {
                    beforePlans_.set(setting::warmup, draft_.settings[setting::warmup])
                        .set(setting::policy, draft_.settings[setting::policy]);
                } else if (!before || before->scenario.orders != draft_.orders) {
                    beforePlans_ = {};
                }
                then(before ? before->scenario : Scenario(), pathBefore);
                Q_EMIT changed();
                settle();
            });
    };
    job_.start(work, [this, paths](const std::exception& error) {
        if (const auto* dates = dynamic_cast<const AmbiguousDates*>(&error);
            dates != nullptr && !paths.isEmpty()) {
            Q_EMIT datesAreAmbiguous(paths, toQt(dates->example));
        } else {
            Q_EMIT refused(toQt(error.what()));
        }
        settle();
    });
}

void Document::goTo(const Scenario& scenario, const QString& path) {
    draft_ = scenario;
    path_ = path;
    check([files = OpenedFiles{scenario, path}](const BackgroundJob::Context&) { return files; },
          [](const Scenario&, const QString&) {});
}

void Document::settle() {
    draft_ = setup_ ? setup_->scenario : Scenario();
    busy_ = false;
    Q_EMIT settled();
}

} // namespace reslot::ui
